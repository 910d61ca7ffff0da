"""Word lists and glossaries as CSV, TSV and Excel workbooks."""
