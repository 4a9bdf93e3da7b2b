commands:
  app.save: {}
