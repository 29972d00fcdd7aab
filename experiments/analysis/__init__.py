"""Intervals, comparisons and transition boundaries, computed from stored tables. Nothing here draws."""
