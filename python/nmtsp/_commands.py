"""The commands as functions.

`data` is a square array, a DataFrame, a NetworkX graph or a path; `points` takes coordinates in
its place. `progress(task, fraction, detail)` hears where a long call stands. Every other keyword
is a flag of the command.
"""

import inspect
import os
import warnings
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _extensions
from ._call import Progress, Request, run
from ._data import Data
from ._errors import InputError, Note
from ._extensions import Extension
from ._flags import request, tour_file
from ._results import Ablation, Analysis, Document, Result, Verdict

_PLACES = ("start", "end", "require", "exceptions")
_SHAPE = (
    *("layout", "delimiter", "decimal", "skip", "header", "labels", "columns", "repeats"),
    *("weight", "distances_only", "no_link", "negative"),
)


def _data(data: Any, points: Any, flags: dict[str, Any]) -> Data:
    """Whether a number is a label or counts from 0 shows only once a table's labels are known."""
    given = Data(data, points, flags)
    if given.is_unread_table and any(flags.get(key) is not None for key in _PLACES):
        reading = {key: flags.get(key) for key in _SHAPE}
        read = run(
            lambda folder: replace(
                request("analyze", [given.write(folder)], reading, given, folder), describe=True
            ),
            lambda text, _: Document(text),
        )
        given.labels = given.own(read.labels, read.n)
    return given


def solve(
    data: Any = None, *, points: Any = None, progress: Progress | None = None, **flags: Any
) -> Result:
    """A tour, with a lower bound and the guarantee that the run proved."""
    given = _data(data, points, flags)
    reading = {key: value for key, value in flags.items() if key in ("exceptions", "plugin")}

    def draw(result: Result) -> str:
        return run(
            lambda folder: _with_tour("draw", given, result, reading, folder), lambda svg, _: svg
        )

    return run(
        lambda folder: request(
            "solve", [given.write(folder)], {**flags, "json": True}, given, folder
        ),
        lambda text, _: Result(text, given.own, draw),
        progress,
    )


def _with_tour(command: str, data: Data, tour: Any, flags: dict[str, Any], folder: Path) -> Request:
    files = [data.write(folder), tour_file(tour, folder / "result")]
    return request(command, files, flags, data, folder)


def analyze(
    data: Any = None, *, points: Any = None, progress: Progress | None = None, **flags: Any
) -> Analysis:
    """How far an instance is from metric."""
    given = _data(data, points, flags)
    analysis = run(
        lambda folder: request(
            "analyze", [given.write(folder)], {**flags, "json": True}, given, folder
        ),
        lambda text, _: Analysis(text),
        progress,
    )
    analysis.labels = given.own(vars(analysis)["labels"], analysis.n)
    return analysis


def verify(data: Any = None, result: Any = None, *, points: Any = None, **flags: Any) -> Verdict:
    """Checks a result, or weighs a list of vertices. Either may also be the path of a file."""
    given = _data(data, points, flags)
    if isinstance(result, Result) and "exceptions" not in flags:
        recorded = result.read_with.get("exceptions")
        if recorded and not os.path.exists(recorded):
            raise InputError("the result is for an instance with exceptions; pass them again")
    verdict = run(
        lambda folder: _with_tour("verify", given, result, {**flags, "json": True}, folder),
        lambda text, _: Verdict(text),
    )
    verdict.valid &= not (flags.get("strict") and verdict.unchecked)
    return verdict


def generate(family: str | Extension[Any, Any], n: int, **flags: Any) -> NDArray[Any] | Path:
    """A random matrix of a family. With `output=` it is written to that path, which is returned."""
    output = flags.pop("output", None)
    return run(
        lambda folder: request(
            "generate",
            [family],
            {**flags, "n": n, "output": output or folder / "m.npy"},
            None,
            folder,
        ),
        lambda _, folder: Path(output) if output else np.load(folder / "m.npy"),
    )


def worst(*, progress: Progress | None = None, **flags: Any) -> Document:
    """The worst instance found for a configuration, and the claims that it refutes."""
    return run(
        lambda folder: request("worst", [], {**flags, "json": True}, None, folder),
        lambda text, _: Document(text),
        progress,
    )


def _file_of(plugin: Any) -> Any:
    """Workers are other processes, which load a function's file."""
    if not isinstance(plugin, Extension):
        return plugin
    file = inspect.getsourcefile(plugin.function) or ""
    if not os.path.isfile(file):
        raise InputError(f"an ablation's workers cannot load '{plugin.id}'; put it in a .py file")
    return file


def ablate(
    spec: str | os.PathLike[str],
    out: str | os.PathLike[str],
    *,
    progress: Progress | None = None,
    **flags: Any,
) -> Ablation:
    """Runs the trials of a spec that the folder `out` lacks, and returns all of them."""
    _extensions.refuse_while_loading("ablate")
    if flags.get("dry_run") or flags.get("repeat"):
        raise InputError("dry_run and repeat give no rows; use the command line for them")
    plugins = flags.pop("plugin", flags.pop("plugins", []))
    files = [
        _file_of(each) for each in (plugins if isinstance(plugins, (list, tuple)) else [plugins])
    ]
    rows = run(
        lambda folder: request(
            "ablate", [os.path.abspath(spec)], {**flags, "out": out, "plugin": files}, None, folder
        ),
        lambda text, _: Ablation(Path(out).absolute(), text),
        progress,
    )
    for caveat in rows.summary.splitlines():
        if not caveat.startswith("Ran "):
            warnings.warn(caveat, Note, stacklevel=2)
    return rows
