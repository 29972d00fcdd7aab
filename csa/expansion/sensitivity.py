"""Sobol indices of groups of inputs: which groups have them, their intervals, and their average over outputs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..inputs.joint import Inputs
from ..validation import Array, list_items
from .intervals import FitUncertainty
from .moments import Group


class SobolIndices(NamedTuple):
    """A pair of Sobol indices, each a share of the variance.

    Attributes
    ----------
    first : float or ndarray
        The share due to these inputs alone, with their interactions among themselves.
    total : float or ndarray
        The share in which any of them takes part.
    """

    first: Any
    total: Any


def check_groups_unsplit(inputs: Inputs, chosen: Sequence[Group]) -> None:
    """Refuse a set of inputs that holds only part of a correlated group."""
    if inputs.copula is None:
        return
    names = list(inputs)
    for group in inputs.groups:
        if any(0 < len(set(group) & set(subset)) < len(group) for subset in chosen):
            members = [names[position] for position in group]
            raise ValueError(
                f"{list_items(members)} are correlated, so the variance cannot be split between them, and only the "
                f"whole group has Sobol indices. Ask for sobol_group({list_items([repr(name) for name in members])}) "
                f"(--group {','.join(members)}), or for sobol_table(), which may be weighted too"
            )


@dataclass(frozen=True)
class GroupIndices:
    """Sobol indices. The arrays have the shape (2, groups, outputs): first-order indices, and then total ones."""

    inputs: Inputs
    groups: Sequence[Group]
    values: Array
    sampling_errors: Array
    std: Array  # Of each output.
    uncertainty: FitUncertainty | None

    @property
    def labels(self) -> list[str]:
        """The groups' names, such as "a+b"."""
        names = list(self.inputs)
        return ["+".join(names[position] for position in group) for group in self.groups]

    def weighted(self) -> "GroupIndices":
        """The average over the outputs, weighted by their variances, as the indices of one output.

        References
        ----------
        Gamboa, Janon, Klein and Lagnoux, "Sensitivity analysis for multidimensional and functional outputs",
        Electron. J. Stat. 8 (2014).
        """
        total_std = np.hypot.reduce(self.std, keepdims=True, initial=0.0)
        shares = (self.std / (total_std if total_std[0] else 1.0))[:, None] ** 2
        uncertainty = self.uncertainty
        if uncertainty is not None:
            uncertainty = replace(uncertainty, error=np.hypot.reduce(uncertainty.error, keepdims=True, initial=0.0))
        errors = self.sampling_errors @ shares
        return replace(
            self, values=self.values @ shares, sampling_errors=errors, std=total_std, uncertainty=uncertainty
        )

    def intervals(self) -> tuple[Array, Array] | None:
        """The lower and the upper ends, or None if the fit has no error estimate."""
        if self.uncertainty is None:
            return None
        low, high = self.uncertainty.sobol_interval(self.values, self.std, self.sampling_errors)
        # Whatever the fit, a group of constants explains nothing, and a group of all else that varies explains all.
        n_varying = np.array([self.inputs.varies[list(group)].sum() for group in self.groups])[:, None]
        is_constant_output = (self.std + self.uncertainty.error) == 0
        is_certain = (n_varying == 0) | (n_varying == self.inputs.varies.sum()) | is_constant_output
        return np.where(is_certain, self.values, low), np.where(is_certain, self.values, high)

    def table(self, outputs: Sequence[str] | None) -> Any:
        """A DataFrame with a row for each group or, given the outputs' names, for each output and group."""
        import pandas as pd  # Most programs need not wait for it.

        columns = dict(zip(("first", "total"), self.values, strict=True))
        if intervals := self.intervals():
            for kind, low, high in zip(("first", "total"), *intervals, strict=True):
                columns |= {f"{kind}_low": low, f"{kind}_high": high}
        index = pd.Index(self.labels, name="input")
        if outputs is not None:
            index = pd.MultiIndex.from_product([outputs, self.labels], names=["output", "input"])
        return pd.DataFrame({name: column.T.ravel() for name, column in columns.items()}, index)
