HEADING_LANGUAGES = ("en", "de", "fr", "es")
