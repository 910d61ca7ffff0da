"""Word forms from paradigms, and written sentences from word forms. Both run backwards too."""
