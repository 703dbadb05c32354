"""Python functions as algorithms, oracles, improvers, parameters and generators.

A function's leading arguments depend on its kind. After those it may ask by name for

- `seed`: from 0 to 2**32 - 1, the source of all its randomness;
- `seconds`: the time that it has, which may be infinite;
- `scale`: weights are whole numbers, and stand for `weights / 10**scale`.

Any other argument whose default is a bool, an int, a float or a str is an option.
"""

import base64
import functools
import inspect
import math
import numbers
import operator
import sys
import traceback
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any, Generic, ParamSpec, Protocol, TypeVar

import numpy as np

from . import _algorithms, _turns
from ._algorithms import Construction, Oracles
from ._errors import InputError

P = ParamSpec("P")
R = TypeVar("R")

_CONTEXT = ("seed", "seconds", "scale")
_RATIO_STEPS = 10**9

#: How many units of its last place a computed float may have lost.
_ROUNDINGS = 1000

#: While a plugin file is loaded, what it declares.
collected: "list[Extension[Any, Any]] | None" = None


def refuse_while_loading(command: str) -> None:
    """A call that loads plugin files would load the one that makes it, without end."""
    if collected is not None:
        raise InputError(f"a plugin file calls {command}; put that under if __name__ == '__main__'")


def _order(returned: Iterable[Any]) -> list[int]:
    order = [operator.index(vertex) for vertex in returned]
    return order[:-1] if len(order) > 1 and order[0] == order[-1] else order


def _mates(returned: Any) -> list[int]:
    items = list(returned.items() if isinstance(returned, Mapping) else returned)
    if not items or np.ndim(items[0]) == 0:
        return [operator.index(mate) for mate in items]
    mates = {operator.index(u): operator.index(v) for a, b in items for u, v in ((a, b), (b, a))}
    return [mates.get(vertex, -1) for vertex in range(max(mates) + 1)]


def _paths(returned: Iterable[Iterable[Any]]) -> list[list[int]]:
    return [list(map(operator.index, path)) for path in returned]


def _measurement(returned: Any) -> dict[str, Any]:
    if isinstance(returned, (set, frozenset)):
        returned = len(returned), returned
    value, vertices = returned if isinstance(returned, tuple) else (returned, None)
    if not isinstance(value, numbers.Real) or not float(value) > -math.inf:
        raise TypeError(f"a parameter must be a number, not {value!r}")
    if math.isinf(value):
        return {"infinite": True}
    return {
        "value": int(value) if isinstance(value, (int, np.integer)) else float(value),
        "violatingSet": None if vertices is None else sorted(map(operator.index, vertices)),
    }


def _matrix(returned: Any) -> Any:
    matrix = np.asarray(returned)
    if matrix.ndim != 2 or matrix.dtype.kind not in "iuf" or not np.isfinite(matrix).all():
        raise TypeError("a generator must return a matrix of finite numbers")
    return matrix.tolist()


def _rounded_up(ratio: float | Fraction | None) -> float | None:
    """4/3 as a float is below 4/3, and would claim too much."""
    if ratio is None or ratio == math.inf:
        return None
    least = Fraction(math.ceil(Fraction(str(ratio)) * _RATIO_STEPS), _RATIO_STEPS)
    nearest = float(least)
    return nearest if Fraction(str(nearest)) >= least else math.nextafter(nearest, math.inf)


def _construction(returned: Any) -> dict[str, Any]:
    built = returned if isinstance(returned, Construction) else Construction(returned)
    ratio = built.ratio
    if isinstance(ratio, (float, np.floating)):
        ratio = float(ratio) * (1 + _ROUNDINGS * float(np.finfo(type(ratio)).eps))
    if ratio is not None and not ratio >= 1:
        raise ValueError(f"a ratio is at least 1, not {built.ratio}")
    return {
        "tour": _order(built.tour),
        "ratio": _rounded_up(ratio),
        "explanation": str(built.explanation),
        "parameters": {str(id): _measurement(value) for id, value in built.parameters.items()},
    }


#: By kind: the leading arguments, and how an answer is put as JSON.
_KINDS: dict[str, tuple[tuple[str, ...], Callable[[Any], Any]]] = {
    "algorithm": (("weights", "oracles"), _construction),
    "exact-oracle": (("weights",), _order),
    "path-cover": (("weights", "sources", "targets"), _paths),
    "metric-oracle": (("weights",), _order),
    "directed-oracle": (("weights",), _order),
    "matcher": (("weights",), _mates),
    "improver": (("weights", "tour"), _order),
    "parameter": (("weights",), _measurement),
    "generator": (("n", "k"), _matrix),
}


class Extension(Generic[P, R]):
    """A function that nmtsp can call. It can still be called as before."""

    def __init__(self, function: Callable[P, R], declared: Mapping[str, Any]) -> None:
        functools.update_wrapper(self, function, updated=())
        self.function = function
        self._declared = declared
        leading = len(_KINDS[declared["kind"]][0])
        rest = list(inspect.signature(function).parameters.values())[leading:]
        rest = [each for each in rest if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
        self._asked = {each.name: each.name for each in rest if each.name in _CONTEXT}
        others = [each for each in rest if each.name not in _CONTEXT]
        for each in others:
            if each.default is each.empty:
                if "seed" in self._asked:
                    raise InputError(f"'{self.id}' needs a default for its argument '{each.name}'")
                self._asked["seed"] = each.name
        self._options = {
            each.name: each.default
            for each in others
            if isinstance(each.default, (bool, int, float, str))
        }
        if collected is not None:
            collected.append(self)

    @property
    def id(self) -> str:
        return str(self._declared["id"])

    @property
    def declaration(self) -> dict[str, Any]:
        """What nmtsp is told of it."""
        summary = (inspect.getdoc(self.function) or "A Python function").splitlines()[0]
        options = {
            key: {"type": type(default).__name__, "default": _text(default)}
            for key, default in self._options.items()
        }
        return {**self._declared, "description": summary, "options": options}

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        return self.function(*args, **kwargs)

    def __reduce__(self) -> str | tuple[Any, ...]:
        # A decorator has taken the name under which pickle would look for the function.
        name = getattr(self, "__qualname__", "")
        if getattr(sys.modules.get(self.__module__), name, None) is self:
            return name
        return Extension, (self.function, self._declared)

    def _answer(self, call: Mapping[str, Any]) -> Any:
        if "question" in call:
            return _turns.resume(call)
        if "ratios" in call:
            return _turns.begin(lambda ask: self._construct(call, Oracles(call["ratios"], ask)))
        return self._run(call)

    def _construct(self, call: Mapping[str, Any], oracles: Oracles) -> dict[str, Any]:
        built = self._run({**call, "oracles": oracles})
        return {**built, "outdated": _algorithms.outdated(oracles)}

    def _run(self, call: Mapping[str, Any]) -> Any:
        given = {**call, "seed": call["seed"] % 2**32}
        given["seconds"] = math.inf if call["seconds"] is None else call["seconds"]
        if "weights" in call:
            rows = bytearray().join(base64.b64decode(row) for row in call["weights"])
            given["weights"] = np.frombuffer(rows, "<i8").reshape(len(call["weights"]), -1)
        named = {name: given[what] for what, name in self._asked.items()}
        for key, default in self._options.items():
            text = call["options"][key]
            named[key] = text == "true" if isinstance(default, bool) else type(default)(text)
        leading, encode = _KINDS[self._declared["kind"]]
        function: Callable[..., Any] = self.function
        returned = function(*(given[name] for name in leading), **named)
        try:
            return encode(returned)
        except (TypeError, ValueError) as error:
            raise TypeError(f"it returned {returned!r:.80}: {error}") from None


def _text(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def failure(error: BaseException) -> dict[str, str]:
    """An exception in one line and in full, without the frames of this package."""
    frames = error.__traceback__
    while frames and frames.tb_frame.f_globals.get("__package__") in (__package__, "importlib"):
        frames = frames.tb_next
    places = [
        f"{Path(frame.filename).name}:{frame.lineno} in {frame.name}"
        for frame in reversed(traceback.extract_tb(frames)[-4:])
    ]
    return {
        "error": f"{type(error).__name__}: {error}"
        + (", at " if places else "")
        + ", from ".join(places),
        "traceback": "".join(traceback.format_exception(type(error), error, frames)),
    }


def answer(extensions: Sequence[Extension[Any, Any]], call: Mapping[str, Any]) -> dict[str, Any]:
    """The line that answers a call."""
    try:
        return {"answer": call["call"], "value": extensions[call["extension"]]._answer(call)}
    except BaseException as error:  # sys.exit too is only this function's failure.
        return {"answer": call["call"], **failure(error)}


class _Decorator(Protocol):
    def __call__(self, function: Callable[P, R], /) -> Extension[P, R]: ...


def _decorator(kind: str, id: str, **declared: Any) -> _Decorator:
    if not isinstance(id, str):
        raise InputError(f'the {kind} needs an id, as in @nmtsp.{kind.replace("-", "_")}("mine")')

    def decorate(function: Callable[P, R]) -> Extension[P, R]:
        return Extension(function, {"kind": kind, "id": id, **declared})

    return decorate


def algorithm(
    id: str, *, uses: str | Iterable[str] = tuple(_algorithms.KINDS), directed: bool = False
) -> _Decorator:
    """`f(weights, oracles)` returns a `Construction`, or only an order of the vertices.

    `uses` names the attributes of `Oracles` that it needs, which are its axes in an ablation.
    """
    names = [uses] if isinstance(uses, str) else list(uses)
    for name in names:
        if name not in _algorithms.KINDS:
            valid = ", ".join(_algorithms.KINDS)
            raise InputError(f"'{id}' uses the unknown oracle {name!r}; the valid ones are {valid}")
    kinds = [_algorithms.KINDS[name] for name in names]
    return _decorator("algorithm", id, uses=kinds, directed=directed)


def metric_oracle(id: str, *, ratio: float | Fraction | None = None) -> _Decorator:
    """`f(weights)` returns an order of a metric graph's vertices, within a proven ratio."""
    return _decorator("metric-oracle", id, ratio=_rounded_up(ratio))


def directed_oracle(id: str, *, ratio: float | Fraction | None = None) -> _Decorator:
    """The same for a metric that need not be symmetric."""
    return _decorator("directed-oracle", id, ratio=_rounded_up(ratio))


def matcher(id: str, *, ratio: float | Fraction | None = None) -> _Decorator:
    """`f(weights)` returns a perfect matching: its pairs, or each vertex's mate."""
    return _decorator("matcher", id, ratio=_rounded_up(ratio))


def exact_oracle(id: str) -> _Decorator:
    """`f(weights)` returns an optimal order of any symmetric graph's vertices."""
    return _decorator("exact-oracle", id)


def path_cover(id: str, *, ratio: float | Fraction | None = None) -> _Decorator:
    """`f(weights, sources, targets)` returns a path for each pair, which cover a metric graph."""
    return _decorator("path-cover", id, ratio=_rounded_up(ratio))


def improver(id: str) -> _Decorator:
    """`f(weights, tour)` returns an order that is no heavier."""
    return _decorator("improver", id)


def parameter(
    id: str, *, count: bool = True, on_a_metric: float = 0, directed: bool = False
) -> _Decorator:
    """`f(weights)` returns a number, a violating set whose size counts, or both in a tuple."""
    return _decorator("parameter", id, count=count, onAMetric=on_a_metric, directed=directed)


def generator(id: str, *, parameter: str | None = None, directed: bool = False) -> _Decorator:
    """`f(n, k)` returns a matrix, in which the parameter with that id is at most k."""
    return _decorator("generator", id, parameter=parameter, directed=directed)
