"""How much of Monte Carlo's failure at d = 2 and degree 30 is rounding. Needs the `bench` extra; takes a few minutes.

Each design's rows are evaluated and orthonormalised in 400 bits, and only then rounded. That leaves the equations as
they are in exact arithmetic, and makes them well conditioned. The same points and vectors are also solved as usual.
"""

import argparse

import flint
import numpy as np
import pandas as pd
from scipy import stats
from threadpoolctl import threadpool_limits

import csa

DEGREE, N_TERMS, BITS = 30, 496, 400
LAWS = {"uniform": stats.uniform(-1, 2), "normal": stats.norm(), "beta": stats.beta(2, 5, -1, 2)}
LAWS["exponential"] = stats.expon()
SHARES = (0.25, 0.5, 0.75)


def polynomial(name: str, degree: int, z: flint.arb) -> flint.arb:
    """Orthonormal, from Arb's own special functions."""
    arb = flint.arb
    if name == "normal":
        return (z / arb(2).sqrt()).hermite_h(degree) / (arb.fac_ui(degree) * 2**degree).sqrt()
    if name == "exponential":
        return z.laguerre_l(degree) * (-1) ** degree
    a, b = (4, 1) if name == "beta" else (0, 0)

    def square(n: int) -> flint.arb:
        return arb.fac_ui(n + a) * arb.fac_ui(n + b) / (arb.fac_ui(n + a + b) * arb.fac_ui(n) * (2 * n + a + b + 1))

    return z.jacobi_p(degree, a, b) * (square(0) / square(degree)).sqrt()


def exact_rows(name: str, indices: np.ndarray, points: np.ndarray) -> list[list[flint.arb]]:
    rows = []
    for point in points.tolist():
        first, second = ([polynomial(name, n, flint.arb(z)) for n in range(DEGREE + 1)] for z in point)
        rows.append([(first[i] * second[j]).mid() for i, j in indices.tolist()])
    return rows


def orthonormal(rows: list[list[flint.arb]]) -> list[list[flint.arb]]:
    """Gram-Schmidt by halves, so that the work is in matrix products. The first m rows keep their span."""
    if len(rows) == 1:
        length = sum(entry * entry for entry in rows[0]).sqrt()
        return [[(entry / length).mid() for entry in rows[0]]]
    upper = orthonormal(rows[: len(rows) // 2])
    done, rest = flint.arb_mat(upper), flint.arb_mat(rows[len(rows) // 2 :])
    return upper + orthonormal((rest - (rest * done.transpose()).mid() * done).mid().tolist())


def most_recovered(matrix: np.ndarray, support: np.ndarray, values: np.ndarray) -> float:
    """The largest s/M that is recovered, by bisection."""
    low, high = 0, len(matrix) + 1
    while high - low > max(len(matrix) // 50, 1):
        sparsity, truth = (low + high) // 2, np.zeros(N_TERMS)
        truth[support[:sparsity]] = values[:sparsity]
        error = np.linalg.norm(csa.basis_pursuit(matrix, matrix @ truth).coefficients - truth)
        low, high = (sparsity, high) if error <= 0.01 * np.linalg.norm(truth) else (low, sparsity)
    return low / len(matrix)


def trial(name: str, seed: int) -> list[dict]:
    basis, rng = csa.Basis([LAWS[name]] * 2, DEGREE), np.random.default_rng(seed)
    points = csa.sample(basis, round(SHARES[-1] * N_TERMS), "mc", rng).points
    support, values, rows = (
        rng.permutation(N_TERMS),
        rng.standard_normal(N_TERMS),
        exact_rows(name, basis.indices, points),
    )
    matrices = {"53 bits": basis(points), f"{BITS} bits": np.array(orthonormal(rows), float)}
    np.testing.assert_allclose(np.array(rows, float), matrices["53 bits"], rtol=1e-6, atol=1e-9)
    np.testing.assert_allclose(matrices[f"{BITS} bits"] @ matrices[f"{BITS} bits"].T, np.eye(len(points)), atol=1e-12)
    return [
        {"inputs": name, "precision": precision}
        | {f"M/N = {share}": most_recovered(matrix[: round(share * N_TERMS)], support, values) for share in SHARES}
        for precision, matrix in matrices.items()
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trials", type=int, default=15)
    trials, flint.ctx.prec = parser.parse_args().trials, BITS
    with threadpool_limits(1):
        table = pd.DataFrame([row for name in LAWS for seed in range(trials) for row in trial(name, seed)])
    print(f"The s/M that is recovered, median of {trials} trials:")
    print(table.groupby(["inputs", "precision"], sort=False).median().round(2).to_string())


if __name__ == "__main__":
    main()
