"""The command line, on the jars of this package."""

import os
import subprocess
import sys

from . import _java
from ._errors import JavaError


def main() -> int:
    try:
        command = _java.command(sys.argv[1:])
    except JavaError as error:
        print(f"nmtsp: {error}", file=sys.stderr)
        return 2
    if os.name == "posix":
        os.execve(command[0], command, _java.environment())
    return subprocess.call(command, env=_java.environment())


if __name__ == "__main__":
    sys.exit(main())
