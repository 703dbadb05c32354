"""The process that serves one file of `--plugin FILE.py` to a JVM, until its input closes."""

import contextlib
import importlib.util
import json
import os
import select
import signal
import sys
import threading
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any

from . import _extensions


def _listen(calls: IO[bytes], lines: SimpleQueue[bytes]) -> None:
    try:
        for line in calls:
            lines.put(line)
    finally:
        # A function that hangs must not keep this process.
        os._exit(0)


def _end_with(calls: IO[bytes], answers: IO[bytes]) -> None:
    """Kills this process and all that it starts, once the JVM's end of `calls` is closed.

    Native code can keep every thread of Python from running, so another process watches.
    """
    with contextlib.suppress(PermissionError):  # It leads a group already.
        os.setsid()
    if os.fork() == 0:
        try:
            answers.close()
            hangup = select.poll()
            hangup.register(calls, select.POLLHUP)
            hangup.poll()
        finally:
            os.killpg(0, signal.SIGKILL)


def _load(file: Path) -> list[_extensions.Extension[Any, Any]]:
    sys.path.insert(0, str(file.parent))
    spec = importlib.util.spec_from_file_location("nmtsp_plugin", file)
    assert spec is not None
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    found = _extensions.collected = []
    # Cached bytecode would miss an edit within the same second, also in the modules beside it.
    sys.dont_write_bytecode = True
    exec(compile(file.read_bytes(), file, "exec"), vars(module))
    _extensions.collected = None
    return found


def _own_files(folder: Path) -> list[str]:
    """The modules that were imported from the plugin's folder, and not from a library in it."""
    return sorted(
        {
            file
            for name, module in list(sys.modules.items())
            if isinstance(file := getattr(module, "__file__", None), str)
            and Path(file).is_relative_to(folder)
            and Path(file).relative_to(folder).parts[0].split(".")[0] == name.split(".")[0]
            and os.path.isfile(file)
        }
    )


def main(file: str) -> None:
    # The plugin's own prints, and those of its native code, go to standard error.
    calls, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if os.name == "posix":
        _end_with(calls, answers)

    def send(message: dict[str, Any]) -> None:
        answers.write(b"\n" + json.dumps(message).encode() + b"\n")
        answers.flush()

    lines: SimpleQueue[bytes] = SimpleQueue()
    listener = threading.Thread(target=_listen, args=(calls, lines), daemon=True)
    listener.start()
    first = json.loads(lines.get())["call"]
    try:
        extensions = _load(Path(file))
    except BaseException as error:
        send({"answer": first, **_extensions.failure(error)})
        listener.join()
    declared = [each.declaration for each in extensions]
    files = [file, *_own_files(Path(file).parent)]
    send({"answer": first, "value": {"extensions": declared, "files": files}})
    while True:
        send(_extensions.answer(extensions, json.loads(lines.get())))
