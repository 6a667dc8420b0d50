"""How often the default verdict is right, on data whose truth is known. `make scorecard` runs it."""
