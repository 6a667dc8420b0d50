# Tests of whether breaks fall on the same dates, across equations and within one.
title: Did inflation and interest rates shift together?
data:
  macro: {dataset: statsmodels/macrodata}   # US quarterly series, 1959Q1 to 2009Q3
variables:
  inflation: 400 * diff(log(cpi))           # percent a year
sample: [1961Q1, 2007Q4]                    # ends before the financial crisis and the zero lower bound
analyses:
  # The Great Inflation began and ended, so each intercept breaks twice while the dynamics stay the same.
  # Each equation is one group, and the null is that both share their dates.
  fisher:
    type: common_breaks
    equations:
      inflation: {formula: inflation ~ 1, fixed: "lags(inflation, 3)"}
      bill_rate: {formula: tbilrate ~ 1, fixed: "lags(tbilrate, 4)"}
    breaks: 2

  # Within one equation: did the level of inflation and the variance of its shocks change together?
  level_and_variance:
    type: common_breaks
    equations:
      inflation: {formula: inflation ~ 1, fixed: "lags(inflation, 3)"}
    groups: {level: Intercept}
    covariance_breaks: true
    breaks: 2
