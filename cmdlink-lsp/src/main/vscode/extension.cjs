// Starts `cmdlink lsp`, which knows by itself which files hold links.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/** @returns {string | undefined} the script of the npm package, if a workspace folder has installed that */
function installedByNpm() {
  const paths = (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri.fsPath);
  try {
    return require.resolve("cmdlink/cmdlink.cjs", { paths });
  } catch {
    return undefined;
  }
}

/**
 * @param {string} chosen the setting, or empty
 * @returns {import("vscode-languageclient/node").Executable}
 */
function server(chosen) {
  const script = chosen ? undefined : installedByNpm();
  if (script) {
    // The editor is a Node itself, so none need be on its path.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
    return { command: process.execPath, args: [script, "lsp"], options: { env } };
  }
  // On Windows the command line is a batch file, which only a shell runs.
  const shell = process.platform === "win32";
  const command = chosen || "cmdlink";
  return { command: shell && chosen ? `"${command}"` : command, args: ["lsp"], options: { shell } };
}

exports.activate = async () => {
  const configuration = vscode.workspace.getConfiguration("cmdlink");
  client = new LanguageClient("cmdlink", server(configuration.get("path", "")), {
    documentSelector: [{ scheme: "file" }],
    initializationOptions: configuration.get("settings"),
  });
  await client.start().catch(() => {
    vscode.window.showErrorMessage(
      "cmdlink can't start. Install it with npm, put it on the path, or set cmdlink.path.",
    );
  });
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);
