"""What each release pickled still loads, and gives the answers that it gave then."""

import gzip
import pickle
import runpy

import numpy as np
import pytest
from helpers import DATA

FOLDER = DATA / "pickles"
MAKER = runpy.run_path(FOLDER / "make.py")
SAMPLES = {
    (release, name): sample
    for release in ("0.1.0", "0.2.0", "0.3.0")
    for name, sample in pickle.loads(gzip.decompress((FOLDER / f"release_{release}.pickle.gz").read_bytes())).items()
}


@pytest.mark.filterwarnings("ignore::csa.AccuracyWarning", "ignore::sklearn.exceptions.InconsistentVersionWarning")
@pytest.mark.parametrize(("release", "name"), SAMPLES)
def test_a_pickle_gives_the_same_answers(release, name):
    pickled, points, expected = SAMPLES[release, name]
    item = pickle.loads(pickled)
    found = MAKER["answers"](item, points)
    later = MAKER["later_answers"](item, points)  # These must work on a pickle of 0.1 too, which stored none.
    if release != "0.1.0":
        found += later
    for answer, stored in zip(found, expected, strict=True):
        np.testing.assert_allclose(answer, stored, rtol=1e-7, atol=1e-12)
