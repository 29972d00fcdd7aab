"""A polynomial chaos expansion: the one object through which its values and statistics are asked for."""

import math
import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..basis.basis import Basis, inputs_of, one_or_many_points, product_space, space_of, sub_basis
from ..inputs.joint import Inputs
from ..validation import AccuracyWarning, Array, Seed, check_choice, finite_array, generator, integer, position_of
from .file_format import read_expansion, write_expansion
from .intervals import FitUncertainty, check_level
from .moments import REPLICATES, ExactStatistics, Group, SampledStatistics, Statistics, standard_error
from .probability import Probability, ThresholdEvent, threshold_array
from .sensitivity import GroupIndices, SobolIndices, check_groups_unsplit

_OUTPUTS_PER_BLOCK = 100  # This bounds the memory that quantiles take.
_MIN_TAIL_POINTS = 10  # Of the random points. A quantile further out rests on too few.
_TRANSFORMS = ("none", "log")
# The fields whose last axis runs over the outputs.
_PER_OUTPUT_ARRAYS = ("coefficients", "error_estimate", "validation", "observed_std")
_SOBOL_ROWS = {"sobol_first": 0, "sobol_total": 1}  # In the arrays of `GroupIndices`.
_STATISTICS = ("mean", "variance", "std", *_SOBOL_ROWS)


@dataclass(frozen=True, eq=False, repr=False)
class Expansion:
    """A sum of polynomials, Σ cᵢ·φᵢ, that approximates a model and gives its statistics.

    `approximate`, `surrogate`, `fit` and `load` return one. The shapes below are those for one output; with several,
    each result gains a last axis that runs over them. Inputs are chosen by name or by position.

    Parameters
    ----------
    basis : Basis
        The polynomials, and with them the inputs.
    coefficients : array_like of shape (terms,) or (terms, outputs)
        In the order of `basis.indices`.
    converged : bool
        This and the following set the attributes of their names.
    output_names : list of str, optional
        One for each output.
    error_estimate : float or array_like, optional
        One for each output.
    validation : array_like of shape (2, runs), optional
        Held-out values and their predictions.
    transform : str
        "none" or "log".
    n_runs : int, optional
        The number of distinct runs.
    observed_std : float or array_like, optional
        One for each output.

    Attributes
    ----------
    basis : Basis
        The polynomials, and with them the inputs.
    coefficients : ndarray of shape (terms,)
        The c, one for each term.
    converged : bool
        False if the solve could not prove its answer or, from `fit`, if the estimated error exceeds 0.1.
    output_names : tuple of str
        By default y, or y1, y2 and so on.
    error_estimate : float or None
        From `fit`: the expected root-mean-square error on a new run, noise included, over the output's deviation.
    validation : ndarray of shape (2, runs), or None
        From `fit`: observed values, and their predictions by fits that had not seen them.
    transform : str
        With "log" the coefficients are those of the output's logarithm. All results are those of the output itself.
    n_runs : int or None
        From `fit`: the number of distinct runs.
    observed_std : float or None
        From `fit`: the runs' weighted standard deviation, to which `error_estimate` is relative.

    Raises
    ------
    ValueError
        If the coefficients do not match the basis, or are not finite. A method raises it for a bad argument, and
        a Sobol index for inputs that are not independent of the others.

    Examples
    --------
    >>> from scipy import stats
    >>> pce = Expansion(Basis([stats.norm()] * 2, degree=1), [5.0, 3.0, 4.0])
    >>> pce.mean, pce.variance, pce.sobol_first
    (5.0, 25.0, array([0.36, 0.64]))
    """

    basis: Basis
    coefficients: Any  # `Any` marks what is given in many forms, and is kept in the one that is described above.
    _: KW_ONLY
    converged: bool = True
    output_names: Any = None
    error_estimate: Any = None
    validation: Any = None
    transform: str = "none"
    n_runs: int | None = None
    observed_std: Any = None

    def __post_init__(self) -> None:
        basis, output_names = self.basis, self.output_names
        check_choice("transform", self.transform, _TRANSFORMS)
        if self.transform != "none":
            product_space(basis, "a transform needs independent inputs")
        coefficients = finite_array("coefficients", self.coefficients).copy()
        if coefficients.shape[:1] != (len(basis),) or coefficients.ndim > 2 or not coefficients.size:
            raise ValueError(
                f"coefficients must have shape ({len(basis)},) or ({len(basis)}, outputs), not {coefficients.shape}"
            )
        coefficients.flags.writeable = False
        default_names = ["y"] if coefficients.ndim == 1 else [f"y{k + 1}" for k in range(coefficients.shape[1])]
        if output_names is not None and len(output_names) != len(default_names):
            raise ValueError(f"{len(default_names)} output(s) need as many names, not {len(output_names)}")
        self.__dict__.update(
            coefficients=coefficients,
            converged=bool(self.converged),
            output_names=tuple(map(str, default_names if output_names is None else output_names)),
            error_estimate=_optional_values("error_estimate", self.error_estimate),
            validation=_optional_values("validation", self.validation),
            n_runs=None if self.n_runs is None else integer("n_runs", self.n_runs, 1),
            observed_std=_optional_values("observed_std", self.observed_std),
        )

    def __repr__(self) -> str:
        return f"Expansion({self.basis!r}, outputs={len(self.output_names)})"

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Cached values are left out, since an earlier release may have laid them out otherwise."""
        self.__dict__.update({field.name: state[field.name] for field in fields(Expansion) if field.name in state})

    @cached_property
    def _used_basis(self) -> Basis:
        """The terms that are in use."""
        return sub_basis(self.basis, _used_terms(self.coefficients))

    @cached_property
    def _coefficient_matrix(self) -> Array:
        """The coefficients that are in use, shape (terms, outputs) even for one output."""
        return self.coefficients[_used_terms(self.coefficients)].reshape(-1, len(self.output_names))

    def _squeeze_outputs(self, values: Array) -> Any:
        """A copy, without the axis of the outputs if there is none."""
        return _float_if_scalar(np.array(values[..., 0] if self.coefficients.ndim == 1 else values))

    def __call__(self, points: ArrayLike | Mapping[str, float]) -> Any:
        """The values at these points.

        Beyond an input's support, its own polynomials extrapolate. An input that is transformed to a normal one, such
        as a lognormal input, has no transform there, so such a point raises a ValueError.

        Parameters
        ----------
        points : array_like of shape (samples, dimension), or a table with the inputs' columns
            One point may also be flat, or a dict by name. With only one input, a flat list is one of samples.

        Returns
        -------
        ndarray or float
            Shape (samples,), or a float for one flat point.
        """
        array, is_single = one_or_many_points(self._used_basis, points)
        space = space_of(self._used_basis)
        values = self._inverse_transform(space.evaluate(space.inputs.to_standard(array), self._coefficient_matrix))
        return self._squeeze_outputs(values[0] if is_single else values)

    def _inverse_transform(self, values: Array) -> Array:
        if self.transform == "none":
            return values
        if np.any(values > np.log(np.finfo(float).max)):
            raise OverflowError("the expansion of the logarithm is too large there; is a point far from the runs?")
        return np.exp(values)

    def gradient(self, points: ArrayLike | Mapping[str, float]) -> Array:
        """The derivatives by each input, in the user's units.

        That by a constant is 0. That by a discrete input is only the slope of a curve through its levels.

        Parameters
        ----------
        points : array_like
            As for the values.

        Returns
        -------
        ndarray
            Shape (samples, dimension), or (dimension,) for one flat point.
        """
        array, is_single = one_or_many_points(self.basis, points)
        is_single |= array.size == 1 and np.asarray(points).ndim == 1  # So an optimiser passes a single input.
        with np.errstate(over="ignore", invalid="ignore"):
            derivatives = space_of(self._used_basis).gradient(array, self._coefficient_matrix)
            if self.transform == "log":
                derivatives *= self(array).reshape(len(array), 1, -1)
        non_finite = np.argwhere(~np.isfinite(derivatives))
        if len(non_finite):
            row, position, _ = non_finite[0]
            raise OverflowError(f"the derivative by {self.basis.names[position]} is not finite in row {row}")
        return self._squeeze_outputs(derivatives[0] if is_single else derivatives)

    @cached_property
    def _statistics(self) -> Statistics:
        """The exact statistics where the coefficients give them, and otherwise sampled ones."""
        if self.transform == "log" or not inputs_of(self.basis).has_orthonormal_basis:
            return SampledStatistics(self._used_basis, self._coefficient_matrix, exponential=self.transform == "log")
        return ExactStatistics(self._used_basis, self._coefficient_matrix)

    @property
    def mean(self) -> Any:
        """The mean of the output, a float."""
        return self._squeeze_outputs(self._statistics.mean)

    @property
    def variance(self) -> Any:
        """The variance of the output, a float."""
        return self._squeeze_outputs(self._statistics.variance)

    @property
    def std(self) -> Any:
        """The standard deviation of the output, a float."""
        return self._squeeze_outputs(self._statistics.std)

    def _separable_inputs(self, groups: Sequence[Group]) -> Inputs:
        """The inputs, or a ValueError if the variance cannot be split between these groups and the others."""
        refusal = "Sobol indices need independent inputs, and the coordinates of a ball or simplex are dependent"
        inputs = product_space(self.basis, refusal).inputs
        check_groups_unsplit(inputs, groups)
        return inputs

    def _sobol(self, groups: Sequence[Group], uncertainty: FitUncertainty | None = None) -> GroupIndices:
        """The indices of these groups; given none, those of each independent input and each correlated group."""
        inputs = self._separable_inputs(groups)
        groups = groups or inputs.groups
        values, errors = self._statistics.sobol_indices(groups)
        return GroupIndices(inputs, groups, values, errors, self._statistics.std, uncertainty)

    @property
    def _each_input(self) -> list[Group]:
        return [(position,) for position in range(self.basis.dimension)]

    def _positions(self, inputs: Sequence[str | int]) -> Group:
        return tuple(sorted({position_of("input", name, self.basis.names) for name in inputs}))

    @property
    def sobol_first(self) -> Array:
        """The share of the variance due to each input alone, shape (dimension,)."""
        return self._squeeze_outputs(self._sobol(self._each_input).values[0])

    @property
    def sobol_total(self) -> Array:
        """The share of the variance in which each input takes part, shape (dimension,)."""
        return self._squeeze_outputs(self._sobol(self._each_input).values[1])

    @property
    def sobol_second(self) -> Array:
        """The share of the variance due to each pair of inputs together, shape (dimension, dimension), symmetric."""
        dimension = len(self._separable_inputs(self._each_input))
        pairs, indices = self._statistics.pair_indices(range(dimension), all_pairs=True)
        first, second = pairs.T
        matrix = np.zeros((dimension, dimension, indices.shape[1]))
        matrix[first, second] = matrix[second, first] = indices
        return self._squeeze_outputs(matrix)

    def sobol_index(self, *inputs: str | int) -> Any:
        """The share of the variance due to the interaction of exactly these inputs, a float."""
        group = self._positions(inputs)
        self._separable_inputs([(position,) for position in group])
        return self._squeeze_outputs(self._statistics.interaction_index(group))

    def sobol_group(self, *inputs: str | int) -> SobolIndices:
        """The `SobolIndices` of these inputs taken as one. They must hold all of a correlated group, or none of it."""
        if not inputs or isinstance(inputs[0], list | tuple):
            raise ValueError('name at least one input, each as its own argument: sobol_group("a", "b")')
        group = self._positions(inputs)
        first, total = self._sobol([group]).values[:, 0]
        return SobolIndices(self._squeeze_outputs(first), self._squeeze_outputs(total))

    @property
    def sobol_weighted(self) -> SobolIndices:
        """The `SobolIndices` averaged over the outputs by their variances, each of shape (dimension,).

        That suits outputs with one unit, such as a time series.
        """
        return SobolIndices(*self._sobol(self._each_input).weighted().values[..., 0])

    def sobol_table(self, *, level: float = 0.95, weighted: bool = False) -> Any:
        """The indices by name, with a row for each independent input and each correlated group, such as "a+b".

        Parameters
        ----------
        level : float
            Of the intervals.
        weighted : bool
            Whether to average over the outputs, as `sobol_weighted` does.

        Returns
        -------
        pandas.DataFrame
            Its columns are `first` and `total` and, for an expansion from `fit`, `first_low`, `first_high`,
            `total_low` and `total_high`. With several outputs, its rows are indexed by output and input.
        """
        indices = sobol_indices(self, level, weighted)
        return indices.table(None if weighted or self.coefficients.ndim == 1 else self.output_names)

    def _uncertainty(self, level: float) -> FitUncertainty | None:
        check_level(level)
        if self.error_estimate is None:
            return None
        n_runs = self.n_runs
        observed_std = self.observed_std
        if self.validation is not None:  # Files of the first two formats store only the held-out runs.
            n_runs = n_runs or self.validation.shape[1]
            observed_std = self.validation[0].std(axis=0) if observed_std is None else observed_std
        if n_runs is None or observed_std is None:
            return None
        return FitUncertainty(np.atleast_1d(self.error_estimate * observed_std), n_runs, level)

    def interval(self, name: str, level: float = 0.95, *, group: Sequence[str | int] | None = None) -> tuple[Any, Any]:
        """An interval for a statistic of the model itself, from the fit's estimated error and its number of runs.

        It holds for one statistic, not for all at once. It leans to the wide side, since noise counts as an error.

        Parameters
        ----------
        name : str
            "mean", "std", "variance", "sobol_first" or "sobol_total".
        level : float
            The probability with which it is meant to hold the true value.
        group : list of inputs, optional
            For a Sobol index, that of this `sobol_group` in place of each input's.

        Returns
        -------
        low : float or ndarray
            With the shape of that statistic.
        high : float or ndarray
            With the same shape.

        Raises
        ------
        ValueError
            If the expansion has no error estimate, as one from `approximate` has not.
        """
        check_choice("result", name, _STATISTICS)
        uncertainty = self._uncertainty(level)
        if uncertainty is None:
            raise ValueError("an interval needs the error estimate of an expansion from csa.fit or csa.surrogate")
        if group is not None and (name not in _SOBOL_ROWS or isinstance(group, str) or not len(group)):
            raise ValueError('group must be a list of inputs, and goes with "sobol_first" or "sobol_total"')
        if name not in _SOBOL_ROWS:
            ends = uncertainty.moment_interval(name, self._statistics)
        elif group is None:
            ends = np.array(self._sobol(self._each_input, uncertainty).intervals())[:, _SOBOL_ROWS[name]]
        else:
            ends = np.array(self._sobol([self._positions(group)], uncertainty).intervals())[:, _SOBOL_ROWS[name], 0]
        return self._squeeze_outputs(ends[0]), self._squeeze_outputs(ends[1])

    def probability(
        self,
        *,
        below: ArrayLike | None = None,
        above: ArrayLike | None = None,
        level: float = 0.95,
        n_samples: int = 2**17,
        rng: Seed = 0,
    ) -> Probability:
        """The probability that the output is strictly below a threshold, above one, or between two.

        A likely event is counted among quasi-random points. A rare one, down to about 1e-13, is reached by subset
        simulation; on a ball or simplex it is only counted.

        The interval allows for sampling and for the fit's error, but can miss after a poor fit. A design has no run
        beyond an input's 1e-6 quantiles, so a rarer event rests on extrapolation. Subset simulation can miss a separate
        region of failure to which no slope leads.

        Parameters
        ----------
        below : float or array_like of shape (outputs,), optional
            The upper threshold.
        above : float or array_like of shape (outputs,), optional
            The lower threshold. Give one or both.
        level : float
            Of the interval.
        n_samples : int
            The number of points, in each stage of a subset simulation. Four times as many halve the sampling error.
        rng : int or numpy.random.Generator
            The seed.

        Returns
        -------
        Probability
            For an expansion without an error estimate, the interval is that of sampling alone.

        Raises
        ------
        ValueError
            If no threshold is given, one is not finite, or `above` is not the smaller of two.

        Examples
        --------
        >>> from scipy import stats
        >>> found = Expansion(Basis([stats.norm()], degree=1), [5.0, 1.0]).probability(below=0.0)
        >>> f"{found.value:.0e}", f"{stats.norm.cdf(-5):.0e}"
        ('3e-07', '3e-07')
        """
        thresholds = threshold_array(above, below, len(self.output_names), self.transform)
        event = ThresholdEvent(self._used_basis, self._coefficient_matrix, thresholds, self._error_bound(level))
        value_and_ends = event.probabilities(integer("n_samples", n_samples, 1), level, generator(rng))
        return Probability(*map(self._squeeze_outputs, value_and_ends))

    def _error_bound(self, level: float) -> Array:
        """A bound on the error of the polynomial, before any exponential, at a typical point."""
        uncertainty = self._uncertainty(level)
        if uncertainty is None:
            return np.zeros(len(self.output_names))
        error = uncertainty.error
        if self.transform == "log" and self.validation is not None:
            observed, predicted = np.log(np.maximum(self.validation, np.finfo(float).tiny))
            error = np.atleast_1d(np.sqrt(np.mean((predicted - observed) ** 2, axis=0)))
        return uncertainty.t_quantile * error

    def quantiles(self, probabilities: ArrayLike, *, n_samples: int = 100_000, rng: Seed = 0) -> Any:
        """Quantiles of the output, from its values at random points.

        Parameters
        ----------
        probabilities : float or array_like
            Between 0 and 1.
        n_samples : int
            The number of points. A tail that they do not reach gives an `AccuracyWarning`.
        rng : int or numpy.random.Generator
            The seed.

        Returns
        -------
        float or ndarray
            With the shape of `probabilities`.

        Raises
        ------
        ValueError
            If a probability is not between 0 and 1.
        """
        levels = finite_array("probabilities", probabilities)
        n_samples = integer("n_samples", n_samples, 1)
        if np.any((levels < 0) | (levels > 1)):
            raise ValueError(f"probabilities must lie between 0 and 1, not {levels.tolist()}")
        tail = np.minimum(levels, 1 - levels).min(initial=0.5)
        if tail * n_samples < _MIN_TAIL_POINTS * (1 - 1e-9):
            remedy = f"; n_samples={_MIN_TAIL_POINTS / tail:.0f} or more would" if tail else ""
            message = f"{n_samples:,} random points do not reach a tail of probability {tail:.2g}{remedy}"
            warnings.warn(message, AccuracyWarning, stacklevel=2)
        return _float_if_scalar(self._quantiles(levels, n_samples, generator(rng)))

    def _quantiles(self, levels: Array, n_samples: int, rng: np.random.Generator) -> Array:
        space = space_of(self._used_basis)
        standard = space.inputs.draw(n_samples, rng)
        n_blocks = math.ceil(len(self.output_names) / _OUTPUTS_PER_BLOCK)
        blocks = np.array_split(self._coefficient_matrix, n_blocks, axis=1)
        quantiles = [np.quantile(space.evaluate(standard, block), levels, axis=0) for block in blocks]
        return self._squeeze_outputs(self._inverse_transform(np.concatenate(quantiles, axis=-1)))

    def sampling_error(self, name: str, probabilities: ArrayLike | None = None) -> Any:
        """The standard error that sampling adds to a result. It is 0 for an exact one, and leaves out the fit's error.

        Parameters
        ----------
        name : str
            "mean", "variance", "std", "sobol_first", "sobol_total" or "quantiles".
        probabilities : float or array_like
            Those of the "quantiles", which are taken with their default number of points.

        Returns
        -------
        float or ndarray
            With the shape of that result.
        """
        check_choice("result", name, (*_STATISTICS, "quantiles"))
        if (name == "quantiles") != (probabilities is not None):
            raise ValueError('give probabilities with "quantiles", and with nothing else')
        if name in _SOBOL_ROWS:
            return self._squeeze_outputs(self._sobol(self._each_input).sampling_errors[_SOBOL_ROWS[name]])
        if probabilities is None:
            return self._squeeze_outputs(self._statistics.sampling_error(name))
        levels = finite_array("probabilities", probabilities)
        rng = generator(1)
        replicates = np.array([self._quantiles(levels, 100_000 // REPLICATES, rng) for _ in range(REPLICATES)])
        return _float_if_scalar(standard_error(replicates))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the expansion to exactly this path, as a versioned .npz archive without pickles.

        Raises
        ------
        ValueError
            If an input's distribution is of your own making, and so has no name to be stored by.
        """
        arrays = {name: getattr(self, name) for name in _PER_OUTPUT_ARRAYS}
        present = {name: np.asarray(array) for name, array in arrays.items() if array is not None}
        details = {name: getattr(self, name) for name in ("converged", "output_names", "transform", "n_runs")}
        write_expansion(path, self.basis, present, details)


def load(path: str | os.PathLike[str]) -> Expansion:
    """Read an expansion that `Expansion.save` or `csa fit` wrote, in this release or an earlier one.

    Parameters
    ----------
    path : str or path
        The file.

    Returns
    -------
    Expansion
        The polynomial, with its statistics.

    Raises
    ------
    ValueError
        If the file is damaged, is no saved expansion, or comes from a later release.
    OSError
        If it cannot be opened.
    """
    return read_expansion(path, Expansion)


def _used_terms(coefficients: Array) -> Array:
    """A mask of the terms that some output uses, or else of the first term, since no basis is empty."""
    used = np.count_nonzero(coefficients.reshape(len(coefficients), -1), axis=1) > 0
    if not used.any():
        used[0] = True
    return used


def sobol_indices(pce: Expansion, level: float, weighted: bool, groups: Sequence[Group] = ()) -> GroupIndices:
    """The indices with intervals at this level, for the table, the summary and the plots. It is not public."""
    indices = pce._sobol(groups, pce._uncertainty(level))  # noqa: SLF001
    return indices.weighted() if weighted else indices


def pair_indices(pce: Expansion, among: Sequence[int]) -> tuple[Array, Array]:
    """The pairs among these inputs that may interact, shape (pairs, 2), and their indices. It is not public."""
    return pce._statistics.pair_indices(among, all_pairs=False)  # noqa: SLF001


def select_output(pce: Expansion, position: int) -> Expansion:
    """The expansion of one output alone. It is not public."""
    if pce.coefficients.ndim == 1:
        return pce
    arrays = {name: getattr(pce, name) for name in _PER_OUTPUT_ARRAYS}
    selected = {name: array[..., position] for name, array in arrays.items() if np.ndim(array)}
    return replace(pce, output_names=(pce.output_names[position],), **selected)


def _optional_values(name: str, values: ArrayLike | None) -> Any:
    return None if values is None else _float_if_scalar(finite_array(name, values))


def _float_if_scalar(values: Any) -> Any:
    return float(values) if np.ndim(values) == 0 else values
