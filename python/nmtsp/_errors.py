"""What nmtsp raises, and what it warns of."""

import inspect
import warnings


class Error(Exception):
    """A call failed. The message is nmtsp's."""


class InputError(Error, ValueError):
    """The data or a keyword is wrong."""


class LimitError(Error):
    """The input is past a stated limit, or the JVM is out of memory."""


class NoTourError(Error):
    """No tour was found that avoids the missing pairs."""


class PluginError(Error):
    """A plugin failed, or broke its contract."""


class JavaError(Error):
    """The JVM cannot be started, or has died."""


class Note(UserWarning):
    """Something to know about a result, such as an oracle that was never called."""


def warn(note: str) -> None:
    """Issues a note at the line that called this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(note, Note, stacklevel=level)


BY_KIND: dict[str, type[Error]] = {
    "input": InputError,
    "limit": LimitError,
    "no-tour": NoTourError,
    "plugin": PluginError,
}
