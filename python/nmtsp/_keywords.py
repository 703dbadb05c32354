"""What the functions' keywords are, and how messages spell them.

A new flag needs a line in `MEANINGS`, and one in its function's signature or in `Reading`.
"""

import difflib
import functools
import inspect
import os
import re
import textwrap
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Literal, ParamSpec, TypedDict, TypeVar, get_args

from ._errors import InputError

P = ParamSpec("P")
T = TypeVar("T")

File = str | os.PathLike[str]


class Reading(TypedDict, total=False):
    """How to read an instance. `solve`, `analyze` and `verify` take these keywords."""

    layout: Literal["matrix", "edges", "xy", "lat-lon", "lon-lat"] | None
    columns: str | Iterable[Hashable] | None
    weight: str | None
    directed: bool | None
    repeats: Literal["min", "max"] | None
    no_link: float | None
    negative: Literal["keep", "zero", "missing"] | None
    symmetrize: Literal["min", "max", "mean"] | None
    missing: Literal["forbid", "shortest-path"] | None
    stops: Iterable[Hashable] | File | None
    revisit: bool
    exceptions: Mapping[tuple[Hashable, Hashable], float] | File | None
    penalties: Mapping[Hashable, float] | File | None
    distances_only: bool
    format: str | None
    encoding: str | None
    sheet: str | int | None
    range: str | None
    delimiter: Literal["comma", "semicolon", "tab", "pipe", "space", "aligned"] | None
    decimal: Literal["point", "comma"] | None
    skip: int | None
    header: bool | None
    labels: int | None


MEANINGS = {
    "data": "A square array, condensed distances, a sparse matrix, a DataFrame, a NetworkX graph,"
    " edges, a dict or a path.",
    "points": "Coordinates in place of data: an array, a DataFrame, or a dict by label.",
    "result": "A result, a tour as numbers from 0 or as labels, or the path of either.",
    "time_limit": "Stop after so many seconds, with the best result so far.",
    "gap": "Stop once the tour is proved within this fraction, such as 0.01 for 1%.",
    "seed": "The random seed (default: 1).",
    "threads": "Threads to use (default: all cores).",
    "progress": "Called with (task, fraction, detail) up to five times a second. A parameter named"
    " best gets the best tour so far as a Best, or None.",
    "start": "The place that comes first: a label, or else a number from 0.",
    "end": "The place that comes last; this makes an open path.",
    "open": "An open path, with no way back to the start.",
    "require": "Pairs of places whose edges must be used.",
    "maximize": "Seek the heaviest tour, with an upper bound.",
    "initial": "A result, a tour or a path, which the result is no worse than.",
    "guess_from": "Run only the guess that agrees with this result, tour or path.",
    "algorithm": "auto (default), alg1 to alg4, t-tour, metric, exact, or a plugin.",
    "metric_oracle": "Solves metric subproblems (default: christofides).",
    "matcher": "Finds perfect matchings (default: blossom-v).",
    "exact_oracle": "Solves exactly, and proves tours optimal (default: branch-and-cut).",
    "path_cover": "Covers the good vertices with paths in alg3 (default: branching).",
    "directed_oracle": "Solves directed metrics (default: assignment).",
    "prize_oracle": "Solves metrics with penalties (default: goemans-williamson).",
    "parameter": "Gives alg3, alg4 and t-tour their bad vertices: q (default), p, or a plugin.",
    "search": "Which guesses to skip: certified (default), bounded, exhaustive or representative.",
    "guide": "The improver whose tour a guess search starts from, or 'none'.",
    "improve": "The local search to run on the tour, or 'none'.",
    "epsilon": "What alg3 and t-tour may add to their ratio (default: 0.1).",
    "tolerance": "Violations of the triangle inequality up to this size do not count.",
    "oracle": "Oracles of any kind, such as a plugin's own, by kind.",
    "plugin": "Paths of plugins and decorated functions, one or a list.",
    "option": "Plugins' options, such as {'mine.starts': 8}.",
    "output": "A file to write it to, or for solve a list. The name's ending gives the format.",
    "html": "A file for a page with pictures.",
    "proof": "The file of a proof of the bound, which solve writes and verify checks.",
    "trace": "A file for the guess, the steps and the lemmas' inequalities.",
    "strict": "The verdict is also false if a claim stays unchecked.",
    "family": "A built-in family, such as 'campus' or 'euclidean', or a generator.",
    "n": "The number of vertices.",
    "k": "The most that the parameter may be.",
    "exact": "Draw again until the planted parameter is exactly k.",
    "steps": "The changes to try (default: 20000, or as many as time_limit allows).",
    "spec": "The YAML file that describes the trials.",
    "out": "The folder of the store, results.csv and report.html.",
    "shard": "Run only part I of N, as 'I/N'.",
    "merge": "First take in the stores of these folders.",
    "retry_failed": "Run the trials that failed again.",
    "executor": "Where trials run: local (default), or a plugin's such as spark.",
    "master": "The master for executor='spark'.",
    "layout": "What the rows are: a matrix's, edges, or points of a plane or of the globe.",
    "columns": "The columns of the edges' ends, or of the coordinates.",
    "weight": "The attribute, column or matrix that holds the weights. For a graph or for tuples,"
    " 'none' counts each edge as 1.",
    "directed": "Whether a weight holds in its own direction alone.",
    "repeats": "Which weight counts if an edge has several.",
    "no_link": "Cells with this value are missing pairs.",
    "negative": "What to do with negative weights.",
    "symmetrize": "Make an asymmetric table symmetric.",
    "missing": "What to do with pairs that have no weight (default: forbid).",
    "stops": "Visit only these places, by the shortest paths, and give the walk: labels, or their"
    " file.",
    "revisit": "Places may be passed again: as stops=, with every place as a stop.",
    "exceptions": "Weights that replace those of the instance: {(a, b): weight}, or their file.",
    "penalties": "The places that may be skipped, and at what cost: {place: penalty}, or a file.",
    "distances_only": "Solve the TSP on the distances of a vehicle routing model.",
    "format": "The reader of a file, if its content misleads.",
    "encoding": "The encoding of a file's text.",
    "sheet": "The sheet of a workbook, by name or number from 1.",
    "range": "The cells of a file that hold the table, such as 'A1:G7'.",
    "delimiter": "What stands between a file's cells.",
    "decimal": "A file's decimal mark.",
    "skip": "Ignore so many of a file's first lines.",
    "header": "Whether a file's first row names its columns.",
    "labels": "The number of a file's columns before the weights.",
}

_SYNONYMS = {"options": "option", "plugins": "plugin", "oracles": "oracle", "improver": "improve"}
_ADVICE = {"cycle": "open=True gives a path", "source": "did you mean 'start'?"}
_SWITCHES = {key for key, kind in Reading.__annotations__.items() if kind is bool}
_CHOICES = {"auto", "none", "metric", "representative", "table", "spark", "p", "yes", "no"} | {
    word
    for kind in Reading.__annotations__.values()
    for part in get_args(kind)
    for word in get_args(part)
    if isinstance(word, str)
}


def documented(function: Callable[P, T]) -> Callable[P, T]:
    """Spells out `**reading` and each keyword's meaning for help(), and refuses other keywords."""
    signature = inspect.signature(function)
    parameters = [each for each in signature.parameters.values() if each.name != "reading"]
    if "reading" in signature.parameters:
        parameters += [
            inspect.Parameter(
                key,
                inspect.Parameter.KEYWORD_ONLY,
                default=False if kind is bool else "weight" if key == "weight" else None,
                annotation=kind,
            )
            for key, kind in Reading.__annotations__.items()
        ]
    names = [each.name for each in parameters]
    _SWITCHES.update(each.name for each in parameters if each.annotation is bool)

    @functools.wraps(function)
    def checked(*args: P.args, **kwargs: P.kwargs) -> T:
        # Release 0.3.0 took every flag, and this one has no effect.
        kwargs.pop("json", None)
        for key in list(kwargs):
            name = _SYNONYMS.get(key, key)
            if name not in names:
                raise InputError(_unknown(function.__name__, key, names))
            if name != key and name in kwargs:
                raise InputError(f"give {name}= or {key}=, not both")
            kwargs[name] = kwargs.pop(key)
        return function(*args, **kwargs)

    lines = [
        textwrap.fill(
            f"{name}: {MEANINGS[name]}", 88, initial_indent=" " * 4, subsequent_indent=" " * 8
        )
        for name in names
    ]
    checked.__doc__ = "\n".join([inspect.getdoc(function) or "", "", "Args:", *lines])
    vars(checked)["__signature__"] = signature.replace(parameters=parameters)
    return checked


def _unknown(function: str, key: str, names: list[str]) -> str:
    near = [f"did you mean {name!r}?" for name in difflib.get_close_matches(key, names, 1)]
    advice = _ADVICE.get(key) or next(iter(near), f"see help(nmtsp.{function})")
    return f"{function}() has no keyword {key!r}; {advice}"


def respelled(message: str, labels: Iterable[Hashable]) -> str:
    """A message of the JVM with keywords for its flags. The caller's labels stay as they are."""
    if "--" not in message:
        return message
    names = {str(label) for label in labels}
    kept = sorted((name for name in names if "--" in name), key=len, reverse=True)
    choice = "|".join(sorted(_CHOICES, key=len, reverse=True))
    flag = (
        r"(?:(?<=option ')|(?<![\w'-]))--(?P<flag>[a-z][a-z-]*)"
        r"(?P<rest> (?P<value>-?\w(?:[\w|.,:-]*\w)?)"
        rf"(?P<others>(?:(?:, | or )(?:{choice})(?![\w-]))*))?"
    )
    message = re.sub(r"'nmtsp (\w+) --help'", r"help(nmtsp.\1)", message)
    return re.sub(
        "|".join([*map(re.escape, kept), flag]), lambda found: _keyword(found, names), message
    )


def _keyword(flag: re.Match[str], labels: set[str]) -> str:
    key, word, rest = (flag["flag"] or "").replace("-", "_"), flag["value"], flag["rest"] or ""
    if key not in MEANINGS:
        return flag[0]
    if key in _SWITCHES and word not in ("yes", "no"):
        return f"{key}=True{'' if word == 'true' else rest}"
    # The next word is the flag's value, or else the sentence goes on.
    if not word or (re.fullmatch("[a-z]+", word) and word not in _CHOICES | labels):
        return f"{key}={rest}"
    others = re.sub(r"(, | or )([\w-]+)", lambda one: one[1] + _literal(one[2]), flag["others"])
    return f"{key}={'|'.join(map(_literal, word.split('|')))}{others}"


def _literal(word: str) -> str:
    if word in ("yes", "no"):
        return str(word == "yes")
    if word == "A,B":
        return "[A, B]"
    return word if re.fullmatch(r"[A-Z]{3,}|[-\d][-+\d.eE]*", word) else repr(word)
