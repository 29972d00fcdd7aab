"""The homotopy's factorisation for a small active set: a thin QR of the active columns, and screening of the others.

Column a enters when |a·ν| reaches 1, where ν = ls_residual/λ + direction is the dual vector. To read little of the
matrix, two rigorous upper bounds on |a·ν| rule out most columns: the last bound plus ‖a‖ times the distance ν has
moved, and then a product in 16-bit integers plus its worst rounding error. The remaining candidates are computed in
full precision, so screening never alters the path.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ...jit import inner, kernel
from ...validation import Array
from ..solver import EPS
from .active_set import ActiveSet, PathEvent, earlier_entry, empty_active_set, record_entry, record_exit
from .linear_algebra import SIMD_WIDTH, apply_givens, norm, project_out, qr_append, qr_delete, round_up, work_array

_QUANTISED_NORM = 32000.0  # Of every quantised vector, so that by Cauchy-Schwarz a product fits in 32 bits.
_INT16_SIMD_WIDTH = 64  # 16-bit integers that a vector loop takes in one pass.
_SHORTLIST_SIZE = 6  # About this many columns nearest to entering are examined first, to guess the next event.
_COUNT, _MARGIN = range(2)  # The entries of `ThinQR.shortlist`.
# The margin adapts so as to keep that many on the shortlist. These values affect only the speed, never the path.
_INITIAL_MARGIN, _MIN_MARGIN, _MAX_MARGIN = 0.02, 1e-9, 0.2
_NARROW, _WIDEN = 0.8, 1.1
_TRIAL_FRACTIONS = (0.8, 0.3, 1e-2, 1e-5, 0.0)  # Of λ. Screening rules out most near λ, so it starts there.
_NEGLIGIBLE = 1e-13  # An entry of Qᵀy below this, relative to ls_residual, is rounding error.


class Screening(NamedTuple):
    """Upper bounds on the columns' correlations, and the 16-bit copies that tighten them."""

    quantised: Array  # Aᵀ as int16, each column scaled to `_QUANTISED_NORM`.
    norms: Array  # ‖a‖
    bounds: Array  # ≥ |a·dual|
    dual: Array  # ν at the last screening.
    quantised_dual: Array  # That ν as int16.
    candidates: Array  # The columns that the bounds do not rule out come first.


def scale_and_quantise(columns: Array, row_scale: Array) -> Screening:
    """Scale the leading entries of each column in place, in the same pass over memory that quantises it."""
    n_columns, n_rows = columns.shape
    width = round_up(n_rows, _INT16_SIMD_WIDTH)
    quantised = work_array("quantised", n_columns, width, dtype=np.int16)
    norms = np.empty(n_columns)
    quantised[:, n_rows:] = 0
    _scale_and_quantise_columns(columns, row_scale, norms, quantised)
    quantised_dual = np.zeros(width, np.int16)
    candidates = np.empty(n_columns, np.uint32)
    return Screening(quantised, norms, np.zeros(n_columns), np.zeros(n_rows), quantised_dual, candidates)


@inner
def _quantise(vector: Array, vector_norm: float, out: Array) -> None:
    factor = _QUANTISED_NORM / vector_norm if vector_norm > 0 else 0.0
    for i in range(len(vector)):
        out[i] = np.int16(np.int32(np.rint(vector[i] * factor)))


@kernel
def _scale_and_quantise_columns(columns: Array, row_scale: Array, norms: Array, quantised: Array) -> None:
    for j in range(len(columns)):
        for i in range(len(row_scale)):
            columns[j, i] *= row_scale[i]
        norms[j] = norm(columns[j])
        _quantise(columns[j], norms[j], quantised[j])


@inner
def _filter_candidates(candidates: Array, count: int, bounds: Array, threshold: float) -> int:
    """Keep, at the front of `candidates`, those of its first `count` columns whose bound may reach `threshold`."""
    n_kept = np.uint64(0)
    for position in range(count):  # Free of branches, which would often be mispredicted.
        candidates[n_kept] = candidates[position]
        n_kept += np.uint64(not bounds[candidates[position]] < threshold)
    return np.int64(n_kept)  # type: ignore[return-value]


@kernel
def screen_columns(
    screening: Screening, ls_residual: Array, direction: Array, penalty: float, is_eligible: Array, threshold: float
) -> int:
    """List in `screening.candidates` the eligible columns whose |a·ν| may reach `threshold`. Return their number."""
    quantised, norms, bounds, dual, quantised_dual, candidates = screening
    distance = 0.0  # From the last dual vector to the new one.
    for i in range(len(dual)):
        value = ls_residual[i] / penalty + direction[i]
        distance += (value - dual[i]) ** 2
        dual[i] = value
    distance = math.sqrt(distance)
    dual_norm = norm(dual)
    n_undecided = np.uint64(0)
    for j in range(len(bounds)):
        bounds[j] += norms[j] * distance
    for j in range(len(bounds)):
        candidates[n_undecided] = j
        n_undecided += np.uint64(is_eligible[j] & (not bounds[j] < threshold))
    # Each quantised vector is off by at most √rows / 2.
    error = math.sqrt(len(dual)) * _QUANTISED_NORM + len(dual)
    scale = dual_norm / _QUANTISED_NORM**2
    _quantise(dual, dual_norm, quantised_dual)
    for position in range(np.int64(n_undecided)):
        column = candidates[position]
        product = np.int32(0)
        for i in range(len(quantised_dual)):
            product = np.int32(product + np.int32(quantised[column, i]) * np.int32(quantised_dual[i]))
        bounds[column] = (abs(product) + error) * scale * norms[column]
    return _filter_candidates(candidates, np.int64(n_undecided), bounds, threshold)  # type: ignore[arg-type]


class ThinQR(NamedTuple):
    """The matrix, the Q of its active columns, and what screens the others."""

    columns: Array  # Aᵀ
    q: Array  # Qᵀ
    direction: Array  # Qz
    is_eligible: Array  # For each column: it is neither active nor known to depend on the active ones.
    screening: Screening
    shortlist: Array  # How many candidates are kept for the next step, and within what margin of entering they lie.


def start(matrix: Array, y: Array, row_scale: Array) -> tuple[ThinQR, ActiveSet]:
    """The factorisation of an empty active set."""
    (n_rows, n_columns) = matrix.shape
    rank = min(matrix.shape)
    height = round_up(n_rows, SIMD_WIDTH)  # Rows of zeros change nothing.
    columns = work_array("matrix", n_columns, height)
    ls_residual = work_array("ls_residual", height)
    direction = work_array("vectors", height)
    columns[:, n_rows:] = 0
    ls_residual[n_rows:] = 0
    direction[:] = 0
    columns[:, :n_rows] = matrix.T
    ls_residual[:n_rows] = y * row_scale
    is_eligible = np.ones(n_columns, np.bool_)
    shortlist = np.array([0, _INITIAL_MARGIN])
    screening = scale_and_quantise(columns, row_scale)
    qr = ThinQR(columns, work_array("q", rank, height), direction, is_eligible, screening, shortlist)
    width = rank // 8 * 8 + 12  # An odd number of half cache lines, so that a column of R spreads over the cache.
    return qr, empty_active_set(work_array("r", rank, width), rank, ls_residual)


def dual(qr: ThinQR, active: ActiveSet, penalty: float) -> Array:
    """The dual vector at this penalty."""
    return qr.direction + active.ls_residual / penalty if penalty > 0 else qr.direction


@inner
def _first_entry(
    qr: ThinQR, ls_residual: Array, count: int, penalty: float, event: PathEvent, trial_penalty: float
) -> PathEvent:
    """The earlier of `event` and the entry of the first `count` candidates. Tighten their bounds at a trial penalty."""
    columns, _, direction, is_eligible, screening, _ = qr
    roundoff = 2 * EPS * norm(ls_residual)
    for position in range(count):
        j: Any = np.int64(screening.candidates[position])
        if is_eligible[j]:
            offset = rate = 0.0
            for i in range(len(ls_residual)):
                offset += columns[j, i] * ls_residual[i]
                rate += columns[j, i] * direction[i]
            if trial_penalty > 0:
                screening.bounds[j] = abs(offset / trial_penalty + rate)
            event = earlier_entry(event, j, offset, rate, roundoff * screening.norms[j], penalty)
    return event


@inner
def next_event(
    qr: ThinQR, active: ActiveSet, n_active: int, penalty: float, final_penalty: float, event: PathEvent
) -> PathEvent:
    """The earlier of `event` and the first entry of an inactive column.

    Correlations are linear in λ, so a column that is inside its bounds at a trial penalty has not entered above it.
    """
    screening = qr.screening
    ls_residual = active.ls_residual
    margin = qr.shortlist[_MARGIN]
    event = _first_entry(qr, ls_residual, int(qr.shortlist[_COUNT]), penalty, event, 0.0)
    for fraction in _TRIAL_FRACTIONS:
        trial_penalty = max(event.penalty, final_penalty, fraction * penalty)
        if n_active == 0 or trial_penalty == 0:
            for j in range(len(qr.columns)):
                screening.candidates[j] = j
            qr.shortlist[_COUNT] = 0
            return _first_entry(qr, ls_residual, len(qr.columns), penalty, event, 0.0)
        count = screen_columns(screening, ls_residual, qr.direction, trial_penalty, qr.is_eligible, 1 - margin)
        event = _first_entry(qr, ls_residual, count, penalty, event, trial_penalty)
        if max(event.penalty, final_penalty) >= trial_penalty:
            break
    qr.shortlist[_COUNT] = _filter_candidates(screening.candidates, count, screening.bounds, 1 - margin)
    if qr.shortlist[_COUNT] > _SHORTLIST_SIZE:
        qr.shortlist[_MARGIN] = max(margin * _NARROW, _MIN_MARGIN)
    else:
        qr.shortlist[_MARGIN] = min(margin * _WIDEN, _MAX_MARGIN)
    return event


@inner
def reorthogonalise(qr: ThinQR, active: ActiveSet, n_active: int) -> None:
    """Make ls_residual orthogonal to the active columns again."""
    project_out(qr.q, n_active, active.ls_residual, active.coordinates[0])


@inner
def add_column(qr: ThinQR, active: ActiveSet, n_active: int, column: int, sign: float) -> int:
    """Make a column active, unless it depends on the active ones. Return the new size of the active set."""
    qr.is_eligible[column] = False
    if not qr_append(qr.q, active.r, n_active, qr.columns[column], active.coefficients[0]):
        return n_active
    new_vector = qr.q[n_active]
    ls_residual = active.ls_residual
    direction = qr.direction
    y_coordinate = 0.0
    for i in range(len(new_vector)):
        y_coordinate += new_vector[i] * ls_residual[i]
    z = record_entry(active, n_active, column, sign, y_coordinate)
    for i in range(len(new_vector)):
        ls_residual[i] -= y_coordinate * new_vector[i]
        direction[i] += z * new_vector[i]
    return n_active + 1


@inner
def remove_column(qr: ThinQR, active: ActiveSet, n_active: int, position: int, penalty: float, roundoff: float) -> int:
    """Make the column at this position inactive. Return the new size of the active set."""
    q, ls_residual, direction, rotations = qr.q, active.ls_residual, qr.direction, active.rotations
    qr_delete(active.r, n_active, position, n_active - 1, rotations)
    for k in range(position, n_active - 1):
        apply_givens(q, k, 0, q.shape[1], rotations[2 * k], rotations[2 * k + 1])
    y_coordinate, z = record_exit(active, n_active, position, penalty, roundoff)
    for i in range(len(ls_residual)):
        ls_residual[i] += y_coordinate * q[n_active - 1, i]
        direction[i] -= z * q[n_active - 1, i]
    if abs(y_coordinate) < _NEGLIGIBLE * norm(ls_residual):  # Rounding errors made it enter, and would again.
        reorthogonalise(qr, active, n_active - 1)
    qr.is_eligible.fill(True)  # A column that depended on the active ones may no longer do so.
    for k in range(n_active - 1):
        qr.is_eligible[active.indices[k]] = False
    return n_active - 1
