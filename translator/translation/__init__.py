"""Transfer of whole sentences: covers by links, and the bags that they give."""
