"""Run `check` and `check results/paper` as other machines would, and print how much of the tolerances each one uses.

    python scripts/check_elsewhere.py              # older x86-64 processors, and the lowest and the newest libraries
    python scripts/check_elsewhere.py nehalem      # only that one

The two sets of libraries are installed in environments of their own, under --environments. The newest ones may need a
newer Python than the lowest ones allow: make DIR/newest with that Python first, and it is used.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).parents[1]
# For each processor: OpenBLAS's kernel, the vector instructions that numpy must not use, and numba's target.
PROCESSORS = {
    "haswell": ("Haswell", "X86_V4 AVX512_ICL AVX512_SPR", "haswell"),
    "nehalem": ("Nehalem", "X86_V3 X86_V4 AVX512_ICL AVX512_SPR", "nehalem"),
}
LIBRARIES = ("lowest", "newest")
SHARES_SHOWN = 8


def measure() -> int:
    from csa_experiments.regression import output
    from csa_experiments.regression.baseline import packaged_baseline
    from csa_experiments.regression.check import CheckOptions, run_check
    from csa_experiments.storage.folder import ResultFolder

    failures = 0
    for baseline in packaged_baseline(), ResultFolder(ROOT / "results/paper"):
        result = run_check(CheckOptions(baseline))
        print(output.as_text(result))
        for each in sorted(result.findings, key=lambda each: -each.tolerance_used)[:SHARES_SHOWN]:
            print(f"  {each.tolerance_used:.1e} of the tolerance: {each.quantity} in {each.subject}")
        failures += not result.passes
    return int(failures > 0)


def as_processor(name: str) -> dict[str, str]:
    kernel, disabled, target = PROCESSORS[name]
    blas_and_numpy = {"OPENBLAS_CORETYPE": kernel, "NPY_DISABLE_CPU_FEATURES": disabled}
    return blas_and_numpy | {"NUMBA_CPU_NAME": target, "NUMBA_CPU_FEATURES": ""}


def python_with(libraries: str, folder: Path) -> Path:
    python = folder / libraries / "bin" / "python"
    if not python.exists():
        venv.create(folder / libraries, with_pip=True)
    required = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    if libraries == "lowest":  # The last patch of each lowest minor version: some first ones were withdrawn.
        required = [re.sub(r">=([\d.]+).*", r"==\1.*", each) for each in required]
    install = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--prefer-binary", "--upgrade"]
    subprocess.run([*install, "--editable", ROOT, *required], check=True)
    return python


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("places", nargs="*", metavar="PLACE", help=", ".join([*PROCESSORS, *LIBRARIES]))
    parser.add_argument("--environments", type=Path, help="keep them here; by default they are temporary")
    parser.add_argument("--here", action="store_true", help="check in this environment, as it is")
    arguments = parser.parse_args()
    if arguments.here:
        return measure()
    if unknown := set(arguments.places) - {*PROCESSORS, *LIBRARIES}:
        parser.error(f"unknown place {unknown.pop()}; choose from {', '.join([*PROCESSORS, *LIBRARIES])}")
    failures = 0
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.environments or Path(scratch)
        for place in arguments.places or [*PROCESSORS, *LIBRARIES]:
            print(f"\n== {place}", flush=True)
            python = python_with(place, folder) if place in LIBRARIES else sys.executable
            variables = as_processor(place) if place in PROCESSORS else {}
            variables["NUMBA_CACHE_DIR"] = str(folder / f"numba-{place}")
            failures += subprocess.run([python, __file__, "--here"], env=os.environ | variables).returncode != 0
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
