"""Imported dictionaries, kept as articles beside the entries that were derived from them."""
