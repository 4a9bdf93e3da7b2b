// A test extension that writes to text files the arguments that its command receives, and VS Code's built-in commands,
// settings and version.
const fs = require("node:fs");
const path = require("node:path");
const vscode = require("vscode");

const write = (name, lines) => fs.appendFileSync(path.join(__dirname, name), `${lines.join("\n")}\n`);

exports.activate = async () => {
  const { executeCommand, getCommands, registerCommand } = vscode.commands;
  registerCommand("probe.take", (...args) => write("calls.txt", [JSON.stringify(args)]));
  // Some commands are registered only once the workbench is idle, so wait until their number stops changing.
  for (let before = -1, now = 0; now !== before; now = (await getCommands()).length) {
    before = now;
    await new Promise((resolve) => setTimeout(resolve, 3000));
  }
  const schema = await vscode.workspace.openTextDocument(vscode.Uri.parse("vscode://schemas/settings/user"));
  const declared = vscode.extensions.all.flatMap((extension) => extension.packageJSON.contributes?.commands ?? []);
  // Drops this extension's own ids, language sections such as "[java]", ids that start with "__", and ids that end in a
  // UUID.
  const builtIn = (ids) => [...new Set(ids)].filter((id) => !/\bprobe\b|^\[|^__|\/[0-9a-f-]{36}$/.test(id)).sort();
  write("settings.txt", builtIn(Object.keys(JSON.parse(schema.getText()).properties)));
  write("commands.txt", builtIn([...(await getCommands()), ...declared.map(({ command }) => command)]));
  write("version.txt", [vscode.version]);
  await executeCommand("probe.view.focus");
};
