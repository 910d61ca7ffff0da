"""Word choice over a corpus or over the examples, in Celery workers."""
