"""Signs from a parser's tree, for sentences that the grammar cannot read."""
