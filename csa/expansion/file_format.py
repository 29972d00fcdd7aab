"""The file format of saved expansions: an .npz archive of plain arrays and one JSON header."""

import json
import os
import zipfile
import zlib
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from ..atomic_write import replacing
from ..basis import Basis, inputs_of
from ..inputs.continuous import MappedMarginal, mapped_to_normal
from ..inputs.convert import as_marginal, from_description
from ..inputs.correlated import Correlated
from ..inputs.domains import Ball, Domain, Geometry, Simplex
from ..inputs.joint import Inputs, as_inputs
from ..validation import Array

FORMAT = "christoffel-csa expansion"
VERSION = 3
_DOMAINS: dict[str, Callable[[int], Domain]] = {"Ball": Ball, "Simplex": Simplex}

Loaded = TypeVar("Loaded")


def write_expansion(
    path: str | os.PathLike[str], basis: Basis, arrays: dict[str, Array], details: dict[str, Any]
) -> None:
    """Store a basis, arrays by name, and `details` that JSON can hold."""
    header: dict[str, Any] = {"format": FORMAT, "version": VERSION, "details": details}
    inputs = inputs_of(basis)
    if isinstance(inputs, Geometry):
        header["domain"] = type(inputs.domain).__name__
    else:
        for name, marginal in inputs.items():
            if marginal.description is None:
                raise ValueError(
                    f"input {name} cannot be saved: it is neither a named scipy distribution nor a histogram"
                )
        header["inputs"] = {name: marginal.description for name, marginal in inputs.items()}
        header["mapped"] = [name for name, marginal in inputs.items() if isinstance(marginal, MappedMarginal)]
        if inputs.copula:
            arrays = arrays | {"correlation": inputs.copula.correlation}
    members: dict[str, Any] = {"header": np.array(json.dumps(header)), "indices": basis.indices, **arrays}
    with replacing(path) as temporary, open(temporary, "wb") as file:
        np.savez_compressed(file, **members)


def _read_inputs(header: dict[str, Any], correlation: Array | None) -> Inputs:
    marginals = {}
    for name, description in header["inputs"].items():
        is_mapped = name in header.get("mapped", ())
        marginal = as_marginal(from_description(description), is_mapped)
        marginals[name] = mapped_to_normal(marginal) if is_mapped else marginal
    return as_inputs(marginals if correlation is None else Correlated(marginals, correlation))


def read_expansion(path: str | os.PathLike[str], build: Callable[..., Loaded]) -> Loaded:
    """Read a file, and call `build` with the basis, and with the arrays and details by name."""
    with open(path, "rb") as file:
        try:
            if not zipfile.is_zipfile(file):
                raise ValueError("it is not a whole .npz archive")
            file.seek(0)
            arrays = dict(np.load(file, allow_pickle=False))
            header = json.loads(arrays.pop("header").item())
            if header["format"] != FORMAT:
                raise ValueError(f"its format is {header['format']!r}")
            if header["version"] > VERSION:
                raise ValueError(f"it has format version {header['version']}, newer than {VERSION}; upgrade to open it")
            indices = arrays.pop("indices")
            if "domain" in header:
                inputs: Any = _DOMAINS[header["domain"]](indices.shape[1])
            else:
                inputs = _read_inputs(header, arrays.pop("correlation", None))
            return build(Basis(inputs, indices=indices), **arrays, **header["details"])
        except (ValueError, LookupError, TypeError, AttributeError, EOFError, zipfile.BadZipFile, zlib.error) as error:
            cause = f"it lacks {error}" if isinstance(error, KeyError) else error
            raise ValueError(f"cannot read {os.fspath(path)} as a saved expansion: {cause}") from None
