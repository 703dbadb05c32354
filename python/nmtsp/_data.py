"""Python's tables and graphs as files. pandas and NetworkX are recognised, and never imported."""

import csv
import operator
import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError, LimitError

_MOST_FOR_A_MATRIX = 20_000
_DTYPES = {f"{kind}{size}" for kind in "iu" for size in (1, 2, 4, 8)} | {"f4", "f8"}
_AXES = {
    "xy": ["x", "y", "z"],
    "lat-lon": ["lat", "lon", "height"],
    "lon-lat": ["lon", "lat", "height"],
}


def _numbers(data: Any, what: str) -> NDArray[Any]:
    if hasattr(data, "toarray"):
        raise InputError("a sparse matrix does not say what its gaps mean; pass a dense one")
    try:
        array = np.asarray(data)
        if array.dtype.kind not in "iuf" or array.dtype.str[1:] not in _DTYPES:
            array = array.astype(
                float, casting="same_kind" if array.dtype.kind == "c" else "unsafe"
            )
    except (TypeError, ValueError) as error:
        raise InputError(f"{what} must be an array of numbers: {error}") from None
    return np.where(data.mask, np.inf, array) if isinstance(data, np.ma.MaskedArray) else array


def _is_plain(index: Any) -> bool:
    """Whether a frame's rows or columns only have their positions."""
    return list(index) == list(range(len(index)))


def _is_frame(data: Any) -> bool:
    return hasattr(data, "to_csv") and hasattr(data, "columns")


def _names_rows(frame: Any) -> bool:
    """The numbers that sorting or filtering leaves as an index must not pass for a column."""
    index = frame.index
    if index.name is None and index.dtype.kind in "iu":
        return set(map(str, index)) == set(map(str, frame.columns))
    return not _is_plain(index)


def _of_graph(graph: Any, flags: dict[str, Any]) -> NDArray[Any]:
    vertex = {node: number for number, node in enumerate(graph)}
    if len(vertex) > _MOST_FOR_A_MATRIX:
        raise LimitError(f"{len(vertex)} nodes are past the limit of {_MOST_FOR_A_MATRIX}")
    key = flags.pop("weight", "weight")
    choose = {"min": min, "max": max}.get(flags.pop("repeats", None))
    matrix = np.full((len(vertex), len(vertex)), np.inf)
    for a, b, data in graph.edges(data=True):
        if a == b:
            continue
        if key not in (None, "none") and key not in data:
            raise InputError(
                f"the edge ({a!r}, {b!r}) has no {key!r}; name another attribute with weight=,"
                " or count each edge as 1 with weight='none'"
            )
        weight, earlier = float(data.get(key, 1)), matrix[vertex[a], vertex[b]]
        if earlier not in (np.inf, weight):
            if choose is None:
                raise InputError(f"({a!r}, {b!r}) has several weights; give repeats='min' or 'max'")
            weight = choose(earlier, weight)
        matrix[vertex[a], vertex[b]] = weight
        if not graph.is_directed():
            matrix[vertex[b], vertex[a]] = weight
    np.fill_diagonal(matrix, 0)
    return matrix


class Data:
    """An instance as it was given. It takes from the flags those that it has used."""

    def __init__(self, data: Any, points: Any, flags: dict[str, Any]) -> None:
        if (data is None) == (points is None):
            raise InputError("give either a matrix, a DataFrame, a graph or a path, or points=")
        #: Each vertex's own name, where it is known before the file is read.
        self.labels: list[Hashable] | None = None
        self._path: str | None = None
        self._matrix: NDArray[Any] | None = None
        self._frame: Any = None
        self._points: list[Sequence[Any]] = []
        if _is_frame(points) and not _is_plain(points.columns):
            self.labels = None if _is_plain(points.index) else list(points.index)
            self._take_table(points.reset_index(drop=True), flags)
        elif points is not None:
            self._take_points(points, flags)
        elif isinstance(data, (str, os.PathLike)):
            self._path = os.path.abspath(data)
        elif hasattr(data, "is_directed"):
            self._matrix, self.labels = _of_graph(data, flags), list(data)
        elif _is_frame(data):
            self._take_frame(data, flags)
        else:
            self._matrix = _numbers(data, "the matrix")
            if self._matrix.ndim != 2 or len(set(self._matrix.shape)) != 1:
                raise InputError(
                    f"a matrix is square, not {self._matrix.shape}; pass coordinates as points="
                )
            self.labels = list(range(len(self._matrix)))
        #: Whether its file holds the labels, so that another file can refer to them.
        self.writes_labels = self.labels is None

    @property
    def is_unread_table(self) -> bool:
        """Whether it is a DataFrame whose labels only nmtsp's rules can tell."""
        return self._frame is not None and self.labels is None

    def _take_points(self, points: Any, flags: dict[str, Any]) -> None:
        if isinstance(points, Mapping):
            self.labels, points = list(points), list(points.values())
        array = _numbers(points, "points")
        if array.ndim != 2 or array.shape[1] not in (2, 3):
            raise InputError(f"points must have the shape (n, 2) or (n, 3), not {array.shape}")
        layout = flags.pop("layout", None) or "xy"
        if layout not in _AXES:
            raise InputError(f"the layout of points is {', '.join(_AXES)}, not {layout!r}")
        self.labels = list(points.index) if _is_frame(points) else self.labels
        self.labels = self.labels or list(range(len(array)))
        self._points = [_AXES[layout][: array.shape[1]], *array.tolist()]

    def _take_frame(self, frame: Any, flags: dict[str, Any]) -> None:
        """Anything but a square over one set of names is left to the rules for tables."""
        if len(frame.index) != len(frame.columns) or set(frame.index) != set(frame.columns):
            self._take_table(frame, flags)
            return
        aligned = frame if frame.index.equals(frame.columns) else frame[list(frame.index)]
        cells = aligned.to_numpy()
        if cells.dtype == object:
            cells = np.where(aligned.isna(), np.nan, cells)
        matrix = _numbers(cells, "the DataFrame")
        gaps = np.isnan(matrix)
        self._matrix = np.where(gaps, np.inf, matrix) if gaps.any() else matrix
        self.labels = list(frame.index)

    def _take_table(self, frame: Any, flags: dict[str, Any]) -> None:
        """What a frame knows of itself is not left to be inferred."""
        self._frame = frame
        flags.setdefault("delimiter", "comma")
        flags.setdefault("header", not _is_plain(frame.columns))
        if any(dtype.kind == "f" for dtype in frame.dtypes):
            flags.setdefault("decimal", "point")

    def write(self, folder: Path) -> str:
        """The path that a command reads."""
        if self._path is not None:
            return self._path
        if self._matrix is not None:
            np.save(file := folder / "matrix.npy", np.ascontiguousarray(self._matrix))
        elif self._frame is not None:
            self._frame.to_csv(
                file := folder / "frame.csv",
                header=not _is_plain(self._frame.columns),
                index=_names_rows(self._frame),
            )
        else:
            write_rows(file := folder / "points", self._points)
        return str(file)

    def own(self, names: Sequence[str] | None, n: int) -> list[Hashable]:
        """The labels, given those that nmtsp has read."""
        if self.labels is not None:
            return self.labels
        if self._frame is None:
            return list(range(n) if names is None else names)
        frame = self._frame
        if names is None:
            return list(frame.index if len(frame) == n else range(n))
        cells = [*frame.to_numpy(dtype=object).ravel(), *frame.columns]
        cells += list(frame.index) if _names_rows(frame) else []
        known = {str(cell): cell for cell in cells}
        return [known.get(name, name) for name in names]

    def places(self, places: Iterable[Any], mark: str = "") -> list[str]:
        """Labels, or else numbers from 0, as flags name them. A position begins with the mark."""
        known = {label: vertex for vertex, label in enumerate(self.labels or ())}
        return [self._place(place, known, mark) for place in places]

    def _place(self, place: Any, known: Mapping[Hashable, int], mark: str) -> str:
        if self.labels is None and isinstance(place, str):
            return place
        vertex = known.get(place, place)
        if not hasattr(vertex, "__index__") or vertex < 0 or vertex >= len(self.labels or ()) > 0:
            raise InputError(f"{place!r} is no place; give a label, or a number from 0")
        # With these zeros, no label of a file can be taken for the number.
        return f"{mark}{operator.index(vertex) + 1:012d}"


def write_rows(file: Path, rows: Iterable[Sequence[Any]]) -> None:
    with file.open("w", newline="", encoding="utf-8") as out:
        csv.writer(out).writerows(rows)
