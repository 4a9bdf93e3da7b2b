"""The MkDocs plugin: `plugins: [cmdlink]`."""

import contextlib
import logging
import os
from pathlib import Path
from typing import Any, Dict, List, NamedTuple, Optional, Set

from mkdocs.exceptions import MkDocsException, PluginError
from mkdocs.plugins import BasePlugin, event_priority

from .checker import Checker, display_path, html_files
from .mkdocs_links import MkDocsLinks, pages_by_name, source_of
from .rewritten import Rewritten, change_text
from .watcher import Watcher

log = logging.getLogger("mkdocs.plugins.cmdlink")

# This priority runs an event after those of other plugins.
LAST = -1_000_000


class BuildPass(NamedTuple):
    """One run of MkDocs over the pages of a site."""

    request: Dict[str, Any]
    files: Any
    # The source of each finished page.
    sources: Dict[str, str]
    is_checked: bool


class CmdlinkPlugin(BasePlugin):
    def __init__(self) -> None:
        super().__init__()
        self._checker = Checker()
        self._links = MkDocsLinks(log.warning, log.debug)
        self._rewritten = Rewritten({}, log.debug)
        self._watcher: Optional[Watcher] = None
        self._request: Dict[str, Any] = {}
        # A translation plugin starts a further pass for each language, before the first pass has ended.
        self._open_passes: List[BuildPass] = []
        self._last_pass: Optional[BuildPass] = None
        self._pages_of_passes: Set[str] = set()

    def on_startup(self, *, command: str, dirty: bool) -> None:
        """A plugin with this method is kept for all builds of `mkdocs serve`, and so is its cmdlink process."""
        if command == "serve":
            self._watcher = Watcher()
            # In strict mode a counted message would end the build, so the messages bypass the counter.
            log.handlers = list(logging.getLogger("mkdocs").handlers)
            log.propagate = False

    def on_serve(self, server: Any, **arguments: Any) -> None:
        if self._watcher:
            server.watch(self._watcher.signal_folder)

    def on_shutdown(self) -> None:
        self._checker.close()
        if self._watcher:
            self._watcher.stop()

    # This comes before the monorepo plugin replaces docs_dir with a temporary folder.
    @event_priority(100)
    def on_config(self, config: Any) -> None:
        self._request = _request(config)

    @event_priority(LAST)
    def on_nav(self, nav: Any, *, config: Any, files: Any) -> None:
        """Checks the sources. Only now is it known which pages the build has, since a blog adds its posts this late."""
        pages = pages_by_name(files, with_drafts=self._watcher is not None)
        sources = {file.dest_uri: source_of(file, config) for file in pages.values()}
        settings = {**self._request["settings"], "pages": list(pages), "pageSources": list(sources.values())}
        request = {**self._request, "settings": settings}
        answer = self._checker.check(request)
        if self._watcher and "watch" in answer:
            self._watcher.watch(path for path in answer["watch"] if not _is_watched_by_mkdocs(path, config))
        self._report(answer)
        # While the catalog has a mistake, the preview keeps the links of the last good check.
        if "error" not in answer:
            self._rewritten = Rewritten(answer, self._on_outdated)
        self._links.configure(config, self._rewritten)
        self._links.add_files(files, config)
        if not self._open_passes:
            self._pages_of_passes.clear()
        self._pages_of_passes.update(sources)
        self._last_pass = BuildPass(request, files, sources, "error" not in answer)
        self._open_passes.append(self._last_pass)

    @event_priority(LAST)
    def on_pre_page(self, page: Any, *, config: Any, files: Any) -> None:
        self._links.prepare_page(page, config)

    @event_priority(100)
    def on_page_content(self, html: str, *, page: Any, config: Any, files: Any) -> str:
        return self._links.finish_content(html, page)

    def on_post_page(self, output: str, *, page: Any, config: Any) -> str:
        """A page may also show text that another plugin has rendered, such as the excerpts of a blog."""
        # The monorepo plugin only gives a page its real source while it is built.
        self._open_passes[-1].sources[page.file.dest_uri] = source_of(page.file, config)
        return self._links.resolve_page_links(output, page.url)

    @event_priority(LAST)
    def on_post_build(self, *, config: Any) -> None:
        """Checks the finished pages."""
        current = self._open_passes.pop()
        if not current.is_checked:
            return
        if current is not self._last_pass:
            self._checker.check(current.request)
            self._links.files = current.files
        folder = config["site_dir"]
        of_other_passes = self._pages_of_passes - set(current.sources)
        pages = {name: current.sources.get(name) for name in html_files(folder) if name not in of_other_passes}
        answer = self._checker.check({**current.request, "built": {"folder": folder, "pages": pages}})
        for name in answer.get("changed", []):
            change_text(Path(folder, name), lambda text: self._links.resolve_page_links(text, name))
        self._report(answer)
        if answer.get("failed") is False:
            log.info(f"cmdlink: {answer['summary']}")

    def on_build_error(self, *, error: Exception) -> None:
        self._open_passes.clear()

    def _report(self, answer: Dict[str, Any]) -> None:
        """Logs the problems. A failure ends a build, but not a preview."""
        _log_problems(answer)
        failure = answer.get("error") or (answer["failed"] and answer["summary"])
        if failure and not self._watcher:
            raise PluginError(f"cmdlink: {failure}")
        # The summary of the finished pages also counts the problems of the sources.
        if failure and "files" not in answer:
            log.error(f"cmdlink: {failure}")

    def _on_outdated(self, source: str) -> None:
        # In a preview, the edit that caused this also starts another build.
        if not self._watcher:
            log.warning(f"{display_path(source)} has changed during the build, so its command links are raw")


def _request(config: Any) -> Dict[str, Any]:
    extensions = [name for name in config["markdown_extensions"] if isinstance(name, str)]
    return {
        "generator": "mkdocs",
        "configuration": os.path.abspath(config.config_file_path),
        "folder": os.path.dirname(os.path.abspath(config.config_file_path)),
        "sources": [config["docs_dir"]],
        "settings": {
            "docs_dir": config["docs_dir"],
            "use_directory_urls": config["use_directory_urls"],
            "markdown_extensions": [{name: _include_options(config["mdx_configs"].get(name))} for name in extensions],
        },
    }


def _include_options(options: Optional[Dict[str, Any]]) -> Dict[str, Any]:
    """Returns the options with which a Markdown extension finds the files to include, as absolute paths."""
    options = options or {}
    base = options.get("base_path", ".")
    folders = []
    for path in base if isinstance(base, list) else [base]:
        # The YAML tag !relative stands for the folder of each page, which has no single value.
        with contextlib.suppress(MkDocsException, TypeError):
            folders.append(os.path.abspath(path))
    return {"base_path": folders[0] if len(folders) == 1 else folders, "auto_append": options.get("auto_append", [])}


def _is_watched_by_mkdocs(path: str, config: Any) -> bool:
    return path == config.config_file_path or os.path.join(path, "").startswith(os.path.join(config["docs_dir"], ""))


def _log_problems(answer: Dict[str, Any]) -> None:
    for warning in answer.get("warnings", []):
        log.warning(f"cmdlink: {warning}")
    for problem in answer.get("problems", []):
        place = display_path(problem["file"]) + "".join(
            f":{problem[key]}" for key in ("line", "column") if key in problem
        )
        log.log(
            logging.ERROR if problem["isError"] else logging.WARNING,
            "%s: %s [%s]",
            place,
            problem["message"],
            problem["rule"],
        )
    for notice in answer.get("notices", []):
        log.info("%s: %s", display_path(notice["file"]), notice["message"])
