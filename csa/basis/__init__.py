"""Index sets, evaluation of orthonormal polynomials, and the Christoffel function."""

from .basis import Basis, inputs_of, space_of, standard_points, sub_basis
from .spaces import Space

__all__ = ["Basis", "Space", "inputs_of", "space_of", "standard_points", "sub_basis"]
