"""Surrogates of a model of the user, with no settings to choose."""
