"""Lets a function put questions to nmtsp in the middle of a call.

A question goes out as the call's answer, and its reply comes as a further call. The function waits
on a thread of its own meanwhile, so that other calls, such as its oracle's, can be served.
"""

import contextlib
import ctypes
import itertools
import threading
from collections.abc import Callable, Mapping
from queue import Empty, SimpleQueue
from typing import Any

Ask = Callable[[dict[str, Any]], Any]

#: A thread cannot be stopped within a wait, so no wait is longer.
_POLL_SECONDS = 0.1

_numbers = itertools.count(1)
_waiting: dict[int, "_Turns"] = {}


def stop(thread: threading.Thread) -> None:
    """Raises SystemExit in a thread, as soon as that runs Python code."""
    if thread.ident is not None and thread.is_alive() and hasattr(ctypes, "pythonapi"):
        ctypes.pythonapi.PyThreadState_SetAsyncExc(
            ctypes.c_ulong(thread.ident), ctypes.py_object(SystemExit)
        )


class _Turns:
    """One run of a function, which takes turns with the thread that serves the calls."""

    def __init__(self, function: Callable[[Ask], Any]) -> None:
        self.replies: SimpleQueue[Any] = SimpleQueue()
        self._said: SimpleQueue[Any] = SimpleQueue()
        self._serving = threading.current_thread()
        self._asking = threading.Lock()
        self._over = False
        self._thread = threading.Thread(
            target=self._work, args=(function,), name="nmtsp-plugins", daemon=True
        )
        self._thread.start()

    def _work(self, function: Callable[[Ask], Any]) -> None:
        try:
            self._said.put(function(self._ask))
        except BaseException as error:
            self._said.put(error)
        finally:
            self._over = True

    def _ask(self, question: dict[str, Any]) -> Any:
        with self._asking:
            if not self._over:
                number = next(_numbers)
                _waiting[number] = self
                self._said.put({"question": number, **question})
                reply = self._await_reply()
                _waiting.pop(number, None)
                if reply is not None:
                    return reply
            self._over = True
            raise SystemExit("the run of these oracles has ended")

    def _await_reply(self) -> Any:
        while self._serving.is_alive():
            with contextlib.suppress(Empty):
                return self.replies.get(timeout=_POLL_SECONDS)
        return None

    def next_answer(self) -> Any:
        """The function's next question, or what it returns or raises."""
        said = None
        try:
            while said is None:
                with contextlib.suppress(Empty):
                    said = self._said.get(timeout=_POLL_SECONDS)
        except BaseException:
            stop(self._thread)
            raise
        if isinstance(said, BaseException):
            raise said
        return said


def begin(function: Callable[[Ask], Any]) -> Any:
    """Runs a function until it asks or ends."""
    return _Turns(function).next_answer()


def resume(call: Mapping[str, Any]) -> Any:
    """Runs on the function that has asked. A call without a reply ends it."""
    turns = _waiting[call["question"]]
    turns.replies.put(call.get("reply"))
    return turns.next_answer()
