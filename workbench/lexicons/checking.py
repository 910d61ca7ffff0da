"""What a text must pass before it is stored."""

from translator.items.kinds import Item
from translator.items.notation import parse_item
from translator.lint import Linter
from workbench.lexicons.stack import Stack


def checked_item(text: str, stack: Stack) -> Item:
    """The item in `text`, unless it has an error."""
    # Parsed as typed first, so that an error names the line that the user sees.
    item = parse_item(text)
    for problem in Linter(stack.for_rules([item])).problems(item):
        if problem.severity == "error":
            raise problem.detail
    return parse_item(text.strip())
