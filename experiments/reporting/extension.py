"""What a paper's `extension` may change: its studies, its figures, and what is made of its claims."""

import sys
from collections.abc import Callable, Collection, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import pandas as pd

from ..analysis import claims
from ..analysis.claims import FAILED, INCONCLUSIVE, MIN_TRIALS, REPRODUCED, Claim
from ..analysis.comparisons import ComparisonText
from ..analysis.formatting import format_interval
from ..analysis.intervals import CONFIDENCE, Estimate
from ..analysis.sweep import Sweep
from ..config.paper_file import Entries, Paper, check_study, naming
from ..config.study import Study
from ..execution.isolation import UserModules
from ..execution.sources import Finder
from ..storage.folder import ResultFolder
from ..trials import plugins
from ..trials.settings import Settings
from .composed import validate_figure
from .options import style_folders

if TYPE_CHECKING:
    from ..results import Results

_METHODOLOGY = (
    f"A claim is reproduced if its whole {CONFIDENCE:.0%} interval meets the threshold, and not reproduced if none of "
    f"it does. Otherwise it is inconclusive, as it is with failed trials or fewer than {MIN_TRIALS}. A metric that "
    "spans decades is summarised by each cell's median and their geometric mean, and any other by its mean. The "
    "bootstrap resamples whole trials."
)


@dataclass(frozen=True)
class Findings:
    """What a paper concludes. Files are named by their paths in its folder."""

    tables: dict[str, pd.DataFrame] = field(default_factory=dict)  # `check` guards each.
    texts: Mapping[str, Callable[[], str]] = field(default_factory=dict)  # Each is made only if it is written.
    printed: dict[str, ComparisonText] = field(default_factory=dict)  # Those of the tables that a command shows.
    template: str = "reporting/page.html"
    values: dict[str, Any] = field(default_factory=dict)  # For the template.


class Extension:
    """This is the behaviour of a paper without one."""

    def __init__(self, paper: Paper) -> None:
        self.paper = paper

    @cached_property
    def claims(self) -> list[Claim]:
        """Each case of each claim."""
        found = []
        for name, entry in self.paper.claims.items():
            with naming(f"claims.{name}"):
                for claim in claims.claims_of(name, entry):
                    check_study(claim.study, self.paper.studies)
                    found.append(claim)
        return found

    def studies(self, studies: Entries, config: Settings, given: Collection[str]) -> Entries:
        """The entries to run. `config` is what the user's keys, `given`, make of the defaults.

        An entry's `cases` may be a function of the main folder, which is called once the other studies are done.
        With `optional`, its cases that cannot run are left out in silence.
        """
        return studies

    def validate(self, main: Study, studies: Mapping[str, Study]) -> None:
        """Before any trial, refuse figures and claims that do not suit the cases of the studies that will run."""
        for name, entry in self.paper.figures.items():
            with naming(f"figures.{name}"), as_now_written(entry):
                validate_figure(entry, studies, style_folders(main.output, main.execution.import_path))
        for claim in self.claims:
            with naming(f"claims.{claim.name}"), as_now_written(claim.statistic):
                claims.validate_claim(claim, studies[claim.study].cases)

    def notes(self, config: Settings, finished: Mapping[str, Study]) -> dict[str, Any]:
        """Entries for the folder's manifest, given the studies that are finished."""
        return {}

    def figures(self, figures: Entries, folder: ResultFolder) -> Entries:
        """The entries to draw from this folder."""
        return figures

    def findings(self, folder: ResultFolder) -> Findings:
        """The verdicts."""
        if not self.claims:
            return Findings()
        rows = []
        for claim in self.claims:
            with naming(f"claims.{claim.name}"), as_now_written(claim.statistic):
                rows.append(_judged(claim, folder.subfolder(self.paper.folder(claim.study))))
        table = claims.verdict_table(rows).assign(holds_with="")
        counts = [(table["verdict"] == verdict).sum() for verdict in (REPRODUCED, FAILED, INCONCLUSIVE)]
        tally = "Of {} claim(s), {} hold, {} do not, and {} are inconclusive.".format(len(table), *counts)
        readable = _readable(table)
        printed = ComparisonText(tally, readable.drop(columns=["says", "statistic", "trials"]))
        on_page = {"verdicts": ComparisonText(tally, readable, _METHODOLOGY)}
        return Findings({"verdicts.csv": table}, printed={"verdicts.csv": printed}, values=on_page)


def _judged(claim: Claim, folder: ResultFolder) -> dict[str, Any]:
    cases = folder.all_cases()

    def estimate(claim: Claim) -> tuple[Estimate, str]:
        if not cases:
            raise claims.Unavailable("its study has not run")
        if claim.statistic is not None:
            counts = [
                Sweep(folder.cases(name)).trial_counts(folder.table(name, "trials")) for name in folder.experiments()
            ]
            if missing := sum(each["missing"].sum() for each in counts):  # They may be the hard ones.
                raise claims.Unavailable(f"{missing} trial(s) of its study failed or have not run")
            return claims.own_estimate(claim, results_in(folder))
        return claims.metric_estimate(claim, cases, lambda name: folder.table(name, "trials"))

    return claims.judge(claims.with_metric(claim, cases) if cases else claim, estimate)


def _readable(verdicts: pd.DataFrame) -> pd.DataFrame:
    names = [claims.full_name(row.claim, row.case) for row in verdicts.itertuples()]
    values = [format_interval(row.value, row.low, row.high) for row in verdicts.itertuples()]
    table = verdicts.assign(claim=names, **{"value (interval)": values}).rename(columns={"statement": "says"})
    return table[["claim", "says", "verdict", "statistic", "value (interval)", "needs", "trials", "note"]]


def as_now_written(node: Any) -> AbstractContextManager[None]:
    """A block that has the modules of a node's targets as they are on disk. A notebook may hold older versions."""
    finder = Finder(sys.path)
    return UserModules(finder, in_worker=False).in_use(finder.code_of(plugins.targets_in(node)))


def results_in(folder: ResultFolder) -> "Results":
    """What a paper's plug-ins are given. `Results` stands above the reports, which it draws."""
    from .. import results

    return results.results_in(folder)


def extension_of(paper: Paper) -> Extension:
    """The paper's own, or else the plain one."""
    with naming("extension"):
        found = Extension if paper.extension is None else plugins.locate(str(paper.extension))
        if not (isinstance(found, type) and issubclass(found, Extension)):
            raise ValueError(f"{paper.extension} is no subclass of Extension")
    return found(paper)
