"""What a trial is: an approximator fits a problem, and metrics measure the fit. A kind of trial puts them together."""
