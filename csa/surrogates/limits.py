"""The largest problems that we take on."""

MAX_INPUTS = 1000
MAX_RUNS = 100_000
MAX_OUTPUTS = 10_000
MAX_CELLS = 20_000_000  # Runs times inputs and outputs.


def check_inputs(n_inputs: int) -> None:
    if n_inputs > MAX_INPUTS:
        raise ValueError(f"at most {MAX_INPUTS:,} inputs are supported, not {n_inputs:,}")


def check_size(n_runs: int, n_inputs: int, n_outputs: int) -> None:
    check_inputs(n_inputs)
    sizes = {
        "runs": (n_runs, MAX_RUNS),
        "outputs": (n_outputs, MAX_OUTPUTS),
        "values": (n_runs * (n_inputs + n_outputs), MAX_CELLS),
    }
    for name, (count, limit) in sizes.items():
        if count > limit:
            raise ValueError(f"at most {limit:,} {name} are supported, not {count:,}")
