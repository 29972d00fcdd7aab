"""What is made from a result folder's tables: comparisons, verdicts, figures and the page. No trial is computed here.

matplotlib takes half a second to load, so the modules that draw are imported only where a figure is wanted.
"""
