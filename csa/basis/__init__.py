"""Index sets, evaluation of orthonormal polynomials, and the Christoffel function."""

from .basis import Basis

__all__ = ["Basis"]
