import os
import sys

project = "Example"
extensions = ["myst_parser", "sphinx.ext.autodoc", "cmdlink.sphinx"]
html_static_path = ["_static"]
html_js_files = ["app.js"]
rst_epilog = ".. |settings| replace:: [=fileref /docs/conf.py]_"
sys.path.append(os.path.abspath(".."))
