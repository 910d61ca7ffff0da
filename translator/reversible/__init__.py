"""One grammar for parsing and generation: its categories, its words and its chart."""
