"""From English parses to Universal Dependencies: the work that the bracket reader and the spaCy adapter share.

Both make `Token`s with Penn tags and spaCy's English labels, and hand them to `universal.to_words`.
"""
