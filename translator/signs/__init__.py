"""Typed feature structures: types, unification, inheritance, spelling, and TDL."""
