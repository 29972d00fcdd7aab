"""Plots and pages, made from tables alone."""
