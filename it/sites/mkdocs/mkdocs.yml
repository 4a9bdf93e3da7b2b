site_name: Example
site_dir: target/site
theme: {name: material, font: false}
hooks: [target/cmdlink/docs/cmdlink_mkdocs.py]
extra_javascript: [app.js]
markdown_extensions:
  - admonition
  - attr_list
  - pymdownx.snippets: {check_paths: true}
  - pymdownx.superfences
