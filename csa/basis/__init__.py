"""Index sets, evaluation of orthonormal polynomials, and the Christoffel function."""

from .basis import (
    Basis,
    checked_points,
    inputs_of,
    one_or_many_points,
    product_space,
    space_of,
    standard_points,
    sub_basis,
)

__all__ = [
    "Basis",
    "checked_points",
    "inputs_of",
    "one_or_many_points",
    "product_space",
    "space_of",
    "standard_points",
    "sub_basis",
]
