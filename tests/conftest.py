import gc
import uuid

import pytest
from helpers import STARTED
from threadpoolctl import threadpool_limits


def pytest_collection_finish():
    """The modules and the tests live to the end, so searching them for garbage is wasted time."""
    gc.freeze()


@pytest.fixture(autouse=True, scope="session")
def one_blas_thread():
    """The tests run side by side, so more threads would only fight over the cores."""
    with threadpool_limits(1):
        yield


@pytest.fixture(autouse=True)
def no_test_shares_cached_runs(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("CSA_CACHE_DIR", str(tmp_path_factory.getbasetemp() / f"cache-{uuid.uuid4().hex}"))


@pytest.fixture(autouse=True)
def no_process_outlives_its_test():
    yield
    while STARTED:
        with STARTED.pop() as process:
            process.kill()
