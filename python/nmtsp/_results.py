"""What the commands print, as Python objects."""

import csv
import html
import json
import os
import re
from collections.abc import Callable, Hashable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

_VERTICES = {
    *("tour", "walk", "stops", "optimalTour", "start", "end", "required", "specialVertex"),
    *("skipped", "badVertices", "violatingSet", "from", "to", "via"),
}
_TEXT_COLUMNS = {"key", "instance", "group", "file", "message", "build", "jvm", "cpu", "tour"}
_TEXT_COLUMNS |= {"configuration", "family"}


def _from_zero(value: Any) -> Any:
    if isinstance(value, list):
        return [_from_zero(each) for each in value]
    return value - 1 if isinstance(value, int) else value


def _fields(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    return {
        re.sub("(?<=[a-z])[A-Z]", lambda capital: "_" + capital[0].lower(), key): (
            _from_zero(value) if key in _VERTICES else value
        )
        for key, value in pairs
    }


class Document:
    """A command's JSON as attributes, in snake case and with vertices from 0."""

    def __init__(self, text: str) -> None:
        vars(self).update(json.loads(text, object_pairs_hook=_fields))
        self._text = text

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"'{type(self).__name__}' has no field '{name}'")

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if not key.startswith("_")}

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the JSON as the command line would: exact, and with vertices from 1."""
        Path(path).write_text(self._text, encoding="utf-8")

    def __repr__(self) -> str:
        shown = {k: v for k, v in self.to_dict().items() if isinstance(v, (int, float, Guarantee))}
        shown.pop("format_version", None)
        return f"{type(self).__name__}({', '.join(f'{k}={v!r}' for k, v in shown.items())})"


class Guarantee(NamedTuple):
    """weight <= ratio * optimum + additive."""

    ratio: float
    additive: float


class Labels(list[Hashable]):
    """A tour in the instance's own labels, even where those look like numbers from 0."""


class Best(NamedTuple):
    """The best tour of a run so far. The bound is an upper one under `maximize=True`."""

    tour: list[int]
    tour_labels: Labels
    weight: float
    bound: float
    gap: float | None
    seconds: float

    @staticmethod
    def of(fields: dict[str, Any], labels: Sequence[Hashable]) -> "Best":
        numbers = {key: fields[key] for key in ("weight", "bound", "gap", "seconds")}
        return Best(fields["tour"], Labels(labels[v] for v in fields["tour"]), **numbers)


class Result(Document):
    """A tour, and what the run has proved of it."""

    #: The order, without the return to the start.
    tour: list[int]
    #: The same in the instance's own labels, or else in numbers.
    tour_labels: Labels
    labels: list[Hashable]
    #: With `stops=` or `revisit=True`: every place of the network, in the order it is passed.
    walk: list[int] | None
    #: For each vertex of `tour` and `labels`, its vertex in `walk`.
    stops: list[int] | None
    #: With `penalties=`: the places left out. The weight is then `travel` plus `penalty`.
    skipped: list[int]
    travel: float
    penalty: float
    weight: float
    lower_bound: float | None
    upper_bound: float | None
    gap: float | None
    proven_optimal: bool
    guarantee: Guarantee | None
    decided_by: str
    unused: list[dict[str, str]]
    refuted: list[dict[str, str]]

    def __init__(
        self,
        text: str,
        own: Callable[[Sequence[str] | None, int], list[Hashable]],
        draw: Callable[["Result"], str],
        network: Sequence[Hashable] | None = None,
    ) -> None:
        super().__init__(text)
        fields = vars(self)
        self.labels = own(fields["labels"], self.n)
        self.tour_labels = Labels(self.labels[vertex] for vertex in self.tour)
        self.skipped_labels = [self.labels[vertex] for vertex in fields.get("skipped", ())]
        passed = network or self.labels
        self.walk_labels = [passed[vertex] for vertex in self.walk] if self.walk else None
        self.guarantee = fields["guarantee"] and Guarantee(**fields["guarantee"])
        self._draw: Callable[[Result], str] | None = draw

    def __repr__(self) -> str:
        bound = "upper_bound" if self.maximize else "lower_bound"
        names = ["n", "weight", bound, "guarantee", "decided_by"]
        names += [name for name in ("unused", "refuted") if getattr(self, name)]
        return f"Result({', '.join(f'{name}={getattr(self, name)!r}' for name in names)})"

    def svg(self) -> str | None:
        """Its picture. A result that release 0.3.0 pickled has none."""
        return self._draw(self) if self._draw else None

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(repr(self))}</pre>{self.svg() or ''}"


class Analysis(Document):
    """How far an instance is from metric."""

    p: int | None
    q: dict[str, Any] | None
    bad_vertices: list[int] | None
    parameters: dict[str, dict[str, float | None]]
    labels: list[Hashable]


class Verdict(Document):
    """What was checked. It is true if no claim is false."""

    valid: bool
    weight: float | None
    checked: list[str]
    unchecked: list[str]
    faults: list[str]

    @staticmethod
    def refuting(fault: str) -> "Verdict":
        """That on a list of places which is no tour."""
        nothing: dict[str, Any] = dict.fromkeys(["weight", "lowerBound", "upperBound"])
        nothing |= {key: [] for key in ("checked", "unchecked", "descriptive")}
        return Verdict(
            json.dumps({"formatVersion": 1, "valid": False, **nothing, "faults": [fault]})
        )

    def __bool__(self) -> bool:
        return self.valid


def _column(name: str, cells: list[str]) -> list[Any]:
    kinds: list[Callable[[str], Any]] = [int, float, {"true": True, "false": False}.__getitem__]
    for kind in [] if name in _TEXT_COLUMNS else kinds:
        try:
            return [kind(cell) if cell else None for cell in cells]
        except (KeyError, ValueError):
            continue
    # The file guards text against spreadsheets with an apostrophe.
    return [re.sub(r"^'(?=[-=+@])", "", cell) or None for cell in cells]


class Ablation(list[dict[str, Any]]):
    """A row for each trial, as in results.csv: `pandas.DataFrame(rows)` takes them."""

    def __init__(self, folder: Path, summary: str) -> None:
        with (folder / "results.csv").open(newline="", encoding="utf-8-sig") as file:
            names, *rows = csv.reader(file)
        columns = [_column(name, [row[i] for row in rows]) for i, name in enumerate(names)]
        super().__init__(dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True))
        self.report = folder / "report.html"
        #: What the command prints: the findings, and the counts.
        self.summary = summary

    def _repr_html_(self) -> str:
        page = html.escape(self.report.read_text(encoding="utf-8"))
        return f'<iframe sandbox srcdoc="{page}" width="100%" height="640"></iframe>'


class Interrupted(KeyboardInterrupt):
    """Ctrl-C ended a call. `result` is the best that it had, or None."""

    def __init__(self, result: Any) -> None:
        super().__init__()
        self.result = result

    def __reduce__(self) -> tuple[Any, ...]:
        return Interrupted, (self.result,)
