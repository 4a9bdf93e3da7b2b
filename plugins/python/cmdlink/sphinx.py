"""The Sphinx extension: `extensions = ["cmdlink.sphinx"]`."""

import os
from typing import Any, Dict, List

from sphinx.util import logging

from .checker import Checker
from .rewritten import Rewritten
from .sphinx_links import install
from .sphinx_pages import SphinxPages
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
    pages = SphinxPages(app, sources)
    checker = Checker()
    request: Dict[str, Any] = {}
    last_answer: Dict[str, Any] = {}
    is_checked = False

    def check_sources() -> None:
        last_answer.update(_check(app, checker, request))
        sources.use(Rewritten(last_answer, _on_outdated))

    def check_first(app: Any, config: Any) -> None:
        nonlocal is_checked
        request.update(_request(app, config))
        check_sources()
        sources.configure(config)
        # MyST takes a link with an unknown scheme for a cross-reference, which would never reach the finished page.
        schemes = getattr(config, "myst_url_schemes", None)
        if schemes:
            config.myst_url_schemes = {"cmd": None, **schemes} if isinstance(schemes, dict) else [*schemes, "cmd"]
        is_checked = True

    def check_again(app: Any, env: Any, *changes: Any) -> List[str]:
        """Serves a program that builds several times with one application, as an editor's preview does."""
        nonlocal is_checked
        if is_checked:
            is_checked = False
            return []
        before = sources.rewritten
        check_sources()
        return [
            name
            for name in env.found_docs
            if before.files_shown_in(env.doc2path(name)) != sources.rewritten.files_shown_in(env.doc2path(name))
        ]

    def check_pages(app: Any, exception: Any) -> None:
        built = None if exception else pages.describe()
        answer = _check(app, checker, {**request, "built": built}) if built else last_answer
        checker.close()
        if built:
            pages.complete(answer["changed"])
        if not exception:
            (log.error if answer["failed"] else log.info)("cmdlink: %s", answer["summary"])

    # Sphinx normalizes its settings at priority 800.
    app.connect("config-inited", check_first, priority=900)
    app.connect("env-get-outdated", check_again)
    app.connect("build-finished", check_pages, priority=1_000_000)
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


def _check(app: Any, checker: Checker, request: Dict[str, Any]) -> Dict[str, Any]:
    """Runs cmdlink and logs its problems. After a broken link the pages are still built, so that a preview goes on."""
    answer = checker.check(request)
    if "error" in answer:
        checker.close()
        log.error("cmdlink: %s", answer["error"])
        # Newer versions of Sphinx print a traceback for any other exception.
        raise SystemExit(2)
    for warning in answer.get("warnings", []):
        log.warning("cmdlink: %s", warning)
    for problem in answer["problems"]:
        place, message, rule = f"{problem['file']}:{problem.get('line', '')}", problem["message"], problem["rule"]
        if problem["isError"]:
            log.error("%s [%s]", message, rule, location=place)
        else:
            suffix = "" if getattr(app.config, "show_warning_types", False) else f" [{rule}]"
            log.warning("%s%s", message, suffix, location=place, type="cmdlink", subtype=rule)
    for notice in answer.get("notices", []):
        log.info("%s: %s", notice["file"], notice["message"])
    if answer["failed"]:
        app.statuscode = 1
    return answer


def _on_outdated(source: str) -> None:
    log.warning("%s has changed during the build, so its command links are raw", source)
