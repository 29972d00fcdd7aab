"""The `csa` command, and the files that it reads and writes."""

from .main import main
