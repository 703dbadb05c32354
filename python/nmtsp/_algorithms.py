"""What an algorithm in Python receives and returns."""

import base64
import math
import operator
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._turns import Ask

#: The kind of extension behind each attribute of `Oracles`.
KINDS = {
    "metric": "metric-oracle",
    "directed": "directed-oracle",
    "matching": "matcher",
    "exact": "exact-oracle",
    "path_cover": "path-cover",
    "bad_vertices": "parameter",
}


@dataclass(frozen=True)
class Construction:
    """An algorithm's tour, and what it has proved of it."""

    tour: Iterable[int]
    #: None and infinity claim nothing. A float is raised a little, as it may have been rounded.
    ratio: float | Fraction | None = None
    #: A sentence on how the tour was made.
    explanation: str = ""
    #: By id, what a parameter's function returns for the instance. `verify` checks these.
    parameters: Mapping[str, Any] = field(default_factory=dict)


def _rows(weights: ArrayLike) -> list[str]:
    matrix = np.asarray(weights)
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1] or matrix.dtype.kind not in "iuf":
        raise TypeError(f"an oracle needs a square matrix of numbers, not {weights!r:.80}")
    with np.errstate(invalid="ignore"):
        whole = matrix.astype("<i8")
    np.fill_diagonal(same := whole == matrix, True)
    if not same.all():
        raise ValueError(f"an oracle needs whole weights of 63 bits, not {matrix[~same][0]}")
    return [base64.b64encode(row.tobytes()).decode() for row in whole]


def _ratio(text: str | None) -> Fraction | float:
    return math.inf if text is None else Fraction(text)


class Oracle:
    """The user's choice for one kind of oracle. Call it with a matrix of whole weights."""

    def __init__(self, name: str, ratios: Mapping[str, str | None], ask: Ask) -> None:
        self._name, self._ask = name, ask
        self._given = KINDS[name] in ratios
        self._declared = _ratio(ratios.get(KINDS[name]))
        self._worst: Fraction | float | None = None
        self._least_read: Fraction | float = math.inf

    def _require(self) -> None:
        if not self._given:
            raise LookupError(f"the algorithm's uses= does not list '{self._name}'")

    def __call__(self, weights: ArrayLike, *ends: Iterable[int]) -> list[Any]:
        self._require()
        reply = self._ask(
            {
                "oracle": KINDS[self._name],
                "weights": _rows(weights),
                "ends": [list(map(operator.index, vertices)) for vertices in ends],
            }
        )
        self._worst = max(self._worst or 1, _ratio(reply["ratio"]))
        return list(reply["value"])

    @property
    def ratio(self) -> Fraction | float:
        """The worst ratio of its answers so far, and before any the one that it declares.

        It is infinite if there is none, as after an answer that came late or needed a metric and
        got none.
        """
        self._require()
        ratio = self._declared if self._worst is None else self._worst
        self._least_read = min(self._least_read, ratio)
        return ratio


class Oracles:
    """What an algorithm may ask for."""

    def __init__(self, ratios: Mapping[str, str | None], ask: Ask) -> None:
        #: `metric(weights)` is a tour of a symmetric metric.
        self.metric = Oracle("metric", ratios, ask)
        #: `directed(weights)` is a tour of a metric that need not be symmetric.
        self.directed = Oracle("directed", ratios, ask)
        #: `matching(weights)` is each vertex's mate in a perfect matching.
        self.matching = Oracle("matching", ratios, ask)
        #: `exact(weights)` is an optimal tour of any symmetric matrix.
        self.exact = Oracle("exact", ratios, ask)
        #: `path_cover(weights, sources, targets)` is a list of paths that cover a metric.
        self.path_cover = Oracle("path_cover", ratios, ask)
        #: `bad_vertices(weights)` is the chosen parameter's violating set. It has no ratio.
        self.bad_vertices = Oracle("bad_vertices", ratios, ask)


def outdated(oracles: Oracles) -> list[str]:
    """The kinds whose ratio was read, and then not kept by a later answer."""
    return [
        KINDS[name]
        for name in KINDS
        if (oracle := getattr(oracles, name))._least_read < (oracle._worst or 1)
    ]
