"""The keys that every study has, and the typed schema that they form with the kinds' own keys."""

import dataclasses
import difflib
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any

from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from csa.validation import integer

from ..trials.options import REQUIRED, option, positive, whole
from ..trials.plugins import as_list, escape_interpolations
from ..trials.settings import SEED_RULE

# Each configuration group, with its default choice.
GROUPS = {
    "experiment": "transition",
    "distribution": "uniform",
    "index_set": "total_degree",
    "method": "csa",
    "solver": "homotopy",
    "approximator": "pce",
    "model": "diffusion",
    "backend": "local",
    "profile": "paper",
}
NODE_GROUPS = tuple(group for group in GROUPS if group != "profile")  # A profile sets other keys, and has no node.
# A study file has these too.
_FILE_KEYS = ("sweep", "cases", "overrides", "config_dir", "methods", "studies", "figures", "claims")
LAYOUT_KEYS = ("x", "y", "colour", "rows", "columns", "parts")  # The keys of `figure` that only sweeps have.
PRINT_KEYS = ("width", "height", "style", "title", "xlabel", "ylabel", "colours")
AXES_KEYS = ("xlim", "ylim", "xscale", "yscale")
FIGURE_DEFAULTS: dict[str, Any] = dict.fromkeys((*LAYOUT_KEYS, *PRINT_KEYS, *AXES_KEYS, "styles")) | {"title": True}


def _validate_sample_counts(key: str, value: Any) -> None:
    for count in as_list(value) or [value]:
        integer(key, count, 1)


def _validate_jobs(key: str, value: Any) -> None:
    if value != -1:
        integer(f"{key} (unless -1, for all cores)", value, 1)


@dataclass
class StudyKeys:
    """A size that is None takes its value from `sizes`."""

    trials: int = option(REQUIRED, whole(1, 1_000_000))
    only_trial: int | None = option(None, whole(0))
    seed: int = option(0, whole(0))
    dimension: int | None = option(None, whole(1, 10_000))
    degree: int | None = option(None, whole(0))
    n_samples: Any = option(None, _validate_sample_counts)
    sizes: Any = None
    metrics: Any = dataclasses.field(default_factory=dict)  # The user's own, by name.
    seed_rule: int | None = option(None, whole(1, SEED_RULE))  # By default that of the result folder, or the latest.
    label: str | None = None  # Names the case in plots and tables, and changes no result.

    # For `reproduce` alone.
    variant_trials: int = option(0, whole(0))
    variant_grid: int = option(10, whole(1))
    explain: bool = False
    supplement_trials: int = option(0, whole(0))
    reading_trials: int = option(0, whole(0))
    challenger: Any = dataclasses.field(default_factory=lambda: dict.fromkeys(("method", "solver", "approximator")))


@dataclass
class RunKeys:
    """These say how to run. None of them changes a result."""

    output: str | None = None
    n_jobs: int = option(-1, _validate_jobs)
    trial_timeout: float | None = option(None, positive)
    max_failures: int | None = option(None, whole(1))
    only_figure: str | None = None
    dry_run: bool = False
    plot: bool = True
    skip_impossible: bool = False
    figure: Any = dataclasses.field(default_factory=FIGURE_DEFAULTS.copy)
    reference: Any = dataclasses.field(default_factory=dict)
    target_error: float | None = option(None, positive)


REPORT_KEYS = ("figure", "reference", "target_error")  # They decide what is derived from the trials.
RECORDED_RUN_KEYS = (*REPORT_KEYS, "skip_impossible", "only_figure")  # Run keys that a study file records too.
RUN_KEYS = ("backend", *(field.name for field in dataclasses.fields(RunKeys)))
UNRECORDED_KEYS = set(RUN_KEYS) - set(RECORDED_RUN_KEYS)  # They may hold a path or a host's name.


def unknown_key(key: str, known: Collection[str], prefix: str = "") -> ValueError:
    """The error for a key that is not among `known`, with the nearest one that is."""
    close = difflib.get_close_matches(key, known, 1)
    hint = f" (did you mean {prefix}{close[0]}?)" if close else ""
    choices = f"; choose from {', '.join(known)}" if known else ""
    return ValueError(f"unknown key {prefix + key!r}{hint}{choices}")


def check_keys(given: Iterable[Any], known: Collection[str], prefix: str = "") -> None:
    """Refuse the first key that is not among `known`."""
    for key in given:
        if key not in known:
            raise unknown_key(str(key), known, prefix)


def _default(field: dataclasses.Field[Any]) -> Any:
    return field.default if field.default_factory is dataclasses.MISSING else field.default_factory()


class Schema:
    """The keys of some dataclasses together. OmegaConf converts each value to its key's type."""

    def __init__(self, declarations: Iterable[type]) -> None:
        self._fields: dict[str, dataclasses.Field[Any]] = {}
        self._structured: dict[str, Any] = {}
        for declaration in (StudyKeys, RunKeys, *declarations):
            typed = OmegaConf.structured(declaration)
            for field in dataclasses.fields(declaration):
                self._fields[field.name] = field
                self._structured[field.name] = typed
        self.defaults = {name: _default(field) for name, field in self._fields.items()}
        self._keys = sorted({*self._fields, *GROUPS})

    def validate_key(self, key: str) -> None:
        """Raise a ValueError if no study has this key."""
        if key not in self._keys:
            raise unknown_key(key, sorted({*self._keys, *_FILE_KEYS} - {key}))

    def is_untyped(self, key: str) -> bool:
        return self._fields[key].type is Any

    def convert(self, key: str, value: Any) -> Any:
        """`value` as the key's type, after the key's check."""
        if value == REQUIRED:
            raise ValueError(f"{key} has no value; set it, or start your profile with `defaults: [paper]`")
        if isinstance(self.defaults[key], dict) and not isinstance(value, dict):
            example = "bias._target_" if key == "metrics" else next(iter(self.defaults[key]), "method")
            raise ValueError(f"{key} takes inner keys, as in {key}.{example}=...")
        if isinstance(self.defaults[key], dict) and self.defaults[key]:
            check_keys(value, self.defaults[key], f"{key}.")
        if isinstance(value, list) and not self.is_untyped(key):
            advice = "" if key in RUN_KEYS else f"; sweep with `run -m {key}=a,b`, or in a study file under `sweep:`"
            raise ValueError(f"{key} takes one value{advice}")
        if not self.is_untyped(key):
            try:
                self._structured[key][key] = escape_interpolations(value)
                value = self._structured[key][key]
            except OmegaConfBaseException as error:
                raise ValueError(f"{key}: {str(error).splitlines()[0]}") from None
        check = self._fields[key].metadata.get("check")
        if check is not None and value is not None:
            check(key, value)
        return value
