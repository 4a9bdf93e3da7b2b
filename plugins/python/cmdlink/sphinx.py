"""The Sphinx extension: `extensions = ["cmdlink.sphinx"]`."""

import os
from typing import Any, Dict, List

from sphinx.util import logging

from .checker import Checker
from .rewritten import Rewritten
from .sphinx_links import install
from .sphinx_sources import SphinxSources

log = logging.getLogger(__name__)

# The settings that decide which files are pages, and how they are parsed.
LIST_SETTINGS = [
    "exclude_patterns",
    "include_patterns",
    "templates_path",
    "html_static_path",
    "html_extra_path",
    "locale_dirs",
    "myst_enable_extensions",
]


def setup(app: Any) -> Dict[str, Any]:
    sources = SphinxSources(app)
    request: Dict[str, Any] = {}
    is_checked = False

    def check_first(app: Any, config: Any) -> None:
        nonlocal is_checked
        request.update(_request(app, config))
        sources.use(_check(app, request))
        sources.configure(config)
        is_checked = True

    def check_again(app: Any, env: Any, *changes: Any) -> List[str]:
        """Serves a program that builds several times with one application, as an editor's preview does."""
        nonlocal is_checked
        if is_checked:
            is_checked = False
            return []
        before = sources.rewritten
        sources.use(_check(app, request))
        return [
            name
            for name in env.found_docs
            if before.files_shown_in(env.doc2path(name)) != sources.rewritten.files_shown_in(env.doc2path(name))
        ]

    # Sphinx normalizes its settings at priority 800.
    app.connect("config-inited", check_first, priority=900)
    app.connect("env-get-outdated", check_again)
    return install(app, sources)


def _request(app: Any, config: Any) -> Dict[str, Any]:
    configuration = os.path.join(app.confdir or app.srcdir, "conf.py")
    settings: Dict[str, Any] = {name: sorted(map(str, getattr(config, name, None) or [])) for name in LIST_SETTINGS}
    settings["locale_dirs"] = list(config.locale_dirs)
    settings["srcdir"] = app.srcdir
    settings["language"] = config.language or "en"
    settings["extensions"] = list(app.extensions)
    # A notebook is JSON, whose cells cmdlink does not read.
    settings["source_suffix"] = {suffix: kind for suffix, kind in config.source_suffix.items() if suffix != ".ipynb"}
    return {
        "generator": "sphinx",
        "configuration": configuration,
        "folder": app.srcdir,
        "sources": [app.srcdir, configuration],
        "settings": settings,
    }


def _check(app: Any, request: Dict[str, Any]) -> Rewritten:
    """Runs cmdlink and logs its problems. After a broken link the pages are still built, so that a preview goes on."""
    checker = Checker()
    answer = checker.check(request)
    checker.close()
    if "error" in answer:
        log.error("cmdlink: %s", answer["error"])
        # Newer versions of Sphinx print a traceback for any other exception.
        raise SystemExit(2)
    for warning in answer["warnings"]:
        log.warning("cmdlink: %s", warning)
    for problem in answer["problems"]:
        place = f"{problem['file']}:{problem['line']}"
        if problem["isError"]:
            log.error("%s [%s]", problem["message"], problem["rule"], location=place)
        else:
            log.warning(
                "%s [%s]", problem["message"], problem["rule"], location=place, type="cmdlink", subtype=problem["rule"]
            )
    if answer["failed"]:
        log.error("cmdlink: %s", answer["summary"])
        app.statuscode = 1

    def on_outdated(source: str) -> None:
        log.warning("%s has changed during the build, so its command links are raw", source)

    return Rewritten(answer, on_outdated)
