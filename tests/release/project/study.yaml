# A study as a user of release 0.1 wrote it. The data is invented.
title: Four analyses of invented series
data:
  invented: {path: data.csv, credit: Invented for the tests}
variables:
  spread: long - short
sample: [1981Q1, 2000Q4]
seed: 5
prose:
  introduction: Every series here is *invented*.
analyses:
  demand:
    type: regression
    formula: y ~ 1 + [x ~ z + lag(z, 1)]
    max_breaks: 2
    replications: 99
  level:
    type: regression
    formula: w ~ 1 + lag(w, 1)
    max_breaks: 2
    replications: 99
    sensitivity:
      trim: [0.15, 0.25]
  robust:
    type: fixed_b
    formula: w ~ 1
    replications: 1000
    steps: 100
    plot_replications: 1000
  together:
    type: common_breaks
    equations: [w ~ 1, v ~ 1]
    replications: 200
    bootstrap_replications: 99
  rates:
    type: vecm
    series: [long, short]
    lags: 2
    scenarios: [[1990Q4], [1995Q4]]
    replications: 99
published:
  - {label: The invented date, value: 1990Q4, analysis: level, table: breaks, column: last_period,
     where: {n_breaks: 1, number: 1}}
