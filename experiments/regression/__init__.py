"""Compare two result folders."""
