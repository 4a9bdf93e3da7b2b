site: {title: Example}
content:
  sources:
    - {url: ., branches: HEAD, start_path: docs}
ui:
  bundle: {url: ./ui}
output: {dir: ./target/site}
antora:
  extensions: [cmdlink/antora]
