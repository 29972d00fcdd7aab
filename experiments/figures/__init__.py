"""Figures. They read summaries, and never compute a trial."""
