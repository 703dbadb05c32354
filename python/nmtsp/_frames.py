"""pandas' DataFrames and Series. A frame is a matrix, plain points, or else a list of records."""

import re
import unicodedata
from collections.abc import Hashable, Sequence
from datetime import timedelta
from itertools import combinations
from numbers import Number
from typing import Any

import numpy as np

from . import _containers
from ._containers import AXES, Flags, layout
from ._errors import InputError
from ._numbers import Numbers, is_gap, of_column, side_by_side, text, texts
from ._source import Values

#: Below this size, a zero diagonal is too likely by chance to show a matrix.
_EVIDENT_SIZE = 4


def is_pandas(data: Any) -> bool:
    return hasattr(data, "iloc")


def _is_plain(names: Any) -> bool:
    """Whether they are only positions, which read_csv makes strings of."""
    return all(str(name) == str(position) for position, name in enumerate(names))


def _has_numbers(column: Any) -> bool:
    if column.dtype != object:
        return column.dtype.kind in "iufm"
    cells = column.dropna()
    return len(cells) > 0 and all(
        isinstance(cell, (Number, timedelta)) and not isinstance(cell, bool) for cell in cells
    )


def _columns(frame: Any) -> list[Any]:
    return [frame.iloc[:, position] for position in range(frame.shape[1])]


def _order(rows: Sequence[Hashable], columns: Sequence[Hashable]) -> list[int] | None:
    """The column of each row, if both name the same places."""
    for spelling in (lambda name: name, str):
        own, other = list(map(spelling, rows)), list(map(spelling, columns))
        if own == other:
            return list(range(len(own)))
        position = {name: number for number, name in enumerate(other)}
        if len(own) == len(other) == len(position) and set(own) == set(other):
            return [position[name] for name in own]
    return None


def _with_its_index(frame: Any) -> Any:
    """read_csv leaves the index in the first column, unless it is told not to."""
    first, rest = frame.iloc[:, 0], frame.iloc[:, 1:]
    unnamed = first.name == "Unnamed: 0"
    if unnamed or (len(frame) == rest.shape[1] and _order(list(first), list(rest)) is not None):
        return rest.set_axis(first.rename(None), axis=0)
    return frame


def _numbers(frame: Any, flags: Flags) -> Numbers:
    return side_by_side(
        [of_column(each, f"column {each.name!r}", flags.get("no_link")) for each in _columns(frame)]
    )


def _matrix(frame: Any, flags: Flags) -> Values | None:
    n = len(frame)
    if n != frame.shape[1] or layout(flags) not in ("", "matrix"):
        return None
    order = _order(list(frame.index), list(frame.columns))
    if order is not None:
        return Values("matrix", list(frame.index), _numbers(frame.iloc[:, order], flags))
    if not all(map(_has_numbers, _columns(frame))):
        return None
    cells = _numbers(frame, flags)
    if frame.index.dtype.kind in "iu" and _is_plain(sorted(frame.index)):
        # Rows that were sorted still have the positions of their columns as their index.
        restored = cells[np.argsort(frame.index)]
        if _is_hollow(restored) and not _is_hollow(cells):
            frame, cells = frame.sort_index(), restored
    names = [axis for axis in (frame.index, frame.columns) if not _is_plain(axis)]
    if len(names) == 1 and (layout(flags) or (_is_hollow(cells) and n >= _EVIDENT_SIZE)):
        return Values("matrix", list(names[0]), cells)
    return None


def _is_hollow(cells: Numbers) -> bool:
    return {float(cell) for cell in np.diagonal(cells)} in ({0}, {np.inf})


def _key(cell: Any) -> str:
    """A cell as the JVM names a place by it."""
    word = unicodedata.normalize("NFC", " ".join(_cell(cell).split()))
    return re.sub(r"^(\d+)\.0*$", r"\1", word)


def _cell(value: Any) -> str:
    if isinstance(value, str) or is_gap(value):
        return value if isinstance(value, str) else ""
    try:
        return str(value) if isinstance(value, (bool, np.bool_)) else text(value)
    except ValueError:
        return str(value)


def _cells(column: Any, flags: Flags) -> list[str]:
    if not _has_numbers(column):
        return [_cell(value) for value in column]
    words = texts(of_column(column, f"column {column.name!r}", flags.get("no_link")))
    return list(np.where(column.isna(), "", words))


def _name(name: Any) -> str:
    """groupby's agg names a column by a tuple."""
    return " ".join(map(str, name)).strip() if isinstance(name, tuple) else str(name)


def _level_names(index: Any) -> list[str]:
    unnamed = ["from", "to"] if index.nlevels == 2 else [f"index {i}" for i in range(index.nlevels)]
    return [
        own if name is None else _name(name) for name, own in zip(index.names, unnamed, strict=True)
    ]


class Records:
    """A frame's rows. Which columns mean what is for the JVM's rules, which go by their names."""

    def __init__(self, frame: Any, flags: Flags, are_points: bool) -> None:
        self._index = list(frame.index)
        index = frame.index
        # The numbers that sorting or filtering leaves as an index must not pass for a column.
        counts_rows = index.nlevels == 1 and index.name is None and index.dtype.kind in "iu"
        self._columns = _columns(frame)
        keys = ["" if _is_plain(frame.columns) else _name(name) for name in frame.columns]
        if not counts_rows and not are_points:
            self._columns[:0] = _columns(index.to_frame(index=False, name=range(index.nlevels)))
            keys[:0] = _level_names(index)
        self.values = Values(
            "records",
            self._index if are_points and not _is_plain(index) else None,
            more={
                "points": are_points,
                "columns": [
                    {"key": key, "numeric": _has_numbers(column), "cells": _cells(column, flags)}
                    for key, column in zip(keys, self._columns, strict=True)
                ],
            },
        )
        self._keys = list(frame.columns)

    def own(self, names: Sequence[str] | None, n: int, are_points: bool) -> list[Hashable]:
        """The frame's own objects for the names of the places that the JVM has read."""
        if names is not None and not are_points:
            return self._ends(names) or self._of_rows(names, n)
        return self._of_rows(names, n)

    def _of_rows(self, names: Sequence[str] | None, n: int) -> list[Hashable]:
        if n != len(self._index):
            raise InputError(f"the frame has {len(self._index)} rows, but {n} are places")
        if names is None:
            return self._index
        wanted = list(map(_key, names))
        candidates = [list(column) for column in self._columns] + [self._keys] * (
            n == len(self._keys)
        )

        def matches(cells: list[Hashable]) -> int:
            return sum(_key(cell) == name for cell, name in zip(cells, wanted, strict=True))

        best = max(candidates, key=matches)
        return best if matches(best) else list(names)

    def _ends(self, names: Sequence[str]) -> list[Hashable]:
        """Those in two columns of ends, or none if the frame is a matrix."""
        wanted = list(map(_key, names))
        fitting = []
        for column in self._columns:
            cells = list(dict.fromkeys(cell for cell in column if isinstance(cell, Hashable)))
            if cells and set(map(_key, cells)) <= set(wanted):
                fitting.append(cells)
        for tails, heads in combinations(fitting, 2):
            known: dict[str, Hashable] = {}
            for cell in tails + heads:
                other = known.setdefault(_key(cell), cell)
                # read_csv may leave 7 at one end and "7" at the other, or "a" and " a".
                if other != cell and (cell in tails or other in heads):
                    raise InputError(f"the places {other!r} and {cell!r} read alike; {_TUPLES}")
            if len(known) == len(wanted):
                return [known[name] for name in wanted]
        if len(self._index) == len(names) <= len(self._columns):
            return []
        raise InputError(f"some places of the frame cannot be told by their text; {_TUPLES}")


_TUPLES = "pass the edges as (u, v, weight) tuples, with layout='edges'"


def read(data: Any, flags: Flags, are_points: bool) -> Values | Records:
    if data.ndim == 1:
        if data.index.nlevels != 2:
            raise InputError("a Series holds edges, so its index needs two levels")
        data = data.to_frame("weight" if data.name is None else data.name)
    if not data.size:
        raise InputError("the DataFrame is empty")
    if list(data.index.names) == [None, None] and data.shape[1] == 1 and not are_points:
        weights = of_column(data.iloc[:, 0], "the weights", flags.get("no_link"))
        edges = [(*pair, weight) for pair, weight in zip(data.index, weights, strict=True)]
        return _containers.of_tuples(edges, flags)
    frame = _with_its_index(data)
    are_points |= layout(flags) in AXES
    bare = _is_plain(frame.columns) and all(map(_has_numbers, _columns(frame)))
    if are_points and bare and flags.get("columns") is None:
        return _containers.of_points(_numbers(frame, {}), flags, list(frame.index))
    return (None if are_points else _matrix(frame, flags)) or Records(frame, flags, are_points)
