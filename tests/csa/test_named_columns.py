import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from helpers import slow
from scipy import stats

import csa
from csa.validation import column_names, columns_by_name

INPUTS = {"a": stats.uniform(), "b": stats.uniform()}
A, B = np.random.default_rng(0).random((2, 10))


class PolarsLike:
    """A list of names in `columns`, and selection by such a list."""

    def __init__(self, data):
        self.data, self.columns = data, list(data)

    def __getitem__(self, names):
        return PolarsLike({name: self.data[name] for name in names})

    def __array__(self, dtype=None, copy=None):
        return np.column_stack(list(self.data.values()))


@pytest.mark.parametrize("kind", [pd.DataFrame, pa.table, *slow(pa.record_batch, PolarsLike)])
def test_tables_are_read_by_column_name(kind):
    table = kind({"b": B, "column_names": A + B, "a": A})
    assert column_names(table) == ["b", "column_names", "a"]
    pce = csa.fit(INPUTS, table, 2 * A + B, degree=1)
    np.testing.assert_allclose(pce.sobol_first, [0.8, 0.2])
    np.testing.assert_allclose(pce(table), 2 * A + B)
    with pytest.raises(ValueError, match="no column for a"):
        pce(kind({"b": B, "c": A}))


@pytest.mark.parametrize("inputs", [INPUTS, None])
def test_the_regressor_reads_pyarrow_tables_by_name(inputs):
    regressor = csa.PCERegressor(inputs, degree=1).fit(pa.table({"b": B, "a": A}), pa.table({"stress": 2 * A + B}))
    assert regressor.pce_.output_names == ("stress",)
    np.testing.assert_allclose(regressor.predict(pa.table({"a": A, "b": B}))[:, 0], 2 * A + B)


def test_arrays_have_no_names_and_repeated_names_are_refused():
    assert column_names(np.eye(2)) is column_names(pd.Series(A)) is None
    with pytest.raises(ValueError, match="more than one column named a"):
        columns_by_name(pa.table([A, B], names=["a", "a"]), ["a"])
