"""Build the objects that configuration nodes name by `_target_`."""

import hashlib
import inspect
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

_OURS = ("csa.", "csa_experiments.", "scipy.")


def arguments(node: Mapping[str, Any]) -> dict[str, Any]:
    """A node's keyword arguments. A null value leaves the target's own default in force."""
    return {
        key: value for key, value in node.items() if key not in ("name", "_target_", "_partial_") and value is not None
    }


def _locate(target: str) -> Any:
    from hydra._internal.utils import _locate as locate

    try:
        return locate(target)
    except (ImportError, ValueError, AttributeError) as error:
        cause = error.__cause__ or error
        raise ValueError(f"cannot import _target_ {target}: {type(cause).__name__}: {cause}") from None


def _needs_more(target: Callable[..., Any], given: Mapping[str, Any]) -> bool:
    """Whether `target` is a function that still lacks arguments, and so is the piece itself, not its factory."""
    if not inspect.isfunction(target):
        return False
    signature = inspect.signature(target)
    signature.bind_partial(**given)
    try:
        signature.bind(**given)
    except TypeError:
        return True
    return False


def build(group: str, node: Mapping[str, Any]) -> Any:
    """Instantiate a node as Hydra does. `_partial_` may be left out for a plain function."""
    from hydra.utils import instantiate

    if not isinstance(node, Mapping) or not isinstance(node.get("_target_"), str):
        raise ValueError(f"this {group} needs a _target_, such as my_module.my_function")
    target, given = _locate(node["_target_"]), arguments(node)
    try:
        partial = node.get("_partial_") or _needs_more(target, given)
        return instantiate({"_target_": node["_target_"], "_partial_": bool(partial), **given}, _convert_="all")
    except Exception as error:
        raise ValueError(f"{group} {node.get('name', node['_target_'])}: {error.__cause__ or error}") from None


def source_digests(settings: Any) -> list[str]:
    """A digest of the file behind each of the user's targets, so that editing it retires their stored trials."""
    if isinstance(settings, list):
        return [digest for value in settings for digest in source_digests(value)]
    if not isinstance(settings, Mapping):
        return []
    digests = source_digests([settings[key] for key in sorted(settings)])
    target = settings.get("_target_")
    if isinstance(target, str) and not target.startswith(_OURS):
        found = _locate(target)
        modules = (inspect.getmodule(found), _locate(target.rpartition(".")[0] or target))
        files = dict.fromkeys(filter(None, (getattr(module, "__file__", None) for module in modules)))
        digests += [hashlib.sha256(Path(file).read_bytes()).hexdigest()[:16] for file in files]
    return digests
