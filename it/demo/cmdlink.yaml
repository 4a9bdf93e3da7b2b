# The names come from the script, so deleting a handler there fails the build.
imports:
  - {files: [docs/board.js], pattern: '^\s*cmdlink\.register\("([^"]+)"'}
sets:
  views: [notes, outline]
commands:
  note.add:
    title: Add a note
    description: Adds a note to the board.
    parameters:
      - {name: text, title: Text, required: true}
      - {name: stars, title: Stars, type: integer, default: 0}
  notes.clear:
    title: Clear the board
  view.show:
    label: "Show the {view}"
    parameters:
      - {name: view, type: id, of: views, required: true}
