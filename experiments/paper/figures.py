"""Which of the paper's figures a folder has data for, with what their titles and captions say about those data."""

from typing import Any

import pandas as pd

from ..analysis.formatting import format_trial_count
from ..config.paper_file import built_in_paper
from ..reporting.composed import panels_of
from ..storage.folder import ResultFolder
from . import challenge
from .panels import cases, size_label, thin_cases
from .readings import FURTHER_READINGS, READINGS_SUBFOLDER, Reading

Entry = dict[str, Any]

_EXPERIMENTS = {  # That of each function in panels.py.
    "gramian": "gramian",
    "coherence": "coherence",
    "success_map": "transition",
    "boundaries": "transition",
    "success_rates": "transition",
    "tolerance": "transition",
    "errors": "diffusion",
    "bound": "compressible",
}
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
        if _experiment(entry) is None:  # It is not drawn by panels.py.
            found[name] = entry
            continue
        is_the_papers = name.startswith("figure_")
        versions = {name: _with_challenger(entry, folder) if is_the_papers else entry}
        if is_the_papers and folder.subfolder(READINGS_SUBFOLDER).experiments():
            versions |= {f"{reading.name}/{name}": _under_reading(entry, reading) for reading in FURTHER_READINGS}
        for full_name, version in versions.items():
            if completed := _completed(name, version, folder):
                found[full_name] = completed
    return found


def _experiment(entry: Entry) -> str | None:
    module, _, function = str(entry.get("_target_")).rpartition(".")
    return _EXPERIMENTS.get(function) if module.endswith("paper.panels") else None


def _with_challenger(entry: Entry, folder: ResultFolder) -> Entry:
    experiment, subfolder = _experiment(entry), folder.subfolder(challenge.SUBFOLDER)
    wanted = challenge.experiments(folder)
    if experiment not in wanted:
        return entry
    remarks = []
    if cases(subfolder, str(experiment), {}):
        remarks.append(f"The curve with crosses is the challenger, {challenge.name(folder)}.")
    has_ended = all(each in subfolder.experiments() and subfolder.provenance(each)["tables_current"] for each in wanted)
    if has_ended and (missing := challenge.missing_trials(folder)):
        remarks.append(f"{missing:,} of the challenger's trials failed, over all figures, and are not shown.")
    return entry | {"challenger": True, "remarks": remarks}


def _under_reading(entry: Entry, reading: Reading) -> Entry:
    """No solver enters Figure 1, so each reading has a plain copy of it."""
    entry = entry | {"heading": f"{entry['heading']} with the {reading.label}"}
    if _experiment(entry) == "gramian":
        return entry
    entry.pop("thin_lines", None)
    title = f"{entry['title']}, with the {reading.label}" if "title" in entry else f"With the {reading.label}"
    return entry | {"study": "readings", "title": title, "where": entry.get("where", {}) | reading.keys}


def _completed(name: str, entry: Entry, root: ResultFolder) -> Entry | None:
    """With its caption and title in full, or None if no panel has results."""
    entry, experiment = dict(entry), str(_experiment(entry))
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
