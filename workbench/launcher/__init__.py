"""What `lexwright serve` starts, watches and stops: the web server, the workers and the broker."""
