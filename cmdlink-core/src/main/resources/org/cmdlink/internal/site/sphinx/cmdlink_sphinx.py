"""The Sphinx extension that builds with the rewritten command links. Written by cmdlink; Apache-2.0."""

import ast
import importlib
import os
import re
from pathlib import Path
from typing import Any, Dict, List
from urllib.parse import unquote

from docutils import nodes
from sphinx.directives.other import Include
from sphinx.errors import NoUri
from sphinx.transforms.post_transforms import SphinxPostTransform
from sphinx.util import logging

from cmdlink_rewritten import FOLDER, PAGE, Rewritten

_rewritten = Rewritten(logging.getLogger(__name__).warning)


class Addresses(SphinxPostTransform):
    """Gives each link to a page the address that this builder has for it. One with = after PAGE is only wrapped."""

    default_priority = 5

    def run(self, **kwargs: Any) -> None:
        for link in self.document.findall(nodes.reference):
            if link.get("refuri", "").startswith(PAGE):
                link["refuri"] = self._address(link["refuri"][len(PAGE) :])
                link["internal"] = True
        for raw in list(self.document.findall(nodes.raw)):
            if PAGE in raw.astext():
                text = re.sub(f'{re.escape(PAGE)}([^"]*)', lambda found: self._address(found[1]), raw.astext())
                raw.children = [nodes.Text(text)]

    def _address(self, target: str) -> str:
        if target.startswith("="):
            return target[1:]
        name = re.split("[#?]", target)[0]
        try:
            address = str(self.app.builder.get_relative_uri(self.env.docname, unquote(name)))
        except NoUri:
            return "#"
        rest = target[len(name) :]
        return (address.partition("#")[0] if rest else address) + rest or "#"


def _read_copy(app: Any, name: str, text: List[str]) -> None:
    copy = _rewritten.copy_of(str(app.env.doc2path(name)))
    if copy:
        text[0] = Path(copy).read_text(app.config.source_encoding)
        app.env.note_dependency(copy)


def _from_root(env: Any, path: str) -> str:
    """The path of an included file's copy as Sphinx takes it, or the path itself."""
    copy = _rewritten.copy_of(str(env.relfn2path(path)[1]))
    if copy is None:
        return path
    env.note_included(env.relfn2path(path)[1])
    return "/" + os.path.relpath(copy, env.srcdir).replace(os.sep, "/")


def _redirect(directive: Any) -> None:
    """Sphinx has no event for what a directive includes. A sample stays with its source."""
    run = directive.run

    def run_on_copy(self: Any) -> Any:
        env = (self.document if hasattr(self, "document") else self.state.document).settings.env
        if "file" in self.options:
            self.options["file"] = _from_root(env, self.options["file"])
        elif "CSVTable" not in type(self).__name__ and not {"literal", "code"} & set(self.options):
            self.arguments[0] = _from_root(env, self.arguments[0])
        return run(self)

    directive.run = run_on_copy


def _strings(path: str) -> List[str]:
    tree = ast.parse(Path(path).read_bytes())
    return [node.value for node in ast.walk(tree) if isinstance(node, ast.Constant) and isinstance(node.value, str)]


def _configure(app: Any, config: Any) -> None:
    config.exclude_patterns = [*config.exclude_patterns, os.path.relpath(FOLDER, app.srcdir).replace(os.sep, "/")]
    if _rewritten.script:
        config.html_static_path = [*config.html_static_path, str(FOLDER / _rewritten.script)]
        app.add_js_file(_rewritten.script)
    _redirect(Include)
    _redirect(importlib.import_module("sphinx.directives.patches").CSVTable)
    if "myst_parser" in app.extensions or "myst_nb" in app.extensions:
        _redirect(importlib.import_module("myst_parser.mocking").MockIncludeDirective)
    source = os.path.join(app.confdir, "conf.py")
    copy = _rewritten.copy_of(source)
    pairs = zip(_strings(source), _strings(copy)) if copy else []
    changes = {old: new for old, new in pairs if old != new}
    if changes:
        _replace_in_settings(config, changes)


def _replace_in_settings(config: Any, changes: Dict[str, str]) -> None:
    # One string may be a part of another, so all are replaced at once, the longest first.
    pattern = re.compile("|".join(re.escape(old) for old in sorted(changes, key=len, reverse=True)))

    def replaced(text: str) -> str:
        return pattern.sub(lambda found: changes[found.group()], text)

    for name in ("rst_prolog", "rst_epilog"):
        if config[name]:
            config[name] = replaced(config[name])
    substitutions = getattr(config, "myst_substitutions", {})
    substitutions.update({key: replaced(value) for key, value in substitutions.items() if isinstance(value, str)})


def setup(app: Any) -> Dict[str, Any]:
    app.connect("config-inited", _configure)
    app.connect("source-read", _read_copy, priority=0)
    app.add_post_transform(Addresses)
    # A build that is kept from before a rewrite is read anew, since any page may have another copy now.
    return {"env_version": _rewritten.version, "parallel_read_safe": True, "parallel_write_safe": True}
