"""One request, from its files to its last line."""

import os
import threading
import time
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any, TypeVar

from . import _extensions, _server, _turns
from ._errors import BY_KIND, Error, JavaError, warn
from ._extensions import Extension
from ._keywords import respelled
from ._results import Interrupted
from ._server import Message, Server

T = TypeVar("T")

#: How long a request may take to end after Ctrl-C.
_PATIENCE_SECONDS = 5


@dataclass
class Request:
    """A command line, and what goes with it."""

    arguments: list[str] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    extensions: list[Extension[Any, Any]] = field(default_factory=list)
    #: Whether it ends once the instance is read, with its size and its labels.
    describe: bool = False
    #: The caller's own labels, which a message may quote.
    places: Sequence[Hashable] = ()


@dataclass(frozen=True)
class Listener:
    """Hears the task, the fraction and the detail, and last the best tour if it wants that."""

    hear: Callable[..., object]
    wants_best: bool = False


class _Functions:
    """Runs a request's plugins on a thread of their own, so that one that hangs can be left."""

    def __init__(self, server: Server, number: int, request: Request) -> None:
        self._server, self._number, self._request = server, number, request
        self._calls: SimpleQueue[Message | None] = SimpleQueue()
        self._thread = threading.Thread(target=self._work, name="nmtsp-plugins", daemon=True)
        self._busy = False

    def call(self, message: Message) -> None:
        if self._thread.ident is None:
            self._thread.start()
        self._calls.put(message)

    def _work(self) -> None:
        while (message := self._calls.get()) is not None and self._request.extensions:
            self._busy = True
            answer = _extensions.answer(self._request.extensions, message)
            self._busy = False
            self._server.send({"id": self._number, **answer})

    def close(self) -> None:
        self._request = Request()
        self._calls.put(None)
        if self._busy:
            _turns.stop(self._thread)


class _Exchange:
    """The lines of one request."""

    def __init__(self, server: Server, progress: Listener | None) -> None:
        self.server, self._progress = server, progress
        self._best: Message | None = None
        self.started = False
        self.interrupted = False
        self.notes: list[str] = []

    def last_line(self, number: int, events: SimpleQueue[Message], request: Request) -> Message:
        functions = _Functions(self.server, number, request)
        try:
            self.server.send(
                {
                    "id": number,
                    "arguments": request.arguments,
                    "labels": request.labels,
                    "describe": request.describe,
                    "best": self._progress is not None and self._progress.wants_best,
                    "extensions": [each.declaration for each in request.extensions],
                }
            )
            return self._follow(events, functions, float("inf"))
        except BaseException as cause:
            self.server.send({"id": number, "cancel": True})
            if not isinstance(cause, KeyboardInterrupt):
                raise
            self.interrupted = True
            return self._follow(events, functions, time.monotonic() + _PATIENCE_SECONDS)
        finally:
            functions.close()

    def _follow(self, events: SimpleQueue[Message], functions: _Functions, end: float) -> Message:
        while time.monotonic() < end:
            try:
                # Not every system lets Ctrl-C end a wait that has no end.
                message = events.get(timeout=0.2)
            except Empty:
                continue
            if message is _server.ENDED or "code" in message:
                return message
            self.started = True
            if "note" in message:
                self.notes.append(message["note"])
            elif "call" in message:
                functions.call(message)
            elif "task" in message and self._progress is not None and not self.interrupted:
                self._best = message.get("best", self._best)
                best = [self._best] if self._progress.wants_best else []
                self._progress.hear(message["task"], message["fraction"], message["detail"], *best)
        if not self.server.is_shared():
            self.server.kill()
        return _server.ENDED


def _worded(message: str, request: Request, folder: Path) -> str:
    """This package's files are named after their keywords, so only the folder has to go."""
    return respelled(message.replace(f"{folder}{os.sep}", ""), request.places)


def _warn(notes: list[str], request: Request, folder: Path) -> None:
    """How this package's own files of tours and places were read is no news."""
    names = ("initial", "guess_from", "result", "exceptions", "stops", "penalties")
    own = tuple(f"{folder / name}: " for name in names)
    for note in notes:
        if not request.describe and not note.startswith(own):
            warn(_worded(note, request, folder))


def run(
    prepare: Callable[[Path], Request],
    finish: Callable[[str, Path], T],
    progress: Listener | None = None,
) -> T:
    """Runs a command. Both functions get a folder for its files, and `finish` gets its output."""
    for last_try in (False, True):
        exchange = _Exchange(_server.current(), progress)
        try:
            with exchange.server.request() as (number, events, folder):
                request = prepare(folder)
                last = exchange.last_line(number, events, request)
                _warn(exchange.notes, request, folder)
                if exchange.interrupted:
                    done = "output" in last and "error" not in last
                    raise Interrupted(finish(last["output"], folder) if done else None)
                if "error" in last:
                    message = _worded(last["error"], request, folder)
                    message = f"{message}\n{last.get('traceback', '')}".rstrip()
                    raise BY_KIND.get(last["kind"], Error)(message)
                if last is not _server.ENDED:
                    return finish(last["output"], folder)
        except OSError:
            # The folder goes with a JVM that dies.
            if not exchange.server.ended.wait(0.5):
                raise
        # A JVM that was dead before it heard the request is no fault of this call.
        if exchange.started or last_try:
            break
    code = exchange.server.process.returncode
    raise JavaError(f"the JVM ended with code {code}; the next call starts another")
