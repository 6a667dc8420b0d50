"""Maximising the likelihood of a restricted model, by Hansen's (2003) switching algorithm."""
