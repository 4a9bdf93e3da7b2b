# Declares the id set that each of these workbench parameters takes its values from.
# Eclipse's manifests don't say this: they only name a Java class that supplies the values.
commands:
  org.eclipse.ui.window.preferences:
    parameters:
      - {name: preferencePageId, type: id, of: eclipse.preferencePages}
  org.eclipse.ui.views.showView:
    parameters:
      - {name: org.eclipse.ui.views.showView.viewId, type: id, of: eclipse.views}
  org.eclipse.ui.perspectives.showPerspective:
    parameters:
      - {name: org.eclipse.ui.perspectives.showPerspective.perspectiveId, type: id, of: eclipse.perspectives}
  org.eclipse.ui.newWizard:
    parameters:
      - {name: newWizardId, type: id, of: eclipse.newWizards}
  org.eclipse.ui.file.import:
    parameters:
      - {name: importWizardId, type: id, of: eclipse.importWizards}
  org.eclipse.ui.file.export:
    parameters:
      - {name: exportWizardId, type: id, of: eclipse.exportWizards}
  org.eclipse.ui.cheatsheets.openCheatSheet:
    parameters:
      - {name: cheatSheetId, type: id, of: eclipse.cheatSheets}
# The platform's sources declare these ids, but the releases in platform.tsv don't have them yet.
external:
  - org.eclipse.debug.ui.commands.ResumeOthers
  - org.eclipse.jdt.ui.wizards.NewCompactCreationWizard
  - org.eclipse.jdt.ui.wizards.NewTestSourceFolderCreationWizard
  - org.eclipse.ltk.ui.refactoring.commands.copyResources
  - org.eclipse.ui.console.command.fontZoomIn
  - org.eclipse.ui.console.command.fontZoomOut
