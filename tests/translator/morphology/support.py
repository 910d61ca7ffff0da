import pytest


def for_each(names, table):
    """Runs a test for each line of a table whose cells are separated by semicolons."""
    return pytest.mark.parametrize(names, [line.strip().split("; ") for line in table.strip().splitlines()])
