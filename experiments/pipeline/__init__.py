"""From a request to a result folder: plan, compute, write the tables, and report."""
