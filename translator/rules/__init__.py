"""The entry language: its parser, compiler, trace and lint."""
