"""Describes the pages that Sphinx has written, so that cmdlink can check them."""

import json
import os
import re
from pathlib import Path
from typing import Any, Dict, List, Optional, Set

from .checker import html_files
from .rewritten import STAND_IN, change_text, write_if_changed
from .sphinx_links import runs_commands, url_of_page
from .sphinx_sources import SphinxSources


class SphinxPages:
    def __init__(self, app: Any, sources: SphinxSources) -> None:
        self._app = app
        self._sources = sources
        # The pages that have no source, such as the index.
        self._extra_pages: Set[str] = set()
        app.connect("html-page-context", lambda app, name, *arguments: self._extra_pages.add(name))
        app.connect("env-updated", lambda app, env: self._changed_last_time())

    def describe(self) -> Optional[Dict[str, Any]]:
        """Returns the field `built` of the request, or None if the builder writes no web pages."""
        # The builders with an implementation write JSON or pickles.
        if not runs_commands(self._app.builder) or hasattr(self._app.builder, "implementation"):
            return None
        pages: Dict[str, Any] = {}
        for setting, prefix in (("html_static_path", "_static/"), ("html_extra_path", "")):
            for folder in (Path(self._app.confdir or "", path) for path in self._app.config[setting]):
                files = [folder] if folder.suffix == ".html" else [folder / name for name in html_files(folder)]
                pages.update(
                    {
                        prefix + (file.relative_to(folder).as_posix() if file != folder else file.name): file
                        for file in files
                    }
                )
        # Sphinx never deletes the page of a removed source, so this does not just list the output folder.
        for file, name in self._names_by_file().items():
            pages[file] = self._app.env.doc2path(name) if name in self._app.env.found_docs else None
        written = {file: source for file, source in pages.items() if Path(self._app.outdir, file).is_file()}
        return {"folder": self._app.outdir, "scriptFolder": "_static", "pages": written}

    def complete(self, changed: List[str]) -> None:
        """Resolves the links to pages in the files that cmdlink has changed, and remembers those files."""
        names = self._names_by_file()
        for file in changed:
            page = names.get(file, os.path.splitext(file)[0])

            def resolve(link: "re.Match[str]") -> str:
                return url_of_page(self._app.builder, page, link[1]) or "#"

            stand_in = f"""(?<=href=["']){re.escape(STAND_IN)}([^"']*)"""
            change_text(Path(self._app.outdir, file), lambda text: re.sub(stand_in, resolve, text))
        write_if_changed(self._record(), json.dumps([names[file] for file in changed if file in names]))

    def _changed_last_time(self) -> List[str]:
        """These pages are written again, so that their links are checked as they were written and not as rewritten."""
        names = json.loads(self._record().read_text("utf-8")) if self._record().exists() else []
        return [name for name in names if name in self._app.env.found_docs]

    def _record(self) -> Path:
        return self._sources.folder / f"changed-{self._app.builder.name}.json"

    def _names_by_file(self) -> Dict[str, str]:
        files = {self._app.builder.get_outfilename(name): name for name in self._app.env.found_docs | self._extra_pages}
        return {Path(file).relative_to(self._app.outdir).as_posix(): name for file, name in files.items()}
