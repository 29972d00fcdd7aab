"""What one trial is, for each experiment. Module `name` defines `KIND`, and conf/experiment/name.yaml selects it."""

import importlib
import pkgutil

from .base import Kind


def names() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__) if module.name != "base"]


def kind_of(experiment: str) -> Kind:
    if experiment not in names():
        raise ValueError(f"unknown experiment {experiment!r}; choose from {', '.join(names())}")
    return importlib.import_module(f".{experiment}", __package__).KIND
