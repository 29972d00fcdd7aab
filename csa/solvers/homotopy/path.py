"""The LASSO homotopy: follow the minimiser of ½‖y − Ax‖² + λ‖x‖₁ as the penalty λ falls, from event to event.

active_set.py has the formulas. The factorisation is that of thin_qr.py at first, and of full_qr.py once that is
cheaper. If only the end of a long path is wanted, crossover.py gets there sooner.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ...jit import dispatch_on_type, inner, kernel
from ...validation import Array
from . import crossover, full_qr, thin_qr
from .active_set import LEAVES, ActiveSet, first_exit
from .linear_algebra import back_substitute, norm

# The steps that both factorisations implement.
# The earlier of an event and the first entry of a column. It is exact above `final_penalty`.
next_event = dispatch_on_type({thin_qr.ThinQR: thin_qr.next_event, full_qr.FullQR: full_qr.next_event})
# Remove the rounding errors from when `ls_residual` was much larger.
reorthogonalise = dispatch_on_type({thin_qr.ThinQR: thin_qr.reorthogonalise, full_qr.FullQR: full_qr.reorthogonalise})
# These two return the new size of the active set.
add_column = dispatch_on_type({thin_qr.ThinQR: thin_qr.add_column, full_qr.FullQR: full_qr.add_column})
remove_column = dispatch_on_type({thin_qr.ThinQR: thin_qr.remove_column, full_qr.FullQR: full_qr.remove_column})

_NEVER = 2**60
_ROUNDOFF = 2e-14  # What rounding may leave of y, relative to ‖y‖: about a hundred units in the last place.
_SAFE_TO_SWITCH = 1e6  # Times the roundoff. A new QR has other rounding errors, which ls_residual must far exceed.
_NEARLY_FITTED = 1e10  # Times the roundoff. With a smaller ls_residual, R may be numerically singular.
_REORTHOGONALISE_BELOW = 0.03  # Once ls_residual has shrunk to this fraction, its old rounding errors begin to matter.
_EXACT_FIT = 1e-9  # An ls_residual below this fraction of the residual fell abruptly: y lies in the span.
# Two signs that a path is still in its first half. They affect only the speed.
_FAR_FROM_FITTED = 0.08 / _ROUNDOFF  # Times the roundoff: over 8% of y is left.
_MANY_EXITS = 0.5  # For each active column. A path that finds a sparse solution ends with fewer.
_SPARE_STALLS = 20  # Exits at one λ, beyond one for each position in the active set, before the path is given up.


class PathState(NamedTuple):
    """How far the path has been followed."""

    penalty: float  # λ
    n_active: int
    steps: int
    n_recorded: int  # How many of the tolerances have their point.


class PathRequest(NamedTuple):
    """Which points of the path are wanted, and where to write them."""

    tolerances: Array
    max_steps: int
    roundoff: float  # What rounding may leave of y.
    points: Array  # A row for each tolerance, and a last one for the least-squares fit.


class Pause(NamedTuple):
    """Two signs of a long path, at either of which to pause."""

    exits: int = _NEVER  # So many columns have left.
    steps: int = _NEVER  # It is likely to take at least so many steps in all.


class PathResult(NamedTuple):
    """What `follow_path` returns."""

    points: Array  # A row for each tolerance.
    least_squares: Array  # The least-squares fit on the last active set.
    dual: Array  # The dual vector at the last point.
    steps: int


@inner
def _penalty_at(tolerance: float, ls_norm: float, direction_norm: float) -> float:
    """The λ at which the residual, √(ls_norm² + λ²·direction_norm²), falls to `tolerance`; 0 if it never does."""
    if ls_norm >= tolerance:
        return 0.0
    return math.sqrt((tolerance - ls_norm) * (tolerance + ls_norm)) / direction_norm if direction_norm > 0 else math.inf


@inner
def _write_point(active: ActiveSet, n_active: int, penalty: float, out: Array) -> None:
    for k in range(n_active):
        out[active.indices[k]] = active.coefficients[0, k] - penalty * active.coefficients[1, k]


@kernel
def _take_steps(
    factorisation: Any, active: ActiveSet, request: PathRequest, progress: PathState, pause: Pause
) -> tuple[PathState, bool]:
    """Continue from `progress`. Return the new state, and False if it is only a pause."""
    tolerances, max_steps, roundoff, points = request
    penalty, n_active, steps, n_recorded = progress
    stalled_exits = 0
    largest_ls_norm = norm(active.ls_residual)
    while True:
        ls_norm = norm(active.ls_residual)
        direction_norm = norm(active.coordinates[1, :n_active])
        n_exits = (steps - n_active) // 2  # Each took one step to enter and one to leave.
        is_first_half = ls_norm > _FAR_FROM_FITTED * roundoff or n_exits > _MANY_EXITS * n_active
        likely_steps = 2 * steps if is_first_half else steps
        if (n_exits >= pause.exits or likely_steps >= pause.steps) and ls_norm > _SAFE_TO_SWITCH * roundoff:
            return PathState(penalty, n_active, steps, n_recorded), False
        if ls_norm < _REORTHOGONALISE_BELOW * largest_ls_norm:
            reorthogonalise(factorisation, active, n_active)
            ls_norm = largest_ls_norm = norm(active.ls_residual)
        largest_ls_norm = max(largest_ls_norm, ls_norm)
        is_exact_fit = 0 < ls_norm < roundoff and ls_norm < _EXACT_FIT * penalty * direction_norm
        if is_exact_fit:  # Do not go on to fit rounding errors.
            active.ls_residual.fill(0.0)
            reorthogonalise(factorisation, active, n_active)
            ls_norm = largest_ls_norm = 0.0
        back_substitute(active.r, n_active, active.coordinates, active.coefficients)
        final_penalty = min(_penalty_at(tolerances[-1], ls_norm, direction_norm), penalty)
        event = first_exit(active, n_active, penalty)
        event = next_event(factorisation, active, n_active, penalty, final_penalty, event)
        # Where R is numerically singular, columns come and go while λ stands still. They also do so
        # at a tie, which ends by itself, so a stall counts only once little of y is left.
        stalled = event.penalty == penalty and ls_norm < _NEARLY_FITTED * roundoff
        if not stalled:
            stalled_exits = 0
        elif event.sign == LEAVES:
            stalled_exits += 1
        if steps == max_steps or stalled_exits > len(active.signs) + _SPARE_STALLS:
            final_penalty = max(final_penalty, event.penalty)
        finished = event.penalty <= final_penalty
        while n_recorded < len(tolerances):  # Record the points that lie before this event.
            target_penalty = _penalty_at(tolerances[n_recorded], ls_norm, direction_norm)
            if not (finished or target_penalty >= event.penalty):
                break
            point_penalty = max(final_penalty, min(target_penalty, penalty))
            _write_point(active, n_active, point_penalty, points[n_recorded])
            n_recorded += 1
        if finished:
            _write_point(active, n_active, 0.0, points[-1])
            return PathState(final_penalty, n_active, steps, n_recorded), True
        penalty = event.penalty
        if event.sign != LEAVES:
            n_active = add_column(factorisation, active, n_active, event.column, event.sign)
        else:
            position = np.int64(0)
            while active.indices[position] != event.column:
                position += 1
            n_active = remove_column(factorisation, active, n_active, position, penalty, roundoff)
        steps += 1


def follow_path(
    matrix: Array,
    y: Array,
    tolerances: Array,
    max_steps: int,
    row_scale: Array | None = None,
    *,
    may_cross_over: bool = False,
) -> PathResult:
    """The points of the path whose residual norms are `tolerances` (positive, decreasing), or else where it ends.

    The rows of the matrix and of y are first multiplied by `row_scale`. If `may_cross_over`, the one tolerance stands
    for 0, and a long path is cut short.
    """
    scale = np.ones(len(y)) if row_scale is None else row_scale
    roundoff = _ROUNDOFF * float(np.linalg.norm(y * scale))
    # If the full QR runs out of room for the factors of Q, the path is followed again with the thin QR alone.
    for switch_after in (full_qr.switch_threshold(matrix), None):
        points = np.zeros((len(tolerances) + 1, matrix.shape[1]))
        request = PathRequest(np.array(tolerances, float), max_steps, roundoff, points)
        dual, steps = _follow(matrix, y, scale, request, switch_after, may_cross_over)
        if dual is not None:
            return PathResult(points[:-1], points[-1], dual[: len(y)] * scale, steps)
    raise AssertionError("thin-QR steps always give a dual vector")


def _follow(
    matrix: Array, y: Array, scale: Array, request: PathRequest, switch_after: int | None, may_cross_over: bool
) -> tuple[Array | None, int]:
    """Fill in `request.points`, with the full QR after `switch_after` exits. Return the dual vector and the steps."""
    progress = PathState(penalty=math.inf, n_active=0, steps=0, n_recorded=0)
    indices = signs = np.zeros(0, np.int64)
    if switch_after != 0:
        thin, active = thin_qr.start(matrix, y, scale)
        switch = Pause(exits=switch_after or _NEVER)
        pause = switch._replace(steps=crossover.step_threshold(matrix)) if may_cross_over else switch
        progress, finished = _take_steps(thin, active, request, progress, pause)
        if may_cross_over and not finished:
            dual = thin_qr.dual(thin, active, progress.penalty)[: len(y)] * scale
            raw = crossover.finish(matrix, y, scale, dual, request.max_steps - progress.steps)
            if raw is not None:
                request.points[:] = raw.coefficients
                return raw.dual / scale, progress.steps + raw.steps
            progress, finished = _take_steps(thin, active, request, progress, switch)
        if finished:
            return thin_qr.dual(thin, active, progress.penalty), progress.steps
        indices = active.indices[: progress.n_active]
        signs = active.signs[: progress.n_active]
    full, active = full_qr.start(matrix, y, scale, indices, signs)
    progress, _ = _take_steps(full, active, request, progress, Pause())
    return full_qr.dual(full, active, progress.n_active, progress.penalty), progress.steps
