# The start script checks this project once, to learn which classes Java should keep ready.
sets:
  views: [outline, problems]
commands:
  app.open:
    title: Open
    parameters:
      - {name: path, type: file, required: true}
      - {name: line, type: integer}
  view.show:
    parameters:
      - {name: view, type: id, of: views}
  file: {href: "{path}", label: "{path:name}", parameters: [{name: path, type: file}]}
