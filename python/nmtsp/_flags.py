"""Keywords as the flags of a command."""

import operator
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from . import _extensions
from ._call import Request
from ._data import Data, write_rows
from ._errors import InputError
from ._extensions import Extension
from ._results import Result

_SYNONYMS = {"options": "option", "plugins": "plugin", "oracles": "oracle", "improver": "improve"}


def tour_file(tour: Any, file: Path) -> str:
    """The path of a result, of a list of vertices from 0, or the path that was given."""
    if isinstance(tour, (str, os.PathLike)):
        return os.path.abspath(tour)
    if isinstance(tour, Result):
        tour.save(file)
        return str(file)
    try:
        vertices = [operator.index(vertex) + 1 for vertex in tour]
    except TypeError:
        raise InputError("a tour is a result, a path or the vertices' numbers from 0") from None
    if len(vertices) > 1 and vertices[0] == vertices[-1]:
        vertices.pop()
    write_rows(file, [["TOUR_SECTION"], *([vertex] for vertex in vertices), [-1]])
    return str(file)


def _pair(pair: Any) -> Sequence[Any]:
    if not isinstance(pair, (tuple, list, np.ndarray)) or len(pair) != 2:
        raise InputError(f"{pair!r} is no pair of places, such as (0, 2)")
    return list(pair)


def _exceptions(weights: Any, data: Data, file: Path) -> str:
    if isinstance(weights, Mapping):
        ends = iter(data.places((place for pair in weights for place in _pair(pair)), "#"))
        write_rows(file, ([next(ends), next(ends), weight] for weight in weights.values()))
        return str(file)
    if not isinstance(weights, (str, os.PathLike)) or not data.writes_labels:
        raise InputError(
            "give exceptions as {(a, b): weight}; a file of them goes with an instance's file"
        )
    return str(os.fspath(weights))


def _pairs(pairs: Iterable[Any], data: Data) -> list[str]:
    return [
        pair if isinstance(pair, str) and data.writes_labels else ",".join(data.places(_pair(pair)))
        for pair in pairs
    ]


#: The keywords that are not written as they are, given the instance and a file for their use.
_RULES: dict[str, Callable[[Any, Data, Path], Any]] = {
    "start": lambda place, data, _: data.places([place]),
    "end": lambda place, data, _: data.places([place]),
    "require": lambda pairs, data, _: _pairs([pairs] if isinstance(pairs, str) else pairs, data),
    "initial": lambda tour, _, file: tour_file(tour, file),
    "guess_from": lambda tour, _, file: tour_file(tour, file),
    "exceptions": _exceptions,
    "header": lambda value, _, __: {True: "yes", False: "no"}.get(value, value),
    "columns": lambda names, _, __: names if isinstance(names, str) else ",".join(map(str, names)),
}


def _word(value: Any, request: Request) -> str:
    if isinstance(value, Extension):
        if value not in request.extensions:
            request.extensions.append(value)
        return value.id
    if callable(value):
        raise InputError(f"{value!r} needs a decorator, such as @nmtsp.metric_oracle('mine')")
    if isinstance(value, os.PathLike):
        return str(os.fspath(value))
    return str(value).lower() if isinstance(value, bool) else str(value)


def request(
    command: str, operands: list[Any], flags: Mapping[str, Any], data: Data | None, folder: Path
) -> Request:
    """True is a switch, and None and False are left out. A list or a dict repeats its flag."""
    made = Request([command], [str(label) for label in data.labels or ()] if data else [])
    made.arguments += [_word(operand, made) for operand in operands]
    for keyword, given in flags.items():
        name = _SYNONYMS.get(keyword, keyword)
        ruled = data is not None and given is not None and name in _RULES
        value = _RULES[name](given, data, folder / name) if data and ruled else given
        flag = "--" + name.replace("_", "-")
        if isinstance(value, Mapping):
            value = [f"{key}={_word(each, made)}" for key, each in value.items()]
        for each in value if isinstance(value, (list, tuple)) else [value]:
            if each is True:
                made.arguments.append(flag)
            elif each is not None and each is not False:
                word = _word(each, made)
                if name == "plugin" and word.endswith(".py"):
                    _extensions.refuse_while_loading(command)
                if name != "plugin" or not isinstance(each, Extension):
                    made.arguments.append(f"{flag}={word}")
    return made
