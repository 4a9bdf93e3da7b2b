commands:
  app.save: {title: Save}
