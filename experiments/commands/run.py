"""The `run` and `reproduce` commands."""

from collections.abc import Iterable, Sequence
from typing import Any

from csa._checks import choice

from ..execution import dry_run as estimate
from ..paper import figures as paper
from ..paper.claims import judge
from ..paper.claims.evidence import Evidence
from ..storage.results import Results
from ..studies import planning
from ..studies.case import Case, Settings, digest, pick
from ..studies.composing import Composer, composer, expand_sweep, key_of
from .carrying_out import carry_out, command_line

_SET_BY_FIGURES = ("experiment", "distribution", "method", "dimension", "degree", "n_samples", "sigma")


def _output(overrides: Sequence[str], config: Settings, default: str) -> Results:
    typed = [override.partition("=")[2] for override in overrides if override.partition("=")[0] == "output"]
    path = typed[-1] if typed else config["output"] or f"outputs/{default}"
    if len(path) > 1 and path[0] == path[-1] and path[0] in "'\"":  # Quoted for Hydra, out of habit.
        path = path[1:-1]
    if not path:
        raise ValueError("output must name a folder")
    return Results(path)


def _recorded(overrides: Sequence[str]) -> list[str]:
    """The overrides that affect results. The others may hold a path or a host's name."""
    return [override for override in overrides if key_of(override).split(".")[0] not in planning.RUN_KEYS]


def run(overrides: Sequence[str], multirun: bool, config_dir: str | None) -> int:
    points = expand_sweep(overrides, multirun)
    with composer(config_dir) as hydra:
        configs = [hydra.resolve(hydra.compose(point)) for point in points]
    config = configs[0]
    for key in planning.RUN_KEYS:
        if any(other[key] != config[key] for other in configs):
            raise ValueError(f"{key} says how to run and changes no result, so it cannot be swept")
    if config["only_figure"] is not None:
        raise ValueError("only_figure belongs to `reproduce`")
    cases = [planning.make_case(each, point) for each, point in zip(configs, points, strict=True)]
    planning.warn_of_unused_keys(cases)
    results, memory = _output(overrides, config, "run"), planning.check_cases(cases, config)
    if config["dry_run"]:
        print(estimate.describe(cases, results.store, config, memory))
        return 0
    command = command_line("run -m" if multirun else "run", _recorded(overrides), config_dir)
    with results.writing():
        failed = carry_out(cases, results, config, command, config_dir)
        if config["plot"]:
            from ..report import gallery

            for picture in gallery.draw(results, config, {case.experiment for case in cases}):
                print(picture.path)
    return int(failed > 0)


def varied_cases(
    hydra: Composer, base: Settings, overrides: Sequence[str], changes: Iterable[dict[str, Any]]
) -> list[Case]:
    """A case for each distinct set of changes to the base configuration."""
    cases = []
    for each in {digest(each): each for each in changes}.values():
        own = [override for override in overrides if key_of(override) not in each]
        own += [f"{key}={str(value).lower() if isinstance(value, bool) else value}" for key, value in each.items()]
        cases.append(planning.make_case(hydra.resolve(hydra.vary(base, each)), own))
    return cases


def reproduce(overrides: Sequence[str], config_dir: str | None) -> int:
    (point,) = expand_sweep(overrides, multirun=False)
    for key in map(key_of, point):
        if key.split(".")[0] in _SET_BY_FIGURES:
            raise ValueError(f"`reproduce` sets {key} for each figure; to choose it yourself, use `run`")
    point = point if "profile" in map(key_of, point) else ["profile=quick", *point]
    with composer(config_dir) as hydra:
        base = hydra.compose(point)
        config = hydra.resolve(base)
        figures = paper.FIGURES
        if config["only_figure"] is not None:
            figures = (choice("only_figure", config["only_figure"], {figure.name: figure for figure in figures}),)
        cases = varied_cases(
            hydra, base, point, (each for figure in figures for each in figure.changes(config["sizes"]))
        )
        wants_variants = config["variant_trials"] > 0 and config["only_figure"] is None
        sweep = judge.tolerance_sweep() * wants_variants
        extra = varied_cases(hydra, base, point, (_smaller(each, config) for each in sweep))
        results, memory = _output(overrides, config, config["profile"]), planning.check_cases(cases, config)
        if config["dry_run"]:
            print(estimate.describe(cases, results.store, config, memory))
            return 0
        command = command_line("reproduce", _recorded(point), config_dir)
        with results.writing(reproduce=pick(config, ("profile", "sizes", "only_figure"))):
            failed = carry_out(cases, results, config, command, config_dir)
            if wants_variants and config["explain"]:
                reruns = judge.reruns(Evidence.of(results))
                extra += varied_cases(hydra, base, point, (_smaller(each, config) for each in reruns))
            failed += _carry_out_variants(extra, results.variants(), config, command, config_dir)
            if config["plot"]:
                from .report import write_report

                write_report(results, config)
    return int(failed > 0)


def _smaller(changes: dict[str, Any], config: Settings) -> dict[str, Any]:
    """At the size of the extra runs. Diffusion errors at d = 2 are cheap and scatter widely, so get more trials."""
    trials = config["variant_trials"] * (4 if (changes["experiment"], changes["dimension"]) == ("diffusion", 2) else 1)
    return changes | {"trials": min(trials, config["trials"]), "grid": min(config["variant_grid"], config["grid"])}


def _carry_out_variants(
    cases: list[Case], results: Results, config: Settings, command: str, config_dir: str | None
) -> int:
    """Those of an earlier command are withdrawn first, so that no verdict rests on other settings."""
    for plan in results.path.glob("*/config.yaml"):
        plan.unlink()
    runnable = [case for case in cases if planning.can_run(case)]
    if not runnable:
        return 0
    with results.writing():
        return carry_out(runnable, results, config, command, config_dir)
