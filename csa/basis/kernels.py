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
        t, previous, current, previous_b = standard[axis], ones, ones, 0.0
        for row in range(offsets[axis], offsets[axis + 1]):
            next_value = table[row]
            current_a = a[row]
            current_b = b[row]
            for i in range(len(t)):
                next_value[i] = ((t[i] - current_a) * current[i] - previous_b * previous[i]) / current_b
            previous, current, previous_b = current, next_value, current_b
    return table


@kernel
def derivative_table(standard: Array, table: Array, a: Array, b: Array, offsets: Array) -> Array:
    """The derivatives of the rows of `recurrence_table`, from the derivative of the recurrence."""
    derivatives = np.empty_like(table)
    ones, zeros = np.ones(standard.shape[1]), np.zeros(standard.shape[1])
    for axis in range(len(standard)):
        t, value, previous, current, previous_b = standard[axis], ones, zeros, zeros, 0.0
        for row in range(offsets[axis], offsets[axis + 1]):
            for i in range(len(t)):
                derivatives[row, i] = (value[i] + (t[i] - a[row]) * current[i] - previous_b * previous[i]) / b[row]
            value = table[row]
            previous = current
            current = derivatives[row]
            previous_b = b[row]
    return derivatives


@kernel
def product_rule(
    table: Array, derivatives: Array, starts: Array, factors: Array, axes: Array, coefficients: Array, dimension: int
) -> Array:
    """The gradient, shape (dimension, outputs, points), where factors[p] depends on the input axes[p] alone."""
    out = np.zeros((dimension, coefficients.shape[1], table.shape[1]))
    product = np.empty(table.shape[1])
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
            row = factors[position]
            other = factors[position + 1]
            for i in range(len(scale)):
                out[n, i] *= table[row, i] * table[other, i]


@kernel
def sum_of_squares(table: Array, starts: Array, factors: Array) -> Array:
    """Σφₙ² at each point, a few terms at a time so that they stay in cache."""
    total = np.zeros(table.shape[1])
    ones = np.ones(table.shape[1])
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
    mantissas = np.empty(offsets[-1])
    exponents = np.empty(offsets[-1], np.int64)
    for axis in range(len(point)):
        previous, current, previous_b, exponent = 0.0, 1.0, 0.0, 0
        for row in range(offsets[axis], offsets[axis + 1]):
            next_value = ((point[axis] - a[row]) * current - previous_b * previous) / b[row]
            shift = math.frexp(max(abs(next_value), abs(current)))[1]
            previous = math.ldexp(current, -shift)
            current = math.ldexp(next_value, -shift)
            previous_b = b[row]
            exponent += shift
            mantissas[row], exponents[row] = current, exponent
    values = np.ones(len(starts) - 1)
    powers = np.zeros(len(starts) - 1, np.int64)
    for n in range(len(values)):
        for position in range(starts[n], starts[n + 1]):
            values[n] *= mantissas[factors[position]]
            powers[n] += exponents[factors[position]]
    largest = powers.max()
    for n in range(len(values)):
        values[n] = math.ldexp(values[n], int(powers[n] - largest))
    return values, int(largest)
