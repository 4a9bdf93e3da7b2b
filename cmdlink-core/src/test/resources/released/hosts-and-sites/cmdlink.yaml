version: 1
builtins: {vscode: true, didact: false, eclipse: true}
commands:
  app.save: {}
rules: {inert-link: error}
