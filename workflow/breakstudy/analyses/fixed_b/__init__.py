"""`type: fixed_b`: whether one equation breaks once, allowing for serial correlation."""
