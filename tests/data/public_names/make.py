"""Record the library's public interface. Run `python make.py` in the environment of each new release."""

import inspect
import json
from pathlib import Path

from scipy import stats

import csa


def parameters(function):
    """Each one's name, kind and default; None if Python gives no signature."""
    try:
        signature = inspect.signature(function)
    except (TypeError, ValueError):
        return None
    return [
        [each.name, each.kind.name, None if each.default is each.empty else repr(each.default)]
        for each in signature.parameters.values()
    ]


def instances():
    """Some attributes exist only on an instance."""
    basis = csa.Basis([stats.uniform()], 1)
    found = [basis, csa.Design([[0.5]]), csa.Expansion(basis, [1, 2]), csa.basis_pursuit([[1.0]], [1.0])]
    found += [csa.Ball(2), csa.Simplex(2), csa.Freud(3), csa.HalfFreud(2, 1), csa.models.Diffusion(2)]
    found.append(csa.PCERegressor(degree=1).fit([[0], [0.3], [0.6], [1]], [0, 0.3, 0.6, 1]))
    if csa.__version__ != "0.1.0":
        found += [csa.Correlated([stats.norm()] * 2, [[1, 0.5], [0.5, 1]]), csa.Empirical([1, 2, 4])]
        found += [csa.models.Ishigami(), csa.models.Beam(), csa.models.Genz()]
    return {type(instance): instance for instance in found}


def attributes(cls, instance):
    """The names that the library itself gives a class, and not those that it inherits from other libraries."""
    names = set(getattr(instance, "__dict__", ()))
    for base in cls.__mro__:
        if base.__module__.startswith("csa."):
            names |= {*vars(base), *inspect.get_annotations(base)}
    return sorted(name for name in names if not name.startswith("_") or name in ("__call__", "__len__"))


def interface():
    """For each dotted name, its parameters, or None if it is no function or class."""
    found = {}
    examples = instances()
    for module in csa, csa.models, csa.plots:
        for name in module.__all__:
            item = getattr(module, name)
            found[f"{module.__name__}.{name}"] = parameters(item)
            if inspect.isclass(item):
                for attribute in attributes(item, examples.get(item)):
                    found[f"{module.__name__}.{name}.{attribute}"] = parameters(getattr(item, attribute, None))
    return found


if __name__ == "__main__":
    lines = [f"{json.dumps(name)}: {json.dumps(entry)}" for name, entry in interface().items()]
    Path(__file__).with_name(f"release_{csa.__version__}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
