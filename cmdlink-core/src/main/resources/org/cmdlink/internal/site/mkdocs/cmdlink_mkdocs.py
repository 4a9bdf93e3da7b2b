"""The MkDocs hook that builds with the rewritten command links. Written by cmdlink; Apache-2.0."""

import importlib
import logging
import os
import re
import sys
from pathlib import Path
from typing import Any, Optional
from urllib.parse import unquote

from mkdocs.structure.files import File
from mkdocs.utils import get_relative_url

sys.path.append(os.path.dirname(__file__))
from cmdlink_rewritten import FOLDER, PAGE, Rewritten  # noqa: E402

_warn = logging.getLogger("mkdocs.plugins.cmdlink").warning
_rewritten = Rewritten(_warn)


def on_config(config: Any) -> None:
    global _rewritten
    _rewritten = Rewritten(_warn)
    if _rewritten.script:
        config["extra_javascript"].insert(0, _rewritten.script)
    if "pymdownx.snippets" in config["markdown_extensions"]:
        _redirect_snippets()
    if "markdown_include.include" in config["markdown_extensions"]:
        _redirect_includes()


def on_files(files: Any, config: Any) -> None:
    if _rewritten.script and not files.get_file_from_path(_rewritten.script):
        files.append(File(_rewritten.script, str(FOLDER), config["site_dir"], config["use_directory_urls"]))


def on_page_read_source(page: Any, config: Any) -> Optional[str]:
    copy = page.file.abs_src_path and _rewritten.copy_of(page.file.abs_src_path)
    return Path(copy).read_text("utf-8-sig") if copy else None


def on_page_content(html: str, page: Any, config: Any, files: Any) -> str:
    def address(link: "re.Match[str]") -> str:
        file = files.get_file_from_path(unquote(link[1]))
        if file is None:
            _warn(f"{page.file.src_path} links to {link[1]}, which is no page of this site")
        return f'href="{get_relative_url(file.url, page.url)}' if file else link[0]

    # Material would take a click on a command for a step within the page, unless the link has a target.
    if "features" in config["theme"] and "navigation.instant" in (config["theme"]["features"] or []):
        html = html.replace(' href="#cmd:', ' target="_self" href="#cmd:')
    return re.sub(f'href="{re.escape(PAGE)}([^"#?]*)', address, html)


def _redirect_snippets() -> None:
    """The extension has no hook of its own. A name that starts with ././ is that of a sample."""
    reader = importlib.import_module("pymdownx.snippets").SnippetPreprocessor
    find = getattr(reader.get_snippet_path, "without_cmdlink", reader.get_snippet_path)

    def find_copy(self: Any, path: str) -> Optional[str]:
        source: Optional[str] = find(self, path)
        return _rewritten.copy_of(source) or source if source and not path.startswith("././") else source

    setattr(find_copy, "without_cmdlink", find)
    reader.get_snippet_path = find_copy


def _redirect_includes() -> None:
    """markdown-include has no hook either, so its module gets an `open` that prefers the rewritten copy."""

    def open_copy(path: str, *arguments: Any, **options: Any) -> Any:
        return open(_rewritten.copy_of(path) or path, *arguments, **options)

    setattr(importlib.import_module("markdown_include.include"), "open", open_copy)
