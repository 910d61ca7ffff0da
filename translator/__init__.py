"""Rule-based translation as a plain library. docs/library.md has an example, and lists the public names."""
