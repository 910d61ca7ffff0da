"""Items (entries, functions, signs, links and the rest), their text, and where they come from."""
