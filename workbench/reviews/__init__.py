"""Proposals to move items from an addendum into the main lexicon."""
