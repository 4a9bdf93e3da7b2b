// Starts `cmdlink lsp`, which knows by itself which files hold links.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

exports.activate = async () => {
  const configuration = vscode.workspace.getConfiguration("cmdlink");
  const command = configuration.get("path", "cmdlink");
  // On Windows the command line is a batch file, which only a shell runs.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "cmdlink",
    { command: shell ? `"${command}"` : command, args: ["lsp"], options: { shell } },
    { documentSelector: [{ scheme: "file" }], initializationOptions: configuration.get("settings") },
  );
  await client.start().catch(() => {
    vscode.window.showErrorMessage(`cmdlink can't start "${command}". Install it, or set cmdlink.path.`);
  });
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);
