commands:
  app.save: {parameters: any}
