"""The routes that take and give files: lexicons and suites."""
