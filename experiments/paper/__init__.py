"""The paper's figures and claims. No other room knows its cases and sizes."""
