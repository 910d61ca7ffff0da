"""From corrections to rules: one word at a time in the web server, or a whole file in a worker."""
