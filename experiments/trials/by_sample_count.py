"""What the kinds share whose trials each draw one design of a given size."""

from typing import TYPE_CHECKING, Any

from . import fitting
from .kind import Kind
from .settings import Settings

if TYPE_CHECKING:
    import pandas as pd


class BySampleCount(Kind):
    scope_keys = ("trials", "only_trial", "n_samples")

    def settings(self, config: Settings) -> Settings:
        return super().settings(config) | fitting.weight_setting(config)

    def scope(self, config: Settings) -> dict[str, list[int]]:
        return {"n_samples": fitting.sample_counts(config)} | super().scope(config)


def error_quartiles(groups: Any) -> "pd.DataFrame":
    """For each group of trials, their number and the quartiles of their errors."""
    levels = {"q25": 0.25, "median": 0.5, "q75": 0.75}
    quartiles = {name: groups["error"].quantile(level) for name, level in levels.items()}
    return groups.size().to_frame("trials").assign(**quartiles)
