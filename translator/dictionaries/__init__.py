"""Published dictionaries: their formats, their articles, and the entries derived from them."""
