"""The examples of entries and the tests of suites: their trees, and the results that a user last accepted."""
