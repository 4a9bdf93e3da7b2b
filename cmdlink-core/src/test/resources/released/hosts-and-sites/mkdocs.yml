markdown_extensions: [admonition]
