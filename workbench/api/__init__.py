"""What every API route shares: errors, parsing, paging and the base view."""
