"""Gives access to the listing of rewritten files, which cmdlink's Java code makes."""

import hashlib
import json
import os
import re
from pathlib import Path
from typing import Any, Callable, Dict, List, Optional, TypedDict

# A URL that starts with this stands in for one that only the generator knows.
STAND_IN = "https://cmdlink.invalid/"


class Script(TypedDict):
    """A script that every page must load."""

    name: str
    text: str


class RewrittenFile(TypedDict, total=False):
    source: str
    # The digest of the source that was rewritten.
    sha256: str
    text: str
    # For Sphinx: the text of each link after and before it was rewritten.
    originals: List[List[str]]
    # For Sphinx: the definitions that were appended to the text.
    definitions: str
    # For Sphinx: the path of a .po file below its locale folder.
    translation: str


class Rewritten:
    """The result of one run of cmdlink. A file can be looked up by any path that leads to it."""

    def __init__(self, listing: Dict[str, Any], on_outdated: Callable[[str], None], base: str = "") -> None:
        """`on_outdated` is told of each source that has changed since. The listing's paths start from `base`."""

        def real(path: str) -> str:
            return os.path.realpath(os.path.join(base, path))

        self.scripts: List[Script] = listing.get("scripts", [])
        self.files: Dict[str, RewrittenFile] = {real(file["source"]): file for file in listing.get("files", [])}
        self._includes = {
            real(document["source"]): [real(path) for path in document["includes"]]
            for document in listing.get("documents", [])
        }
        self._on_outdated = on_outdated

    @classmethod
    def from_output_folder(cls, folder: Path, warn: Callable[[str], None]) -> "Rewritten":
        """Reads the listing that `cmdlink rewrite` has left in its output folder."""
        return cls(
            json.loads((folder / "cmdlink-rewritten.json").read_text("utf-8")),
            lambda source: warn(f"{source} has changed, so its command links are raw; run cmdlink rewrite"),
            str(folder),
        )

    def text_of(self, source: Any) -> Optional[str]:
        """Returns the text to use in place of a source, or None if it has no rewritten link or has changed since."""
        file = self.files.get(os.path.realpath(source))
        if file is None:
            return None
        if not os.path.isfile(source) or hashlib.sha256(Path(source).read_bytes()).hexdigest() != file["sha256"]:
            self._on_outdated(str(source))
            return None
        # Python translates line ends when it reads a text file, and its callers rely on that.
        return re.sub("\r\n?", "\n", file["text"])

    def documents(self) -> List[str]:
        """Returns the real path of every document that was checked."""
        return list(self._includes)

    def files_shown_in(self, document: Any) -> List[RewrittenFile]:
        """Returns the rewritten files among a document and the files that it includes."""
        path = os.path.realpath(document)
        return [self.files[file] for file in [path, *self._includes.get(path, [])] if file in self.files]


def write_if_changed(file: Path, text: str) -> None:
    """Writes a file unless it has this text already, so that its modification time tells when the text last changed."""
    content = text.encode("utf-8")
    if not file.exists() or file.read_bytes() != content:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)


def change_text(page: Path, change: Callable[[str], str]) -> None:
    """Changes the text of a finished page, and keeps any bytes that are not UTF-8."""
    page.write_bytes(change(page.read_bytes().decode("utf-8", "surrogateescape")).encode("utf-8", "surrogateescape"))


def digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "surrogatepass")).hexdigest()
