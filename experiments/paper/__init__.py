"""The paper's figures and claims. No other folder knows its cases and sizes."""
