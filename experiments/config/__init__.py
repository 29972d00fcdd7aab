"""A study, given as a file or as overrides, becomes cases."""
