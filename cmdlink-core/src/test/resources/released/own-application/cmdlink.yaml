imports:
  - routes.yaml
  - {files: ["src/**.txt"], pattern: '^register (\S+)'}
sets:
  keys: {files: settings.txt}
commands:
  setting: {parameters: [{name: key, type: id, of: keys}]}
  removed: {}
links:
  - {address: "kiln://run/{command}"}
  - {address: "kiln://settings/{key}", command: setting}
  - {pattern: '\{% *go +(?<command>[\w.]+)', files: ["docs/**.qmd"]}
  - {pattern: '\{% *setting +(?<key>[\w.]+)', files: "docs/**.qmd", command: setting}
settings:
  sources: [docs]
  includes: ["docs/**"]
  excludes: docs/draft.md
  markups: {qmd: markdown}
  site: none
  imports: [builtin:didact]
  attributes: {action: fire, edition: true}
  encoding: UTF-8
  target: address
  baseline: cmdlink-baseline.txt
  failOn: warning
