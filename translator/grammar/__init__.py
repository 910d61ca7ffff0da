"""Grammars in TDL, as the LKB has them, and a chart parser over their typed structures."""
