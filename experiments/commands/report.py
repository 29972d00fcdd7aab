"""The `report` command. It reads stored results, and never computes a trial."""

import pandas as pd

from ..paper import verdicts_text
from ..paper.claims import judge
from ..paper.claims.evidence import Evidence
from ..paper.pictures import is_reproduction, paper_pictures
from ..report import gallery, page
from ..storage.files import read_csv, write_csv, write_text
from ..storage.results import Results


def _verdicts(results: Results) -> tuple[pd.DataFrame, pd.DataFrame]:
    paths = results.path / "verdicts.csv", results.path / "variants.csv"
    if all(map(results.has_trials, results.experiments())):
        evidence = Evidence.of(results)
        variants = judge.variant_table(evidence)
        verdicts = judge.verdict_table(evidence, variants)
        write_csv(paths[0], verdicts)
        write_csv(paths[1], variants)
        return verdicts, variants
    if not all(path.exists() for path in paths):
        raise ValueError(f"{results.path} keeps neither its trials nor its verdicts; rerun the command that made it")
    return read_csv(paths[0]), read_csv(paths[1])  # A published folder has its verdicts, but not its trials.


def write_report(results: Results, n_jobs: int) -> None:
    verdicts, variants = _verdicts(results)
    write_text(results.path / "verdicts.md", verdicts_text.markdown(verdicts, variants))
    pictures: list[gallery.Picture] = []
    for name in results.experiments():
        pictures += (paper_pictures if is_reproduction(results, name) else gallery.sweep_pictures)(results, name)
    pictures.sort(key=lambda each: each.path)
    gallery.draw(results, pictures, n_jobs)
    write_text(results.path / "report.html", page.render(results, verdicts_text, verdicts, variants, pictures))
    print(verdicts_text.headline(verdicts))
    print(f"{len(pictures)} figure(s), and the report: {results.path / 'report.html'}")
