"""The Django project, its commands and its launcher."""

import gc

# At Python's usual pace, a fifth of every process's start goes on collecting.
gc.set_threshold(50_000, 20, 50)
