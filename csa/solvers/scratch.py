"""Working memory for one solve at a time."""

import math
import threading
from typing import Any

import numpy as np

from ..checks import Array

_KEPT_BYTES = 2**24
_kept = threading.local()


def scratch(name: str, *shape: int, dtype: Any = np.float64) -> Array:
    """An array with arbitrary content, valid until this thread asks for the same name again.

    Small ones are reused, because fresh pages from the system cost more than a short solve. Each starts on a cache
    line, so that no vector load straddles two.
    """
    size = math.prod(shape) * np.dtype(dtype).itemsize
    memory = getattr(_kept, name, None)
    if memory is None or len(memory) < size:
        memory = np.empty(size + 64, np.uint8)
        memory = memory[-memory.ctypes.data % 64 :]
        if size <= _KEPT_BYTES:
            setattr(_kept, name, memory)
    return memory[:size].view(dtype).reshape(shape)
