from functools import partial

import pytest

from csa.plugins import Interface, requested_extras

METRIC = Interface(role="metric", arguments=(), extras=("predictor", "model", "design"), returns="a float")


def bias(model, predictor, power, design=None):
    pass


def test_only_parameters_without_a_value_are_requested():
    assert requested_extras(partial(bias, power=2), METRIC) == ("model", "predictor")
    assert requested_extras(partial(bias, power=2, model=abs), METRIC) == ("predictor",)


def test_a_parameter_that_nobody_supplies_is_named_with_the_function_and_the_choices():
    with pytest.raises(ValueError, match="metric .*bias has .*'power'.*any of the parameters predictor, model, design"):
        requested_extras(bias, METRIC)


def test_something_that_cannot_be_called_is_refused():
    with pytest.raises(ValueError, match="metric int is not a function"):
        requested_extras(3, METRIC)
