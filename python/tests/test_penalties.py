import itertools
import math

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import nmtsp


@pytest.mark.parametrize("algorithm", ["auto", "stretch"])
def test_the_route_and_its_claims_hold_against_every_route(algorithm):
    table = np.random.default_rng(1).integers(1, 40, (6, 6)) * (1 - np.eye(6, dtype=int))
    penalties = {1: 0, 2: 1.125, 3: math.inf, 5: 300}

    result = nmtsp.solve(table, penalties=penalties, start=4, algorithm=algorithm)

    def cost(way):
        skipped = set(range(6)) - {4, *way}
        travel = sum(table[a, b] for a, b in itertools.pairwise((4, *way, 4)))
        return travel + sum(penalties.get(place, math.inf) for place in skipped)

    ways = (way for k in range(6) for way in itertools.permutations([0, 1, 2, 3, 5], k))
    least = min(map(cost, ways))
    assert result.weight == cost(result.tour[1:]) == result.travel + result.penalty
    assert result.lower_bound <= least <= result.weight <= result.guarantee.ratio * least
    assert sorted(result.tour + result.skipped) == list(range(6))
    assert nmtsp.verify(table, result, penalties=penalties)
    with pytest.raises(nmtsp.InputError, match="pass them again"):
        nmtsp.verify(table, result)


def test_a_stop_is_skipped_by_its_label_and_drawn_so():
    penalties = pd.Series({30: 5.0, 12: 9.0})

    result = nmtsp.solve(
        nx.path_graph(range(10, 31)), weight=None, stops=[10, 30, 12], penalties=penalties
    )

    assert (result.weight, result.skipped_labels, result.walk_labels) == (9, [30], [10, 11, 12, 11])
    assert "30, skipped" in result.svg()
