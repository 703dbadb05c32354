"""Tours of non-metric distance tables, with proofs of how good they are.

>>> result = nmtsp.solve(matrix, time_limit=2)
>>> result.tour, result.weight, result.lower_bound, result.guarantee

Vertices count from 0. Keywords are the flags of the command line, with underscores for hyphens.
"""

from ._commands import ablate, analyze, generate, solve, verify, worst
from ._errors import Error, InputError, JavaError, LimitError, Note, NoTourError, PluginError
from ._extensions import (
    Extension,
    directed_oracle,
    generator,
    improver,
    matcher,
    metric_oracle,
    parameter,
)
from ._results import Ablation, Analysis, Document, Guarantee, Interrupted, Result, Verdict

__all__ = [
    "Ablation",
    "Analysis",
    "Document",
    "Error",
    "Extension",
    "Guarantee",
    "InputError",
    "Interrupted",
    "JavaError",
    "LimitError",
    "NoTourError",
    "Note",
    "PluginError",
    "Result",
    "Verdict",
    "ablate",
    "analyze",
    "directed_oracle",
    "generate",
    "generator",
    "improver",
    "matcher",
    "metric_oracle",
    "parameter",
    "solve",
    "verify",
    "worst",
]
