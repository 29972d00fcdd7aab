"""What `csa design`, `fit`, `predict` and `show` do."""

import json
import os
import re
import shutil
import sys
import warnings
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..atomic_write import is_stream, replacing
from ..basis import product_space
from ..expansion.expansion import Expansion, load
from ..expansion.sensitivity import check_groups_unsplit
from ..inputs.joint import Inputs
from ..sampling import Design
from ..surrogates.design import design as make_design
from ..surrogates.diagnostics import outlier_warning
from ..surrogates.fit import fit_valid_runs
from ..validation import Array, integer
from .inputs_file import read_inputs
from .run_table import RunColumns, read_runs
from .summary import SummaryOptions, format_summary, parse_options, summarise
from .tables import WEIGHT, WEIGHT_UNIT, is_workbook, read_table, write_table

_MAX_PLOTTED = 20
_MAX_EXACT_INTEGER = 1e15


def _print_status(message: str) -> None:
    print(message, file=sys.stderr)


def _check_output(path: Path | None, sources: Sequence[Path], may_replace: bool, hint: str = "") -> None:
    """Before any work is done, and never over a file that this command reads."""
    if path is None:
        return
    if path.is_dir() or not os.access(path if is_stream(path) else path.parent, os.W_OK):
        raise ValueError(f"cannot write {path}: it must be a file in a writable folder that exists")
    if path.suffix.lower() in (".xls", ".xlsm", ".xlsb", ".ods", ".numbers"):
        raise ValueError(f"cannot write {path}: tables are written as .csv, .tsv or .xlsx")
    if path.exists() and any(source.exists() and path.samefile(source) for source in sources):
        raise ValueError(f"{path} is also an input of this command; choose another output")
    if path.exists() and not may_replace:
        raise ValueError(f"{path} exists; {hint}use --force to {'write to' if is_stream(path) else 'replace'} it")


def _read(path: Path, inputs: Inputs, arguments: Namespace) -> RunColumns:
    table = read_table(path, list(inputs.without_constants()), arguments.encoding, arguments.sheet)
    return RunColumns(table, inputs, arguments.decimal)


def _write_like(old: RunColumns, path: Path | None, top: list[list[Any]], rows: list[list[Any]]) -> None:
    """Write a table with the units, delimiter and decimal mark of the `old` one. `top` ends with the header."""
    units = [[*cells, *[None] * (len(top[-1]) - len(cells))] for _, cells in old.table.units]
    write_table(path, [*top, *units, *rows], old.table.delimiter, "," if old.marks == {","} else ".")


def _point_cells(inputs: Inputs, points: Array) -> list[list[Any]]:
    """A discrete input's whole numbers are written without a point, since a simulator may read them as integers."""
    columns = []
    for marginal, column in zip(inputs.values(), points.T, strict=True):
        is_whole = not marginal.is_continuous and np.all((column % 1 == 0) & (np.abs(column) < _MAX_EXACT_INTEGER))
        columns.append((column.astype(np.int64) if is_whole else column).tolist())
    return [list(cells) for cells in zip(*columns, strict=True)]


def _design_rows(inputs: Inputs, planned: Design, first: int = 0) -> list[list[Any]]:
    weights = np.maximum(np.rint(planned.weights * WEIGHT_UNIT), 1).astype(int)
    rows = zip(_point_cells(inputs, planned.points[first:]), weights[first:].tolist(), strict=True)
    return [[*point, weight] for point, weight in rows]


def design(arguments: Namespace) -> None:
    """Write a new design, or extend one."""
    inputs = read_inputs(arguments.inputs)
    path = arguments.output
    count = integer("-n", arguments.runs, 1)
    seed = integer("--seed", arguments.seed, 0)
    _check_output(path, [arguments.inputs], arguments.force or arguments.extend, "use --extend to add runs to it, or ")
    if arguments.extend:
        if path is None:
            raise ValueError("--extend needs the file to extend: -o FILE")
        if is_stream(path):
            raise ValueError(f"--extend needs an ordinary file, and {path} is a pipe or a device")
        _extend(_read(path, inputs, arguments), inputs, count, seed)
    else:
        rows = _design_rows(inputs, make_design(inputs, count, seed))
        write_table(path, [[*inputs, WEIGHT], *rows], None, arguments.decimal or ".")
    if path is not None:
        _print_status(f"{path}: {count:,} new runs. Add a column for each output, and keep {WEIGHT} with its row")


def _extend(old: RunColumns, inputs: Inputs, count: int, seed: int) -> None:
    """Rewrite the table with more rows. Formatting and other sheets would not survive that, so a copy is kept."""
    table = old.table
    before = old.points()
    planned = make_design(inputs, count, seed, extend=Design(before))
    header = list(table.header)
    rows = old.cells_for(is_workbook(table.path))
    weight_column = table.find(WEIGHT)
    if weight_column is None:
        weight_column = len(header)
        header.append(WEIGHT)
        rows = [[*cells, WEIGHT_UNIT] for cells in rows]
    for values in _design_rows(inputs, planned, len(before)):
        cells = dict(zip([*old.column_of_each_input, weight_column], values, strict=True))
        rows.append([cells.get(column) for column in range(len(header))])
    names = (table.path.with_name(f"{table.path.stem}.backup{number}{table.path.suffix}") for number in range(1, 10**6))
    backup = next(name for name in names if not name.exists())
    with replacing(backup, like=table.path) as temporary:
        shutil.copyfile(table.path, temporary)
    try:
        _write_like(old, table.path, [*table.preamble, header], rows)
    except OSError:
        backup.unlink()  # The table is as it was, and each new try would leave another copy.
        raise
    _print_status(f"{backup}: the file as it was")


def _is_surrogate(path: Path | None) -> bool:
    try:
        return path is not None and not is_stream(path) and load(path) is not None
    except (ValueError, OSError):
        return False


def fit(arguments: Namespace) -> None:
    """Fit a surrogate to a table of runs, save it, and print its summary."""
    path = arguments.output
    _check_output(path, [arguments.inputs, arguments.runs], arguments.force or _is_surrogate(path))
    reading = {name: getattr(arguments, name) for name in ("failed", "sheet", "decimal", "encoding")}
    runs = read_runs(arguments.runs, arguments.inputs, arguments.column, **reading)
    options = parse_options(arguments, runs.inputs.names, runs.output_names)
    check_groups_unsplit(runs.inputs, options.groups)
    pce = fit_valid_runs(
        runs.inputs,
        runs.points,
        runs.values,
        runs.weights,
        rows=runs.row_numbers,
        degree=arguments.degree,
        output_names=runs.output_names,
        transform=arguments.transform,
    )
    if path is not None:
        pce.save(path)
    saved = f"saved {path}" if path else "-o FILE would save the surrogate"
    _print_status(f"fitted {len(runs.points):,} runs; {saved}")
    _print_summary(pce, options, arguments)


def show(arguments: Namespace) -> None:
    """Print the summary of a saved surrogate."""
    pce = load(arguments.model)
    _print_summary(pce, parse_options(arguments, pce.basis.names, pce.output_names), arguments)


def _print_summary(pce: Expansion, options: SummaryOptions, arguments: Namespace) -> None:
    summary = summarise(pce, options)
    print(json.dumps(summary, indent=2) if arguments.json else format_summary(summary))
    if arguments.plots is not None:
        _write_plots(pce, options, arguments.plots)


def _write_plots(pce: Expansion, options: SummaryOptions, folder: Path) -> None:
    from .. import plots  # Only this option needs matplotlib.

    folder.mkdir(parents=True, exist_ok=True)
    if options.weighted:
        plots.sobol(pce, level=options.level, weighted=True).savefig(folder / "sobol.png", dpi=150)
    names = pce.output_names[:_MAX_PLOTTED]
    for position, name in enumerate(names):
        stem = f"{position + 1}_" + re.sub(r"[^\w-]+", "_", name)[:60]
        figures = {
            "sobol": plots.sobol(pce, output=position, level=options.level),
            "coefficients": plots.coefficients(pce, output=position),
        }
        if pce.validation is not None:
            figures["predictions"] = plots.predictions(pce, output=position)
        for kind, figure in figures.items():
            figure.savefig(folder / f"{stem}_{kind}.png", dpi=150)
    _print_status(f"{folder}: plots of the first {len(names)} output(s)")


def predict(arguments: Namespace) -> None:
    """Write a table of points again, with a column for each output and, if asked, for each derivative."""
    pce = load(arguments.model)
    refusal = "a surrogate on a ball or simplex can be evaluated only from Python, with csa.load"
    inputs = product_space(pce.basis, refusal).inputs
    _check_output(arguments.output, [arguments.model, arguments.points], arguments.force)
    runs = _read(arguments.points, inputs, arguments)
    points = runs.points()
    if message := outlier_warning(inputs, points, runs.row_numbers):
        warnings.warn(message, stacklevel=1)
    table = runs.table
    values = pce(points).reshape(len(points), -1)
    names = [name if table.find(name) is None else f"{name}_predicted" for name in pce.output_names]
    if arguments.gradient:
        slopes = pce.gradient(points).reshape(len(points), len(inputs), -1)[:, inputs.varies]
        values = np.hstack([values, slopes.transpose(0, 2, 1).reshape(len(points), -1)])
        names += [f"d({output})/d({name})" for output in pce.output_names for name in inputs.without_constants()]
    kept = runs.cells_for(is_workbook(arguments.output))
    rows = [[*cells, *row] for cells, row in zip(kept, values.tolist(), strict=True)]
    for row, point in zip(rows, _point_cells(inputs, points), strict=True):
        for column, value in zip(runs.column_of_each_input, point, strict=True):
            if column is not None:
                row[column] = value
    _write_like(runs, arguments.output, [[*table.header, *names]], rows)
