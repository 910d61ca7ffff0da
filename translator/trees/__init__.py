"""Sentences as dependency rows, their readers, and the phrase tree that rules run on."""
