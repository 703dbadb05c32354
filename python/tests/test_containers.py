"""Whatever holds the data, the places, labels and digits that come back are those that went in."""

import datetime
import io
import itertools
import json
import random
import sys
from decimal import Decimal
from fractions import Fraction
from unicodedata import normalize

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from conftest import optimum, table
from scipy import sparse
from scipy.spatial.distance import pdist, squareform

import nmtsp

pytestmark = pytest.mark.filterwarnings("ignore::nmtsp.Note")

SEEDS = range(2)
HOSTILE = [
    *("#7 Esso", "Total", "Sum", "NA", "nan", "inf", "-", "null", "from", "x", "0", "1", "007"),
    *("000000000002", "#1", "1,5", "1e3", 'say "a"', "a;b", "a\tb", "a\nb", " a", "a  b", "a b"),
    *("A B", "=1+1", "--open", "Zürich", "Zu\u0308rich", "東京", "12 km", "1:30", ""),
    *(0, 1, 2, 7, -3, 2.5, (1, 2), ("a",), frozenset(), datetime.date(2020, 1, 2)),
]

#: For each dtype, what a small whole number becomes.
SCALES = {
    **dict.fromkeys(["i1", "u1", ">i2", "u2", "i4", "u4", "Int8", "UInt32"], lambda k: k),
    **dict.fromkeys(["i8", "u8", "Int64", "UInt64"], lambda k: 2**57 + k),
    **dict.fromkeys(["f2", "f4", "Float32"], lambda k: Fraction(k, 10)),
    **dict.fromkeys(["f8", ">f8", "Float64"], lambda k: 10**9 + Fraction(k, 1000)),
    "g": lambda k: Fraction(k, 4),
    "int": lambda k: 10**20 + k,
    "decimal": lambda k: 10**17 + Fraction(k, 100),
    "mixed": lambda k: 2**53 + k if k % 2 else Fraction(k, 4),
    **dict.fromkeys(["m8[ms]", "m8[ns]", "timedelta"], lambda k: Fraction(k, 8)),
    "m8[m]": lambda k: 60 * k,
}


def value(exact, dtype):
    if dtype == "decimal":
        return Decimal(int(exact * 100)).scaleb(-2)
    if dtype == "timedelta":
        return datetime.timedelta(seconds=float(exact))
    if dtype.startswith("m8"):
        return np.timedelta64(int(exact * 1000), "ms").astype(dtype)
    if dtype in ("int", "mixed"):
        return exact if isinstance(exact, int) else float(exact)
    return np.dtype(dtype.lower()).type(exact if isinstance(exact, int) else float(exact))


def array(values, dtype):
    return np.array(
        values, object if dtype in ("int", "decimal", "mixed", "timedelta") else dtype.lower()
    )


def column(values, dtype):
    cells = pd.Series(
        array(values, dtype.lstrip(">").replace("g", "f8") if len(dtype) < 4 else dtype)
    )
    return cells.astype(dtype) if dtype[0].isupper() else cells


def index(labels):
    return pd.Index(labels, dtype=object, tupleize_cols=False)


class Case:
    """A table with a ring through all places, and gaps if the container can have them."""

    def __init__(self, seed, dtype, named, symmetric, gaps):
        draw = random.Random(f"{seed} {dtype}")
        self.n, self.dtype, self.draw = draw.randint(5, 6), dtype, draw
        self.labels = draw.sample(HOSTILE, self.n) if named else list(range(self.n))
        self.weights = {}
        for u, v in itertools.permutations(range(self.n), 2):
            ring = (u - v) % self.n in (1, self.n - 1)
            if symmetric and v < u:
                self.weights |= {(u, v): self.weights[v, u]} if (v, u) in self.weights else {}
            elif ring or not gaps or draw.random() < 0.6:
                self.weights[u, v] = SCALES[dtype](draw.randint(1, 99))
        self.pairs = [(u, v) for u, v in self.weights if u < v or not symmetric]
        draw.shuffle(self.pairs)

    def rows(self):
        places = range(self.n)
        return [[value(self.weights.get((u, v), 0), self.dtype) for v in places] for u in places]

    def gaps(self):
        places = range(self.n)
        return np.array([[u != v and (u, v) not in self.weights for v in places] for u in places])

    def edges(self):
        names = self.labels
        return [(names[u], names[v], value(self.weights[u, v], self.dtype)) for u, v in self.pairs]

    def frame(self):
        columns = [column(list(cells), self.dtype) for cells in zip(*self.rows(), strict=True)]
        gaps = self.gaps()
        for v, cells in enumerate(columns):
            if gaps[:, v].any():
                columns[v] = (cells.astype(object) if cells.dtype in ("i8", "u8") else cells).mask(
                    gaps[:, v]
                )
        frame = pd.concat(columns, axis=1).set_axis(index(self.labels), axis=0)
        return frame.set_axis(index(self.labels), axis=1).iloc[:, ::-1]

    def records(self):
        tails, heads, weights = map(list, zip(*self.edges(), strict=True))
        ends = {"from": index(tails), "to": index(heads)}
        return pd.DataFrame({**ends, "km": column(weights, self.dtype)})

    def graph(self, kind):
        graph = kind()
        graph.add_weighted_edges_from(self.edges())
        return graph

    def sparse(self):
        weights = array([edge[2] for edge in self.edges()], self.dtype)
        return sparse.coo_array((weights, tuple(zip(*self.pairs, strict=True))))

    def weight(self, order):
        legs = list(zip(order, order[1:] + order[:1], strict=True))
        return sum(self.weights[leg] for leg in legs) if set(legs) <= set(self.weights) else None


#: Each container with whether it has labels, is symmetric, and has gaps.
CONTAINERS = {
    "array": (lambda c: array(c.rows(), c.dtype), False, False, False),
    "rows": (lambda c: list(array(c.rows(), c.dtype)), False, False, False),
    "lists": (lambda c: c.rows(), False, False, False),
    "masked": (lambda c: np.ma.array(array(c.rows(), c.dtype), mask=c.gaps()), False, False, True),
    "condensed": (lambda c: array(c.rows(), c.dtype)[np.triu_indices(c.n, 1)], False, True, False),
    "sparse": (Case.sparse, False, False, True),
    "frame": (Case.frame, True, False, True),
    "graph": (lambda c: c.graph(nx.Graph), True, True, True),
    "digraph": (lambda c: c.graph(nx.MultiDiGraph), True, False, True),
    "tuples": (Case.edges, True, True, True),
    "pairs": (lambda c: {(a, b): w for a, b, w in c.edges()}, True, False, True),
    "nested": (lambda c: nx.to_dict_of_dicts(c.graph(nx.DiGraph)), True, False, True),
    "records": (Case.records, True, False, True),
    "series": (
        lambda c: c.records().set_index(["from", "to"]).rename_axis([None, None]).km,
        True,
        True,
        True,
    ),
    "model": (lambda c: {"distance_matrix": c.rows(), "num_vehicles": 1}, False, False, False),
}


def saved_weight(result, file):
    result.save(file)
    return Fraction(json.loads(file.read_text(), parse_float=Decimal)["weight"])


@pytest.mark.parametrize("container", CONTAINERS)
def test_a_table_comes_back_exactly(container, tmp_path):
    build, *shape = CONTAINERS[container]
    dtypes = [
        d for d in SCALES if container != "sparse" or (d[0] in "iuf" and d not in ("f2", "int"))
    ]
    for seed, dtype in itertools.product(SEEDS, dtypes):
        case = Case(f"{seed} {container}", dtype, *shape)
        start = case.draw.choice(case.labels)
        try:
            layout = "edges" if container == "tuples" else None
            result = nmtsp.solve(build(case), layout=layout, start=start, threads=1)
        except nmtsp.InputError as error:
            # The ends of records are told apart by their text, whatever its spacing.
            names = {
                " ".join(normalize("NFC", str(label)).lower().split()) for label in case.labels
            }
            assert container == "records" and len(names - {""}) < case.n, error
            continue
        assert sorted(map(repr, result.labels)) == sorted(map(repr, case.labels)), (seed, dtype)
        assert result.tour_labels[0] == start
        weights = (case.weight([0, *rest]) for rest in itertools.permutations(range(1, case.n)))
        own = case.weight([case.labels.index(label) for label in result.tour_labels])
        assert saved_weight(result, tmp_path / "r.json") == own == min(filter(None, weights)), (
            seed,
            dtype,
        )


POINTS = {
    "array": lambda frame: frame.to_numpy(),
    "lists": lambda frame: frame.to_numpy(object).tolist(),
    "dict": lambda frame: dict(zip(frame.index, frame.to_numpy(object).tolist(), strict=True)),
    "plain": lambda frame: frame.set_axis([0, 1], axis=1),
    "axes": lambda frame: frame,
    "other names": lambda frame: frame.set_axis(["r", "g"], axis=1),
    "name column": lambda frame: frame.rename_axis("name").reset_index(),
}


@pytest.mark.parametrize("container", POINTS)
def test_points_come_back_exactly(container):
    dtypes = ["i1", "u2", "i8", "Int64", "f2", "f4", "f8", "Float32", "int", "decimal"]
    for seed, dtype in itertools.product(SEEDS, dtypes):
        draw = random.Random(f"{seed} {dtype} {container}")
        labels = draw.sample(HOSTILE, 6)
        # On a line, distances are exact and the optimum is twice the extent.
        xs = [SCALES[dtype](k) for k in draw.sample(range(1, 99), 6)]
        axes = {"x": xs, "y": xs[:1] * 6}
        frame = pd.DataFrame({a: column([value(x, dtype) for x in axes[a]], dtype) for a in axes})
        if container != "array" and dtype in ("f2", "f4", "Float32"):
            frame = frame.astype(str).astype(float) if container in ("lists", "dict") else frame
        elif dtype == "Float32":
            frame = frame.astype("f4")
        result = nmtsp.solve(points=POINTS[container](frame.set_axis(index(labels))), threads=1)
        assert result.labels == (list(range(6)) if container in ("array", "lists") else labels)
        assert Fraction(str(result.weight)) == 2 * (max(xs) - min(xs)), (seed, dtype)


def through_csv(frame):
    return pd.read_csv(io.StringIO(frame.to_csv()))


@pytest.mark.parametrize("names", [range(7), range(1, 8), list("abcdefg")])
def test_an_index_that_read_csv_left_in_a_column_is_the_index(names):
    weights = table(7, 4, symmetric=False)
    result = nmtsp.solve(through_csv(pd.DataFrame(weights, names, names)))
    assert (result.labels, result.weight) == (list(names), optimum(weights))
    corners = [(0, 0), (0, 6), (4, 6), (8, 6), (8, 0), (4, 0), (2, 0)]
    result = nmtsp.solve(points=through_csv(pd.DataFrame(corners, names)))
    assert (result.labels, result.weight) == (list(names), 28)


@pytest.mark.parametrize("layout", [None, "matrix"])
def test_sorting_the_rows_of_a_matrix_does_not_change_it(layout):
    weights = table(6, 3)
    frame = pd.DataFrame(weights, columns=list("abcdef")).sort_values("c")
    result = nmtsp.solve(frame, layout=layout)
    assert (result.labels, result.weight) == (list("abcdef"), optimum(weights))


def test_a_frame_of_edges_may_have_any_shape():
    ring = pd.DataFrame({"u": [4, 5, 6, 7, 8], "v": [5, 6, 7, 8, 4], "km": [3, 1, 4, 1, 5]})
    grouped = ring.groupby(["u", "v"]).agg({"km": ["min"]})
    streets = ring.set_axis(["from", "to", "km"], axis=1).assign(oneway=True)
    for frame in (ring, grouped, through_csv(ring), streets):
        result = nmtsp.solve(frame)
        assert (result.labels, result.weight) == ([4, 5, 6, 7, 8], 14)
    assert result.directed
    weights = table(5, symmetric=False)
    molten = through_csv(pd.DataFrame(weights)).melt("Unnamed: 0")
    assert nmtsp.solve(molten.set_axis(["from", "to", "km"], axis=1)).weight == optimum(weights)


def test_scipy_and_or_tools_mean_what_they_do_there():
    condensed = pdist(np.random.default_rng(1).integers(0, 50, (7, 2)), "cityblock")
    assert nmtsp.solve(condensed).weight == optimum(squareform(condensed))
    ring = sparse.csr_array(([0, 2, 3, 1, 1], ([0, 1, 2, 3, 3], [1, 2, 3, 0, 0])))
    assert nmtsp.solve(ring).weight == 7
    with pytest.raises(nmtsp.NoTourError):
        nmtsp.solve(sparse.block_diag([ring, [[0]]]))
    model = {"distance_matrix": table(6), "num_vehicles": 1, "depot": 2}
    with pytest.warns(nmtsp.Note, match="depot 2; start="):
        assert nmtsp.solve(model).tour[0] == 2
    with pytest.raises(nmtsp.InputError, match="distances_only=True"):
        nmtsp.solve({**model, "num_vehicles": 3})


@pytest.mark.parametrize(
    "form", [list, np.array, lambda rows: np.array(rows, "f4"), pd.DataFrame], ids=str
)
def test_no_link_matches_the_float_that_stands_for_it(form):
    gap = sys.maxsize
    rows = form([[0, 2.5, gap, gap], [gap, 0, 1, gap], [gap, 3, 0, 1], [2, gap, gap, 0]])
    result = nmtsp.solve(rows, no_link=gap, maximize=True)
    assert result.weight == 6.5
    assert nmtsp.verify(rows, result)


def test_nat_is_a_missing_pair():
    weights = table(6)
    closed = weights == weights[0, 1]
    frame = pd.DataFrame(weights * np.timedelta64(1, "m")).mask(closed)
    assert nmtsp.solve(frame).weight == 60 * optimum(np.where(closed, 10**6, weights))


XY = pd.DataFrame({"x": [0, 1, np.nan, 4, 2], "y": [0, 1, np.nan, 3, 9]})


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"points": XY}, "row 2: column 'x'"),
        ({"data": XY}, "row 2: column 'x'"),
        ({"points": XY.to_numpy()}, "point '2': a coordinate is absent"),
        ({"points": [(100, 0), (0, 0)], "layout": "lat-lon"}, "latitude '100' is beyond 90"),
        ({"data": [(0, 1, 2), (1, 2, 3), (2, 3, 4), (3, 0, 5)]}, "layout='edges'"),
        ({"data": [("a", "b", 1), ("b", None, 2)]}, "edge 1 lacks an end"),
        ({"data": [("a", "b", 1), ("a", "b", 2)]}, "repeats='min'"),
        ({"data": table(6).ravel()}, "flattened matrix"),
        ({"data": np.arange(5)}, "condensed"),
        ({"data": np.full((3, 3), Fraction(1, 3))}, "no finite decimal"),
        ({"data": np.ones((3, 3), "M8[D]")}, "is not a number"),
        ({"data": np.ones((3, 3), complex)}, "is not a number"),
    ],
)
def test_what_would_lose_something_is_refused(keywords, words):
    with pytest.raises(nmtsp.InputError, match=words):
        nmtsp.solve(**keywords)
