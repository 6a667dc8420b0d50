"""`type: common_breaks`: whether groups of parameters break on the same dates."""
