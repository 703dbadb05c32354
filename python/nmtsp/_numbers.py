"""Numbers of any container and dtype, as arrays in which no digit is lost.

Such an array has a dtype that the JVM reads from a .npy file, or else holds decimals as strings.
A gap in the data, such as a masked cell, becomes infinity.
"""

import datetime
import decimal
import numbers
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError

Numbers = NDArray[Any]

#: A float64 holds every whole number below this.
_WHOLE = 2**53
_NATIVE = {f"{kind}{size}" for kind in "iu" for size in (1, 2, 4, 8)} | {"f4", "f8"}
_SECONDS = {"W": 604800, "D": 86400, "h": 3600, "m": 60, "s": 1} | {
    unit: Fraction(1, 1000**power) for power, unit in enumerate(("ms", "us", "ns", "ps"), 1)
}


def is_gap(value: Any) -> bool:
    """Whether it is None, NaN, or what pandas and NumPy put for a value that is absent."""
    if value is None or value is np.ma.masked or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return isinstance(value, (float, np.generic, decimal.Decimal)) and bool(value != value)


def _of_fraction(value: Fraction) -> str:
    places = value.denominator.bit_length()
    digits, rest = divmod(value.numerator * 10**places, value.denominator)
    if rest:
        raise ValueError(f"{value} is no finite decimal; scale it to a whole number, or round it")
    while places and digits % 10 == 0:
        digits, places = digits // 10, places - 1
    return format(decimal.Decimal(f"{digits}e-{places}"), "f")


def _of_duration(value: Any) -> str:
    if hasattr(value, "to_timedelta64"):
        value = value.to_timedelta64()
    if isinstance(value, datetime.timedelta):
        return _of_fraction(Fraction(value // datetime.timedelta(microseconds=1), 10**6))
    unit, step = np.datetime_data(value.dtype)
    if unit not in _SECONDS:
        raise ValueError(f"{value!r} has no length in seconds")
    return _of_fraction(Fraction(int(value.astype("i8")) * step) * _SECONDS[unit])


def text(value: Any) -> str:
    """A number as a decimal. A float counts as it prints, and a duration in seconds."""
    if type(value) in (int, float):
        return str(value)
    if is_gap(value):
        return "nan" if isinstance(value, (np.floating, decimal.Decimal)) else "inf"
    if isinstance(value, (datetime.timedelta, np.timedelta64)):
        return _of_duration(value)
    if isinstance(value, (numbers.Integral, np.bool_)):
        return str(int(value))
    if isinstance(value, Fraction):
        return _of_fraction(value)
    if isinstance(value, np.floating):
        return np.format_float_scientific(value, trim="-") if abs(value) < np.inf else str(value)
    if isinstance(value, (decimal.Decimal, str)):
        try:
            exact = decimal.Decimal(value)
        except decimal.InvalidOperation:
            raise ValueError(f"{value!r} is not a number") from None
        return str(exact) if exact.is_finite() else str(float(exact))
    if isinstance(value, numbers.Real):
        return str(float(value))
    raise ValueError(f"{value!r} is not a number")


def texts(array: Numbers) -> Numbers:
    """The same numbers as strings."""
    cells = array.ravel().tolist() if array.dtype.kind in "iu" or array.dtype == "f8" else None
    return np.array([text(cell) for cell in cells or array.flat], object).reshape(array.shape)


def _fits_floats(array: Numbers) -> bool:
    if array.dtype.kind in "iu":
        return not array.size or -_WHOLE < int(array.min()) <= int(array.max()) < _WHOLE
    return bool(array.dtype == "f8")


def _with_gaps(array: Numbers, gaps: NDArray[np.bool_]) -> Numbers:
    if not gaps.any():
        return array
    if array.dtype.kind == "f":
        return np.where(gaps, array.dtype.type(np.inf), array)
    return np.where(gaps, np.inf, array) if _fits_floats(array) else _put(array, gaps, "inf")


def _put(array: Numbers, where: NDArray[np.bool_], word: str) -> Numbers:
    cells = array.copy() if array.dtype == object else texts(array)
    cells[where] = word
    return cells


def _as_given(values: Any) -> NDArray[Any]:
    """NumPy gives a list's items one dtype, in which some may lose digits."""
    if hasattr(values, "__array__"):
        return np.asarray(values)
    if isinstance(values, (list, tuple)) and any(isinstance(row, np.ndarray) for row in values):
        if all(type(row) is np.ndarray and row.dtype == values[0].dtype for row in values):
            return np.array(values)
        values = [list(row) if np.ndim(row) else row for row in values]
    cells = np.array(values, object)
    kinds = set(map(type, cells.flat))
    if len(kinds) == 1 and kinds <= {float, np.float64, np.float32}:
        return cells.astype(kinds.pop())
    plain = kinds <= {int, float, np.int32, np.int64, np.float64}
    if plain and all(abs(cell) < _WHOLE or isinstance(cell, float) for cell in cells.flat):
        return cells.astype("f8" if kinds & {float, np.float64} else "i8")
    return cells


def _marks(array: NDArray[Any], no_link: Any) -> NDArray[np.bool_] | None:
    """The floats that stand for `no_link`, if they do not print as it does."""
    if no_link is None:
        return None
    wanted = decimal.Decimal(text(no_link))

    def is_rounded(cell: Any) -> bool:
        with np.errstate(over="ignore"):
            return (
                isinstance(cell, (float, np.floating))
                and bool(np.isfinite(cell) and cell == type(cell)(float(wanted)))
                and decimal.Decimal(text(cell)) != wanted
            )

    if array.dtype == object:
        return np.array([is_rounded(cell) for cell in array.flat], bool).reshape(array.shape)
    if array.dtype.kind == "f" and abs(float(wanted)) <= float(np.finfo(array.dtype).max):
        mark = array.dtype.type(float(wanted))
        return np.asarray(array == mark) if is_rounded(mark) else None
    return None


def exact(values: Any, what: str, no_link: Any = None) -> Numbers:
    """The numbers of an array or of nested lists."""
    gaps = values.mask if isinstance(values, np.ma.MaskedArray) else False
    return _exact(values, np.asarray(gaps), what, no_link)


def _exact(values: Any, gaps: NDArray[np.bool_], what: str, no_link: Any) -> Numbers:
    try:
        given = _as_given(values)
        if gaps.any() and given.dtype == object:
            given = np.where(gaps, 0, given)
        array = given if given.dtype.str[1:] in _NATIVE else texts(given)
        marks = _marks(given, no_link)
    except (TypeError, ValueError) as error:
        raise InputError(f"{what} must be an array of numbers: {error}") from None
    if marks is not None and marks.any():
        array = _put(array, marks, text(no_link))
    return _with_gaps(array, gaps)


def of_column(column: Any, what: str, no_link: Any = None) -> Numbers:
    """The numbers of a pandas column, in which NaN is a gap."""
    dtype = getattr(column.dtype, "numpy_dtype", None)
    if dtype is not None and dtype.kind in "iuf":
        cells = column.to_numpy(dtype=dtype, na_value=0)
    else:
        cells = column.to_numpy(dtype=None if isinstance(column.dtype, np.dtype) else object)
    return _exact(cells, column.isna().to_numpy(), what, no_link)


def side_by_side(columns: Sequence[Numbers]) -> Numbers:
    if len({column.dtype for column in columns}) > 1 and not all(map(_fits_floats, columns)):
        columns = [texts(column) for column in columns]
    return np.column_stack(columns)
