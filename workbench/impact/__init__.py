"""Questions that are answered by going through corpora on the spot: previews, concordances and searches."""
