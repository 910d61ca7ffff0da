"""Apertium's bilingual dictionaries (.dix) and lexical selection rules (.lrx)."""
