"""One folder a method family: arrays in, frozen results out."""
