"""docs/limits.md against the two modules of limits."""

import re
from datetime import timedelta
from pathlib import Path

from translator import limits as of_translator
from workbench import limits as of_workbench

PAGE = Path(__file__).parents[1] / "docs" / "limits.md"
UNITS = {"": 1, "MB": 1024**2, "minutes": timedelta(minutes=1), "days": timedelta(days=1)}


def test_every_limit_is_listed_once_with_its_value():
    rows = re.findall(r"(?m)\| ([0-9,]+) ?(\w*) \| `(\w+)` \|$", PAGE.read_text("utf-8"))
    listed = [(name, int(figure.replace(",", "")) * UNITS[unit]) for figure, unit, name in rows]
    defined = [each for module in (of_translator, of_workbench) for each in vars(module).items() if each[0].isupper()]
    assert set(listed) == set(defined)
    assert len(listed) == len(defined)
