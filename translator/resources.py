"""Where the shipped linguistic data is."""

from pathlib import Path

_ROOT = Path(__file__).resolve().parent.parent
_IN_WHEEL = _ROOT / "lexwright_fixtures"

FIXTURES = _IN_WHEEL if _IN_WHEEL.is_dir() else _ROOT / "fixtures"
