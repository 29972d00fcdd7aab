"""Keep the pickles of earlier releases loading.

A pickle names each class by its module, so a class that is moved or renamed needs a row in `MOVED_CLASSES`. A renamed
attribute needs a `__setstate__` in its class. The samples in tests/data/pickles test both.
"""

import pkgutil
import sys
from functools import partial
from types import ModuleType
from typing import Any

# For each module of an earlier release: its classes, and where they are now.
MOVED_CLASSES = {
    "csa.figure": {"ShowableFigure": "csa.plots:ShowableFigure"},
    "csa.inputs.empirical": {
        name: f"csa.inputs.discrete:{name}" for name in ("Empirical", "_Measured", "_MeasuredMarginal")
    },
    "csa.inputs.discrete": {"_MeasuredMarginal": "csa.inputs.discrete:FiniteMarginal"},
    "csa.inputs.general": {name: f"csa.inputs.continuous:{name}" for name in ("MappedMarginal", "Tabulated")},
    "csa.inputs.histogram": {"Histogram": "csa.inputs.continuous:Histogram"},
    "csa.models.genz": {"Genz": "csa.models.benchmarks:Genz"},
    "csa.solvers.solution": {"Solution": "csa.solvers.solver:Solution"},
    "csa.probability": {"Probability": "csa.expansion.probability:Probability"},
    "csa.sensitivity": {"SobolIndices": "csa.expansion.sensitivity:SobolIndices"},
    "csa.statistics": {
        "Exact": "csa.expansion.moments:ExactStatistics",
        "Sampled": "csa.expansion.moments:SampledStatistics",
    },
}


def register_old_names() -> None:
    """Make the old names resolve on demand. Call it once the modules that still exist have been imported."""
    for module_name in MOVED_CLASSES:
        module = sys.modules.setdefault(module_name, ModuleType(module_name))
        vars(module)["__getattr__"] = partial(_moved_class, module_name)


def _moved_class(module_name: str, name: str) -> Any:
    if name not in MOVED_CLASSES[module_name]:
        raise AttributeError(f"module {module_name!r} has no attribute {name!r}")
    return pkgutil.resolve_name(MOVED_CLASSES[module_name][name])
