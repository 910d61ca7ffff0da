"""Files of tests, one module per format. docs/suite-files.md describes them."""
