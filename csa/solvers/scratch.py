"""Working memory for one solve at a time."""

import math
import threading
from typing import Any

import numpy as np

from ..validation import Array

VECTOR = 16  # Floats that a vector loop takes in one pass. Padding to a multiple spares it a remainder.
_CACHE_LINE = 64
_KEPT_BYTES = 2**26  # Larger arrays go back to the system, since their solves are long anyway.
_kept = threading.local()


def scratch(name: str, *shape: int, dtype: Any = np.float64) -> Array:
    """An array with arbitrary content, valid until this thread asks for the same name again.

    Small ones are reused, because fresh pages from the system cost more than a short solve. Each starts on a cache
    line, so that no vector load straddles two.
    """
    size = math.prod(shape) * np.dtype(dtype).itemsize
    memory = getattr(_kept, name, None)
    if memory is None or len(memory) < size:
        memory = np.empty(size + _CACHE_LINE, np.uint8)
        memory = memory[-memory.ctypes.data % _CACHE_LINE :]
        if size <= _KEPT_BYTES:
            setattr(_kept, name, memory)
    return memory[:size].view(dtype).reshape(shape)


def padded(length: int, multiple: int) -> int:
    """`length`, rounded up to a multiple."""
    return math.ceil(length / multiple) * multiple
