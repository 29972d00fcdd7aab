"""Kinds of trial that were written for release 0.2 import `studies.kind`, `.options` and `.settings`."""

import sys

from .trials import kind, options, settings

sys.modules[f"{__name__}.kind"] = kind
sys.modules[f"{__name__}.options"] = options
sys.modules[f"{__name__}.settings"] = settings
