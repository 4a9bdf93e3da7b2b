"""The Sphinx extension that builds with the result of the last `cmdlink rewrite`. Written by cmdlink; Apache-2.0."""

import os
from pathlib import Path
from typing import Any

from sphinx.util import logging

from cmdlink.rewritten import Rewritten
from cmdlink.sphinx_links import install
from cmdlink.sphinx_sources import SphinxSources

FOLDER = Path(__file__).resolve().parent


def setup(app: Any) -> Any:
    sources = SphinxSources(app)

    def configure(app: Any, config: Any) -> None:
        config.exclude_patterns = [*config.exclude_patterns, os.path.relpath(FOLDER, app.srcdir).replace(os.sep, "/")]
        sources.use(Rewritten.from_output_folder(FOLDER, logging.getLogger(__name__).warning))
        sources.configure(config)

    app.connect("config-inited", configure)
    return install(app, sources)
