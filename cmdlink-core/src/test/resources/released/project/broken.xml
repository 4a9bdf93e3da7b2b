<cheatsheet><command serialization="app.save">
