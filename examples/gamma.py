"""A parameter and its algorithm: nmtsp solve FILE --plugin gamma.py --algorithm via-paths"""

import math
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

import nmtsp


def shortest_paths(weights: NDArray[np.int64]) -> NDArray[np.int64]:
    for via in range(len(weights)):
        weights = np.minimum(weights, weights[:, [via]] + weights[via])
    return weights


@nmtsp.parameter("gamma", count=False, on_a_metric=1, directed=True)
def gamma(weights: NDArray[np.int64]) -> Fraction | float:
    """The most by which an arc exceeds its shortest path"""
    paths = shortest_paths(weights)
    longer = weights > paths
    if not paths[longer].all():
        return math.inf
    return max(map(Fraction, weights[longer].tolist(), paths[longer].tolist()), default=1)


@nmtsp.algorithm("via-paths", uses="directed", directed=True)
def via_paths(weights: NDArray[np.int64], oracles: nmtsp.Oracles) -> nmtsp.Construction:
    """A tour of the shortest paths; ratio alpha times gamma"""
    tour = oracles.directed(shortest_paths(weights))
    factor = gamma(weights)
    return nmtsp.Construction(tour, oracles.directed.ratio * factor, parameters={"gamma": factor})
