"""Which of the paper's figures a folder has data for, with what their titles and captions say about those data."""

from typing import Any

import pandas as pd

from ..analysis.formatting import format_trial_count
from ..config.paper_file import built_in_paper
from ..reporting.composed import panels_of
from ..storage.folder import ResultFolder
from .challenge import Challenger
from .panels import cases, size_label, thin_cases
from .verdicts import FURTHER_READINGS, READINGS_SUBFOLDER, Reading

Entry = dict[str, Any]

_THIN_LINES = {"no weights": "no weights", "columns scaled": "the columns scaled to unit length"}
_FLAT_CURVE_REMARK = (
    "On the right, CSA stays near the size of the solution itself. Many of its points lie where these inputs rarely "
    "go, and there the constant term is tiny beside the others. So ℓ1 finds it cheaper to build the solution's mean "
    "from high terms. Scaling the columns to unit length takes that bias away."
)


def figures(entries: dict[str, Entry], folder: ResultFolder) -> dict[str, Entry]:
    """The entries of `figures` for this folder. Each of the paper's own ten is followed by its further readings."""
    only = folder.manifest().get("reproduce", {}).get("only_figure")
    found = {}
    for name, entry in entries.items():
        if only not in (None, name):
            continue
        if "paper.panels." not in entry.get("_target_", ""):
            found[name] = entry
            continue
        # The study `variants` lists no experiment. What is drawn of it is the tolerance sweep.
        experiment = built_in_paper().studies[entry["study"]].get("experiment", "transition")
        is_the_papers = name.startswith("figure_")
        versions = {name: _with_challenger(entry, experiment, Challenger(folder)) if is_the_papers else entry}
        if is_the_papers and folder.subfolder(READINGS_SUBFOLDER).experiments():
            versions |= {f"{each.name}/{name}": _under_reading(entry, experiment, each) for each in FURTHER_READINGS}
        for full_name, version in versions.items():
            if completed := _completed(name, version, experiment, folder):
                found[full_name] = completed
    return found


def _with_challenger(entry: Entry, experiment: str, challenger: Challenger) -> Entry:
    folder, wanted = challenger.folder, challenger.experiments
    if experiment not in wanted:
        return entry
    remarks = []
    if cases(folder, experiment, {}):
        remarks.append(f"The curve with crosses is the challenger, {challenger.name}.")
    has_ended = all(each in folder.experiments() and folder.provenance(each)["tables_current"] for each in wanted)
    if has_ended and (missing := challenger.missing_trials()):
        remarks.append(f"{missing:,} of the challenger's trials failed, over all figures, and are not shown.")
    return entry | {"challenger": True, "remarks": remarks}


def _under_reading(entry: Entry, experiment: str, reading: Reading) -> Entry:
    """No solver enters Figure 1, so each reading has a plain copy of it."""
    entry = entry | {"heading": f"{entry['heading']} with the {reading.label}"}
    if experiment == "gramian":
        return entry
    entry.pop("thin_lines", None)
    title = f"{entry['title']}, with the {reading.label}" if "title" in entry else f"With the {reading.label}"
    return entry | {"study": "readings", "title": title, "where": entry.get("where", {}) | reading.keys}


def _completed(name: str, entry: Entry, experiment: str, root: ResultFolder) -> Entry | None:
    """With its caption and title in full, or None if no panel has results."""
    entry = dict(entry)
    remarks = entry.pop("remarks", [])
    folder = root.subfolder(built_in_paper().folder(entry["study"]))
    if experiment not in folder.experiments() or (folder is root and not root.is_reproduction(experiment)):
        return None
    if name == "supplement_tolerance":
        columns = folder.table(experiment, "summary").columns
        if "solver.rtol" not in columns:
            return None
        if "chebyshev_weight" in columns:  # Version 0.1 swept with the density as the weight.
            entry["where"] = entry["where"] | {"chebyshev_weight": "printed"}
        else:
            entry["title"] = entry["title"].replace(", with the printed weight", "")
    panels = panels_of(entry)
    found = [rows for each in panels for rows in cases(folder, experiment, each["where"], each.get("size")).values()]
    if not found:
        return None
    rows = pd.concat(found)

    sentences = [entry["caption"]]
    thin = [
        own["trials"].max()
        for each in panels
        if each.get("thin_lines")
        for own in thin_cases(folder, each["thin_lines"], each["where"], each["size"]).values()
    ]
    if thin:
        sentences.append(f"Thin lines have {_THIN_LINES[entry['thin_lines']]}, in {max(thin)} trials.")
    if name == "figure_08" and _is_flat(rows):
        sentences.append(_FLAT_CURVE_REMARK)
    entry["caption"] = " ".join([*sentences, *remarks])
    if "{trials}" in entry.get("title", ""):
        entry["title"] = entry["title"].replace("{trials}", format_trial_count(rows["trials"]))
        entry["title"] = entry["title"].replace("{size}", size_label(rows))
    return entry


def _is_flat(summary: pd.DataFrame) -> bool:
    """Whether CSA's error with many inputs hardly falls. At other sizes than the paper's it need not be so."""
    rows = summary[(summary["method"] == "csa") & (summary["dimension"] == summary["dimension"].max())]
    return len(rows) > 1 and rows["median"].min() > rows["median"].max() / 2
