import json
import shutil
import sys
import threading

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from conftest import EXAMPLES, command, eventually, table, weight

import nmtsp

pytestmark = pytest.mark.filterwarnings("ignore::nmtsp.Note")
CAMPUS = EXAMPLES / "campus-40.tsp"
METRIC = {"algorithm": "metric", "improve": "none"}


def plugin(folder, body, ratio=None):
    (folder / "mine.py").write_text(
        f"import os, sys, nmtsp\n@nmtsp.metric_oracle('mine', ratio={ratio})\n"
        f"def mine(weights, seed):\n    {body}\n"
    )
    return ["--plugin", folder / "mine.py", "--algorithm", "alg1", "--metric-oracle", "mine"]


def test_the_function_decides_the_tour_and_gets_its_options():
    weights, seen = nmtsp.generate("euclidean", 9), []

    @nmtsp.metric_oracle("stride")
    def stride(given, seed, step=1, loud=False):
        seen.append((np.array_equal(given, weights), seed, loud))
        return np.arange(9) * step % 9

    options = {"stride.step": 2, "loud": True}
    result = nmtsp.solve(weights, metric_oracle=stride, option=options, seed=7, **METRIC)
    assert (result.weight, result.guarantee) == (weight(weights, np.arange(9) * 2 % 9), None)
    assert seen == [(True, 7, True)]
    with pytest.raises(nmtsp.InputError, match="must be a whole number"):
        nmtsp.solve(weights, metric_oracle=stride, option={"step": "x"}, **METRIC)


def test_a_ratio_enters_the_guarantee_unless_it_is_refuted():
    def christofides(weights):
        return nx.approximation.christofides(nx.from_numpy_array(weights))

    honest = nmtsp.metric_oracle("mine", ratio=2)(christofides)
    assert nmtsp.solve(CAMPUS, algorithm="alg1", metric_oracle=honest).guarantee == (3, 0)
    liar = nmtsp.metric_oracle("mine", ratio=1.1)(lambda weights: range(len(weights)))
    with pytest.warns(nmtsp.Note, match="'mine' is refuted"):
        assert nmtsp.solve(CAMPUS, algorithm="alg1", metric_oracle=liar).guarantee is None


def test_a_matcher_of_networkx_gives_the_built_in_weight():
    @nmtsp.matcher("nx", ratio=1)
    def matching(weights):
        return nx.min_weight_matching(nx.from_numpy_array(weights))

    weights = nmtsp.generate("euclidean", 20)
    own = nmtsp.solve(weights, matcher=matching, **METRIC)
    assert (own.weight, own.guarantee) == (nmtsp.solve(weights, **METRIC).weight, (1.5, 0))
    assert own.oracles["matcher"] == "nx"


def test_parameters_generators_and_improvers():
    @nmtsp.parameter("hubs")
    def hubs(weights):
        return set(np.flatnonzero((weights == 1).sum(axis=1) == len(weights) - 1))

    @nmtsp.generator("star", parameter="hubs")
    def star(n, k, seed):
        weights = np.random.default_rng(seed).integers(10, 20, (n, n))
        weights[:k] = 1
        return np.minimum(weights, weights.T)

    weights = nmtsp.generate(star, 9, k=2, exact=True, plugin=hubs)
    assert nmtsp.analyze(weights, plugin=hubs).parameters["hubs"] == {"lower": 2, "upper": 2}
    result = nmtsp.solve(weights, algorithm="alg4", parameter=hubs)
    assert (result.hubs, result.guarantee) == (2, (3, 0))
    worse = nmtsp.improver("worse")(lambda weights, tour: range(len(tour)))
    with pytest.raises(nmtsp.PluginError, match="heavier tour"):
        nmtsp.solve(CAMPUS, algorithm="alg1", improve=worse)


@pytest.mark.parametrize(
    ("function", "words"),
    [
        (lambda w: 1 / 0, r"ZeroDivisionError.*Traceback.*test_plugins.py.*1 / 0"),
        (lambda w: sys.exit(3), "SystemExit"),
        (lambda w: None, "it returned None"),
        (lambda w: [0.5] * len(w), "it returned"),
        (lambda w: range(1, len(w) + 1), "non-tour"),
    ],
)
def test_a_failure_names_the_function(function, words):
    with pytest.raises(nmtsp.PluginError, match=f"(?s)metric-oracle 'mine'.*{words}"):
        nmtsp.solve(CAMPUS, algorithm="alg1", metric_oracle=nmtsp.metric_oracle("mine")(function))


def test_a_function_that_hangs_is_stopped():
    @nmtsp.metric_oracle("spin")
    def spin(weights):
        while True:
            pass

    with pytest.raises(nmtsp.PluginError, match="after the time limit"):
        nmtsp.solve(CAMPUS, algorithm="alg1", metric_oracle=spin, time_limit=2)
    assert eventually(lambda: "nmtsp-plugins" not in [t.name for t in threading.enumerate()])


@pytest.mark.parametrize(
    ("body", "code", "words"),
    [
        ("print('{', end=''); os.write(1, b'x'); return range(len(weights))", 0, "{"),
        ("return 1 / 0", 2, 'mine.py", line 4, in mine'),
        ("os._exit(7)", 2, "metric-oracle 'mine' failed: Python ended with exit code 7"),
        ("while True: pass", 2, "after the time limit"),
        ("return (", 2, "SyntaxError"),
    ],
)
def test_a_file_on_the_command_line(tmp_path, body, code, words):
    run = command("solve", CAMPUS, *plugin(tmp_path, body), "--json", "--time-limit", 4)
    assert (run.returncode, words in run.stderr) == (code, True), run.stderr
    assert code or json.loads(run.stdout)["oracles"]["metric-oracle"] == "mine"


def test_a_file_that_loads_itself_is_refused(tmp_path):
    plugin(tmp_path, "return range(len(weights))\nnmtsp.solve([[0, 1], [1, 0]], plugin=__file__)")
    with pytest.raises(nmtsp.PluginError, match="put that under if __name__"):
        nmtsp.solve(CAMPUS, plugin=tmp_path / "mine.py")


def test_worst_refutes_a_file_that_claims_too_much(tmp_path):
    flags = plugin(tmp_path, "return range(len(weights))", ratio=1.2)
    run = command("worst", *flags, "--n", 8, "--steps", 100)
    assert (run.returncode, "'mine' is refuted" in run.stderr) == (1, True)
    honest = {"plugin": EXAMPLES / "insertion.py", "metric_oracle": "insertion"}
    found = nmtsp.worst(**honest, algorithm="metric", n=8, steps=300)
    assert found.refuted == [] and 1 < found.ratio <= 2


def test_an_ablation_takes_the_ratio_and_reruns_after_an_edit(tmp_path):
    file = shutil.copy(EXAMPLES / "insertion.py", tmp_path)
    (tmp_path / "helper.py").write_text("")
    with open(file, "a") as out:
        out.write("import helper\n")
    spec = tmp_path / "spec.yaml"
    spec.write_text(
        "instances:\n  - {generate: campus, n: 20, k: 4, exact: true, seeds: 1..3}\n"
        "algorithms: alg1\nmetric-oracles: [christofides, insertion]\n"
    )

    def keys():
        frame = pd.DataFrame(nmtsp.ablate(spec, tmp_path / "out", plugin=file))
        by_oracle = frame.groupby("metric-oracle")
        ratios = by_oracle["guarantee_ratio"].agg(set)
        assert (ratios["christofides"], ratios["insertion"]) == ({2.5}, {3})
        return by_oracle["key"].agg(set)

    first = keys()
    assert keys().equals(first)
    (tmp_path / "helper.py").write_text("EDITED = True\n")
    edited = keys()
    assert edited["christofides"] == first["christofides"]
    assert not edited["insertion"] & first["insertion"]


def test_external_reads_npy_and_prints_as_numpy_does():
    code = "import sys, numpy; w = numpy.load(sys.argv[1]); print([0, *w[0].argsort()[1:]])"
    weights = nmtsp.generate("euclidean", 12)
    option = {"external.command": json.dumps([sys.executable, "-c", code, "{npy}"])}
    result = nmtsp.solve(weights, metric_oracle="external", option=option, **METRIC)
    assert result.weight == weight(weights, weights[0].argsort())


def test_a_function_may_call_nmtsp_itself():
    exact = nmtsp.metric_oracle("nested", ratio=1)(lambda weights: nmtsp.solve(weights).tour)
    weights = table(9) + 100
    assert nmtsp.solve(weights, metric_oracle=exact, **METRIC).weight == nmtsp.solve(weights).weight
