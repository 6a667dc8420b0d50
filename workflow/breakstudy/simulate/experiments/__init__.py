"""One module an experiment; a design file names the module."""
