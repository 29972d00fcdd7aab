"""Small sweeps, and the plug-ins that the `drawn` fixture writes to own_for_sweeps.py."""

DIFFUSION = "run -m experiment=diffusion degree=6 n_samples=12 test_points=50 trials=2 backend=debug output=out"
TRANSITION = "run -m degree=6 grid=4 trials=3 backend=debug output=out"
OWN = """
    import numpy as np
    from scipy import stats
    import csa

    def greedy(matrix, y, tolerance):
        return csa.basis_pursuit(matrix, y, tolerance, solver="omp")

    def like_csa(basis, n, rng):
        return csa.sample(basis, n, "csa", rng)

    def stretched(basis, n, rng, scale):
        return csa.Design(scale * csa.sample(basis, n, "csa", rng).points)

    def flaky(z):
        if len(z) == 12 and z[0, 0] > 0:
            raise RuntimeError("no licence")
        return np.exp(z[:, 0])

    def sized(matrix, y, tolerance, size):
        return greedy(matrix, y, tolerance)

    def nearest(model, inputs, n_samples, rng):
        points = np.column_stack([each.rvs(n_samples, random_state=rng) for each in inputs.values()])
        values = model(points)
        return lambda new: values[((new[:, None] - points) ** 2).sum(axis=2).argmin(axis=1)]

    def bias(predictor, test_points, test_values):
        return np.mean(predictor(test_points) - test_values)

    def squared(z, scale=1.0):
        return scale * (z[:, 0] - 10) ** 2

    squared.inputs = {"a": stats.norm(10, 2)}
    """
NEAREST = "{_target_:own_for_sweeps.nearest,name:nearest}"
