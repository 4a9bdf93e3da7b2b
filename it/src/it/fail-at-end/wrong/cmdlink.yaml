comands: {}
