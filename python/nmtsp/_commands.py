"""The commands as functions. Each keyword is a flag, and `_keywords` says what it means."""

import inspect
import json
import os
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import NDArray

from . import _extensions
from ._call import Listener, run
from ._data import Data, NoOrder
from ._errors import InputError, warn
from ._extensions import Extension
from ._flags import is_path, needs_labels, request, tour_file
from ._keywords import File, Reading, documented, respelled
from ._results import Ablation, Analysis, Best, Document, Result, Verdict

if TYPE_CHECKING:
    from typing_extensions import Unpack

Choice = str | Extension[Any, Any] | None
Plugins = File | Extension[Any, Any] | Sequence[File | Extension[Any, Any]] | None
Options = Mapping[str, Any] | None
Tour = Result | Iterable[Hashable] | File | None
Pairs = Iterable[tuple[Hashable, Hashable]] | None
Search = Literal["certified", "bounded", "exhaustive", "representative"] | None
Progress = Callable[..., object] | None

_OPERANDS = ("data", "points", "result", "family", "spec", "progress", "reading")
#: They change costs, and never places.
_REPAIRS = ("exceptions", "revisit", "missing", "penalties")
#: A result names only their files, which are gone if they were written for the call.
_RESTATED = ("exceptions", "penalties")


def _flags(arguments: Mapping[str, Any]) -> dict[str, Any]:
    """The keywords among a function's arguments."""
    flags = {key: value for key, value in arguments.items() if key not in _OPERANDS}
    flags.update(arguments.get("reading", {}))
    return flags


def _reading(flags: Mapping[str, Any]) -> dict[str, Any]:
    keys = [*Reading.__annotations__, "plugin", "option"]
    return {key: flags[key] for key in keys if key in flags}


def _data(data: Any, points: Any, flags: dict[str, Any], wants_labels: bool = False) -> Data:
    """The instance, with its labels unless it is a file whose labels can wait for the result."""
    if flags.get("weight", "") is None and hasattr(data, "is_directed"):
        flags["weight"] = "none"
    given = Data(data, points, flags)
    stops = flags.get("stops")
    unknown = given.labels is None and (not given.is_file or wants_labels or needs_labels(flags))
    if unknown or is_path(stops):
        reading = {key: value for key, value in _reading(flags).items() if key not in _REPAIRS}
        read = run(
            lambda folder: replace(request("analyze", [], reading, given, folder), describe=True),
            lambda text, _: json.loads(text),
        )
        if given.labels is None:
            given.learn(read["labels"], read["n"], read["positions"])
        if is_path(stops):
            given.visit(vertex - 1 for vertex in read["stops"])
    if stops is not None and not is_path(stops):
        vertices = given.called(stops, "place") if isinstance(stops, Iterable) else []
        if not vertices:
            raise InputError("stops= takes a list of one or more places, or its file")
        given.visit(vertices)
    return given


def _parameters(function: Progress) -> list[str]:
    try:
        return list(inspect.signature(function).parameters) if function else []
    except ValueError:
        return []


def _listener(progress: Progress, data: Data | None) -> Listener | None:
    """A function gets the first three of what it hears by position, and `best` if it names that."""
    if progress is None:
        return None
    names = _parameters(progress)
    if "best" not in names:
        return Listener(progress)
    count = min(names.index("best"), 3)
    labels = data.labels or [] if data else []

    def hear(*heard: Any) -> None:
        *rest, best = heard
        progress(*rest[:count], best=best and Best.of(best, labels))

    return Listener(hear, wants_best=True)


@dataclass(frozen=True)
class _Picture:
    """Draws a result. It holds the instance, so that it can do so in another process too."""

    data: Data
    flags: Mapping[str, Any]

    def __call__(self, result: Result) -> str:
        return run(
            lambda folder: request(
                "draw",
                [tour_file(result, self.data, folder / "result")],
                self.flags,
                self.data,
                folder,
            ),
            lambda svg, _: svg,
        )


def _listed(plugin: Any) -> list[Any]:
    return [] if plugin is None else list(plugin) if isinstance(plugin, (list, tuple)) else [plugin]


@documented
def solve(
    data: Any = None,
    *,
    points: Any = None,
    time_limit: float | None = None,
    gap: float | None = None,
    start: Hashable = None,
    end: Hashable = None,
    open: bool = False,
    require: Pairs = None,
    maximize: bool = False,
    initial: Tour = None,
    seed: int | None = None,
    threads: int | None = None,
    progress: Progress = None,
    algorithm: Choice = None,
    metric_oracle: Choice = None,
    matcher: Choice = None,
    exact_oracle: Choice = None,
    path_cover: Choice = None,
    directed_oracle: Choice = None,
    prize_oracle: Choice = None,
    parameter: Choice = None,
    search: Search = None,
    guide: Choice = None,
    improve: Choice = None,
    epsilon: float | None = None,
    tolerance: float | None = None,
    oracle: Mapping[str, Choice] | None = None,
    guess_from: Tour = None,
    plugin: Plugins = None,
    option: Options = None,
    output: File | Sequence[File] | None = None,
    html: File | None = None,
    proof: File | None = None,
    trace: File | None = None,
    **reading: "Unpack[Reading]",
) -> Result:
    """A tour, with a lower bound and the guarantee that the run proved."""
    flags = _flags(locals())
    given = _data(data, points, flags, wants_labels="best" in _parameters(progress))
    readers = [each for each in _listed(plugin) if not isinstance(each, Extension)]
    lists = {key: flags.get(key) for key in _RESTATED}
    picture = _Picture(given, {**lists, "stops": given.stops, "plugin": readers})
    return run(
        lambda folder: request("solve", [], {**flags, "json": True}, given, folder),
        lambda text, _: Result(text, given.own, picture, given.map.labels),
        _listener(progress, given),
    )


@documented
def analyze(
    data: Any = None,
    *,
    points: Any = None,
    tolerance: float | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    progress: Progress = None,
    plugin: Plugins = None,
    option: Options = None,
    html: File | None = None,
    **reading: "Unpack[Reading]",
) -> Analysis:
    """How far an instance is from metric."""
    flags = _flags(locals())
    given = _data(data, points, flags)
    analysis = run(
        lambda folder: request("analyze", [], {**flags, "json": True}, given, folder),
        lambda text, _: Analysis(text),
        _listener(progress, given),
    )
    analysis.labels = given.own(vars(analysis)["labels"], analysis.n)
    return analysis


def _recorded(result: Result, flags: Mapping[str, Any]) -> dict[str, Any]:
    """What a result knows of how its container was read. The JVM knows that of a file."""
    for key in _RESTATED:
        file = result.read_with.get(key)
        if file and flags.get(key) is None and not os.path.exists(file):
            raise InputError(f"the result is for an instance with {key}; pass them again")
    hints = {key.replace("-", "_"): value for key, value in result.read_with.items()}
    if "stops" in hints:
        hints["stops"] = result.labels
    return {key: value for key, value in hints.items() if key not in (*_REPAIRS, *flags)}


@documented
def verify(
    data: Any = None,
    result: Tour = None,
    *,
    points: Any = None,
    strict: bool = False,
    proof: File | None = None,
    start: Hashable = None,
    end: Hashable = None,
    open: bool = False,
    require: Pairs = None,
    maximize: bool = False,
    initial: Tour = None,
    plugin: Plugins = None,
    option: Options = None,
    **reading: "Unpack[Reading]",
) -> Verdict:
    """Checks what a result claims, or weighs a tour."""
    flags = _flags(locals())
    if isinstance(result, Result):
        flags.update(_recorded(result, flags))
    listed = not isinstance(result, (Result, str, os.PathLike))
    result = list(result) if isinstance(result, Iterator) else result
    given = _data(data, points, flags, wants_labels=listed)
    try:
        verdict = run(
            lambda folder: request(
                "verify",
                [tour_file(result, given, folder / "result")],
                {**flags, "json": True},
                given,
                folder,
            ),
            lambda text, _: Verdict(text),
        )
    except NoOrder as fault:
        return Verdict.refuting(str(fault))
    for sentences in (verdict.checked, verdict.unchecked, verdict.faults):
        sentences[:] = [respelled(each, given.labels or ()) for each in sentences]
    verdict.valid &= not (strict and verdict.unchecked)
    return verdict


@documented
def generate(
    family: str | Extension[Any, Any],
    n: int,
    *,
    k: float | None = None,
    exact: bool = False,
    seed: int | None = None,
    output: File | None = None,
    exceptions: File | None = None,
    plugin: Plugins = None,
    option: Options = None,
) -> NDArray[Any] | Path:
    """A random matrix of a family. With `output=` it is written to that path, which is returned."""
    flags = _flags(locals())
    return run(
        lambda folder: request(
            "generate", [family], {**flags, "output": output or folder / "m.npy"}, None, folder
        ),
        lambda _, folder: Path(output) if output else np.load(folder / "m.npy"),
    )


@documented
def worst(
    *,
    n: int | None = None,
    k: float | None = None,
    directed: bool = False,
    steps: int | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    progress: Progress = None,
    algorithm: Choice = None,
    metric_oracle: Choice = None,
    matcher: Choice = None,
    exact_oracle: Choice = None,
    path_cover: Choice = None,
    directed_oracle: Choice = None,
    prize_oracle: Choice = None,
    parameter: Choice = None,
    search: Search = None,
    guide: Choice = None,
    improve: Choice = None,
    epsilon: float | None = None,
    tolerance: float | None = None,
    oracle: Mapping[str, Choice] | None = None,
    plugin: Plugins = None,
    option: Options = None,
    output: File | None = None,
) -> Document:
    """The worst instance found for a configuration, and the claims that it refutes."""
    flags = _flags(locals())
    return run(
        lambda folder: request("worst", [], {**flags, "json": True}, None, folder),
        lambda text, _: Document(text),
        _listener(progress, None),
    )


def _file_of(plugin: Any) -> Any:
    """Workers are other processes, which load a function's file."""
    if not isinstance(plugin, Extension):
        return plugin
    file = inspect.getsourcefile(plugin.function) or ""
    if not os.path.isfile(file):
        raise InputError(f"an ablation's workers cannot load '{plugin.id}'; put it in a .py file")
    return file


@documented
def ablate(
    spec: File,
    out: File,
    *,
    shard: str | None = None,
    merge: Sequence[File] | None = None,
    retry_failed: bool = False,
    executor: str | None = None,
    master: str | None = None,
    progress: Progress = None,
    plugin: Plugins = None,
    option: Options = None,
) -> Ablation:
    """Runs the trials of a spec that the folder `out` lacks, and returns all of them."""
    flags = _flags(locals())
    _extensions.refuse_while_loading("ablate")
    flags["plugin"] = [_file_of(each) for each in _listed(plugin)]
    rows = run(
        lambda folder: request("ablate", [os.path.abspath(spec)], flags, None, folder),
        lambda text, _: Ablation(Path(out).absolute(), text),
        _listener(progress, None),
    )
    for finding in rows.summary.splitlines():
        if not finding.startswith("Ran "):
            warn(respelled(finding, ()))
    return rows
