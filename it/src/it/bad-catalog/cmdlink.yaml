commands:
  app.save: {titel: Save}
