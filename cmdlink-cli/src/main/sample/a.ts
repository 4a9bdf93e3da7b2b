commands.registerCommand("sample.stop", () => show(`[Run ${name}](command:sample.run)`));
