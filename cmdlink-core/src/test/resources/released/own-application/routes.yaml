commands:
  open: {parameters: [{name: path, type: file}]}
links:
  - {address: "kiln://open?file={path}", command: open}
