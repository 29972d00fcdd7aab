"""‖R^(−1/2)‖₁ and λ_min(R) against the degree."""

from typing import Any

import csa

from .by_degree import ByDegree
from .problem import basis_of
from .settings import Columns, Settings, TrialId


class Gramian(ByDegree):
    def check(self, settings: Settings, largest: TrialId) -> int:
        if settings["dimension"] > 3:
            raise ValueError(f"experiment=gramian takes dimension 1, 2 or 3, not {settings['dimension']}")
        return super().check(settings, largest)

    def trial(self, settings: Settings, unit: TrialId, shared: Any) -> Columns:
        basis = basis_of(settings | unit)
        norm, smallest = csa.gramian_norms(basis)
        return {"n_terms": [len(basis)], "norm": [norm], "min_eigenvalue": [smallest]}
