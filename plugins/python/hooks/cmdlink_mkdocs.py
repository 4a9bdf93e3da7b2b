"""The MkDocs hook that builds with the result of the last `cmdlink rewrite`. Written by cmdlink; Apache-2.0."""

import logging
import sys
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).resolve().parent
sys.path.append(str(FOLDER))
from cmdlink.mkdocs_links import MkDocsLinks  # noqa: E402
from cmdlink.rewritten import Rewritten  # noqa: E402

_warn = logging.getLogger("mkdocs.plugins.cmdlink").warning
_links = MkDocsLinks(_warn, _warn)


def on_config(config: Any) -> None:
    _links.configure(config, Rewritten.from_output_folder(FOLDER, _warn))


def on_files(files: Any, config: Any) -> None:
    _links.add_files(files, config)


def on_pre_page(page: Any, config: Any, files: Any) -> None:
    _links.prepare_page(page, config)


def on_page_content(html: str, page: Any, config: Any, files: Any) -> Any:
    return _links.finish_content(html, page)
