"""A polynomial chaos expansion, its statistics and its file."""

from .expansion import Expansion, load

__all__ = ["Expansion", "load"]
