"""Makes MkDocs build with the rewritten links. The plugin and the hook both pass their events on to this module."""

import html
import importlib
import io
import os
import re
import tempfile
from pathlib import Path
from typing import Any, Callable, Dict, Optional
from urllib.parse import unquote

from mkdocs.structure.files import File
from mkdocs.utils import get_relative_url
from mkdocs.utils.meta import get_data

from .rewritten import STAND_IN, Rewritten, digest, write_if_changed

# cmdlink puts this before the path of a snippet that is shown as code, and so must not be rewritten.
CODE_SAMPLE_PREFIX = "././"


class MkDocsLinks:
    def __init__(self, warn: Callable[[str], None], on_raw_page: Callable[[str], None]) -> None:
        """`on_raw_page` gets a message if another plugin has replaced the text of a page with links."""
        self._warn = warn
        self._on_raw_page = on_raw_page
        self.files: Any = None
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
        self.files = files
        for script in self._rewritten.scripts:
            if not files.get_file_from_path(script["name"]):
                write_if_changed(Path(self._scratch.name, script["name"]), script["text"])
                files.append(File(script["name"], self._scratch.name, config["site_dir"], config["use_directory_urls"]))
        # A --dirty build skips a page that is newer than its source, but its links also depend on other files.
        for file in files.documentation_pages():
            if file.abs_src_path and self._rewritten.files_shown_in(file.abs_src_path):
                file.is_modified = lambda: True

    def prepare_page(self, page: Any, config: Any) -> None:
        """Makes a page rewrite its links as soon as it is read, and so before any plugin changes its Markdown."""
        read = page.read_source

        def read_rewritten(*arguments: Any, **options: Any) -> None:
            del page.read_source
            read(*arguments, **options)
            page.markdown = self._rewrite(page, source_of(page.file, config))

        page.read_source = read_rewritten

    def _rewrite(self, page: Any, source: str) -> str:
        self._heading_is_title = False
        markdown: str = page.markdown
        text = self._rewritten.text_of(source)
        if not text:
            return markdown
        # A plugin that generates files may have added to the text.
        original = get_data(Path(source).read_text("utf-8-sig"))[0].strip()
        if original not in markdown:
            self._on_raw_page(f"{page.file.src_path} has been replaced by another plugin, so its command links are raw")
            return markdown
        rewritten = markdown.replace(original, get_data(text)[0].strip(), 1)
        heading, new_heading = (lines.lstrip().partition("\n")[0] for lines in (markdown, rewritten))
        self._heading_is_title = heading != new_heading and page.title == heading.lstrip("# ").rstrip()
        return rewritten

    def finish_content(self, content: str, page: Any) -> str:
        """Completes the links in a page's rendered content."""
        # Before MkDocs 1.5, the title in the navigation is the source text of the first heading.
        if self._heading_is_title and page.toc:
            page.title = next(iter(page.toc)).title
        # From MkDocs 1.6 on, a link to "#cmd:…" would be reported as a link to a missing anchor.
        if getattr(page, "present_anchor_ids", None) is not None:
            page.present_anchor_ids.update(map(html.unescape, re.findall(' href="#(cmd:[^"]*)', content)))
        return self.resolve_page_links(content, page.url)

    def resolve_page_links(self, content: str, page_url: str) -> str:
        def relative_href(link: "re.Match[str]") -> str:
            name = unquote(link[2])
            file = self.files.get_file_from_path(name) or pages_by_name(self.files, with_drafts=True).get(name)
            if file is None:
                self._warn(f"The page /{page_url} links to {name}, which is not a page of this site")
            return str(link[1] + (get_relative_url(file.url, page_url) if file else "#"))

        return re.sub(f"""(href=["']){re.escape(STAND_IN)}([^"'#?]*)""", relative_href, content)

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


def source_of(file: Any, config: Any) -> str:
    """Returns the path of a page's source. A page that a plugin has generated gets the path that it stands for."""
    is_generated = not file.abs_src_path or getattr(file, "generated_by", None)
    return str(os.path.join(config["docs_dir"], file.src_path) if is_generated else file.abs_src_path)


def pages_by_name(files: Any, with_drafts: bool) -> Dict[str, Any]:
    """Returns the pages of a build, by their paths from docs_dir.

    A translation plugin publishes en/a.md in place of a missing fr/a.md, so a page is also named after its place in the
    site.
    """
    pages = [file for file in files if file.is_documentation_page() and _is_built(file, with_drafts)]
    names = {}
    for file in pages:
        names[re.sub(r"\.html$" if file.name == "index" else r"(/index)?\.html$", ".md", file.dest_uri)] = file
        # static-i18n gives a.fr.md this name without its language.
        names[getattr(file, "norm_src_uri", file.src_uri)] = file
    return {**names, **{file.src_uri: file for file in pages}}


def _is_built(file: Any, with_drafts: bool) -> bool:
    inclusion = getattr(file, "inclusion", None)
    return inclusion is None or bool(inclusion.is_included() or (with_drafts and inclusion.name == "DRAFT"))
