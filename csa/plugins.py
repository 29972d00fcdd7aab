"""Functions that a user plugs in: how each kind is called, and errors that name the function and show a right one."""

import functools
import inspect
from dataclasses import dataclass
from typing import Any

_NAMED = (inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.KEYWORD_ONLY)


@dataclass(frozen=True, kw_only=True)
class Interface:
    """How one kind of plug-in is called.

    Attributes
    ----------
    role : what it is, such as "solver".
    arguments : what it is always given, by position.
    extras : what it is given by keyword, if it has a parameter of that name without a value.
    returns : what it must return, in words.
    """

    role: str
    arguments: tuple[str, ...]
    extras: tuple[str, ...] = ()
    returns: str


def plugin_name(plugin: Any) -> str:
    """The module and name of a function or class, or those of an object's class."""
    while isinstance(plugin, functools.partial):
        plugin = plugin.func
    named = plugin if hasattr(plugin, "__name__") else type(plugin)
    module = getattr(named, "__module__", None) or "builtins"
    public_module = module.split("._")[0]
    return named.__name__ if module in ("builtins", "__main__") else f"{public_module}.{named.__name__}"


def plugin_error(plugin: Any, interface: Interface, problem: str) -> ValueError:
    """An error that names the plug-in, states its problem, and shows a right signature."""
    role = interface.role
    extras = ", ".join(interface.extras)
    if not interface.arguments:
        example = f"`def {role}(...)` with any of the parameters {extras}"
    else:
        example = f"`def {role}({', '.join(interface.arguments)})`"
        if extras:
            example += f", with any of {extras} as further parameters"
    return ValueError(f"{role} {plugin_name(plugin)} {problem}. Write {example}, and return {interface.returns}")


def requested_extras(plugin: Any, interface: Interface) -> tuple[str, ...]:
    """The extras to pass to this plug-in by keyword. Raise a ValueError if it cannot be called as the interface says.

    A parameter that has a default, or a value from `functools.partial`, requests nothing.
    """
    if not callable(plugin):
        raise plugin_error(plugin, interface, "is not a function")
    try:
        signature = inspect.signature(plugin)
    except (TypeError, ValueError):  # Some compiled functions have none.
        return ()
    try:
        positional = signature.bind_partial(*interface.arguments).arguments
        unfilled = [each for each in signature.parameters.values() if each.name not in positional]
        required = [each.name for each in unfilled if each.default is each.empty and each.kind in _NAMED]
        extras = tuple(name for name in required if name in interface.extras)
        signature.bind(*interface.arguments, **dict.fromkeys(extras))
    except TypeError as error:
        if _decorator_accepts(plugin, interface):
            return ()
        parameters = ", ".join(signature.parameters)
        raise plugin_error(plugin, interface, f"has the parameters ({parameters}), which do not fit: {error}") from None
    return extras


def _decorator_accepts(plugin: Any, interface: Interface) -> bool:
    """A decorator shows the signature of the function that it wraps, but may supply some of its arguments."""
    try:
        inspect.signature(plugin, follow_wrapped=False).bind(*interface.arguments)
    except (TypeError, ValueError):
        return False
    return True
