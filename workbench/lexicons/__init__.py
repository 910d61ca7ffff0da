"""The item store: lexicons, addenda, and their history."""
