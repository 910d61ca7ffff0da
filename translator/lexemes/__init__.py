"""The signs of a lexicon as words of a grammar, and sentences as lists of them."""
