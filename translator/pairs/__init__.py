"""Sentence pairs as tests: what each asks of a translation, and which of them a change can reach."""
