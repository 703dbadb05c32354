"""Keywords as the flags of a command."""

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from . import _extensions
from ._call import Request
from ._data import Data
from ._errors import InputError
from ._extensions import Extension
from ._numbers import exact, text, texts
from ._results import Result


def is_path(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def _written(file: Path, lines: Iterable[Any]) -> str:
    file.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
    return str(file)


def tour_file(tour: Any, data: Data, file: Path) -> str:
    """The path of a result or of a list of places, or the path that was given."""
    if is_path(tour):
        return str(os.path.abspath(tour))
    if isinstance(tour, Result):
        tour.save(file)
        return str(file)
    return _written(file, ["TOUR_SECTION", *(v + 1 for v in data.order(tour, file.name)), -1])


def _pair(pair: Any) -> Sequence[Any]:
    if not isinstance(pair, (tuple, list, np.ndarray)) or len(pair) != 2:
        raise InputError(f"{pair!r} is no pair of places, such as (0, 2)")
    return list(pair)


def _exceptions(weights: Any, data: Data, file: Path) -> str:
    if isinstance(weights, Mapping):
        ends = data.map.words((place for pair in weights for place in _pair(pair)), "#")
        cells = iter('"{}"'.format(end.replace('"', '""')) for end in ends)
        numbers = texts(exact(list(weights.values()), "the exceptions"))
        return _written(file, (f"{next(cells)},{next(cells)},{weight}" for weight in numbers))
    if not is_path(weights) or isinstance(data.source.labels, range):
        raise InputError(
            "give exceptions as {(a, b): weight}; a file of them needs places that have names"
        )
    return str(os.fspath(weights))


def _penalties(penalties: Any, data: Data, file: Path) -> str:
    if is_path(penalties) and not isinstance(data.source.labels, range):
        return str(os.fspath(penalties))
    if not hasattr(penalties, "items"):
        raise InputError(
            "give penalties as {place: penalty}; a file of them needs places that have names"
        )
    places = data.words((place for place, _ in penalties.items()), "#")
    values = [value for _, value in penalties.items()]
    finite = iter(texts(exact([v for v in values if v != np.inf] or [0], "the penalties")))
    cells = (place.replace('"', '""') for place in places)
    numbers = ("inf" if v == np.inf else _unmistakable(next(finite)) for v in values)
    return _written(file, (f'"{next(cells)}",{number}' for number in numbers))


def _unmistakable(number: str) -> str:
    """A reader of saved files must ask whether 1.500 is 1500."""
    return f"{number}0" if re.fullmatch(r"\d+\.\d{3}", number) else number


def _stops(stops: Any, data: Data, file: Path) -> str:
    """Until its places are known, any one stop makes the JVM read the instance as a network."""
    if is_path(stops):
        return str(os.path.abspath(stops))
    return _written(file, data.map.numbered(data.stops or [0], "#"))


def _pairs(pairs: Any, data: Data, _: Path) -> list[str]:
    return [
        pair if isinstance(pair, str) else ",".join(data.words(_pair(pair)))
        for pair in ([pairs] if isinstance(pairs, str) else pairs)
    ]


def _answer(value: Any, *_: Any) -> Any:
    return {True: "yes", False: "no"}.get(value, value)


#: The keywords that name places, given the instance and a file for their use.
PLACES: dict[str, Callable[[Any, Data, Path], Any]] = {
    "start": lambda place, data, _: data.words([place]),
    "end": lambda place, data, _: data.words([place]),
    "require": _pairs,
    "initial": tour_file,
    "guess_from": tour_file,
    "exceptions": _exceptions,
    "stops": _stops,
    "penalties": _penalties,
}

#: All that are not written as they are, if there is an instance.
_RULES: dict[str, Callable[[Any, Data, Path], Any]] = {
    **PLACES,
    "header": _answer,
    "directed": _answer,
    "improve": lambda value, *_: "none" if value is False else value,
    "guide": lambda value, *_: "none" if value is False else value,
    "columns": lambda names, *_: names if isinstance(names, str) else ",".join(map(str, names)),
}


def needs_labels(flags: Mapping[str, Any]) -> bool:
    """Whether a keyword names a place in a way that only the instance's labels can resolve."""
    given = (flags.get(key) for key in PLACES)
    return any(not (each is None or is_path(each) or isinstance(each, Result)) for each in given)


def _word(value: Any, request: Request) -> str:
    if isinstance(value, Extension):
        if value not in request.extensions:
            request.extensions.append(value)
        return value.id
    if callable(value):
        raise InputError(f"{value!r} needs a decorator, such as @nmtsp.metric_oracle('mine')")
    if isinstance(value, os.PathLike):
        return str(os.fspath(value))
    if hasattr(value, "total_seconds"):
        return text(value)
    return str(value).lower() if isinstance(value, bool) else str(value)


def request(
    command: str, operands: list[Any], flags: Mapping[str, Any], data: Data | None, folder: Path
) -> Request:
    """True is a switch, and None and False are left out. A list or a dict repeats its flag."""
    made = Request([command])
    if data is not None:
        made.arguments.append(data.source.write(folder / data.name))
        made.labels, made.places = data.renaming, data.labels or ()
    made.arguments += [_word(operand, made) for operand in operands]
    for name, given in flags.items():
        ruled = given is not None and name in _RULES
        value = _RULES[name](given, data, folder / name) if data and ruled else given
        flag = "--" + name.replace("_", "-")
        if isinstance(value, Mapping):
            value = [f"{key}={_word(each, made)}" for key, each in value.items()]
        for each in value if isinstance(value, (list, tuple)) else [value]:
            if isinstance(each, (bool, np.bool_)):
                made.arguments += [flag] if each else []
            elif each is not None:
                word = _word(each, made)
                if name == "plugin" and word.endswith(".py"):
                    _extensions.refuse_while_loading(command)
                if name != "plugin" or not isinstance(each, Extension):
                    made.arguments.append(f"{flag}={word}")
    return made
