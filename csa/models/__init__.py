"""Models to approximate."""

from .benchmarks import Beam, Borehole, Flood, Ishigami, Oscillator, WingWeight
from .diffusion import Diffusion
from .genz import Genz

__all__ = ["Beam", "Borehole", "Diffusion", "Flood", "Genz", "Ishigami", "Oscillator", "WingWeight"]
