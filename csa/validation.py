"""Checks that public functions apply to their arguments, and the types they share."""

import math
import numbers
from collections.abc import Collection, Mapping, Sequence
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[Any]
Seed: TypeAlias = int | np.random.Generator | np.random.SeedSequence | None
Choice = TypeVar("Choice")

MAX_ENTRIES = 10**9  # Of one dense matrix: 8 GB.
_MAX_LISTED = 30  # Items in one message.


class AccuracyWarning(UserWarning):
    """A result may be less accurate than the caller expects."""


class ConvergenceWarning(AccuracyWarning):
    """An ℓ1 solve ended without proof that its answer is feasible and optimal."""


def integer(name: str, value: Any, minimum: int) -> int:
    """The value as an int, or a ValueError that names the argument."""
    if isinstance(value, bool) or not isinstance(value, numbers.Integral) or int(value) < minimum:
        raise ValueError(f"{name} must be an integer of at least {minimum}, not {value!r}")
    return int(value)


def number(name: str, value: Any, *, above: float | None = None, minimum: float | None = None) -> float:
    """The value as a finite float, or a ValueError that names the argument."""
    valid = not isinstance(value, bool) and isinstance(value, numbers.Real) and math.isfinite(value)
    if not valid or (above is not None and value <= above) or (minimum is not None and value < minimum):
        bound = ""
        if above is not None:
            bound = f" > {above:g}"
        elif minimum is not None:
            bound = f" >= {minimum:g}"
        raise ValueError(f"{name} must be a finite number{bound}, not {value!r}")
    return float(value)


def check_choice(name: str, value: Any, choices: Collection[str]) -> None:
    """Raise a ValueError that lists the choices, unless the value is one of them."""
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"unknown {name} {value!r}; choose from {', '.join(dict.fromkeys(choices))}")


def choice(name: str, value: Any, choices: Mapping[str, Choice]) -> Choice:
    """The entry of `choices` with this key, or a ValueError that lists the keys."""
    check_choice(name, value, choices)
    return choices[value]


def generator(rng: Seed) -> np.random.Generator:
    """A generator from a seed. One that is given is returned as it is."""
    try:
        return np.random.default_rng(rng)
    except (TypeError, ValueError):
        raise ValueError(f"rng must be a non-negative integer, a numpy Generator or None, not {rng!r}") from None


def list_items(items: Sequence[Any] | Array) -> str:
    """The first few items, for a message."""
    listed = ", ".join(map(str, items[:_MAX_LISTED]))
    if len(items) > _MAX_LISTED:
        return f"{listed} and {len(items) - _MAX_LISTED:,} more"
    return listed


def real_array(name: str, values: ArrayLike) -> Array:
    """The values as floats. A masked one becomes NaN."""
    try:
        if np.iscomplexobj(np.asarray(values)):
            raise TypeError("they are complex")
        array = np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{name} must be an array of real numbers: {error}") from None
    return np.where(values.mask, np.nan, array) if isinstance(values, np.ma.MaskedArray) else array


def finite_array(name: str, values: ArrayLike) -> Array:
    """The values as floats, or a ValueError that names the first row with NaN or infinity."""
    return finite_array_and_max(name, values)[0]


def finite_array_and_max(name: str, values: ArrayLike) -> tuple[Array, float]:
    """The values as finite floats, and their largest magnitude."""
    array = real_array(name, values)
    # NaN and inf both reach the extremes, which spares a mask as large as the array.
    max_abs = float(max(array.max(initial=0.0), -array.min(initial=0.0)))
    if not math.isfinite(max_abs):
        rows = np.unique(np.argwhere(~np.isfinite(np.atleast_1d(array)))[:, 0])
        raise ValueError(f"{name} must be finite, but {len(rows)} row(s) hold NaN or infinity, first row {rows[0]}")
    return array, max_abs


def position_of(kind: str, which: str | int, names: Sequence[str]) -> int:
    """The position of an input or output that is given by its name or its position."""
    if isinstance(which, numbers.Integral) and 0 <= which < len(names):
        return int(which)
    return choice(kind, which, {name: position for position, name in enumerate(names)})


def _column_labels(table: Any) -> list[Any] | None:
    # A pyarrow table's `columns` are its data. The class is asked, as pandas makes an attribute of every column.
    if hasattr(type(table), "column_names"):
        return list(table.column_names)
    return list(table.columns) if hasattr(table, "columns") else None


def column_names(table: Any) -> list[str] | None:
    """The names of the columns of a pandas, pyarrow or polars table; None for anything else."""
    labels = _column_labels(table)
    return None if labels is None else [str(label) for label in labels]


def default_names(dimension: int) -> tuple[str, ...]:
    """The names that a list of inputs gets: x1, x2 and so on."""
    return tuple(f"x{position + 1}" for position in range(dimension))


def are_default_names(names: Sequence[str]) -> bool:
    """Whether these are the names that a list of inputs gets."""
    return tuple(names) == default_names(len(names))


def columns_by_name(points: Any, names: Sequence[str]) -> Any:
    """A table's columns in the order of `names`. Inputs that were given no names take them in their order."""
    labels = _column_labels(points) or []
    columns = [str(label) for label in labels]
    if set(names) <= set(columns):
        if len(set(columns)) < len(columns) and (repeated := [name for name in names if columns.count(name) > 1]):
            raise ValueError(f"the table has more than one column named {list_items(repeated)}")
        chosen = [labels[columns.index(name)] for name in names]
        return points.select(chosen) if hasattr(type(points), "column_names") else points[chosen]
    if not are_default_names(names) and any(isinstance(label, str) for label in labels):
        missing = ", ".join(name for name in names if name not in columns)
        raise ValueError(f"the table has no column for {missing}; its columns are {', '.join(columns)}")
    return points


def point_array(points: ArrayLike, dimension: int) -> Array:
    """Return finite points of shape (samples, dimension). With one input, a flat list of values will do."""
    array = finite_array("points", points)
    if array.ndim == 1 and dimension == 1:
        array = array[:, None]
    if array.ndim != 2 or array.shape[1] != dimension:
        raise ValueError(f"points must have shape (samples, {dimension}), not {array.shape}")
    return array


def check_matrix_size(n_rows: int, n_columns: int) -> None:
    """Raise a ValueError if a dense matrix of this shape would take too much memory."""
    if n_rows * n_columns > MAX_ENTRIES:
        raise ValueError(
            f"a {n_rows:,} x {n_columns:,} matrix needs {8e-9 * n_rows * n_columns:,.0f} GB of memory "
            f"(limit {8e-9 * MAX_ENTRIES:.0f} GB); use fewer points or a smaller basis"
        )
