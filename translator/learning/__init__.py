"""Rules from corrections: suggestions for one, and whole entries from many."""
