"""Uploaded sentences."""
