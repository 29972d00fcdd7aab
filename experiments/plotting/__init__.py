"""The plots and the HTML page, for sweeps and the paper alike."""
