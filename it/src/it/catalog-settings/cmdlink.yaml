commands:
  app.save: {}
settings:
  sources: [docs]
  excludes: [docs/draft.md]
  markups: {qmd: markdown}
  failOn: never
