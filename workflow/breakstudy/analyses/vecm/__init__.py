"""`type: vecm`: breaks in a cointegrated VAR, tested by the smallest p-value over scenarios."""
