"""Items (entries, functions, word features, lists, sample trees), their text, and where they come from."""
