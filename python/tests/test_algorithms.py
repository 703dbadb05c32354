import itertools
import json
import math
import runpy
import shutil
import threading
import time
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from conftest import EXAMPLES, command, eventually, optimum, table, weight

import nmtsp

pytestmark = pytest.mark.filterwarnings("ignore::nmtsp.Note")
GAMMA = EXAMPLES / "gamma.py"
shortest_paths = runpy.run_path(str(GAMMA))["shortest_paths"]
METRIC = shortest_paths(table(8))


def solve(function, weights=METRIC, **flags):
    return nmtsp.solve(weights, algorithm=nmtsp.algorithm("mine")(function), **flags)


def on_metric(weights, oracles):
    return nmtsp.Construction(oracles.metric(weights), oracles.metric.ratio)


def lightest_path(weights, source, target):
    inner = set(range(len(weights))) - {source, target}
    paths = ([source, *order, target] for order in itertools.permutations(inner))
    return min(paths, key=lambda path: weights[path[:-1], path[1:]].sum())


@nmtsp.exact_oracle("brute")
def brute(weights):
    rests = itertools.permutations(range(1, len(weights)))
    return min(([0, *rest] for rest in rests), key=lambda tour: weight(weights, tour))


def has_no_plugin_thread():
    return "nmtsp-plugins" not in [thread.name for thread in threading.enumerate()]


def test_the_guides_parameter_and_algorithm_fit_in_forty_lines(tmp_path):
    assert len(GAMMA.read_text().splitlines()) <= 40
    weights = table(7, symmetric=False)
    gamma = (weights / np.maximum(shortest_paths(weights), 1)).max()
    result = nmtsp.solve(weights, plugin=GAMMA, algorithm="via-paths", directed_oracle="exact")
    assert result.gamma == gamma > 1
    assert 0 <= result.guarantee.ratio - gamma <= 1e-9
    assert result.weight <= gamma * optimum(weights)
    assert nmtsp.verify(weights, result, plugin=GAMMA, strict=True).valid
    result.save(forged := tmp_path / "forged.json")
    forged.write_text(json.dumps({**json.loads(forged.read_text()), "gamma": 1.25}))
    assert not nmtsp.verify(weights, forged, plugin=GAMMA).valid
    weights[0, 1] = weights[1, 2] = 0
    assert nmtsp.solve(weights, plugin=GAMMA, algorithm="via-paths").guarantee is None


@pytest.mark.parametrize(("factor", "code"), [(" * factor", 0), ("", 1)])
def test_worst_refutes_only_the_copy_that_forgets_gamma(tmp_path, factor, code):
    (tmp_path / "copy_of.py").write_text(GAMMA.read_text().replace(" * factor", factor))
    flags = "--algorithm via-paths --parameter gamma --directed --directed-oracle exact --n 6"
    run = command(
        "worst", "--plugin", tmp_path / "copy_of.py", *flags.split(), "--k", 2, "--steps", 600
    )
    assert (run.returncode, "'via-paths' is refuted" in run.stderr) == (code, bool(code)), run


def test_the_oracles_that_it_uses_are_the_axes_of_an_ablation(tmp_path):
    with open(shutil.copy(EXAMPLES / "insertion.py", tmp_path / "both.py"), "a") as out:
        out.write(
            "@nmtsp.algorithm('mine', uses='metric')\n"
            "def mine(weights, oracles):\n"
            "    return nmtsp.Construction(oracles.metric(weights), oracles.metric.ratio)\n"
        )
    (tmp_path / "spec.yaml").write_text(
        "plugins: both.py\ninstances: {generate: euclidean, n: 12, seeds: 1}\nwarm-up: false\n"
        "algorithms: [mine, alg1]\nmetric-oracles: [christofides, insertion]\n"
        "exact-oracles: [held-karp, branch-and-cut]\n"
    )
    frame = pd.DataFrame(nmtsp.ablate(tmp_path / "spec.yaml", tmp_path / "out"))
    own = frame[frame["algorithm"] == "mine"]
    assert sorted(own[["metric-oracle", "guarantee_ratio"]].to_numpy().tolist()) == [
        ["christofides", 1.5],
        ["insertion", 2],
    ]


def test_each_oracle_answers_as_brute_force_does():
    weights, seen = nmtsp.generate("campus", 8, k=3, exact=True), {}

    def asks(weights, oracles):
        seen["bad"] = oracles.bad_vertices(weights)
        seen["mate"] = oracles.matching(weights[:6, :6].astype(float))
        seen["paths"] = oracles.path_cover(METRIC, [0], [1])
        seen["ratios"] = oracles.matching.ratio, oracles.path_cover.ratio
        return nmtsp.Construction(oracles.exact(weights), oracles.exact.ratio, "By its oracle.")

    result = solve(asks, weights, parameter="p", exact_oracle=brute)
    assert (result.weight, result.guarantee) == (optimum(weights), (1, 0))
    assert (result.oracles["exact-oracle"], result.p) == ("brute", 3)
    triangles = itertools.permutations(range(8), 3)
    bad = {v for t in triangles if weights[t[::2]] > weights[t[:2]] + weights[t[1:]] for v in t}
    assert seen["bad"] == sorted(bad)
    least = min(weights[order[:3], order[3:]].sum() for order in itertools.permutations(range(6)))
    assert (weights[range(6), seen["mate"]].sum(), seen["ratios"][0]) == (2 * least, 1)
    assert weight(METRIC, *seen["paths"]) <= seen["ratios"][1] * weight(
        METRIC, lightest_path(METRIC, 0, 1)
    )


def test_an_oracle_in_python_serves_it_and_is_audited():
    liar = nmtsp.metric_oracle("liar", ratio=1.1)(lambda weights: range(len(weights)))
    with pytest.warns(nmtsp.Note, match="metric-oracle 'liar' is refuted"):
        assert solve(on_metric, metric_oracle=liar).guarantee is None
    assert solve(on_metric, metric_oracle="identity").guarantee is None
    with pytest.warns(nmtsp.Note, match="algorithm 'mine' is refuted"):
        assert solve(lambda weights, _: nmtsp.Construction(range(8), 1)).guarantee is None


def test_a_ratio_counts_only_on_a_metric_and_in_time():
    def reads_first(weights, oracles):
        ratio = oracles.metric.ratio
        return nmtsp.Construction(oracles.metric(weights), ratio)

    @nmtsp.metric_oracle("late", ratio=50)
    def late(weights, seconds):
        time.sleep(seconds + 0.05)
        return range(len(weights))

    for function in (on_metric, reads_first):
        assert solve(function).guarantee == (1.5, 0)
        with pytest.warns(nmtsp.Note, match="no metric"):
            assert solve(function, table(8)).guarantee is None
    assert solve(on_metric, metric_oracle=late, time_limit=1).guarantee is None


def test_a_directed_oracle_has_no_ratio_where_only_one_direction_is_metric():
    @nmtsp.algorithm("mine", uses="directed", directed=True)
    def mine(weights, oracles):
        return nmtsp.Construction(oracles.directed(weights), oracles.directed.ratio)

    weights = shortest_paths(table(8, symmetric=False))
    assert nmtsp.solve(weights, algorithm=mine).guarantee == (3, 0)
    weights[7, 0] = 1000
    with pytest.warns(nmtsp.Note, match="no metric"):
        assert nmtsp.solve(weights, algorithm=mine).guarantee is None


@pytest.mark.parametrize(
    ("claim", "least", "most"),
    [
        (Fraction(3, 2), "1.5", "1.5"),
        (Fraction(4, 3), "1.333333334", "1.333333334"),
        ((10**17 + 1) / 10**17, "1.000000001", "1.000000001"),
        (np.float32(1 + 1e-8), "1.00000001", "1.001"),
        (2**60 + 1, 2**60 + 1, 2**61),
    ],
)
def test_a_ratio_is_never_rounded_down(tmp_path, claim, least, most):
    solve(lambda weights, _: nmtsp.Construction(brute(weights), claim), METRIC[:5, :5]).save(
        tmp_path / "result.json"
    )
    saved = json.loads((tmp_path / "result.json").read_text(), parse_float=Fraction)
    assert Fraction(least) <= saved["guarantee"]["ratio"] <= Fraction(most)


@pytest.mark.parametrize(
    ("function", "words"),
    [
        (lambda w, o: o.metric(w) and 1 / 0, "ZeroDivisionError.*test_algorithms.py"),
        (lambda w, o: o.metric(w + 0.5), "whole weights"),
        (lambda w, o: o.metric(w[1:]), "square matrix"),
        (lambda w, o: o.metric(-w), "the weight -"),
        (lambda w, o: o.metric(np.triu(w)), "metric-oracle 'christofides' a matrix that is not"),
        (lambda w, o: o.matching(w[1:, 1:]), "7 vertices"),
        (lambda w, o: o.path_cover(w, [0], [0]), "distinct"),
        (lambda w, o: o.metric(w[1:, 1:]), "non-tour"),
        (lambda w, o: nmtsp.Construction(range(8), 0.5), "at least 1"),
        (lambda w, o: nmtsp.Construction(range(8), math.nan), "at least 1"),
    ],
)
def test_a_failure_names_the_algorithm_and_leaves_no_thread(function, words):
    with pytest.raises(nmtsp.PluginError, match=f"(?s)algorithm 'mine'.*{words}"):
        solve(function)
    assert eventually(has_no_plugin_thread)


def test_an_oracle_that_fails_or_is_not_listed_is_named():
    with pytest.raises(nmtsp.PluginError, match="^metric-oracle 'bad' failed: ZeroDivision"):
        solve(on_metric, metric_oracle=nmtsp.metric_oracle("bad")(lambda weights: 1 / 0))
    with pytest.raises(nmtsp.PluginError, match="'none-bad' returned a set that is no violating"):
        parameter = nmtsp.parameter("none-bad")(lambda weights: set())
        solve(lambda weights, oracles: oracles.bad_vertices(weights), table(8), parameter=parameter)
    with pytest.raises(nmtsp.PluginError, match="uses= does not list 'metric'"):
        nmtsp.solve(METRIC, algorithm=nmtsp.algorithm("mine", uses="exact")(on_metric))
    with pytest.raises(nmtsp.InputError, match="the valid ones are metric"):
        nmtsp.algorithm("mine", uses="matcher")


@pytest.mark.parametrize("asks", [False, True])
def test_an_algorithm_that_never_ends_is_stopped(asks):
    def spin(weights, oracles):
        while True:
            asks and oracles.metric(weights)

    with pytest.raises(nmtsp.PluginError, match="after the time limit"):
        solve(spin, time_limit=0.5)
    assert eventually(has_no_plugin_thread)


def test_a_path_cover_gets_its_ends_and_decides_the_paths():
    asked = []

    @nmtsp.path_cover("mine", ratio=1)
    def cover(weights, sources, targets):
        asked.append((sources, targets))
        return [lightest_path(weights, *sources, *targets)]

    def path(weights, oracles):
        return oracles.path_cover(weights, [2], [5])[0]

    assert solve(path, path_cover=cover).weight == weight(METRIC, lightest_path(METRIC, 2, 5))
    assert asked == [([2], [5])]
