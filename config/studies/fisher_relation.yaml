# Did the long-run relation between the Treasury bill rate and inflation change with monetary policy?
title: The US Fisher relation
data:
  macro: {dataset: statsmodels/macrodata}
sample: [1960Q2, 2009Q3]           # four earlier quarters supply the lags
seed: 1
analyses:
  # History suggests the dates: Volcker took office in 1979Q3, and reserve targeting ended after 1982Q3.
  policy_dates:
    type: vecm
    series: [tbilrate, infl]       # beta is normalised on the first
    rank: 1
    lags: 4
    deterministic: restricted_constant    # neither series trends; the constant is the mean real rate
    breaking: [alpha, beta]
    scenarios:
      - [1979Q3]
      - [1982Q3]
      - [1979Q3, 1982Q3]
  # The same question with a one-for-one relation imposed, and only a rough idea of the date.
  real_rate:
    type: vecm
    series: [tbilrate, infl]
    lags: 4
    deterministic: restricted_constant
    restrictions: [beta.infl = -1]
    breaking: [beta]               # only the constant in beta is left to break
    scenarios:
      - {around: 1980Q4, window: 8}
  # With no prior at all, the p-value pays for every date tried.
  any_date:
    type: vecm
    series: [tbilrate, infl]
    lags: 4
    deterministic: restricted_constant
    breaking: [alpha, beta]
    scenarios: {grid: true, step: 2}
    trim: 0.15
