<cheatsheet><command serialization="app.svae(a=b)"/></cheatsheet>
