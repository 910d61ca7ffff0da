"""Which stacks can translate."""

from workbench.errors import Refusal
from workbench.lexicons.models import LayerKind
from workbench.lexicons.stack import Stack


def of_a_pair(stack: Stack) -> Stack:
    """A language's own layer has a grammar, but nothing to translate into."""
    if stack.lexicon.kind != LayerKind.PAIR:
        raise Refusal(f"{stack.lexicon.name} is not a language pair.", hint="Name a pair, such as en-es.")
    return stack
