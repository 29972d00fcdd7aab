"""What the kinds without random numbers share: their units are degrees, up to the configured one."""

from .kind import Kind
from .problem import basis_of
from .settings import Settings, TrialId

_DEGREES = (1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500, 700, 1000)


class ByDegree(Kind):
    keys: tuple[str, ...] = ("distribution", "dimension", "index_set")
    scope_keys = ("degree",)

    def scope(self, config: Settings) -> dict[str, list[int]]:
        return {"degree": [degree for degree in _DEGREES if degree < config["degree"]] + [config["degree"]]}

    def check(self, settings: Settings, largest: TrialId) -> int:
        return 8 * 5 * len(basis_of(settings | largest)) ** 2

    def warm_up(self, settings: Settings) -> None:
        self.trial(settings, {"degree": 1}, None)
