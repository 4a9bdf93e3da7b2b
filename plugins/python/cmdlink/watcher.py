"""Watches the files that a site's links depend on, for MkDocs' live preview."""

import os
import tempfile
import threading
from pathlib import Path
from typing import Dict, Iterable, Optional, Tuple

POLL_SECONDS = 0.3


class Watcher:
    """Changes a file in `signal_folder` whenever a watched path changes.

    MkDocs can't watch these paths itself: the list differs from build to build, and a path may not exist yet.
    """

    def __init__(self) -> None:
        self._scratch = tempfile.TemporaryDirectory(prefix="cmdlink-")
        self.signal_folder = self._scratch.name
        self._versions: Dict[str, Optional[Tuple[int, int]]] = {}
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._poll, daemon=True)
        self._thread.start()

    def watch(self, paths: Iterable[str]) -> None:
        """Replaces the watched paths. A change to one that was watched before is still noticed."""
        self._versions = {path: self._versions.get(path, _version_of(path)) for path in paths}

    def stop(self) -> None:
        self._stopped.set()
        self._thread.join()
        self._scratch.cleanup()

    def _poll(self) -> None:
        changes = 0
        while not self._stopped.wait(POLL_SECONDS):
            versions = self._versions
            current = {path: _version_of(path) for path in versions}
            if current != versions:
                versions.update(current)
                changes += 1
                Path(self.signal_folder, "changes").write_text(str(changes))


def _version_of(path: str) -> Optional[Tuple[int, int]]:
    """A folder's version is that of its entries' names, without the temporary files of editors."""
    try:
        if os.path.isdir(path):
            return 0, hash(frozenset(name for name in os.listdir(path) if name[0] != "." and name[-1] != "~"))
        status = os.stat(path)
        return status.st_mtime_ns, status.st_size
    except OSError:
        return None
