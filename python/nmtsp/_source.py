"""What the JVM is given to read. docs/reference/serve.md describes the file of values."""

import json
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ._numbers import Numbers, text, texts


@dataclass(frozen=True)
class Values:
    """Numbers of a stated kind: a matrix, edges, points or records."""

    kind: str
    #: None if they are known only once the JVM has read the values.
    labels: Sequence[Hashable] | None
    rows: Numbers | None = None
    more: dict[str, Any] = field(default_factory=dict)

    def write(self, file: Path) -> str:
        binary = self.kind == "matrix" and self.rows is not None and self.rows.dtype != object
        labels = [str(label) for label in self.labels or ()]
        header = {"kind": self.kind, "labels": labels, "npy": binary, **self.more}
        with file.open("wb") as out:
            out.write(b"\x93NMTSP " + json.dumps(header).encode() + b"\n")
            if self.rows is not None and binary:
                np.save(out, np.ascontiguousarray(self.rows))
            elif self.rows is not None:
                rows = self.rows if self.rows.dtype == object else texts(self.rows)
                out.writelines(f"{' '.join(row)}\n".encode() for row in rows.tolist())
        return str(file)


@dataclass(frozen=True)
class Json:
    """A model or a service's reply, for the reader of JSON."""

    text: str
    labels = None

    def write(self, file: Path) -> str:
        file.write_text(self.text, encoding="utf-8")
        return str(file)


@dataclass(frozen=True)
class File:
    """A file of the user's."""

    path: str
    labels = None

    def write(self, file: Path) -> str:
        return self.path


Source = Values | Json | File


def as_json(value: Any) -> str:
    """JSON in which arrays are lists, and numbers keep their digits."""
    if isinstance(value, dict):
        items = (f"{json.dumps(str(key))}: {as_json(each)}" for key, each in value.items())
        return f"{{{', '.join(items)}}}"
    if isinstance(value, (list, tuple, np.ndarray)):
        return f"[{', '.join(map(as_json, value))}]"
    if value is None or isinstance(value, (str, bool)):
        return json.dumps(value)
    return {"inf": "null", "nan": "NaN"}.get(word := text(value), word)
