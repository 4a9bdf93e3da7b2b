commands:
  fileref:
    label: "{path:name}"
    href: https://example.org/src/{path}
    parameters:
      - {name: path, type: file, required: true}
  lref:
    label: "{page:name}"
    href: "{page}"
    parameters:
      - {name: page, type: page, required: true}
  greet:
    title: Greet
    parameters:
      - {name: name, required: true}
      - {name: times, type: integer, default: 1}
