"""Runs cmdlink for a plugin. PluginServer.java describes the requests and answers."""

import contextlib
import json
import os
import subprocess
from typing import Any, Dict, Optional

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
        # Java may print lines of its own, depending on its options.
        for line in self._process.stdout:
            if line.startswith(b"{"):
                answer: Dict[str, Any] = json.loads(line)
                return answer
        self.close()
        return {"error": "cmdlink could not run; its own message is above", "watch": []}

    def close(self) -> None:
        if self._process is not None:
            self._process.communicate()
            self._process = None


def display_path(file: str) -> str:
    """Returns a path from the working folder, unless the file is outside it."""
    prefix = os.path.join(os.getcwd(), "")
    return file[len(prefix) :] if file.startswith(prefix) else file
