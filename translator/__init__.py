"""Rule-based translation as a plain library. The end of docs/language.md shows how to call it."""
