"""Signs, lexical rules, translation links, and the rules that derive new links."""
