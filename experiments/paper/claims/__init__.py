"""The claims of the paper, judged from stored results."""
