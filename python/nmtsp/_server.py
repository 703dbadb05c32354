"""The process `nmtsp serve`: one for each Python process, started on first use."""

import atexit
import contextlib
import io
import itertools
import json
import os
import shutil
import signal
import subprocess
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from . import _java
from ._errors import JavaError

VERSION = 1
Message = dict[str, Any]

#: Stands in for the last line of each request of a JVM that has ended.
ENDED: Message = {"ended": True}


class Server:
    """A JVM, its folder of temporary files, and the requests that wait for it."""

    def __init__(self) -> None:
        self.directory = os.getcwd()
        self.scratch = Path(tempfile.mkdtemp(prefix="nmtsp-"))
        self.ended = threading.Event()
        self._ids = itertools.count(1)
        self._waiting: dict[int, SimpleQueue[Message]] = {}
        self._writing = threading.Lock()
        self._retired = False
        try:
            # In a session of its own it does not hear the terminal's Ctrl-C.
            self.process = subprocess.Popen(
                _java.command(
                    ["serve", f"--scratch={self.scratch}"], [f"-Djava.io.tmpdir={self.scratch}"]
                ),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                bufsize=0,
                env=_java.environment(),
                start_new_session=True,
            )
        except BaseException:
            self.scratch.rmdir()
            raise
        assert self.process.stdin is not None and isinstance(self.process.stdout, io.FileIO)
        self._input, self._output = self.process.stdin, io.BufferedReader(self.process.stdout)
        try:
            self._await_greeting()
        except BaseException:
            self._bury()
            raise
        threading.Thread(target=self._listen, name="nmtsp-server", daemon=True).start()

    def _await_greeting(self) -> None:
        said = b""
        for line in self._output:
            if line.startswith(b'{"version"'):
                if json.loads(line)["version"] != VERSION:
                    raise JavaError("the jars are of another release than this package")
                return
            said += line
        raise _java.why_no_start(said.decode(errors="replace"))

    def _listen(self) -> None:
        try:
            for line in self._output:
                # The JVM may print on this stream too, and may die within a line.
                if line.startswith(b'{"version"') and line.endswith(b"}\n"):
                    message = json.loads(line)
                    events = self._waiting.get(message.get("id"))
                    if events is not None:
                        events.put(message)
        finally:
            self._bury()
            for events in list(self._waiting.values()):
                events.put(ENDED)

    def kill(self) -> None:
        """Ends the JVM and all that it has started."""
        with contextlib.suppress(OSError):
            if os.name == "posix" and self.process.returncode is None:
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.kill()

    def _bury(self) -> None:
        self.kill()
        self.process.wait()
        shutil.rmtree(self.scratch, ignore_errors=True)
        with self._writing:
            self._input.close()
        self._output.close()
        self.ended.set()

    def send(self, message: Message) -> None:
        """Writes a line. If the JVM is dead, its requests hear of that from the listener."""
        data = memoryview(json.dumps({"version": VERSION, **message}).encode() + b"\n")
        with self._writing, contextlib.suppress(OSError, ValueError):
            while data:
                data = data[os.write(self._input.fileno(), data) :]

    @contextlib.contextmanager
    def request(self) -> Iterator[tuple[int, SimpleQueue[Message], Path]]:
        """An id, the lines for it, and a folder that lasts as long as the request."""
        number = next(self._ids)
        events = self._waiting[number] = SimpleQueue()
        folder = self.scratch / str(number)
        try:
            if self.ended.is_set():
                events.put(ENDED)
            folder.mkdir()
            yield number, events, folder
        finally:
            shutil.rmtree(self.scratch if self.ended.is_set() else folder, ignore_errors=True)
            del self._waiting[number]
            if self._retired:
                self.retire()

    def is_at_home(self) -> bool:
        """Relative paths count from its directory, and a cleaner may have removed its folder."""
        return self.directory == os.getcwd() and self.scratch.is_dir()

    def is_shared(self) -> bool:
        """Whether several requests are running."""
        return len(self._waiting) > 1

    def retire(self) -> None:
        """Lets it end after its last request."""
        self._retired = True
        if not self._waiting:
            with self._writing:
                self._input.close()

    def disown(self) -> None:
        """In a forked child: lets go of the pipes, so that the JVM still ends with its parent."""
        with open(os.devnull, "rb") as nothing:
            for stream in (self._input, self._output.raw):
                if not stream.closed:
                    os.dup2(nothing.fileno(), stream.fileno(), inheritable=False)


_lock = threading.Lock()
_servers: list[Server] = []
_inherited: list[Server] = []


def current() -> Server:
    """The living server."""
    with _lock:
        _servers[:] = [server for server in _servers if not server.ended.is_set()]
        if _servers and not _servers[-1].is_at_home():
            _servers[-1].retire()
        if not _servers or _servers[-1]._retired:
            _servers.append(Server())
        return _servers[-1]


@atexit.register
def _end_all() -> None:
    for server in _servers:
        if not server.ended.is_set():
            server.kill()
            server.ended.wait(5)


def _after_fork() -> None:
    for server in _servers:
        server.disown()
    _inherited.extend(_servers)
    _servers.clear()
    _lock.release()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_after_fork
    )
