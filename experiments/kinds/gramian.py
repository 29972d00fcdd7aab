"""‖R^(−1/2)‖₁ and λ_min(R) against the degree."""

from typing import Any

import csa

from ..problem import basis_of
from ..studies.settings import Columns, Settings, Unit
from .by_degree import ByDegree


class Gramian(ByDegree):
    def check(self, settings: Settings, largest: Unit) -> int:
        if settings["dimension"] > 3:
            raise ValueError(f"experiment=gramian takes dimension 1, 2 or 3, not {settings['dimension']}")
        return super().check(settings, largest)

    def trial(self, settings: Settings, unit: Unit, shared: Any) -> Columns:
        basis = basis_of(settings | unit)
        norm, smallest = csa.gramian_norms(basis)
        return {"n_terms": [len(basis)], "norm": [norm], "min_eigenvalue": [smallest]}
