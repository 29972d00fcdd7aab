import pytest
from threadpoolctl import threadpool_limits


@pytest.fixture(autouse=True, scope="session")
def one_blas_thread():
    """The tests run side by side, so more threads would only fight over the cores."""
    with threadpool_limits(1):
        yield
