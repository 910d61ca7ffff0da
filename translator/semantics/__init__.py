"""Semantic features of words that the lexicon says nothing about."""
