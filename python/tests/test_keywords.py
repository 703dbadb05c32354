import datetime
import inspect
import re

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from conftest import command, table, weight

import nmtsp

pytestmark = pytest.mark.filterwarnings("ignore::nmtsp.Note")

#: Flags that print something else than the function returns, and parameters that are no flags.
ONLY_FLAGS = {"help", "version", "json", "dry_run", "repeat"}
ONLY_PARAMETERS = {"data", "points", "result", "family", "spec", "progress"}


@pytest.mark.parametrize("name", ["solve", "analyze", "verify", "generate", "worst", "ablate"])
def test_the_keywords_are_the_flags(name):
    listed = re.findall(r"(?m)^  (?:-\w,|   ) --([\w-]+)", command(name, "--help").stdout)
    function = getattr(nmtsp, name)
    parameters = inspect.signature(function).parameters
    assert set(parameters) - ONLY_PARAMETERS == {f.replace("-", "_") for f in listed} - ONLY_FLAGS
    for key, parameter in parameters.items():
        assert parameter.annotation is not parameter.empty
        assert f"\n    {key}: " in function.__doc__


@pytest.mark.parametrize("value", [False, None, True])
def test_an_unknown_keyword_is_refused_whatever_its_value(value):
    with pytest.raises(nmtsp.InputError, match="no keyword 'cycle'; open=True"):
        nmtsp.solve(table(4), cycle=value)


def test_a_label_that_looks_like_a_number_names_its_own_place():
    names = ["4", "03", "3", "000000000001", "#2"]
    frame = pd.DataFrame(table(5), names, names)
    for vertex, name in enumerate(names):
        for place in (name, vertex):
            assert nmtsp.solve(frame, start=place, open=np.True_).tour[0] == vertex
    changed = table(5)
    changed[1, 0] = changed[0, 1] = 1000
    verdict = nmtsp.verify(frame, range(5), exceptions={("03", "4"): 1000})
    assert verdict.weight == weight(changed, range(5))


@pytest.mark.parametrize(
    ("data", "keywords", "message"),
    [
        (
            -table(4),
            {},
            r"^data: from '0' to '1': .* negative='keep'\|'zero'\|'missing', or no_link=",
        ),
        (np.triu(table(4)), {}, "symmetrize='max' .* layout='matrix'"),
        (table(4), {"time_limit": -1}, "^time_limit= must be above 0"),
        (table(4), {"seed": "x"}, "seed="),
        (table(4, symmetric=False), {"algorithm": "alg2"}, "algorithm='auto'"),
        (table(4), {"initial": [0, 3, 1, 3]}, "^initial: the tour visits 3 twice"),
        (table(4), {"initial": [0, 3, 1]}, "misses 2"),
        (table(4), {"initial": [1, 2, 3, 4]}, "has 4, which is not a number from 0 to 3"),
        (table(4), {"initial": range(4), "require": [(0, 2)]}, "required edge from 0 to 2"),
        (table(4), {"exceptions": {(0, 3): -1}}, "from 0 to 3 is negative"),
        ([("--open", "b", -1)], {}, "'--open' to 'b'"),
    ],
)
def test_messages_speak_of_keywords_and_of_vertices_from_0(data, keywords, message):
    with pytest.raises(nmtsp.InputError, match=message) as caught:
        nmtsp.solve(data, **keywords)
    assert not re.search(r"--(?!open')|/|\.npy|\.csv", str(caught.value))


def test_a_tour_may_be_one_of_labels():
    weights = table(6)
    for names in (list("abcdef"), [1, 2, 3, 4, 5, 6], [5, 3, 0, 1, 4, 2]):
        graph = nx.relabel_nodes(nx.from_numpy_array(weights), dict(enumerate(names)))
        result = nmtsp.solve(graph)
        assert nmtsp.verify(graph, result.tour_labels).weight == result.weight
        assert nmtsp.verify(graph, result.tour).weight == result.weight
        closed = [*names, names[0]]
        initial = nmtsp.solve(graph, initial=nmtsp.Labels(closed) if 0 in names else closed).initial
        assert initial["weight"] == weight(weights, range(6))
    with pytest.warns(nmtsp.Note, match="nmtsp.Labels") as caught:
        assert nmtsp.verify(graph, names).weight == weight(weights, names)
    assert caught[0].filename == __file__
    verdict = nmtsp.verify(nx.cycle_graph("abc"), ["a", "b", "b"], weight=None)
    assert not verdict and "visits 'b' twice" in verdict.faults[0]


def test_a_gap_ends_the_run_and_progress_hears_the_tours():
    weights, heard = nmtsp.generate("euclidean", 300), []
    result = nmtsp.solve(
        weights,
        gap=0.1,
        time_limit=datetime.timedelta(hours=1),
        progress=lambda task, best: heard.append(best),
    )
    assert 0 < result.gap <= 0.1
    for best in filter(None, heard):
        assert best.weight == weight(weights, best.tour) and best.tour_labels == best.tour
    assert (heard[-1].weight, heard[-1].bound) == (result.weight, result.lower_bound)
