"""Rows of cells, from text files and workbooks. Suites and dictionaries give them their meaning."""
