"""Files in and out: dictionaries, rules, lexicons and suites."""
