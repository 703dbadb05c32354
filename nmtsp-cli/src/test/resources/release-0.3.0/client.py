"""A program written against release 0.3.0 of the Python package. It passes on that release."""

import pickle
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import nmtsp

pytestmark = pytest.mark.filterwarnings("ignore::nmtsp.Note")

HERE = Path(__file__).parent
SQUARE = [[0, 2, 3, 2], [2, 0, 2, 3], [3, 2, 0, 2], [2, 3, 2, 0]]
METRIC = {"algorithm": "metric", "improve": "none"}
NAMES = """Ablation Analysis Document Error Extension Guarantee InputError Interrupted JavaError
    LimitError NoTourError Note PluginError Result Verdict ablate analyze directed_oracle generate
    generator improver matcher metric_oracle parameter solve verify worst"""

#: A value for each keyword that takes one, unless it takes 1.
VALUES = {
    "algorithm": "alg4",
    "parameter": "q",
    "metric_oracle": "christofides",
    "matcher": "blossom-v",
    "exact_oracle": "held-karp",
    "path_cover": "forest",
    "directed_oracle": "assignment",
    "search": "bounded",
    "guide": "none",
    "improve": "none",
    "improver": "none",
    "executor": "local",
    "oracle": {"matcher": "greedy"},
    "oracles": {"matcher": "greedy"},
    "plugin": [],
    "plugins": [],
    "option": {"walk.ratio": 3},
    "options": {"walk.ratio": 3},
    "require": [(0, 1)],
    "initial": [0, 1],
    "format": "table",
    "encoding": "utf-8",
    "layout": "matrix",
    "delimiter": "comma",
    "decimal": "point",
    "header": True,
    "columns": ["a", "b"],
    "repeats": "min",
    "negative": "keep",
    "symmetrize": "min",
    "missing": "forbid",
    "exceptions": "e.csv",
    "guess_from": [0, 1],
    "output": "o.tsp",
    "shard": "1/1",
    "html": "o.html",
    "proof": "absent.proof",
    "trace": "o.json",
    "n": 6,
    "epsilon": 0.5,
    "time_limit": 60,
    "sheet": "1",
    "weight": "km",
    "merge": ["other"],
    "master": "local",
}
SYNONYMS = {"option": "options", "plugin": "plugins", "oracle": "oracles", "improve": "improver"}


def keywords(command, *but):
    """Each flag of the command as a keyword with a value, and its synonym."""
    for line in (HERE / "flags.txt").read_text().splitlines():
        *words, flag, arity = line.split()
        key = flag[2:].replace("-", "_")
        if words[1:] == [command] and flag[1] == "-" and key not in ("help", "version", *but):
            for each in sorted({key, SYNONYMS.get(key, key)}):
                yield pytest.param({each: VALUES.get(each, 1) if arity != "0" else True}, id=each)


@pytest.fixture(autouse=True, scope="module")
def elsewhere(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("client"))
        yield


def absent():
    """A call gets as far as its missing file only if its keywords are accepted."""
    return pytest.raises(nmtsp.InputError, match=r"absent\.\w+: no such file")


@pytest.mark.parametrize("keyword", list(keywords("solve", "output")))
def test_solve_takes(keyword):
    with absent():
        nmtsp.solve("absent.csv", **keyword)


@pytest.mark.parametrize("keyword", list(keywords("analyze")))
def test_analyze_takes(keyword):
    with absent():
        nmtsp.analyze("absent.csv", **keyword)


@pytest.mark.parametrize("keyword", list(keywords("verify")))
def test_verify_takes(keyword):
    with absent():
        nmtsp.verify("absent.csv", HERE / "tour.json", **keyword)


@pytest.mark.parametrize("keyword", list(keywords("ablate", "out", "dry_run", "repeat")))
def test_ablate_takes(keyword):
    with absent():
        nmtsp.ablate("absent.yaml", "out", **keyword)


@pytest.mark.parametrize("keyword", list(keywords("worst", "directed")))
def test_worst_takes(keyword):
    flags = {"algorithm": "alg4", "n": 5, "steps": 1, **keyword}
    assert nmtsp.worst(progress=None, **flags).ratio >= 1


def test_names():
    assert set(NAMES.split()) <= set(nmtsp.__all__) <= set(vars(nmtsp))
    for kind in ("Input", "Limit", "NoTour", "Plugin", "Java"):
        assert issubclass(getattr(nmtsp, kind + "Error"), nmtsp.Error)
    assert issubclass(nmtsp.InputError, ValueError) and issubclass(nmtsp.Note, UserWarning)
    assert issubclass(nmtsp.Interrupted, KeyboardInterrupt)


def test_a_result():
    result = nmtsp.solve(data=SQUARE, start=2, output="r.json", progress=lambda *_: None)
    assert isinstance(result, nmtsp.Result) and isinstance(result, nmtsp.Document)
    assert (result.weight, result.lower_bound, result.proven_optimal) == (8, 8, True)
    assert result.guarantee == nmtsp.Guarantee(ratio=1, additive=0)
    assert result.tour in ([2, 3, 0, 1], [2, 1, 0, 3]) and result.tour_labels == result.tour
    assert result.to_dict()["start"] == 2 and "<svg" in result.svg()
    assert pickle.loads(pickle.dumps(result)).tour == result.tour
    result.save(path="saved.json")
    for claim in (result, result.tour, "r.json", Path("saved.json")):
        verdict = nmtsp.verify(data=SQUARE, result=claim)
        assert isinstance(verdict, nmtsp.Verdict) and verdict and verdict.weight == 8
    assert not nmtsp.verify(np.array(SQUARE) * 2, result)


def test_data_and_places():
    frame = pd.DataFrame(SQUARE, index=list("abcd"), columns=list("abcd"))
    path = nmtsp.solve(frame, start="a", end="c", require=[("a", "b")])
    assert (path.tour_labels, path.weight) == (list("abdc"), 7)
    assert nmtsp.solve(SQUARE, exceptions={(0, 1): 50}).weight == 10
    corners = {"a": (0, 0), "b": (3, 0), "c": (3, 4)}
    assert nmtsp.solve(points=corners).weight == 12
    assert nmtsp.verify(points=corners, result=[0, 1, 2]).weight == 12
    walk = nmtsp.solve(nx.path_graph("xyz"), weight="none", revisit=True, start="x")
    assert (walk.weight, walk.walk[:4], walk.walk_labels[:4]) == (4, [0, 1, 2, 1], list("xyzy"))
    with pytest.raises(nmtsp.NoTourError):
        nmtsp.solve(HERE / "lanes.csv")
    with pytest.raises(nmtsp.LimitError):
        nmtsp.solve(HERE / "few.tsp", algorithm="exact", exact_oracle="held-karp")


def test_the_other_functions():
    analysis = nmtsp.analyze(data=[[0, 1, 9], [1, 0, 1], [9, 1, 0]], progress=None)
    assert isinstance(analysis, nmtsp.Analysis) and analysis.bad_vertices == [0, 1, 2]
    assert nmtsp.analyze(points=[(0, 0), (3, 0), (3, 4)]).p == 0
    matrix = nmtsp.generate(family="express", n=8, k=1, exact=True, seed=2, option={}, plugin=[])
    assert matrix.shape == (8, 8) and nmtsp.analyze(matrix).q["upper"] == 1
    assert nmtsp.generate("points", 30, k=2, output="p.tsp", exceptions="p.txt") == Path("p.tsp")
    assert Path("p.txt").read_text() == (HERE / "few.csv").read_text()
    assert nmtsp.worst(algorithm="directed-chains", directed=True, n=5, steps=1).ratio >= 1
    Path("spec.yaml").write_text("instances: {generate: euclidean, n: 6}\nalgorithms: metric\n")
    rows = nmtsp.ablate(spec="spec.yaml", out="store", progress=None)
    assert isinstance(rows, nmtsp.Ablation) and rows.report.is_file()
    assert [(row["status"], row["n"]) for row in rows] == [("ok", 6)]


def test_decorators():
    seen = []

    @nmtsp.metric_oracle(id="mine", ratio=2)
    def crossing(weights, seed, seconds, scale, step=1):
        seen.append((weights.tolist(), seed, seconds > 0, scale, step))
        return [0, 2, 1, 3]

    result = nmtsp.solve(SQUARE, metric_oracle=crossing, option={"mine.step": 3}, seed=7, **METRIC)
    assert isinstance(crossing, nmtsp.Extension) and seen == [(SQUARE, 7, True, 0, 3)]
    assert (result.weight, result.guarantee) == (10, (2, 0))
    ring = nmtsp.improver(id="ring")(lambda weights, tour: sorted(tour))
    assert nmtsp.solve(SQUARE, algorithm="metric", metric_oracle=crossing, improve=ring).weight == 8
    pairs = nmtsp.matcher(id="pairs", ratio=None)(lambda weights: np.arange(len(weights)) ^ 1)
    assert nmtsp.solve(SQUARE, matcher=pairs, **METRIC).oracles["matcher"] == "pairs"
    back = nmtsp.directed_oracle(id="back", ratio=None)(lambda weights: [3, 2, 1, 0])
    arcs = [[0 if u == v else 2 if v == (u + 1) % 4 else 3 for v in range(4)] for u in range(4)]
    assert nmtsp.solve(arcs, algorithm="directed-chains", directed_oracle=back).weight == 12
    none = nmtsp.parameter(id="nil", count=True, on_a_metric=0, directed=False)(lambda weights: 0)
    assert nmtsp.analyze(SQUARE, plugin=none).parameters["nil"] == {"lower": 0, "upper": 0}
    square = nmtsp.generator(id="square", parameter="p", directed=False)(lambda n, k: SQUARE)
    assert nmtsp.generate(square, 4).tolist() == SQUARE
    with pytest.raises(nmtsp.PluginError):
        nmtsp.solve(SQUARE, metric_oracle=nmtsp.metric_oracle("bad")(lambda w: 1 / 0), **METRIC)
