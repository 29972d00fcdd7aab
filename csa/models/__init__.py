"""Models to approximate."""

from .benchmarks import Beam, Borehole, Flood, Genz, Ishigami, Oscillator, WingWeight
from .diffusion import Diffusion

__all__ = ["Beam", "Borehole", "Diffusion", "Flood", "Genz", "Ishigami", "Oscillator", "WingWeight"]
