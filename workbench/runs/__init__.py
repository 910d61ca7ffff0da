"""Word choice over a corpus, in Celery workers."""
