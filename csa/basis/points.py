"""One point or many, as an expansion takes them."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..inputs.joint import Inputs
from ..validation import Array, are_default_names, column_names, finite_array, list_rows
from .basis import Basis, checked_points, inputs_of


def one_or_many(basis: Basis, points: Any) -> tuple[Array, bool]:
    """Points of shape (samples, dimension), and whether they were given as a single flat one."""
    if column_names(points) is not None:
        return checked_points(basis, points), False
    labels = list(points.keys()) if hasattr(points, "keys") else []  # Of a dict, or of a row of a DataFrame.
    if isinstance(points, Mapping) or (basis.dimension > 1 and _names_inputs(labels, basis)):
        array = _by_name(basis, {str(label): points[label] for label in labels})
        return checked_points(basis, np.atleast_2d(array)), array.ndim == 1
    array = finite_array("points", points)
    is_single = array.shape == ((basis.dimension,) if basis.dimension > 1 else ())
    return checked_points(basis, array.reshape(1, -1) if is_single else array), is_single


def _names_inputs(labels: list[Any], basis: Basis) -> bool:
    """Inputs that were given no names take a row's values in their order, whatever its labels."""
    is_named = not are_default_names(basis.names)
    return set(basis.names) <= set(labels) or (is_named and any(isinstance(label, str) for label in labels))


def _by_name(basis: Basis, given: dict[str, Any]) -> Array:
    inputs = inputs_of(basis)
    given = (inputs.constants if isinstance(inputs, Inputs) else {}) | given
    if missing := [name for name in basis.names if name not in given]:
        raise ValueError(f"the point has no value for {list_rows(missing)}")
    columns = [finite_array(name, given[name]) for name in basis.names]
    return np.stack(np.broadcast_arrays(*columns), axis=-1)
