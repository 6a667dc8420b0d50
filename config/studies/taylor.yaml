# Did the Federal Reserve's response to inflation change with Paul Volcker's appointment?
title: US Taylor rule
data:
  macro: {dataset: statsmodels/macrodata}   # US quarterly series, 1959Q1 to 2009Q3
variables:
  rate: tbilrate                            # three-month Treasury bill, percent
  inf: 100 * diff(log(cpi), 4)              # CPI inflation over the past year
sample: [1961Q1, 2007Q4]
analyses:
  # A rule with interest-rate smoothing. Current inflation and unemployment respond to the policy
  # shock, so their lags are the instruments.
  rule:
    type: regression
    formula: rate ~ 1 + lags(rate, 2) + [inf + unemp ~ lags(inf, 2) + lags(unemp, 2)]
    max_breaks: 3
    test_dates: [1979Q2]                    # the last quarter before Volcker
