"""Surrogates of a user's model, with no settings to choose: sparse Bayesian learning, blended with ℓ1 and Kriging.

`design` places the runs. `fit` checks them by `limits`, standardises them as `runs`, and hands each output to
`model_selection`. That cross-validates the `candidates`, which come from `sparse_bayes` (with its `decay` model and its
`posterior`) and from `kriging`. `diagnostics` warns of a poor fit, and of runs that do not represent the inputs.
"""
