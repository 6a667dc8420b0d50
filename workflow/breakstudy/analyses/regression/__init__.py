"""`type: regression`: how often one equation breaks, and when, by OLS or 2SLS."""
