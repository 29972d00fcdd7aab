"""The `run` command."""

import dataclasses
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from .. import reporting as report
from ..config.planning import open_planner, warn_about_keys
from ..config.study import Request, Study
from ..config.study_file import STUDY_FILE, read_study
from ..execution.backends import Pools, open_pools
from ..execution.local import worker_count
from ..execution.preflight import inspect
from ..paper.reproduction import with_default_profile
from ..pipeline import carry_out, experiments_of, rehearse, vetted
from ..reporting import check_view
from ..storage import study_record
from ..storage.folder import ResultFolder
from .reproduce import reproduce


def requests_in(request: Request) -> list[Request]:
    """The request itself or, if it names a study file or a result folder, the studies in that."""
    files = [text for text in request.overrides if _is_study(text)]
    if not files:
        return [request]
    if len(files) > 1:
        raise ValueError(f"give one study file, not {' and '.join(files)}")
    path = Path(files[0], STUDY_FILE) if Path(files[0]).is_dir() else Path(files[0])
    rest = dataclasses.replace(request, overrides=[text for text in request.overrides if text not in files])
    reruns = (
        ResultFolder(path.parent).exists()
        and study_record.is_recorded(ResultFolder(path.parent))
        and path.name == STUDY_FILE
    )
    return read_study(path, rest, str(path.parent if reruns else Path("outputs", path.stem)))


def _is_study(text: str) -> bool:
    if "=" in text or text.startswith("~"):
        return text.endswith((".yaml", ".yml")) and Path(text).is_file()
    return text.lower().endswith((".yaml", ".yml")) or Path(text).exists()


def plan(request: Request, pools: Pools) -> list[Study]:
    """The studies, with all that can be refused before a trial refused."""
    with request.file_in_errors():
        with open_planner(request, partial(inspect, pools)) as planner:
            planned = planner.resolve(planner.points())
            studies = planner.studies(planned, request.default_output or "outputs/run")
        for key in ("only_figure", "challenger"):
            if any(each.root == key for member in planned for each in member.point):
                raise ValueError(f"{key} belongs to `reproduce`")
        warn_about_keys(planned)
        studies = [vetted(study, pools, skip=study.config["skip_impossible"]) for study in studies]
        for study in studies:
            for cases in experiments_of(study.cases).values():
                check_view(cases, study.config)
    return studies


def _run_study(study: Study, pools: Pools, present: bool) -> int:
    if study.config["dry_run"]:
        rehearse(study, pools)
        return 0
    results, experiments = ResultFolder(study.output), experiments_of(study.cases)
    with results.writing(experiments):
        before = study_record.recorded(results)
        study_record.record(results, study.document, experiments)
        if any(document != study.document and set(names) & set(experiments) for document, names in before):
            print(f"{results.path / STUDY_FILE} and the tables now describe this study; earlier trials stay stored")
        failed = carry_out(study, results, pools)
        if present:
            report.present(results, worker_count(study.execution), draw=study.config["plot"], only=experiments)
    return failed


def run(requests: Sequence[Request], *, present: bool = True) -> int:
    """Without `present`, a run ends at its tables."""
    failed = 0
    for request in requests:
        if request.command == "reproduce":
            failed += reproduce(with_default_profile(request), present=present)
            continue
        with open_pools(request.import_path) as pools:
            failed += sum(_run_study(study, pools, present) for study in plan(request, pools))
    return int(failed > 0)
