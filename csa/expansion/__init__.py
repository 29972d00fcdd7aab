"""A polynomial chaos expansion, its statistics and its file."""

from .expansion import Expansion, load
