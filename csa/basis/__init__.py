"""Index sets, evaluation of orthonormal polynomials, and the Christoffel function."""

from .basis import Basis, checked_points, inputs_of, product_space, space_of, standard_points, sub_basis
