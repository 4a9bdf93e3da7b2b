# Generated from org.eclipse.ui-3.209.0.jar by WorkbenchCatalogTest; see docs/eclipse.md.
commands:
  org.eclipse.ui.ToggleCoolbarAction:
    title: "Toggle Main Toolbar Visibility"
    parameters: []
  org.eclipse.ui.activeContextInfo:
    title: "Show activeContext Info"
    parameters: []
  org.eclipse.ui.edit.addBookmark:
    title: "Add Bookmark"
    parameters: []
  org.eclipse.ui.edit.copy:
    title: "Copy"
    parameters: []
  org.eclipse.ui.edit.cut:
    title: "Cut"
    parameters: []
  org.eclipse.ui.edit.delete:
    title: "Delete"
    parameters: []
  org.eclipse.ui.edit.findReplace:
    title: "Find and Replace"
    parameters: []
  org.eclipse.ui.edit.move:
    title: "Move..."
    parameters: []
  org.eclipse.ui.edit.paste:
    title: "Paste"
    parameters: []
  org.eclipse.ui.edit.redo:
    title: "Redo"
    parameters: []
  org.eclipse.ui.edit.rename:
    title: "Rename"
    parameters: []
  org.eclipse.ui.edit.selectAll:
    title: "Select All"
    parameters: []
  org.eclipse.ui.edit.text.contentAssist.contextInformation:
    title: "Context Information"
    parameters: []
  org.eclipse.ui.edit.text.contentAssist.proposals:
    title: "Content Assist"
    parameters: []
  org.eclipse.ui.edit.undo:
    title: "Undo"
    parameters: []
  org.eclipse.ui.file.close:
    title: "Close"
    parameters: []
  org.eclipse.ui.file.closeAll:
    title: "Close All"
    parameters: []
  org.eclipse.ui.file.closeAllSaved:
    title: "Close All Saved"
    parameters: []
  org.eclipse.ui.file.closeOthers:
    title: "Close Others"
    parameters: []
  org.eclipse.ui.file.closePart:
    title: "Close Part"
    parameters: []
  org.eclipse.ui.file.exit:
    title: "Exit"
    parameters:
      - {name: mayPrompt}
  org.eclipse.ui.file.export:
    title: "Export"
    parameters:
      - {name: exportWizardId}
  org.eclipse.ui.file.import:
    title: "Import"
    parameters:
      - {name: importWizardId}
  org.eclipse.ui.file.print:
    title: "Print"
    parameters: []
  org.eclipse.ui.file.properties:
    title: "Properties"
    parameters: []
  org.eclipse.ui.file.refresh:
    title: "Refresh"
    parameters: []
  org.eclipse.ui.file.restartWorkbench:
    title: "Restart"
    parameters: []
  org.eclipse.ui.file.revert:
    title: "Revert"
    parameters: []
  org.eclipse.ui.file.save:
    title: "Save"
    parameters: []
  org.eclipse.ui.file.saveAll:
    title: "Save All"
    parameters: []
  org.eclipse.ui.file.saveAs:
    title: "Save As"
    parameters: []
  org.eclipse.ui.help.aboutAction:
    title: "About"
    parameters: []
  org.eclipse.ui.help.displayHelp:
    title: "Display Help"
    parameters:
      - {name: href}
  org.eclipse.ui.help.dynamicHelp:
    title: "Show Context Help"
    parameters: []
  org.eclipse.ui.help.helpContents:
    title: "Help Contents"
    parameters: []
  org.eclipse.ui.help.helpSearch:
    title: "Help Search"
    parameters: []
  org.eclipse.ui.help.installationDialog:
    title: "Installation Information"
    parameters: []
  org.eclipse.ui.help.quickStartAction:
    title: "Welcome"
    parameters: []
  org.eclipse.ui.help.tipsAndTricksAction:
    title: "Tips and Tricks"
    parameters: []
  org.eclipse.ui.navigate.back:
    title: "Back"
    parameters: []
  org.eclipse.ui.navigate.backwardHistory:
    title: "Backward History"
    parameters: []
  org.eclipse.ui.navigate.collapseAll:
    title: "Collapse All"
    parameters: []
  org.eclipse.ui.navigate.expandAll:
    title: "Expand All"
    parameters: []
  org.eclipse.ui.navigate.forward:
    title: "Forward"
    parameters: []
  org.eclipse.ui.navigate.forwardHistory:
    title: "Forward History"
    parameters: []
  org.eclipse.ui.navigate.goInto:
    title: "Go Into"
    parameters: []
  org.eclipse.ui.navigate.linkWithEditor:
    title: "Toggle Link with Editor"
    parameters: []
  org.eclipse.ui.navigate.next:
    title: "Next"
    parameters: []
  org.eclipse.ui.navigate.nextSubTab:
    title: "Next Sub-Tab"
    parameters: []
  org.eclipse.ui.navigate.nextTab:
    title: "Next Tab"
    parameters: []
  org.eclipse.ui.navigate.previous:
    title: "Previous"
    parameters: []
  org.eclipse.ui.navigate.previousSubTab:
    title: "Previous Sub-Tab"
    parameters: []
  org.eclipse.ui.navigate.previousTab:
    title: "Previous Tab"
    parameters: []
  org.eclipse.ui.navigate.showIn:
    title: "Show In"
    parameters:
      - {name: org.eclipse.ui.navigate.showIn.targetId, required: true}
  org.eclipse.ui.navigate.up:
    title: "Up"
    parameters: []
  org.eclipse.ui.newWizard:
    title: "New"
    parameters:
      - {name: newWizardId}
  org.eclipse.ui.part.nextPage:
    title: "Next Page"
    parameters: []
  org.eclipse.ui.part.previousPage:
    title: "Previous Page"
    parameters: []
  org.eclipse.ui.persistWorkbenchState:
    title: "Persist workbench state"
    parameters: []
  org.eclipse.ui.perspectives.showPerspective:
    title: "Show Perspective"
    parameters:
      - {name: org.eclipse.ui.perspectives.showPerspective.perspectiveId}
      - {name: org.eclipse.ui.perspectives.showPerspective.newWindow}
  org.eclipse.ui.toggleShowKeys:
    title: "Toggle Show Key Bindings"
    parameters: []
  org.eclipse.ui.views.showView:
    title: "Show View"
    parameters:
      - {name: org.eclipse.ui.views.showView.viewId}
      - {name: org.eclipse.ui.views.showView.secondaryId}
      - {name: org.eclipse.ui.views.showView.makeFast}
  org.eclipse.ui.window.activateEditor:
    title: "Activate Editor"
    parameters: []
  org.eclipse.ui.window.closeAllPerspectives:
    title: "Close All Perspectives"
    parameters: []
  org.eclipse.ui.window.closePerspective:
    title: "Close Perspective"
    parameters:
      - {name: org.eclipse.ui.window.closePerspective.perspectiveId}
  org.eclipse.ui.window.customizePerspective:
    title: "Customize Perspective"
    parameters: []
  org.eclipse.ui.window.fullscreenmode:
    title: "Toggle Full Screen"
    parameters: []
  org.eclipse.ui.window.hideShowEditors:
    title: "Toggle Shared Area Visibility"
    parameters: []
  org.eclipse.ui.window.hidetrimbars:
    title: "Toggle visibility of the window toolbars"
    parameters: []
  org.eclipse.ui.window.lockToolBar:
    title: "Toggle Lock Toolbars"
    parameters: []
  org.eclipse.ui.window.maximizePart:
    title: "Maximize Active View or Editor"
    parameters: []
  org.eclipse.ui.window.minimizePart:
    title: "Minimize Active View or Editor"
    parameters: []
  org.eclipse.ui.window.newEditor:
    title: "Clone Editor"
    parameters: []
  org.eclipse.ui.window.newWindow:
    title: "New Window"
    parameters: []
  org.eclipse.ui.window.nextEditor:
    title: "Next Editor"
    parameters: []
  org.eclipse.ui.window.nextPerspective:
    title: "Next Perspective"
    parameters: []
  org.eclipse.ui.window.nextView:
    title: "Next View"
    parameters: []
  org.eclipse.ui.window.openEditorDropDown:
    title: "Quick Switch Editor"
    parameters: []
  org.eclipse.ui.window.pinEditor:
    title: "Pin Editor"
    parameters: []
  org.eclipse.ui.window.preferences:
    title: "Preferences"
    parameters:
      - {name: preferencePageId}
  org.eclipse.ui.window.previousEditor:
    title: "Previous Editor"
    parameters: []
  org.eclipse.ui.window.previousPerspective:
    title: "Previous Perspective"
    parameters: []
  org.eclipse.ui.window.previousView:
    title: "Previous View"
    parameters: []
  org.eclipse.ui.window.quickAccess:
    title: "Find Actions"
    parameters: []
  org.eclipse.ui.window.resetPerspective:
    title: "Reset Perspective"
    parameters: []
  org.eclipse.ui.window.savePerspective:
    title: "Save Perspective As"
    parameters: []
  org.eclipse.ui.window.showContextMenu:
    title: "Show Context Menu"
    parameters: []
  org.eclipse.ui.window.showKeyAssist:
    title: "Show Key Assist"
    parameters: []
  org.eclipse.ui.window.showSystemMenu:
    title: "Show System Menu"
    parameters: []
  org.eclipse.ui.window.showViewMenu:
    title: "Show View Menu"
    parameters: []
  org.eclipse.ui.window.splitEditor:
    title: "Toggle Split Editor"
    parameters:
      - {name: Splitter.isHorizontal, required: true}
  org.eclipse.ui.window.spy:
    title: "Show Contributing Plug-in"
    parameters: []
  org.eclipse.ui.window.switchToEditor:
    title: "Switch to Editor"
    parameters: []
  org.eclipse.ui.window.togglestatusbar:
    title: "Toggle Statusbar"
    parameters: []
