# The commands of Didact 0.4.2. Its manifest lists only 13 of them, and its manual names two more,
# gatherAllRequirements and gatherAllCommands, that it never registers.
# Every parameter except an anchor (an element id in the page) has the type "any", because a file may be
# passed as a path or as text, and startTerminalWithName accepts its two arguments in either order.
commands:
  vscode.didact.requirementCheck:
    title: Check a requirement
    parameters:
      - {name: anchor, type: anchor, required: true}
      - {name: command, type: any, required: true}
      - {name: expected, type: any, required: true}
  vscode.didact.cliCommandSuccessful:
    title: Check that a shell command succeeds
    parameters:
      - {name: anchor, type: anchor, required: true}
      - {name: command, type: any, required: true}
  vscode.didact.extensionRequirementCheck:
    title: Check that an extension is installed
    parameters:
      - {name: anchor, type: anchor, required: true}
      - {name: extension, type: any, required: true}
  vscode.didact.workspaceFolderExistsCheck:
    title: Check for a workspace folder
    parameters:
      - {name: anchor, type: anchor, required: true}
  vscode.didact.createWorkspaceFolder:
    title: Create a workspace folder
    parameters:
      - {name: anchor, type: anchor}
  vscode.didact.validateAllRequirements:
    title: Check all requirements
    parameters: []
  vscode.didact.startTerminalWithName:
    title: Start a terminal
    parameters:
      - {name: name, type: any}
      - {name: folder, type: any}
  vscode.didact.sendNamedTerminalAString:
    title: Run in a terminal
    parameters:
      - {name: terminal, type: any, required: true}
      - {name: text, type: any, required: true}
      - {name: newline, type: any}
  vscode.didact.sendNamedTerminalAStringNoLF:
    title: Type in a terminal
    parameters:
      - {name: terminal, type: any, required: true}
      - {name: text, type: any, required: true}
  vscode.didact.sendNamedTerminalCtrlC:
    title: Interrupt a terminal
    parameters:
      - {name: terminal, type: any, required: true}
  vscode.didact.closeNamedTerminal:
    title: Close a terminal
    parameters:
      - {name: terminal, type: any, required: true}
  vscode.didact.scaffoldProject:
    title: Scaffold a project
    parameters:
      - {name: file, type: any}
  vscode.didact.verifyCommands:
    title: Verify a tutorial's commands
    parameters:
      - {name: file, type: any}
  vscode.didact.processVSCodeLink:
    title: Follow a VS Code link
    parameters:
      - {name: file, type: any}
  vscode.didact.startDidact:
    title: Open a tutorial
    parameters:
      - {name: file, type: any}
      - {name: column, type: any}
  vscode.didact.openTutorial:
    title: Open the default tutorial
    parameters: []
  vscode.didact.reload:
    title: Reload the tutorial
    parameters: []
  vscode.didact.refresh:
    title: Refresh the tutorial
    parameters: []
  vscode.didact.register:
    title: Register a tutorial
    parameters:
      - {name: name, type: any, required: true}
      - {name: source, type: any, required: true}
      - {name: category, type: any, required: true}
  vscode.didact.registry.addUri:
    title: Register a tutorial file
    parameters:
      - {name: file, type: any, required: true}
      - {name: name, type: any}
      - {name: category, type: any}
  vscode.didact.registry.addJson:
    title: Register a tutorial from JSON
    parameters:
      - {name: tutorial, type: any, required: true}
  vscode.didact.registry.clear:
    title: Clear the tutorial registry
    parameters:
      - {name: prompt, type: any}
  vscode.didact.copyToClipboardCommand:
    title: Copy text
    parameters:
      - {name: text, type: any, required: true}
  vscode.didact.copyFileTextToClipboardCommand:
    title: Copy a file's text
    parameters:
      - {name: file, type: any, required: true}
  vscode.didact.copyClipboardToEditorForFile:
    title: Paste into a file
    parameters:
      - {name: file, type: any, required: true}
  vscode.didact.copyClipboardToActiveTextEditor:
    title: Paste into the editor
    parameters: []
  vscode.didact.copyClipboardToNewFile:
    title: Paste into a new file
    parameters: []
  vscode.didact.copyTextToCLI:
    title: Turn the selection into a terminal link
    parameters: []
  vscode.didact.copyFileURLtoWorkspaceCommand:
    title: Download into the workspace
    parameters:
      - {name: url, type: any, required: true}
      - {name: fileName, type: any}
      - {name: folder, type: any}
      - {name: unzip, type: any}
  vscode.didact.openNamedOutputChannel:
    title: Open an output channel
    parameters:
      - {name: name, type: any}
  vscode.didact.sendTextToNamedOutputChannel:
    title: Write to an output channel
    parameters:
      - {name: message, type: any, required: true}
      - {name: channel, type: any}
  vscode.didact.openUriWithLineAndOrColumn:
    title: Open a file at a line
    parameters:
      - {name: file, type: any, required: true}
      - {name: line, type: any}
      - {name: column, type: any}
  vscode.didact.view.refresh:
    title: Refresh the tutorials view
    parameters: []
  vscode.didact.view.tutorial.open:
    title: Open a listed tutorial
    parameters:
      - {name: node, type: any, required: true}
  vscode.didact.view.tutorial.remove:
    title: Remove a listed tutorial
    parameters:
      - {name: node, type: any, required: true}
  vscode.didact.view.tutorial.heading.open:
    title: Open a listed heading
    parameters:
      - {name: node, type: any, required: true}
