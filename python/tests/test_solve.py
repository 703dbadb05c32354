import pickle
import warnings
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from conftest import EXAMPLES, command, optimum, table, weight

import nmtsp

pytestmark = pytest.mark.filterwarnings("ignore::nmtsp.Note")


@pytest.mark.parametrize("seed", range(6))
def test_the_optimum_is_that_of_brute_force(seed):
    weights = table(8, seed, symmetric=seed % 2 == 0)
    result = nmtsp.solve(weights)
    assert sorted(result.tour) == list(range(8))
    assert weight(weights, result.tour) == result.weight == result.lower_bound == optimum(weights)
    assert result.guarantee == (1, 0)


@pytest.mark.parametrize(
    "form",
    [
        np.ndarray.tolist,
        np.asfortranarray,
        *(lambda w, t=t: w.astype(t) for t in ("u1", ">i2", "f2", "f4", "f8", object)),
    ],
)
def test_any_array_of_numbers_is_the_same_table(form):
    weights = table(7, symmetric=False)
    result = nmtsp.solve(form(weights))
    assert result.weight == weight(weights, result.tour) == optimum(weights)


def test_floats_count_as_they_print():
    assert nmtsp.solve(np.full((3, 3), 0.1)).weight == 0.3
    assert nmtsp.solve(np.full((3, 3), 0.1, dtype="f4")).weight == 0.3


def test_a_frame_is_read_by_its_labels():
    weights, names = table(6, symmetric=False), [5, 3, (1, 2), 0, "a,b", "=x"]
    frame = pd.DataFrame(weights, index=pd.Index(names), columns=pd.Index(names)).iloc[:, ::-1]
    result = nmtsp.solve(frame, start=0, require=[("a,b", (1, 2))])
    assert result.tour_labels == [names[v] for v in result.tour]
    assert result.tour[0] == result.start == 3
    assert result.required == [[4, 2]]
    assert result.weight == weight(weights, result.tour)


def test_a_frame_of_edges_keeps_its_own_labels():
    frame = pd.DataFrame({"from": [10, 20, 30, 40], "to": [20, 30, 40, 10], "km": [1, 2, 3, 4]})
    result = nmtsp.solve(frame, start=30)
    assert (result.weight, result.tour_labels[0]) == (10, 30)


def test_a_frames_own_numbering_is_no_data():
    corners = pd.DataFrame([(5, 5), (5, 8), (9, 8), (9, 5)])
    assert nmtsp.solve(corners).weight == 14
    assert nmtsp.solve(corners.set_axis([9, 7, 3, 4]), start=3).tour_labels[0] == 3
    ring = pd.DataFrame({"from": list("abcd"), "to": list("bcda")}).iloc[[3, 1, 2, 0]]
    assert nmtsp.solve(ring).weight == 4
    legs = pd.DataFrame({"from": [100, 200, 300], "to": [200, 300, 100], "km": [1.125] * 3})
    assert nmtsp.solve(legs).weight == 3.375


def test_a_number_that_is_no_label_counts_from_0_in_any_frame():
    weights = table(5)
    assert nmtsp.solve(pd.DataFrame(weights, columns=list("abcde")), start=1).tour[0] == 1
    ring = pd.DataFrame({"from": [10, 20, 30, 40], "to": [20, 30, 40, 10], "km": [1, 2, 3, 4]})
    result = nmtsp.solve(ring, start=2, exceptions={(0, 20): 11})
    assert (result.tour_labels[0], result.weight) == (30, 20)


def test_a_frame_may_have_nullable_columns():
    weights = table(6)
    closed = weights == weights[0, 1]
    frame = pd.DataFrame(weights).astype("Int64").mask(closed)
    assert nmtsp.solve(frame).weight == optimum(np.where(closed, 10**6, weights))


def test_points_are_measured_as_their_layout_says():
    equator = pd.DataFrame({"a": [0, 0, 0], "b": [0, 1, 2]}, index=list("pqr"))
    result = nmtsp.solve(points=equator, layout="lat-lon")
    assert (result.weight, result.labels) == (pytest.approx(4 * 111.195, abs=0.01), list("pqr"))
    with pytest.raises(nmtsp.InputError, match="not 'latlon'"):
        nmtsp.solve(points=[(0, 0), (0, 1)], layout="latlon")
    with pytest.warns(nmtsp.Note, match="not used: 'demand'"):
        nmtsp.solve(points=pd.DataFrame({"x": [0, 3, 3], "y": [0, 0, 4], "demand": [7, 2, 9]}))


def test_a_graph_has_only_its_edges():
    graph = nx.DiGraph()
    graph.add_weighted_edges_from([("a", "b", 1), ("b", "c", 2), ("c", "a", 3), ("a", "c", 0)])
    assert nmtsp.solve(graph, start="b").tour_labels == ["b", "c", "a"]
    assert nmtsp.solve(nx.grid_2d_graph(2, 3), weight="none").weight == 6
    with pytest.raises(nmtsp.InputError, match="has no 'weight'"):
        nmtsp.solve(nx.cycle_graph(4))
    with pytest.raises(nmtsp.NoTourError):
        nmtsp.solve(nx.star_graph(4), weight="none")


def test_points_and_exceptions():
    square = [(0, 0), (0, 3), (4, 3), (4, 0)]
    assert nmtsp.solve(points=square).weight == 14
    assert nmtsp.solve(points=[(0, 0, 0), (1, 0, 0), (2, 0, 0)], open=True).weight == 2
    closed = {(0, 1): 100}
    result = nmtsp.solve(points=square, exceptions=closed)
    assert result.weight == 18
    assert nmtsp.verify(points=square, result=result, exceptions=closed)
    equator = nmtsp.solve(points={"a": (0, 0), "b": (0, 1)}, layout="lat-lon")
    assert equator.weight == pytest.approx(2 * 111.195, abs=0.01)


def test_a_path_gives_what_the_command_line_gives(tmp_path):
    file = EXAMPLES / "towns.csv"
    result = nmtsp.solve(file, start=2)
    result.save(tmp_path / "r.json")
    assert result.tour[0] == 2
    assert command("verify", file, tmp_path / "r.json", "--strict").returncode == 0


def test_verify_tells_true_from_false():
    weights = table(9)
    result = nmtsp.solve(weights)
    assert nmtsp.verify(weights, result)
    assert not nmtsp.verify(weights + 1, result)
    assert nmtsp.verify(weights, range(9)).weight == weight(weights, range(9))
    assert not nmtsp.verify(weights, [0, 1, 1, 3, 4, 5, 6, 7, 8])
    assert nmtsp.solve(weights, algorithm="alg1", initial=result.tour).weight == result.weight


def test_analyze_finds_the_planted_vertices():
    weights = nmtsp.generate("campus", 14, k=4, seed=2)
    violating = weights[:, None, :] > weights[:, :, None] + weights[None, :, :]
    assert nmtsp.analyze(weights).bad_vertices == sorted(set(np.argwhere(violating).ravel()))


@pytest.mark.parametrize(
    ("data", "flags", "words"),
    [
        ([[0, -1], [1, 0]], {}, "is negative"),
        ([[0, float("nan")], [1, 0]], {}, "NaN"),
        ([[0, 1, 2], [1, 0, 2]], {}, "points="),
        ([[0, 1], [1]], {}, "array of numbers"),
        ([[0, 1], [1, 0]], {"algorithm": "alg9"}, "unknown algorithm 'alg9'"),
        ([[0, 1], [1, 0]], {"timelimit": 1}, "no keyword 'timelimit'; did you mean 'time_limit'"),
        ([[0, 1], [1, 0]], {"start": 2}, "2 is no place"),
        ([[0, 1], [1, 0]], {"matcher": len}, "needs a decorator"),
        ([[0, 1], [1, 0]], {"require": (0, 1)}, "no pair of places"),
        ([[0, 1], [1, 0]], {"exceptions": "e.csv"}, "give exceptions as"),
        (EXAMPLES / "campus-40.tsp", {"start": 40}, "40 is no place; give a number from 0 to 39"),
        ("no such.csv", {}, "no such file"),
    ],
)
def test_bad_input_names_its_cause(data, flags, words):
    with pytest.raises(nmtsp.InputError, match=words):
        nmtsp.solve(data, **flags)


def test_notes_are_warnings_at_the_call():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        nmtsp.solve(table(8))
    with pytest.warns(nmtsp.Note, match="never called") as caught:
        nmtsp.solve(table(8), metric_oracle="double-tree")
    assert caught[0].filename == __file__


def test_a_picture_shows_labels_as_text():
    names = ["<script>", "b", "c", "d", "e"]
    result = nmtsp.solve(pd.DataFrame(table(5), index=names, columns=names))
    assert "<script>" in ElementTree.fromstring(result.svg()).itertext()
    assert "<script>" not in result._repr_html_()
    copy = pickle.loads(pickle.dumps(nmtsp.Interrupted(result))).result
    assert (copy.tour_labels, copy.svg()) == (result.tour_labels, result.svg())
