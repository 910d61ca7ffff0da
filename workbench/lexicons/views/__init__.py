"""The API of lexicons."""
