"""Finds the files that `cmdlink rewrite` has rewritten. Written by cmdlink; Apache-2.0."""

import hashlib
import json
import os
import zlib
from pathlib import Path
from typing import Callable, Optional

FOLDER = Path(__file__).resolve().parent

# Stands before the name of a page whose address only the generator knows.
PAGE = "https://cmdlink.invalid/"


class Rewritten:
    """The output folder, as the last run left it."""

    def __init__(self, warn: Callable[[str], None]) -> None:
        listing = json.loads((FOLDER / "cmdlink-rewritten.json").read_text("utf-8"))
        self.script: Optional[str] = listing["script"]
        # Changes when a file gets a copy or loses it.
        self.version = zlib.crc32(json.dumps([file["source"] for file in listing["files"]]).encode())
        self._warn = warn
        self._files = {os.path.realpath(FOLDER / file["source"]): file for file in listing["files"]}

    def copy_of(self, source: str) -> Optional[str]:
        """The file to read in place of a source. None if it has no rewritten link, or has changed since."""
        file = self._files.get(os.path.realpath(source))
        if file is None:
            return None
        if hashlib.sha256(Path(source).read_bytes()).hexdigest() != file["sha256"]:
            self._warn(f"{source} has changed, so its command links are raw; run cmdlink rewrite")
            return None
        return str(FOLDER / file["copy"])
