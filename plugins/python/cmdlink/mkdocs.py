"""The MkDocs plugin: `plugins: [cmdlink]`."""

import logging
import os
from typing import Any, Dict, Optional

from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, event_priority

from .checker import Checker, display_path
from .mkdocs_links import MkDocsLinks
from .rewritten import Rewritten
from .watcher import Watcher

log = logging.getLogger("mkdocs.plugins.cmdlink")


class CmdlinkPlugin(BasePlugin):
    def __init__(self) -> None:
        super().__init__()
        self._checker = Checker()
        self._links = MkDocsLinks(log.warning)
        self._rewritten = Rewritten({}, log.debug)
        self._watcher: Optional[Watcher] = None
        self._files: Any = None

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
        answer = self._checker.check(_request(config))
        _log_problems(answer)
        failure = answer.get("error") or (answer["failed"] and answer["summary"])
        if self._watcher:
            self._watcher.watch(path for path in answer["watch"] if not _is_watched_by_mkdocs(path, config))
            if failure:
                log.error(f"cmdlink: {failure}")
        else:
            self._checker.close()
            if failure:
                raise PluginError(f"cmdlink: {failure}")
        # While the catalog has a mistake, the preview keeps the links of the last good check.
        if "error" not in answer:
            self._rewritten = Rewritten(answer, self._on_outdated)
        self._links.configure(config, self._rewritten)

    def on_files(self, files: Any, *, config: Any) -> None:
        self._links.add_files(files, config)

    @event_priority(100)
    def on_page_markdown(self, markdown: str, *, page: Any, **arguments: Any) -> str:
        return self._links.rewrite_markdown(markdown, page)

    @event_priority(100)
    def on_page_content(self, html: str, *, page: Any, config: Any, files: Any) -> str:
        self._files = files
        return self._links.finish_content(html, page, config, files)

    def on_post_page(self, output: str, *, page: Any, **arguments: Any) -> str:
        """A page may also show text that another plugin has rendered, such as the excerpts of a blog."""
        return self._links.resolve_page_links(output, page, self._files)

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
    try:
        folders = [os.path.abspath(path) for path in (base if isinstance(base, list) else [base])]
    except (PluginError, TypeError):
        # The YAML tag !relative stands for the folder of each page, which has no single value.
        folders = []
    return {"base_path": folders[0] if len(folders) == 1 else folders, "auto_append": options.get("auto_append", [])}


def _is_watched_by_mkdocs(path: str, config: Any) -> bool:
    return path == config.config_file_path or os.path.join(path, "").startswith(os.path.join(config["docs_dir"], ""))


def _log_problems(answer: Dict[str, Any]) -> None:
    for warning in answer.get("warnings", []):
        log.warning(f"cmdlink: {warning}")
    for problem in answer.get("problems", []):
        place = f"{display_path(problem['file'])}:{problem['line']}:{problem['column']}"
        log.log(
            logging.ERROR if problem["isError"] else logging.WARNING,
            "%s: %s [%s]",
            place,
            problem["message"],
            problem["rule"],
        )
