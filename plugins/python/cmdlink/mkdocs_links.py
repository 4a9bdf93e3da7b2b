"""Makes MkDocs build with the rewritten links. The plugin and the hook both pass their events on to this module."""

import html
import importlib
import io
import os
import re
import tempfile
from pathlib import Path
from typing import Any, Callable, Optional
from urllib.parse import unquote

from mkdocs.structure.files import File
from mkdocs.utils import get_relative_url
from mkdocs.utils.meta import get_data

from .rewritten import STAND_IN, Rewritten, digest, write_if_changed

# cmdlink puts this before the path of a snippet that is shown as code, and so must not be rewritten.
CODE_SAMPLE_PREFIX = "././"


class MkDocsLinks:
    def __init__(self, warn: Callable[[str], None]) -> None:
        self._warn = warn
        self._scratch = tempfile.TemporaryDirectory(prefix="cmdlink-")
        self._rewritten = Rewritten({}, warn)
        self._heading_is_title = False

    def configure(self, config: Any, rewritten: Rewritten) -> None:
        """Starts a build with the given result of cmdlink."""
        self._rewritten = rewritten
        loaded = [str(script) for script in config["extra_javascript"]]
        config["extra_javascript"][:0] = [
            script["name"] for script in rewritten.scripts if script["name"] not in loaded
        ]
        if "pymdownx.snippets" in config["markdown_extensions"]:
            self._redirect_snippets()
        if "markdown_include.include" in config["markdown_extensions"]:
            self._redirect_includes()

    def add_files(self, files: Any, config: Any) -> None:
        for script in self._rewritten.scripts:
            if not files.get_file_from_path(script["name"]):
                write_if_changed(Path(self._scratch.name, script["name"]), script["text"])
                files.append(File(script["name"], self._scratch.name, config["site_dir"], config["use_directory_urls"]))
        # A --dirty build skips a page that is newer than its source, but its links also depend on other files.
        for file in files.documentation_pages():
            if file.abs_src_path and self._rewritten.files_shown_in(file.abs_src_path):
                Path(file.abs_dest_path).unlink(missing_ok=True)

    def rewrite_markdown(self, markdown: str, page: Any) -> str:
        """Returns a page's Markdown with its links rewritten. It must be called before any plugin changes the text."""
        self._heading_is_title = False
        source = page.file.abs_src_path
        text = source and self._rewritten.text_of(source)
        if not text:
            return markdown
        if markdown.strip() != get_data(Path(source).read_text("utf-8-sig"))[0].strip():
            self._warn(f"{page.file.src_path} has been changed by another plugin, so its command links are raw")
            return markdown
        rewritten: str = get_data(text)[0]
        heading, new_heading = (lines.lstrip().partition("\n")[0] for lines in (markdown, rewritten))
        self._heading_is_title = heading != new_heading and page.title == heading.lstrip("# ").rstrip()
        return rewritten

    def finish_content(self, content: str, page: Any, config: Any, files: Any) -> str:
        """Completes the links in a page's rendered content."""
        # Before MkDocs 1.5, the title in the navigation is the source text of the first heading.
        if self._heading_is_title and page.toc:
            page.title = next(iter(page.toc)).title
        # From MkDocs 1.6 on, a link to "#cmd:…" would be reported as a link to a missing anchor.
        if getattr(page, "present_anchor_ids", None) is not None:
            page.present_anchor_ids.update(map(html.unescape, re.findall(' href="#(cmd:[^"]*)', content)))
        # Material would take a click on a command for a step within the page, unless the link has a target.
        if "features" in config["theme"] and "navigation.instant" in (config["theme"]["features"] or []):
            content = content.replace(' href="#cmd:', ' target="_self" href="#cmd:')
        return self.resolve_page_links(content, page, files)

    def resolve_page_links(self, content: str, page: Any, files: Any) -> str:
        def relative_href(link: "re.Match[str]") -> str:
            file = files.get_file_from_path(unquote(link[1]))
            if file is None:
                self._warn(f"{page.file.src_path} links to {link[1]}, which is not a page of this site")
                return 'href="#'
            return f'href="{get_relative_url(file.url, page.url)}'

        return re.sub(f'href="{re.escape(STAND_IN)}([^"#?]*)', relative_href, content)

    def _redirect_snippets(self) -> None:
        """pymdownx.snippets has no hook, so the method with which it finds a file is replaced."""
        reader = importlib.import_module("pymdownx.snippets").SnippetPreprocessor
        find = getattr(reader.get_snippet_path, "without_cmdlink", reader.get_snippet_path)

        def find_rewritten(preprocessor: Any, path: str) -> Optional[str]:
            source: Optional[str] = find(preprocessor, path)
            text = self._rewritten.text_of(source) if source and not path.startswith(CODE_SAMPLE_PREFIX) else None
            if source is None or text is None:
                return source
            copy = Path(self._scratch.name, digest(os.path.realpath(source)))
            copy.write_text(text, preprocessor.encoding, "xmlcharrefreplace")
            return str(copy)

        setattr(find_rewritten, "without_cmdlink", find)
        reader.get_snippet_path = find_rewritten

    def _redirect_includes(self) -> None:
        """markdown-include has no hook either, so its module gets an `open` that prefers the rewritten text."""

        def open_rewritten(path: str, *arguments: Any, **options: Any) -> Any:
            text = self._rewritten.text_of(path)
            return open(path, *arguments, **options) if text is None else io.StringIO(text)

        setattr(importlib.import_module("markdown_include.include"), "open", open_rewritten)
