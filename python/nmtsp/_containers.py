"""Python's containers, each as the values that it holds. No library of theirs is imported."""

import math
import numbers
import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ._errors import InputError
from ._numbers import Numbers, exact, is_gap, texts
from ._source import File, Json, Source, Values, as_json

Flags = Mapping[str, Any]

#: The layouts that say that rows are points.
AXES = ("xy", "lat-lon", "lon-lat")


def layout(flags: Flags) -> str:
    return str(flags.get("layout") or "").lower()


def of_data(data: Any, flags: Flags) -> Source:
    if isinstance(data, (str, os.PathLike)):
        return File(os.path.abspath(data))
    if hasattr(data, "is_directed"):
        return _of_graph(data, flags)
    if hasattr(data, "tocoo"):
        return _of_sparse(data, flags)
    if layout(flags) in AXES:
        return of_points(data, flags)
    if isinstance(data, Mapping):
        return _of_dict(data, flags)
    if not hasattr(data, "__array__") and isinstance(data, Iterable):
        data = list(data)
        if data and all(isinstance(each, Mapping) for each in data):
            return _of_json(data)
    if layout(flags) == "edges" or _names_ends(data):
        return of_tuples(data, flags)
    return _of_array(exact(data, "the matrix", flags.get("no_link")))


def _of_array(array: Numbers) -> Values:
    n = (1 + math.isqrt(1 + 8 * array.size)) // 2
    side = math.isqrt(array.size)
    if array.ndim == 1 and array.size == side**2 > 1 and not array[:: side + 1].astype(float).any():
        raise InputError(
            f"this vector may be a flattened matrix; give it the shape ({side}, {side})"
        )
    if array.ndim == 1 and array.size == n * (n - 1) // 2 > 0:
        # SciPy's condensed distances are the upper triangle, row by row.
        square = np.full((n, n), "0" if array.dtype == object else 0, array.dtype)
        upper = ~np.tri(n, dtype=bool)
        square[upper] = square.T[upper] = array
        array = square
    if array.ndim != 2 or array.shape[0] != array.shape[1] or not array.size:
        raise InputError(
            f"a matrix is square, not {array.shape}; "
            + (
                "give layout='edges' if each row is an edge, or pass coordinates as points="
                if array.ndim == 2 and array.shape[1] in (2, 3)
                else "condensed distances number n(n-1)/2, and coordinates go in points="
            )
        )
    return Values("matrix", range(len(array)), array)


def of_points(points: Any, flags: Flags, labels: Sequence[Hashable] | None = None) -> Values:
    if isinstance(points, Mapping):
        labels, points = list(points), list(points.values())
    array = exact(points, "points")
    if array.ndim != 2 or array.shape[1] not in (2, 3) or not array.size:
        raise InputError(f"points must have the shape (n, 2) or (n, 3), not {array.shape}")
    if layout(flags) not in ("", *AXES):
        raise InputError(f"the layout of points is {', '.join(AXES)}, not {flags['layout']!r}")
    return Values("points", labels or range(len(array)), array)


def _edges(
    labels: Sequence[Hashable], ends: Any, weights: Any, directed: bool | None, flags: Flags
) -> Values:
    """The ends are pairs of vertices. `directed` is None if the container does not say."""
    exactly = exact(weights, "the weights", flags.get("no_link"))
    if exactly.ndim != 1:
        raise InputError("each edge takes one number as its weight")
    rows = np.column_stack([texts(np.array(ends, int).reshape(-1, 2)), texts(exactly)])
    return Values("edges", labels, rows, {"directed": directed})


def _weight(edge: Sequence[Any], flags: Flags) -> Any:
    """That of (u, v), (u, v, weight) or (u, v, attributes)."""
    key = flags.get("weight", "weight")
    if len(edge) == 2 or key == "none":
        return 1
    if not isinstance(edge[2], Mapping):
        return edge[2]
    if key not in edge[2]:
        raise InputError(
            f"the edge ({edge[0]!r}, {edge[1]!r}) has no {key!r}; name another attribute with"
            " weight=, or count each edge as 1 with weight='none'"
        )
    return edge[2][key]


def _of_edges(
    labels: Sequence[Hashable], edges: Iterable[Sequence[Any]], directed: bool | None, flags: Flags
) -> Values:
    vertex = {label: number for number, label in enumerate(labels)}
    listed = [edge for edge in edges if vertex[edge[0]] != vertex[edge[1]]]
    ends = [(vertex[edge[0]], vertex[edge[1]]) for edge in listed]
    return _edges(labels, ends, [_weight(edge, flags) for edge in listed], directed, flags)


def _of_graph(graph: Any, flags: Flags) -> Values:
    values = _of_edges(list(graph), graph.edges(data=True), graph.is_directed(), flags)
    return replace(values, more={**values.more, **_positions(graph)})


def _positions(graph: Any) -> dict[str, Any]:
    """Where the nodes lie, if all say so as OSMnx's do. It has no bearing on the weights."""
    for x, y, crs in (("lon", "lat", "EPSG:4326"), ("x", "y", graph.graph.get("crs", ""))):
        points = [(node.get(x), node.get(y)) for _, node in graph.nodes(data=True)]
        if all(isinstance(c, numbers.Real) and math.isfinite(c) for at in points for c in at):
            return {"positions": np.array(points, float).tolist(), "crs": str(crs)}
    return {}


def _of_sparse(matrix: Any, flags: Flags) -> Values:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"a sparse matrix must be square, not {matrix.shape}")
    cells = matrix.tocoo(copy=True)
    cells.sum_duplicates()
    if matrix.format in ("bsr", "dia"):
        # These formats fill their blocks and diagonals up with zeros.
        cells.eliminate_zeros()
    ends = np.column_stack([cells.row, cells.col])
    return _edges(range(matrix.shape[0]), ends, cells.data, True, flags)


def _is_row(row: Any) -> bool:
    return isinstance(row, (tuple, list, np.void)) or getattr(row, "ndim", 0) == 1


def _names_ends(rows: Any) -> bool:
    """Whether the first row starts with something that only a label can be."""
    first = rows[0] if isinstance(rows, list) and rows else None
    if not isinstance(first, (tuple, list)) or len(first) not in (2, 3):
        return False
    try:
        return exact([first], "a row").ndim != 2
    except InputError:
        return len(rows) != len(first) or isinstance(first, tuple)


def of_tuples(rows: Any, flags: Flags, places: Iterable[Hashable] = ()) -> Values:
    edges = [list(row) if _is_row(row) else [] for row in rows]
    if not edges or {len(edge) for edge in edges} not in ({2}, {3}):
        raise InputError("edges are all (u, v, weight), or all (u, v)")
    for number, edge in enumerate(edges):
        if is_gap(edge[0]) or is_gap(edge[1]):
            raise InputError(f"edge {number} lacks an end: {tuple(edge)!r}")
        if isinstance(rows, np.ndarray):
            edge[:2] = map(_of_cell, edge[:2])
    try:
        labels: list[Any] = list(dict.fromkeys([*places, *(end for e in edges for end in e[:2])]))
    except TypeError as error:
        raise InputError(f"the ends of an edge must be labels: {error}") from None
    if all(isinstance(label, numbers.Integral) for label in labels):
        labels.sort()
    return _of_edges(labels, edges, None, flags)


def _of_cell(end: Any) -> Any:
    """Beside fractional weights, an array holds the numbers of vertices as floats."""
    if isinstance(end, np.floating) and end.is_integer():
        return int(end)
    return end.item() if isinstance(end, np.generic) else end


def _of_dict(data: Mapping[Any, Any], flags: Flags) -> Source:
    nested = all(isinstance(row, Mapping) for row in data.values())
    if nested and any(data.keys() & row.keys() for row in data.values()):
        edges = [(u, v, weight) for u, row in data.items() for v, weight in row.items()]
        return of_tuples(edges, flags, data)
    if data and all(isinstance(key, tuple) and len(key) == 2 for key in data):
        return of_tuples([(*pair, weight) for pair, weight in data.items()], flags)
    return _of_json(dict(data))


def _of_json(data: Any) -> Json:
    try:
        return Json(as_json(data))
    except ValueError as error:
        raise InputError(f"a dict is read as its JSON would be, but {error}") from None
