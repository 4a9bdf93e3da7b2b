version: 1
imports: [more.yaml, builtin:didact]
discover: true
closed: true
external: ["other.*"]
sets:
  views: [app.tasks, app.outline]
commands:
  app.all:
    title: All
    description: Takes a value of each type.
    parameters:
      - {name: text, title: Text, description: Any tag., type: string, pattern: "v[0-9]+", required: true}
      - {name: count, type: integer, default: 1}
      - {name: zoom, type: number}
      - {name: "on", type: boolean}
      - {name: data, type: json}
      - {name: theme, type: enum, values: [light, dark]}
      - {name: site, type: url}
      - {name: view, type: id, of: views}
      - {name: then, type: command}
      - {name: at, type: anchor}
      - {name: near, type: file, root: document}
      - {name: far, type: file, root: project}
      - {name: page, type: page}
      - {name: rest, type: any}
  app.free: {parameters: any}
  app.old: {deprecated: true, replacedBy: app.save}
  fileref:
    label: "{path:name}"
    href: https://example.org/src/{path}
    scheme: true
    parameters: [{name: path, type: file, required: true}]
catalogs:
  git:
    commands:
      clone:
        parameters: [{name: url, type: url}]
        orion: {page: git/repository.html, token: cloneRepository, parameter: url}
rules: {deprecated: error, bad-value: warning, unsupported-by-target: "off"}
targets:
  js: {function: app.run}
  orion: {baseUrl: "https://orion.example.org/", form: comma}
