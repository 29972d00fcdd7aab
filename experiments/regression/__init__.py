"""The regression check: rerun a result folder's study, and compare the results with the stored ones."""
