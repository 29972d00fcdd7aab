"""`model=table`: a fixed file of runs in place of a model. The paper's trials never import this module."""

from typing import Any

from csa.cli.run_table import read_runs
from csa.validation import list_items

from .plugins import find_file
from .problem import RunTable


def read_table(file: str, inputs: str, output: str | None = None, **reading: Any) -> RunTable:
    """The runs in `file`, read as `csa fit` reads them. `reading` has that command's options for the file."""
    chosen = [] if output is None else [str(output)]
    runs = read_runs(find_file(str(file)), find_file(str(inputs)), chosen, **reading)
    if len(runs.output_names) > 1:
        raise ValueError(f"{file} has several outputs; choose one of {list_items(runs.output_names)}")
    return RunTable(runs.inputs, runs.points, runs.values, runs.weights)
