"""How a configuration key declares its type, its default and the values that it allows."""

import dataclasses
from collections.abc import Callable
from functools import partial
from typing import Any

from csa.validation import check_choice, integer, number

Validator = Callable[[str, Any], object]  # Given a key and its value, raises a ValueError if the value will not do.
REQUIRED = "???"  # Hydra's mark for a key that has no default.


def option(default: Any, check: Validator | None = None) -> Any:
    """A field of a dataclass of keys. The check is not applied to None."""
    return dataclasses.field(default=default, metadata={"check": check})


def _at_most(key: str, value: float, maximum: float | None) -> None:
    if maximum is not None and value > maximum:
        raise ValueError(f"{key} must be at most {maximum:,}, not {value}")


def whole(minimum: int, maximum: int | None = None) -> Validator:
    return lambda key, value: _at_most(key, integer(key, value, minimum), maximum)


def not_negative(maximum: float | None = None) -> Validator:
    return lambda key, value: _at_most(key, number(key, value, minimum=0), maximum)


def positive(key: str, value: Any) -> None:
    number(key, value, above=0)


def one_of(*choices: str) -> Validator:
    return partial(check_choice, choices=choices)
