"""Makes Sphinx read the rewritten text of pages, includes, translations and settings, under their own names."""

import ast
import contextlib
import importlib
import io
import os
import re
from pathlib import Path
from typing import Any, Callable, Dict, Iterator, List, Optional

import docutils.io
from sphinx.util.i18n import CatalogInfo

from .rewritten import Rewritten, digest, write_if_changed

_read_text = Path.read_text
_open_input = docutils.io.FileInput.__init__


class SphinxSources:
    def __init__(self, app: Any) -> None:
        self._app = app
        self.rewritten = Rewritten({}, lambda source: None)

    @property
    def folder(self) -> Path:
        """The folder for generated files. It lies among the parsed pages, and so is kept or deleted with them."""
        return Path(self._app.doctreedir, "cmdlink")

    def use(self, rewritten: Rewritten) -> None:
        """Starts a build with the given result of cmdlink."""
        self.rewritten = rewritten
        self._write_translations()
        self._write_stamps()

    def configure(self, config: Any) -> None:
        """Changes Sphinx's settings, once the first result is there."""
        if any("translation" in file for file in self.rewritten.files.values()):
            config.locale_dirs = [str(self.folder / "locale"), *config.locale_dirs]
        self._rewrite_settings(config)
        self._redirect(importlib.import_module("sphinx.directives.other").Include)
        self._redirect(importlib.import_module("sphinx.directives.patches").CSVTable)
        if "myst_parser" in self._app.extensions or "myst_nb" in self._app.extensions:
            self._redirect(importlib.import_module("myst_parser.mocking").MockIncludeDirective)

    def read_page(self, app: Any, name: str, text: List[str]) -> None:
        source = app.env.doc2path(name)
        rewritten = self.rewritten.text_of(source)
        if rewritten is not None:
            text[0] = rewritten
        if self._stamp_of(source).exists():
            app.env.note_dependency(str(self._stamp_of(source)))

    def _stamp_of(self, document: Any) -> Path:
        return self.folder / "stamps" / digest(os.path.realpath(document))

    def _write_stamps(self) -> None:
        """Each page depends on a file that changes with its rewritten text, so that Sphinx then reads it again."""
        translations = [file["text"] for file in self.rewritten.files.values() if "translation" in file]
        common = digest("\0".join([*translations, *(script["text"] for script in self.rewritten.scripts)]))
        for document in self.rewritten.documents():
            texts = [file["text"] for file in self.rewritten.files_shown_in(document)]
            write_if_changed(self._stamp_of(document), digest("\0".join([common, *texts])))

    def _write_translations(self) -> None:
        """Compiles the rewritten .po files into a locale folder that Sphinx searches before the project's own."""
        folder = self.folder / "locale"
        current = set()
        for source, file in self.rewritten.files.items():
            text = self.rewritten.text_of(source) if "translation" in file else None
            if text is not None:
                po = folder / file["translation"]
                write_if_changed(po, re.sub(r"(?<=charset=)[\w-]+", "UTF-8", text, count=1))
                catalog = CatalogInfo(str(po.parent), po.stem, "utf-8")
                if catalog.is_outdated():
                    catalog.write_mo(self._app.config.language)
                current.update([po, po.with_suffix(".mo")])
        for stale in set(folder.rglob("*.[pm]o")) - current:
            stale.unlink()

    def _redirect(self, directive: Any) -> None:
        """Sphinx has no event that gives the whole text of an included file, so the directive's `run` is wrapped."""
        run = getattr(directive.run, "without_cmdlink", directive.run)

        def run_with_rewritten(instance: Any) -> Any:
            is_code_sample = bool({"literal", "code"} & set(instance.options))
            with _files_replaced_by(lambda path: None if is_code_sample else self._included_text(path, instance)):
                return run(instance)

        setattr(run_with_rewritten, "without_cmdlink", run)
        directive.run = run_with_rewritten

    def _included_text(self, path: Any, directive: Any) -> Optional[str]:
        """An include may cut off the definitions at the end of a file, so they are added to the page apart from it."""
        text = self.rewritten.text_of(path)
        if text is None or directive.name != "include" or "parser" in directive.options:
            return text
        source = os.path.realpath(path)
        definitions = re.sub("\r\n?", "\n", self.rewritten.files[source].get("definitions", ""))
        if not definitions or not text.endswith(definitions):
            return text
        added = self._app.env.temp_data.setdefault("cmdlink_definitions", set())
        if source not in added:
            added.add(source)
            directive.state_machine.insert_input(definitions.splitlines(), source)
        return text[: -len(definitions)]

    def _rewrite_settings(self, config: Any) -> None:
        """Replaces the string literals of conf.py that were rewritten, in the settings that hold markup."""
        source = Path(self._app.confdir or "", "conf.py")
        text = self.rewritten.text_of(source)
        pairs = zip(_string_literals(source.read_bytes()), _string_literals(text)) if text else []
        changes = {old: new for old, new in pairs if old != new}
        if not changes:
            return
        for name in ("rst_prolog", "rst_epilog"):
            if config[name]:
                config[name] = _replace_all(config[name], changes)
        substitutions = getattr(config, "myst_substitutions", {})
        for key, value in substitutions.items():
            substitutions[key] = _replace_all(value, changes) if isinstance(value, str) else value


@contextlib.contextmanager
def _files_replaced_by(text_of: Callable[[Any], Any]) -> Iterator[None]:
    """While this is active, docutils and MyST get the text that `text_of` has for a path, if it is not None."""

    def read_text(path: Path, *arguments: Any, **options: Any) -> Any:
        text = text_of(path)
        return _read_text(path, *arguments, **options) if text is None else text

    def open_input(instance: Any, source: Any = None, source_path: Any = None, *arguments: Any, **options: Any) -> None:
        text = text_of(source_path) if source is None and source_path else None
        _open_input(instance, source if text is None else io.StringIO(text), source_path, *arguments, **options)

    outer = (Path.read_text, docutils.io.FileInput.__init__)
    _set_readers(read_text, open_input)
    try:
        yield
    finally:
        _set_readers(*outer)


def _set_readers(read_text: Any, open_input: Any) -> None:
    setattr(Path, "read_text", read_text)
    setattr(docutils.io.FileInput, "__init__", open_input)


def _string_literals(code: Any) -> List[str]:
    constants = (node.value for node in ast.walk(ast.parse(code)) if isinstance(node, ast.Constant))
    return [value for value in constants if isinstance(value, str)]


def _replace_all(text: str, changes: Dict[str, str]) -> str:
    """One string may be a part of another, so all are replaced at once, the longest first."""
    pattern = "|".join(re.escape(old) for old in sorted(changes, key=len, reverse=True))
    return re.sub(pattern, lambda found: changes[found.group()], text)
