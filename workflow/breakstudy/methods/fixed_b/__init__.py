"""Fixed-b tests for one break under serial correlation."""
