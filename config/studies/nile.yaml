# The simplest study: has the mean of one series shifted, and when?
title: The flow of the Nile
data:
  river: {dataset: statsmodels/nile}   # annual flow at Aswan, 1871 to 1970
analyses:
  flow:
    type: regression
    formula: volume ~ 1
