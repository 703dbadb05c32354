"""An instance as it was given, and its places as the caller names them."""

import copy
import operator
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from . import _containers, _frames
from ._containers import Flags
from ._errors import InputError, warn
from ._results import Labels
from ._source import File, Source


class NoOrder(InputError):
    """A list of places is no order of all of them."""


class Data:
    def __init__(self, data: Any, points: Any, flags: Flags) -> None:
        if (data is None) == (points is None):
            raise InputError("give either a matrix, a DataFrame, a graph or a path, or points=")
        given = data if points is None else points
        read: Source | _frames.Records
        if _frames.is_pandas(given):
            read = _frames.read(given, flags, points is not None)
        elif points is not None:
            read = _containers.of_points(points, flags)
        else:
            read = _containers.of_data(data, flags)
        self._records = read if isinstance(read, _frames.Records) else None
        self.source: Source = read.values if isinstance(read, _frames.Records) else read
        #: The keyword that it was given as.
        self.name = "data" if points is None else "points"
        #: Each vertex's own name. None until `learn`, if only the JVM's rules can tell.
        self.labels: list[Hashable] | None = None
        if self.source.labels is not None:
            self.labels, self._records = list(self.source.labels), None
        #: Names for the JVM to call the vertices by, in place of those that it reads.
        self.renaming: list[str] = []
        #: The vertices of `map` that are visited, if only some are. `labels` are then theirs.
        self.stops: list[int] | None = None
        self._map: Data | None = None

    @property
    def map(self) -> "Data":
        """The places that a walk may pass."""
        return self._map or self

    def visit(self, stops: Iterable[int]) -> None:
        """Leaves only some vertices, in this order."""
        whole = self._map = copy.copy(self)
        self.stops = list(dict.fromkeys(stops))
        self.labels = [(whole.labels or [])[v] for v in self.stops]
        self.renaming = [whole.renaming[v] for v in self.stops] if whole.renaming else []

    def called(self, places: Iterable[Any], what: str) -> list[int]:
        """By label alone, since a junction's id must not pass for a number from 0."""
        known = self._by_label()

        def vertex(place: Any) -> int:
            for label in (place, str(place)) if self.is_file else (place,):
                if isinstance(label, Hashable) and label in known:
                    return known[label]
            raise InputError(f"{place!r} is not the label of one {what}")

        return [vertex(place) for place in places]

    @property
    def is_file(self) -> bool:
        return isinstance(self.source, File)

    def learn(self, names: Sequence[str] | None, n: int, are_points: bool) -> None:
        """Takes what the JVM has read."""
        if self._records is not None:
            self.labels, self._records = self._records.own(names, n, are_points), None
        else:
            self.labels = list(range(n) if names is None else names)
        if names is None and not self.is_file:
            self.renaming = [str(label) for label in self.labels]

    def own(self, names: Sequence[str] | None, n: int) -> list[Hashable]:
        """The labels, given those of a command's output."""
        if self.labels is None:
            self.learn(names, n, False)
        return list(self.labels or ())

    def _by_label(self) -> dict[Hashable, int]:
        """Labels that several places share are left out."""
        counts = Counter(self.labels or ())
        return {label: v for v, label in enumerate(self.labels or ()) if counts[label] == 1}

    def vertices(self, places: Iterable[Any]) -> list[int]:
        """Each is a label, or else a number from 0."""
        known, labels = self._by_label(), self.labels or []
        shared = set(labels) - known.keys()

        def vertex(place: Any) -> int:
            if isinstance(place, Hashable) and place in known:
                return known[place]
            if isinstance(place, Hashable) and place in shared:
                raise InputError(f"several places are called {place!r}; give a number from 0")
            if (number := _number(place)) is not None and 0 <= number < len(labels):
                return number
            raise InputError(
                f"{place!r} is no place; give a number from 0 to {len(labels) - 1}"
                + (
                    ""
                    if labels == list(range(len(labels)))
                    else f", or a label such as {labels[0]!r}"
                )
            )

        return [vertex(place) for place in places]

    def words(self, places: Iterable[Any], mark: str = "") -> list[str]:
        """Places as flags name them. A file's labels are the JVM's to look up."""
        if self.stops is not None:
            return self.numbered(self.called(places, "stop"), "#")
        places = list(places)
        own = [place for place in places if not (self.is_file and isinstance(place, str))]
        words = iter(self.numbered(self.vertices(own), mark))
        return [
            place if self.is_file and isinstance(place, str) else next(words) for place in places
        ]

    def numbered(self, vertices: Iterable[int], mark: str) -> list[str]:
        """A label wins over a number, so each number gets zeros until it is none."""
        taken = {str(label).strip() for label in self.labels or ()}

        def word(vertex: int) -> str:
            digits = str(vertex + 1)
            while mark + digits in taken:
                digits = f"0{digits}"
            return mark + digits

        return [word(vertex) for vertex in vertices]

    def order(self, tour: Any, keyword: str) -> list[int]:
        """The vertices of a list of numbers from 0, or of labels, which may end with its first."""
        try:
            places = list(tour)
            if (
                len(places) > 1
                and places[0] == places[-1]
                and len(places) != len(self.labels or ())
            ):
                places.pop()
            known = self._by_label()
            as_labels = [known.get(place) for place in places]
        except (TypeError, ValueError):
            raise InputError(f"{keyword}= takes a result, a path, or a list of places") from None
        n = len(self.labels or ())
        as_numbers = [
            v if (v := _number(place)) is not None and 0 <= v < n else None for place in places
        ]
        labelled = isinstance(tour, Labels) or as_labels.count(None) < as_numbers.count(None)
        if not labelled and None not in as_labels and as_labels != as_numbers:
            warn(
                f"{keyword}= is taken as numbers from 0, which here are other places than the"
                " labels that look the same; if labels are meant, give nmtsp.Labels(tour)"
            )
        order = []
        for place, vertex in zip(places, as_labels if labelled else as_numbers, strict=True):
            if vertex is None:
                what = "the label of one place" if labelled else f"a number from 0 to {n - 1}"
                raise NoOrder(f"{keyword}: the tour has {place!r}, which is not {what}")
            order.append(vertex)
        names: Sequence[Hashable] = (self.labels or []) if labelled else range(n)
        visits = Counter(order)
        for vertex, count in visits.most_common(1):
            if count > 1:
                raise NoOrder(f"{keyword}: the tour visits {names[vertex]!r} twice")
        if len(order) < n:
            raise NoOrder(f"{keyword}: the tour misses {names[min(set(range(n)) - set(order))]!r}")
        return order


def _number(place: Any) -> int | None:
    try:
        return operator.index(place)
    except TypeError:
        return None
