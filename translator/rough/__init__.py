"""A rough English parser that needs no model: a weighted phrase grammar over the word tables in fixtures/."""
