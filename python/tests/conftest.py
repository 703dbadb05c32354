"""The tests run on the installed package, or on the checkout's with NMTSP_CLASS_PATH."""

import itertools
import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

EXAMPLES = Path(__file__).parents[2] / "examples"
STUDIES = EXAMPLES.parent / "lab/nmtsp-ablation/src/test/resources/studies"
SPECS = sorted([*EXAMPLES.glob("*.yaml"), *STUDIES.glob("*.yaml")])


def table(n, seed=1, symmetric=True):
    weights = np.random.default_rng(seed).integers(1, 100, (n, n))
    weights = np.minimum(weights, weights.T) if symmetric else weights
    np.fill_diagonal(weights, 0)
    return weights


def weight(weights, tour):
    return np.asarray(weights)[list(tour), np.roll(tour, -1)].sum()


def optimum(weights):
    rests = itertools.permutations(range(1, len(weights)))
    return min(weight(weights, (0, *rest)) for rest in rests)


def command(*arguments, timeout=120, **options):
    words = [sys.executable, "-m", "nmtsp", *map(str, arguments)]
    return subprocess.run(words, capture_output=True, text=True, timeout=timeout, **options)


def script(code, *arguments, **options):
    words = [sys.executable, "-c", code, *map(str, arguments)]
    return subprocess.Popen(words, stdout=subprocess.PIPE, text=True, **options)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def eventually(condition):
    end = time.monotonic() + 30
    while not condition() and time.monotonic() < end:
        time.sleep(0.02)
    return condition()


def environment(**more):
    return {**os.environ, **{name: str(value) for name, value in more.items()}}
