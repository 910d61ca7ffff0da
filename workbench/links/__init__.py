"""The routes for signs, links, link rules and types. They are stored as items, so there are no tables here."""
