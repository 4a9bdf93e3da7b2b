"""The command `cmdlink`, which starts the program that this package holds."""

import os
import subprocess
import sys
from pathlib import Path
from typing import List


def command_line(*arguments: str) -> List[str]:
    """Returns the command that runs cmdlink, with the package's own Java runtime if it has one."""
    package = Path(__file__).resolve().parent
    # In a checkout, the package holds no program, and uses the one that Maven has built.
    home = package / "program" if (package / "program").is_dir() else package / "../../../cmdlink-cli/target/cmdlink"
    script = home / "bin" / "cmdlink"
    return [f"{script}.cmd", *arguments] if os.name == "nt" else ["/bin/sh", str(script), *arguments]


def main() -> int:
    command = command_line(*sys.argv[1:])
    if os.name != "nt":
        os.execv(command[0], command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main())
