"""Compiled evaluation. Points lie along the last axis, so that every inner loop is a contiguous vector loop.

A table holds one row for each one-dimensional factor. Term n is the product of the table's rows
factors[starts[n]:starts[n + 1]].
"""

import math

import numpy as np

from ..jit import kernel
from ..validation import Array


@kernel
def recurrence_table(standard: Array, a: Array, b: Array, offsets: Array) -> Array:
    """Row offsets[j] + k − 1 holds φₖ of input j, for k ≥ 1; `a` and `b` are laid out the same way."""
    table = np.empty((offsets[-1], standard.shape[1]))
    ones = np.ones(standard.shape[1])
    for axis in range(len(standard)):
        t, previous, current, back = standard[axis], ones, ones, 0.0
        for row in range(offsets[axis], offsets[axis + 1]):
            following, centre, forward = table[row], a[row], b[row]
            for i in range(len(t)):
                following[i] = ((t[i] - centre) * current[i] - back * previous[i]) / forward
            previous, current, back = current, following, forward
    return table


@kernel
def derivative_table(standard: Array, table: Array, a: Array, b: Array, offsets: Array) -> Array:
    """The derivatives of the rows of `recurrence_table`, from the derivative of the recurrence."""
    derivatives = np.empty_like(table)
    ones, zeros = np.ones(standard.shape[1]), np.zeros(standard.shape[1])
    for axis in range(len(standard)):
        t, value, previous, current, back = standard[axis], ones, zeros, zeros, 0.0
        for row in range(offsets[axis], offsets[axis + 1]):
            for i in range(len(t)):
                derivatives[row, i] = (value[i] + (t[i] - a[row]) * current[i] - back * previous[i]) / b[row]
            value, previous, current, back = table[row], current, derivatives[row], b[row]
    return derivatives


@kernel
def product_rule(
    table: Array, derivatives: Array, starts: Array, factors: Array, axes: Array, coefficients: Array, dimension: int
) -> Array:
    """The gradient, shape (dimension, outputs, points), where factors[p] depends on the input axes[p] alone."""
    out, product = np.zeros((dimension, coefficients.shape[1], table.shape[1])), np.empty(table.shape[1])
    for n in range(len(starts) - 1):
        for position in range(starts[n], starts[n + 1]):
            for i in range(len(product)):
                product[i] = derivatives[factors[position], i]
            for other in range(starts[n], starts[n + 1]):
                if other != position:
                    for i in range(len(product)):
                        product[i] *= table[factors[other], i]
            for output in range(coefficients.shape[1]):
                for i in range(len(product)):
                    out[axes[position], output, i] += coefficients[n, output] * product[i]
    return out


@kernel
def multiply_factors(table: Array, starts: Array, factors: Array, scale: Array, out: Array) -> None:
    """out[n, i] = scale[i] times term n at point i."""
    for n in range(len(starts) - 1):
        first, last = starts[n], starts[n + 1]
        if (last - first) % 2:
            row = factors[first]
            for i in range(len(scale)):
                out[n, i] = scale[i] * table[row, i]
            first += 1
        else:
            for i in range(len(scale)):
                out[n, i] = scale[i]
        for position in range(first, last, 2):
            row, other = factors[position], factors[position + 1]
            for i in range(len(scale)):
                out[n, i] *= table[row, i] * table[other, i]


@kernel
def sum_of_squares(table: Array, starts: Array, factors: Array) -> Array:
    """Σφₙ² at each point, a few terms at a time so that they stay in cache."""
    total, ones = np.zeros(table.shape[1]), np.ones(table.shape[1])
    block = np.empty((8, table.shape[1]))
    for first in range(0, len(starts) - 1, len(block)):
        chunk = starts[first : first + len(block) + 1]
        multiply_factors(table, chunk, factors, ones, block)
        for n in range(len(chunk) - 1):
            for i in range(len(total)):
                total[i] += block[n, i] * block[n, i]
    return total


@kernel
def scaled_row(point: Array, a: Array, b: Array, offsets: Array, starts: Array, factors: Array) -> tuple[Array, int]:
    """All terms at one point as (values, e), meaning values·2^e, however far they exceed the range of floats."""
    mantissas, exponents = np.empty(offsets[-1]), np.empty(offsets[-1], np.int64)
    for axis in range(len(point)):
        previous, current, back, exponent = 0.0, 1.0, 0.0, 0
        for row in range(offsets[axis], offsets[axis + 1]):
            following = ((point[axis] - a[row]) * current - back * previous) / b[row]
            shift = math.frexp(max(abs(following), abs(current)))[1]
            previous, current, back = math.ldexp(current, -shift), math.ldexp(following, -shift), b[row]
            exponent += shift
            mantissas[row], exponents[row] = current, exponent
    values, powers = np.ones(len(starts) - 1), np.zeros(len(starts) - 1, np.int64)
    for n in range(len(values)):
        for position in range(starts[n], starts[n + 1]):
            values[n] *= mantissas[factors[position]]
            powers[n] += exponents[factors[position]]
    largest = powers.max()
    for n in range(len(values)):
        values[n] = math.ldexp(values[n], int(powers[n] - largest))
    return values, int(largest)
