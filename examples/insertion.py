"""A plugin in Python: nmtsp solve FILE --plugin examples/insertion.py --algorithm chains ..."""

import numpy as np
from numpy.typing import NDArray

import nmtsp


@nmtsp.metric_oracle("insertion", ratio=2)
def insertion(weights: NDArray[np.int64], seed: int, starts: int = 1) -> list[int]:
    """Nearest insertion, which is within twice the optimum from any start."""
    firsts = np.random.default_rng(seed).integers(len(weights), size=starts)
    tours = [_from(weights, int(first)) for first in firsts]
    return min(tours, key=lambda tour: int(weights[tour, np.roll(tour, -1)].sum()))


def _from(weights: NDArray[np.int64], first: int) -> list[int]:
    tour = [first]
    distance = weights[first].copy()
    outside = np.arange(len(weights)) != first
    while outside.any():
        vertex = int(np.flatnonzero(outside)[distance[outside].argmin()])
        after = np.roll(tour, -1)
        detours = weights[tour, vertex] + weights[vertex, after] - weights[tour, after]
        tour.insert(int(detours.argmin()) + 1, vertex)
        outside[vertex] = False
        distance = np.minimum(distance, weights[vertex])
    return tour
