"""The baseline of `csa-experiments check`, installed as package data."""
