"""Tours of non-metric distance tables, with proofs of how good they are.

>>> result = nmtsp.solve(matrix, time_limit=2)
>>> result.tour, result.weight, result.lower_bound, result.guarantee

Vertices count from 0. help(nmtsp.solve) lists the keywords.
"""

from importlib import metadata as _metadata

from ._algorithms import Construction, Oracle, Oracles
from ._commands import ablate, analyze, generate, solve, verify, worst
from ._errors import Error, InputError, JavaError, LimitError, Note, NoTourError, PluginError
from ._extensions import (
    Extension,
    algorithm,
    directed_oracle,
    exact_oracle,
    generator,
    improver,
    matcher,
    metric_oracle,
    parameter,
    path_cover,
)
from ._results import (
    Ablation,
    Analysis,
    Best,
    Document,
    Guarantee,
    Interrupted,
    Labels,
    Result,
    Verdict,
)

try:
    __version__ = _metadata.version("nmtsp")
except _metadata.PackageNotFoundError:
    __version__ = "unpackaged"

__all__ = [
    "Ablation",
    "Analysis",
    "Best",
    "Construction",
    "Document",
    "Error",
    "Extension",
    "Guarantee",
    "InputError",
    "Interrupted",
    "JavaError",
    "Labels",
    "LimitError",
    "NoTourError",
    "Note",
    "Oracle",
    "Oracles",
    "PluginError",
    "Result",
    "Verdict",
    "ablate",
    "algorithm",
    "analyze",
    "directed_oracle",
    "exact_oracle",
    "generate",
    "generator",
    "improver",
    "matcher",
    "metric_oracle",
    "parameter",
    "path_cover",
    "solve",
    "verify",
    "worst",
]
