import pytest
from helpers import write

RUN = "run experiment=diffusion degree=3 n_samples=6 test_points=20 trials=3 backend=debug plot=false output=out"
WARNING = "trials drew the same points"
PLUG_INS = """
    import numpy as np
    from scipy.stats import qmc

    def own_seed(basis, n_samples, rng):
        return basis.quantiles(np.random.default_rng(0).random((n_samples, 2)))

    def centred(basis, n_samples, rng):
        return basis.quantiles(qmc.LatinHypercube(2, scramble=False, seed=rng).random(n_samples))

    class OwnGenerator:
        def __init__(self):
            self.rng = np.random.default_rng(0)

        def __call__(self, basis, n_samples, rng):
            return basis.quantiles(self.rng.random((n_samples, 2)))

    def whole_method(model, inputs, n_samples, rng, basis):
        mean = model(own_seed(basis, n_samples, rng)).mean()
        return lambda z: 0 * z[:, 0] + mean
    """


@pytest.fixture(autouse=True)
def plug_ins(tmp_path):
    write(tmp_path, {"repeating.py": PLUG_INS})


@pytest.mark.parametrize(
    "keys", ["method._target_=repeating.own_seed noise=0.1", "approximator._target_=repeating.whole_method"]
)
def test_a_plug_in_that_ignores_its_rng_is_warned_of(command, keys):
    assert f"3 {WARNING}" in command(f"{RUN} {keys}")


def test_a_samplers_own_generator_repeats_nothing_in_a_resumed_run(command):
    line = f"{RUN} method._target_=repeating.OwnGenerator"
    assert WARNING not in command(line)
    assert WARNING not in command(f"{line} trials=6")


def test_designs_that_share_only_their_moments_are_no_repeats(command):
    assert WARNING not in command(f"{RUN} method._target_=repeating.centred")
