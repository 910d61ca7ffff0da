"""One sentence at a time, in the web server: trying it, explaining it, and keeping it as a test."""
