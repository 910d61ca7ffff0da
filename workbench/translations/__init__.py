"""Whole sentences, translated in the web server, with each step."""
