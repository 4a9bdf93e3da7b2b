site_name: Example
site_dir: target/site
theme: {name: material, font: false}
plugins: [search, cmdlink]
extra_javascript: [app.js]
markdown_extensions:
  - admonition
  - attr_list
  - pymdownx.snippets: {check_paths: true}
  - pymdownx.superfences
