name: ROOT
version: ~
asciidoc:
  attributes:
    reader: Ada
