"""Makes Sphinx build with the rewritten links. The extension and the hook both use this module.

cmdlink turns each command link into an ordinary link with a stand-in URL, which StandInLinks.java describes. A parsed
page keeps these URLs, and each builder replaces them with what its format can do.
"""

import html
import json
import re
from typing import Any, Dict, List, Optional, Tuple, TypedDict
from urllib.parse import unquote

from docutils import nodes
from sphinx.errors import NoUri
from sphinx.transforms import SphinxTransform
from sphinx.transforms.post_transforms import SphinxPostTransform

from .rewritten import STAND_IN, write_if_changed
from .sphinx_sources import SphinxSources

LINK_URL = re.compile(re.escape(STAND_IN) + "=([0-9a-f]+)")
RAW_HREF = re.compile(f"""\\s(?i:href)\\s*=\\s*(["']?){re.escape(STAND_IN)}=([0-9a-f]+)\\1""")


class Link(TypedDict):
    href: str
    css_class: str
    data: Dict[str, str]
    is_command: bool


def install(app: Any, sources: SphinxSources) -> Dict[str, Any]:
    """Connects to Sphinx, and returns the extension's metadata."""

    class RestoreSource(SphinxTransform):
        # Sphinx takes the ids of messages at priority 10, and translates them at 20.
        default_priority = 5

        def apply(self, **kwargs: Any) -> None:
            files = sources.rewritten.files_shown_in(self.document["source"])
            if files:
                _expand_links_in_titles(self.document)
                _restore_originals(self.document, [pair for file in files for pair in file.get("originals", [])])

    class ResolveLinks(SphinxPostTransform):
        # This comes before the transforms that check URLs, or list them in footnotes.
        default_priority = 5

        def run(self, **kwargs: Any) -> None:
            _LinkResolver(app.builder, self.env.docname).resolve_all(self.document)

    def add_scripts(app: Any) -> None:
        if runs_commands(app.builder):
            for script in sources.rewritten.scripts:
                file = sources.folder / script["name"]
                write_if_changed(file, script["text"])
                app.config.html_static_path = [*app.config.html_static_path, str(file)]
                app.add_js_file(script["name"])

    app.connect("builder-inited", add_scripts)
    app.connect("source-read", sources.read_page, priority=0)
    app.add_transform(RestoreSource)
    app.add_post_transform(ResolveLinks)
    return {"parallel_read_safe": True, "parallel_write_safe": True}


def runs_commands(builder: Any) -> bool:
    return bool(builder.format == "html" and not builder.name.startswith("epub"))


def _expand_links_in_titles(document: Any) -> None:
    """A link in an underlined title is a substitution. This expands it, and names the section by its label."""
    for section in document.findall(nodes.section):
        title = section[0]
        old_name = nodes.fully_normalize_name(title.astext())
        for reference in list(title.findall(nodes.substitution_reference)):
            definition = document.substitution_defs.get(reference["refname"])
            if definition and _is_rewritten_link(definition[0]):
                reference.parent.replace(reference, [child.deepcopy() for child in definition.children])
        name = nodes.fully_normalize_name(title.astext())
        if name != old_name:
            _rename_section(document, section, old_name, name)


def _is_rewritten_link(node: Any) -> bool:
    return isinstance(node, nodes.reference) and bool(LINK_URL.fullmatch(node.get("refuri", "")))


def _rename_section(document: Any, section: Any, old_name: str, name: str) -> None:
    if document.nameids.get(old_name) in section["ids"]:
        del document.nameids[old_name], document.nametypes[old_name]
    for old_id in section["ids"]:
        del document.ids[old_id]
    section["ids"], section["names"], section["dupnames"] = [], [name], []
    document.note_implicit_target(section, section)


def _restore_originals(document: Any, originals: List[List[str]]) -> None:
    """Puts the original links back wherever the rewritten source shows, and not a link that was made from it."""
    patterns = [(re.compile(r"\n\s*".join(map(re.escape, new.split("\n")))), old) for new, old in originals]

    def restored(text: str) -> str:
        for pattern, old in patterns if "://" in text or "|" in text or "\n" in text else []:
            text = pattern.sub(old.replace("\\", "\\\\"), text)
        return text

    for node in list(document.findall()):
        if isinstance(node, nodes.TextElement):
            # This is the id of the element's message.
            node.rawsource = restored(node.rawsource)
        if isinstance(node, nodes.Text):
            # A directive may show its body as code.
            if STAND_IN[:-1] in node.replace("\n", "") and not isinstance(node.parent, nodes.raw):
                parent: Any = node.parent
                parent.replace(node, nodes.Text(restored(str(node))))
        elif any("cmdlink-invalid" in name for name in node["classes"]):
            # An admonition gets a class that is made from its title.
            for new, old in originals:
                node["classes"] = [name.replace(nodes.make_id(new), nodes.make_id(old)) for name in node["classes"]]


class _LinkResolver:
    """Gives the links of one page their final form for a builder."""

    def __init__(self, builder: Any, page: str) -> None:
        self._builder = builder
        self._page = page

    def resolve_all(self, document: Any) -> None:
        for node in list(document.findall(nodes.Element)):
            if isinstance(node, nodes.raw) and STAND_IN in node.astext():
                node[:] = [nodes.Text(RAW_HREF.sub(self._raw_attributes, node.astext()))]
            elif _is_rewritten_link(node):
                self._resolve(node)
            elif node.get("refuri", "").startswith("cmd:") and isinstance(node, nodes.reference):
                # This link is in no source, and only a web page is rewritten after it is finished.
                if not runs_commands(self._builder) and self._builder.name != "linkcheck":
                    node.parent.replace(node, list(node.children))

    def _resolve(self, reference: Any) -> None:
        link, href = self._decode(reference["refuri"].rpartition("=")[2])
        children = list(reference.children)
        if href is None:
            reference.parent.replace(reference, children)
        elif link["data"]:
            # docutils can't write data attributes.
            start = f'<a class="{link["css_class"]}"{_attributes(href, link)}>'
            tags = [nodes.raw("", tag, format="html") for tag in (start, "</a>")]
            reference.parent.replace(reference, [tags[0], *children, tags[1]])
        else:
            reference["refuri"] = href
            reference["classes"] += link["css_class"].split()
            if link["href"].startswith(STAND_IN):
                reference["internal"] = True

    def _raw_attributes(self, attribute: "re.Match[str]") -> str:
        link, href = self._decode(attribute[2])
        return "" if href is None else _attributes(href, link)

    def _decode(self, hexadecimal: str) -> Tuple[Link, Optional[str]]:
        """Returns a link with its final URL. That is None if this builder's format can't follow the link."""
        link: Link = json.loads(bytes.fromhex(hexadecimal))
        if link["href"].startswith(STAND_IN):
            return link, url_of_page(self._builder, self._page, link["href"][len(STAND_IN) :])
        return link, None if link["is_command"] and not runs_commands(self._builder) else link["href"]


def url_of_page(builder: Any, page: str, target: str) -> Optional[str]:
    """Returns the URL from a page to a target such as `guide/steps#intro`, or None if the format has no such link."""
    name = re.split("[#?]", target)[0]
    try:
        url = str(builder.get_relative_uri(page, unquote(name)))
    except NoUri:
        return None
    if not url and builder.format != "html":
        return None
    rest = target[len(name) :]
    return (url.partition("#")[0] if rest else url) + rest or "#"


def _attributes(href: str, link: Link) -> str:
    return "".join(f' {name}="{html.escape(value)}"' for name, value in {"href": href, **link["data"]}.items())
