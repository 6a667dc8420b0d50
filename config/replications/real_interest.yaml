# Bai and Perron (2003): shifts in the mean of the US ex post real interest rate.
title: Shifts in the US real interest rate
data:
  real_rate:                       # the data set `real` of R's mbreaks: one column, no header, no dates
    path: real_interest_bai_perron.csv
    url: https://raw.githubusercontent.com/cran/mbreaks/90cf4d1e9df334ee3a056196248169f5e8217d07/data/real.csv
    sha256: d80c434931e45edcc82a82f22100b7e19442e8f7b350b4e7e7f5480378a62f55
    start: 1961Q1
    names: [rate]
    credit: Garcia and Perron (1996), through R's mbreaks
analyses:
  mean:                            # the paper's settings: a prewhitened QS variance in each regime
    type: regression
    formula: rate ~ 1
    trim: 0.15
    max_breaks: 5
    covariance: hac
    prewhiten: true
    inference: [asymptotic]
  bootstrap:                       # the same model with the White variance and bootstrap p-values
    type: regression
    formula: rate ~ 1
    inference: [asymptotic, wild_fixed]
prose:
  introduction: >-
    Bai and Perron (2003) date shifts in the mean of the three-month Treasury bill rate less CPI inflation,
    from 1961Q1 to 1986Q3. Their sequential tests find three breaks, and their information criteria two.
    The data here are the authors' own, so the dates and means should agree exactly. The test statistics are
    set beside those of the R package mbreaks 1.0.1 with the paper's settings, and the standard errors and
    intervals beside those of strucchange 1.5-3 with a prewhitened QS variance.
  discussion: >-
    The dates, means and test statistics agree to the digits shown. Our standard errors are about 2% above
    strucchange's, as much as one row fewer in the divisor of each regime's variance, and so two intervals
    start one quarter earlier. The break in 1966 is the fragile one: the mean moves by only one point, the
    information criteria leave it out, and with the White variance the wild bootstrap does not find it at 5%.
published:
  - {label: "Break 1", value: 1966Q4, analysis: mean, table: breaks, where: {n_breaks: 3, number: 1}, column: last_period}
  - {label: "Break 2", value: 1972Q3, analysis: mean, table: breaks, where: {n_breaks: 3, number: 2}, column: last_period}
  - {label: "Break 3", value: 1980Q3, analysis: mean, table: breaks, where: {n_breaks: 3, number: 3}, column: last_period}
  - {label: "Mean 1", value: 1.82, analysis: mean, table: coefficients, where: {regime: 1}, column: estimate}
  - {label: "Mean 2", value: 0.87, analysis: mean, table: coefficients, where: {regime: 2}, column: estimate}
  - {label: "Mean 3", value: -1.80, analysis: mean, table: coefficients, where: {regime: 3}, column: estimate}
  - {label: "Mean 4", value: 5.64, analysis: mean, table: coefficients, where: {regime: 4}, column: estimate}
  - {label: "sup-F(1), mbreaks", value: 57.906, analysis: mean, table: tests, where: {test: sup_wald, h1: 1}, column: statistic}
  - {label: "sup-F(2), mbreaks", value: 43.014, analysis: mean, table: tests, where: {test: sup_wald, h1: 2}, column: statistic}
  - {label: "sup-F(3), mbreaks", value: 33.323, analysis: mean, table: tests, where: {test: sup_wald, h1: 3}, column: statistic}
  - {label: "sup-F(4), mbreaks", value: 24.771, analysis: mean, table: tests, where: {test: sup_wald, h1: 4}, column: statistic}
  - {label: "sup-F(5), mbreaks", value: 18.326, analysis: mean, table: tests, where: {test: sup_wald, h1: 5}, column: statistic}
  - {label: "F(2|1), mbreaks", value: 33.927, analysis: mean, table: tests, where: {test: seq_wald, h1: 2}, column: statistic}
  - {label: "F(3|2), mbreaks", value: 14.725, analysis: mean, table: tests, where: {test: seq_wald, h1: 3}, column: statistic}
  - {label: "Standard error 1, strucchange", value: 0.186, analysis: mean, table: coefficients, where: {regime: 1}, column: std_error}
  - {label: "Standard error 2, strucchange", value: 0.15, analysis: mean, table: coefficients, where: {regime: 2}, column: std_error}
  - {label: "Standard error 3, strucchange", value: 0.503, analysis: mean, table: coefficients, where: {regime: 3}, column: std_error}
  - {label: "Standard error 4, strucchange", value: 0.589, analysis: mean, table: coefficients, where: {regime: 4}, column: std_error}
  - {label: "Break 1 lower, strucchange", value: 1965Q2, analysis: mean, table: breaks, where: {n_breaks: 3, number: 1}, column: lower}
  - {label: "Break 1 upper, strucchange", value: 1969Q3, analysis: mean, table: breaks, where: {n_breaks: 3, number: 1}, column: upper}
  - {label: "Break 2 lower, strucchange", value: 1969Q1, analysis: mean, table: breaks, where: {n_breaks: 3, number: 2}, column: lower}
  - {label: "Break 2 upper, strucchange", value: 1972Q4, analysis: mean, table: breaks, where: {n_breaks: 3, number: 2}, column: upper}
  - {label: "Break 3 lower, strucchange", value: 1980Q1, analysis: mean, table: breaks, where: {n_breaks: 3, number: 3}, column: lower}
  - {label: "Break 3 upper, strucchange", value: 1981Q1, analysis: mean, table: breaks, where: {n_breaks: 3, number: 3}, column: upper}
