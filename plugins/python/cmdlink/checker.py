"""Runs cmdlink for a plugin. PluginServer.java describes the requests and answers."""

import contextlib
import json
import os
import subprocess
from pathlib import Path
from typing import Any, Dict, List, Optional

from .__main__ import command_line


class Checker:
    """A cmdlink process, which is started for the first check and then kept until it is closed."""

    def __init__(self) -> None:
        self._process: Optional["subprocess.Popen[bytes]"] = None

    def check(self, request: Dict[str, Any]) -> Dict[str, Any]:
        """Returns cmdlink's answer. If the site can't be checked, its field `error` says why."""
        if self._process is None or self._process.poll() is not None:
            self.close()
            self._process = subprocess.Popen(
                command_line("plugin-server"), stdin=subprocess.PIPE, stdout=subprocess.PIPE
            )
        assert self._process.stdin and self._process.stdout
        with contextlib.suppress(OSError):
            self._process.stdin.write(json.dumps(request, default=os.fspath).encode() + b"\n")
            self._process.stdin.flush()
        # Java may print lines of its own, depending on its options. A line without an end is from a killed process.
        for line in self._process.stdout:
            if line.startswith(b"{") and line.endswith(b"\n"):
                answer: Dict[str, Any] = json.loads(line)
                return answer
        self.close()
        return {"error": "cmdlink could not run; its own message is above"}

    def close(self) -> None:
        if self._process is not None:
            process, self._process = self._process, None
            # The input of a killed process can't be flushed.
            with contextlib.suppress(OSError):
                process.communicate()
            process.wait()


def html_files(folder: Any) -> List[str]:
    """Returns the path from a folder of each HTML file below it."""
    files = (file for file in Path(folder).rglob("*.*htm*") if file.suffix in (".html", ".htm", ".xhtml"))
    return [file.relative_to(folder).as_posix() for file in files if file.is_file()]


def display_path(file: str) -> str:
    """Returns a path from the working folder, unless the file is outside it."""
    prefix = os.path.join(os.getcwd(), "")
    return file[len(prefix) :] if file.startswith(prefix) else file
