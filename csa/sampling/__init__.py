"""Where to run a model, and how to weight the runs."""

from .design import Design
from .schemes import SCHEMES, Sampler, Scheme, check_sampler, sample
