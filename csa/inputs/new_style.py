"""scipy's newer distribution objects, such as stats.Normal(mu=1, sigma=2), in the classic interface.

scipy has no public way to ask one what it was built from, so private attributes are read, each with a default.
An object that is not recognised is wrapped, and then works like any density of the user's own.
"""

import contextlib
import copyreg
import math
from typing import Any

import numpy as np
from scipy import stats

Description = dict[str, Any]  # The name of a classic distribution under "distribution", and its parameters.

_PICKLABLE = ("Normal", "StandardNormal", "Uniform", "Logistic")
_SYMMETRIC = ("norm", "logistic", "laplace", "cauchy", "t")


def _reduce_normal(normal: Any) -> tuple[Any, ...]:
    return object.__new__, (type(normal),), vars(normal)


# Copying and unpickling call Normal.__new__ without arguments, which returns a StandardNormal whatever the parameters.
# The repair must be on the class: a grid search copies its candidates before any estimator sees them.
if hasattr(stats, "Normal"):
    copyreg.pickle(stats.Normal, _reduce_normal)


def is_new_style(candidate: Any) -> bool:
    """Whether this is one of the newer objects, and continuous."""
    return hasattr(candidate, "icdf") and not any("Discrete" in base.__name__ for base in type(candidate).__mro__)


def as_classic(new: Any) -> Any:
    """The frozen classic distribution with the same law: a named one, if there is such a twin."""
    if isinstance(new, type):
        raise ValueError(f"give {new.__name__} its parameters: {new.__name__}(...)")
    low, high = new.support()
    if np.ndim(low) or np.ndim(high):
        raise ValueError(f"the parameters of {_label(new)} must be single numbers")
    if not low < high:
        raise ValueError(f"scipy does not accept the parameters of {_label(new)}")
    if twin := _classic_equivalent(new):
        return getattr(stats, twin.pop("distribution"))(**twin)
    return _Adapter(new, a=float(low), b=float(high), name=_label(new), shapes="")()


def picklable(candidate: Any) -> Any:
    """The candidate, or the same law in classic form if it is an object that pickling would refuse or damage.

    Those that scipy derives from others hold local functions, or need attributes that only a constructor adds.
    """
    if is_new_style(candidate) and type(candidate).__name__ not in _PICKLABLE:
        with contextlib.suppress(ValueError):  # A bad input is reported when it is used.
            return as_classic(candidate)
    return _pickled_by_value(candidate) if hasattr(candidate, "icdf") else candidate


def _pickled_by_value(new: Any) -> Any:
    """A stand-in that pickles with the object's local functions and classes, and unpickles as the object itself."""
    from joblib import wrap_non_picklable_objects  # Only pickling needs it.

    return wrap_non_picklable_objects(new, keep_wrapper=False)


def _label(new: Any) -> str:
    try:
        return str(new)
    except AttributeError:  # It was unpickled in a process that has built none of its class.
        return type(new).__name__


def _classic_equivalent(new: Any) -> Description | None:
    if not type(new).__module__.startswith("scipy.") or not hasattr(new, "_original_parameters"):
        return None
    kind = type(new).__name__
    given = {key: float(value) for key, value in vars(new)["_original_parameters"].items()}
    if kind in ("Normal", "StandardNormal"):
        return {"distribution": "norm", "loc": given.get("mu", 0.0), "scale": given.get("sigma", 1.0)}
    if kind == "Uniform":
        return {"distribution": "uniform", "loc": given["a"], "scale": given["b"] - given["a"]}
    if kind == "Logistic":
        return {"distribution": "logistic", "loc": 0.0, "scale": 1.0}
    # make_distribution borrows the methods of the classic distribution that it is given.
    source = getattr(getattr(new, "_pdf_formula", None), "__self__", None)
    name = getattr(source, "name", "")
    if isinstance(source, stats.rv_continuous) and type(source) is type(getattr(stats, name, None)):
        return {"distribution": name, **given, "loc": 0.0, "scale": 1.0}
    inner = _classic_equivalent(getattr(new, "_dist", None))
    if inner is None:
        return None
    if kind == "ShiftedScaledDistribution":
        return _shifted(inner, given.get("loc", 0.0), given.get("scale", 1.0))
    if kind == "TruncatedDistribution":
        return _truncated(inner, *map(float, new.support()))
    if getattr(new, "_g", None) is np.exp:
        return _exponentiated(inner)
    return None


def _shifted(inner: Description, shift: float, factor: float) -> Description | None:
    loc, scale = shift + factor * inner["loc"], factor * inner["scale"]
    if factor > 0 or inner["distribution"] in _SYMMETRIC:
        return inner | {"loc": loc, "scale": abs(scale)}
    if inner["distribution"] == "uniform":
        return inner | {"loc": loc + scale, "scale": -scale}
    return None


def _truncated(inner: Description, low: float, high: float) -> Description | None:
    loc, scale = inner["loc"], inner["scale"]
    if inner["distribution"] == "norm":
        return inner | {"distribution": "truncnorm", "a": (low - loc) / scale, "b": (high - loc) / scale}
    if inner["distribution"] == "uniform":
        return inner | {"loc": low, "scale": high - low}
    return None


def _exponentiated(inner: Description) -> Description | None:
    loc, scale = inner["loc"], inner["scale"]
    if inner["distribution"] == "norm":
        return {"distribution": "lognorm", "s": scale, "loc": 0.0, "scale": math.exp(loc)}
    if inner["distribution"] == "uniform":
        return {"distribution": "loguniform", "a": math.exp(loc), "b": math.exp(loc + scale), "loc": 0.0, "scale": 1.0}
    return None


class _Adapter(stats.rv_continuous):
    def __init__(self, new: Any, **options: Any) -> None:
        self._new = new
        super().__init__(**options)

    def __getstate__(self) -> dict[str, Any]:
        return super().__getstate__() | {"_new": _pickled_by_value(self._new)}

    def _updated_ctor_param(self) -> dict[str, Any]:
        """Freezing builds another instance from these arguments."""
        return super()._updated_ctor_param() | {"new": self._new}

    def _pdf(self, x: Any) -> Any:
        return self._new.pdf(x)

    def _logpdf(self, x: Any) -> Any:
        return self._new.logpdf(x)

    def _cdf(self, x: Any) -> Any:
        return self._new.cdf(x)

    def _sf(self, x: Any) -> Any:
        return self._new.ccdf(x)

    def _ppf(self, level: Any) -> Any:
        return self._new.icdf(level)

    def _isf(self, level: Any) -> Any:
        return self._new.iccdf(level)
