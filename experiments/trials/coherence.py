"""L(n) against the degree, with the exponent that the paper proves and, given a sparsity, Theorem 1's sample count."""

from dataclasses import dataclass
from typing import Any

import csa
from csa.basis import space_of
from csa.basis.spaces import ProductSpace

from .by_degree import ByDegree
from .options import option, whole
from .problem import basis_of
from .settings import Columns, Settings, TrialId


class Coherence(ByDegree):
    @dataclass
    class Options:
        sparsity: int | None = option(None, whole(1))

    keys = (*ByDegree.keys, "sparsity")

    def check(self, settings: Settings, largest: TrialId) -> int:
        n_terms = len(basis_of(settings | largest))
        if (settings["sparsity"] or 0) > n_terms:
            raise ValueError(f"sparsity={settings['sparsity']} exceeds the {n_terms} terms of the basis")
        return super().check(settings, largest) if settings["sparsity"] else 8 * 64 * n_terms

    def trial(self, settings: Settings, unit: TrialId, shared: Any) -> Columns:
        basis = basis_of(settings | unit)
        columns: Columns = {"n_terms": [len(basis)], "coherence": [csa.coherence(basis)]}
        space = space_of(basis)
        if isinstance(space, ProductSpace) and basis.dimension == 1:
            exponent = space.marginals[0].family.coherence_exponent
            if exponent is not None:
                columns["proven_exponent"] = [exponent]
        if settings["sparsity"]:
            columns["sample_count"] = [csa.sample_count(basis, min(settings["sparsity"], len(basis)))]
        return columns
