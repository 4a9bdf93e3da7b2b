// The VS Code extension. It starts `cmdlink lsp` for all files, because the server decides which ones can have links.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/** @returns {string | undefined} the launcher of cmdlink's npm package, if a workspace folder has it installed */
function findNpmLauncher() {
  const paths = (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri.fsPath);
  try {
    return require.resolve("cmdlink/cmdlink.cjs", { paths });
  } catch {
    return undefined;
  }
}

/**
 * Returns the command that starts the language server.
 *
 * @param {string} configuredPath the value of the setting `cmdlink.path`, or "" if it is not set
 * @returns {import("vscode-languageclient/node").Executable}
 */
function serverCommand(configuredPath) {
  const script = configuredPath ? undefined : findNpmLauncher();
  if (script) {
    // VS Code's own executable can run as Node, so Node need not be on the PATH.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
    return { command: process.execPath, args: [script, "lsp"], options: { env } };
  }
  // On Windows, the launcher is a batch file, which can only run through a shell.
  const shell = process.platform === "win32";
  const command = configuredPath || "cmdlink";
  return { command: shell && configuredPath ? `"${command}"` : command, args: ["lsp"], options: { shell } };
}

exports.activate = async () => {
  const configuration = vscode.workspace.getConfiguration("cmdlink");
  client = new LanguageClient("cmdlink", serverCommand(configuration.get("path", "")), {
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
