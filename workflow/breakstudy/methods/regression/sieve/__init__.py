"""The default tests: F statistics on filtered series, against a wild sieve bootstrap."""
