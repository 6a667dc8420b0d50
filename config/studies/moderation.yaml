# Tests for one break that stay reliable when the errors are serially correlated.
title: The Great Moderation and Okun's law
data:
  macro: {dataset: statsmodels/macrodata}   # US quarterly series, 1959Q1 to 2009Q3
variables:
  growth: 400 * diff(log(realgdp))          # percent a year
  swing: abs(growth - 3.1)                  # distance from average growth
  unemployment_change: diff(unemp)
analyses:
  # Did output become less volatile? Calm and turbulent quarters cluster, so the errors are correlated.
  # The defaults apply: QS kernel, b from the data, trim 0.2, verdict from a bootstrap of mean-Wald.
  volatility:
    type: fixed_b
    formula: swing ~ 1

  # Did the total response of unemployment to growth change? The intercept and the timing of the
  # response may shift under the null; only the sum of the three slopes is tested.
  okun:
    type: fixed_b
    formula: unemployment_change ~ 1 + growth + lags(growth, 2)
    combinations:
      - {growth: 1, "lags(growth, 2)": 1}
    size_check: true
