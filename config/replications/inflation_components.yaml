# Oka and Perron (2018), section 5 and Table 3, on the September 2025 vintage of the same price indexes.
title: Do the components of US inflation break together?
data:
  fred_qd:                         # the 2025-09 quarterly file of FRED-QD, from the St. Louis Fed
    path: fred_qd_2025-09.csv
    url: https://raw.githubusercontent.com/pedro-bosch/Bayesian_Lasso_EEA/dc7a451ca39348f1857a3f983db26a0904e2d7e8/2025-09-QD.csv
    sha256: 97ccd48241d340dff108da28c455dce6e9d6776c392adc1fbda8729e792ee0cf
    credit: >-
      US Bureau of Economic Analysis, through FRED-QD (McCracken and Ng),
      https://www.stlouisfed.org/research/economists/mccracken/fred-databases
variables:                         # inflation in PCE prices, percent a year
  durables: 400 * diff(log(DDURRG3Q086SBEA))
  nondurables: 400 * diff(log(DNDGRG3Q086SBEA))
  services: 400 * diff(log(DSERRG3Q086SBEA))
sample: [1984Q1, 2002Q4]
analyses:
  components:
    type: common_breaks
    equations:
      durables: {formula: durables ~ 1, fixed: "lags(durables, 4)"}
      nondurables: {formula: nondurables ~ 1, fixed: "lags(nondurables, 5)"}
      services: {formula: services ~ 1, fixed: "lags(services, 3)"}
    breaks: 1
    trim: 0.15
    hypotheses:
      - [durables, nondurables, services]
      - [durables, nondurables]
      - [durables, services]
      - [nondurables, services]
    known_dates: [1993Q1]          # the date that Clark (2006) took as given
    inference: [parametric_bootstrap, limit_simulation]   # the paper uses the limit, so it gives the verdict
    replications: 3000
prose:
  introduction: >-
    Oka and Perron (2018) fit autoregressions with one shift in the intercept to inflation in durables,
    nondurables and services, and ask whether the three shifts fall on one date. They reject that, and find
    that durables break later than the other two. This study fits their model, with their lags and sample, to
    the September 2025 vintage of the price indexes. The paper does not state its trimming; 0.15 is used here.
  discussion: >-
    Durables agree closely: the date, its interval and the fall in persistence once that date is allowed for.
    The other two series do not. Nondurables inflation is far less persistent in this vintage even without a
    break, which no choice of test can explain, so the series presumably differs from the one they used. Its
    shift is too small to date. Durables therefore decide the common date, which is 1995Q1 and not 1992Q1.
    The published tests cannot be matched on any data. They give the null that durables and nondurables share
    a date a larger statistic than the null that all three do, although the second is a special case of the
    first. The published critical values are also less than half of those here. With uncorrelated errors the
    limit has a mean of 3 for two groups and 6 for three, whatever the sizes of the shifts, and the published
    5% values lie about at those means. At the values simulated here, none of the four nulls is rejected at 5%,
    and two of the paper's own statistics, those that tie durables to one other series, would still reject.
published:
  - {label: "Persistence of durables, OLS without a break", value: 0.921, analysis: components, table: persistence,
     where: {equation: durables, hypothesis: no break, estimator: OLS}, column: persistence}
  - {label: "Persistence of nondurables, OLS without a break", value: 0.878, analysis: components, table: persistence,
     where: {equation: nondurables, hypothesis: no break, estimator: OLS}, column: persistence}
  - {label: "Persistence of services, OLS without a break", value: 0.855, analysis: components, table: persistence,
     where: {equation: services, hypothesis: no break, estimator: OLS}, column: persistence}
  - {label: "Persistence of durables, OLS with a break after 1993Q1", value: 0.8, analysis: components, table: persistence,
     where: {equation: durables, hypothesis: known dates, estimator: OLS}, column: persistence}
  - {label: "Persistence of nondurables, OLS with a break after 1993Q1", value: 0.367, analysis: components, table: persistence,
     where: {equation: nondurables, hypothesis: known dates, estimator: OLS}, column: persistence}
  - {label: "Persistence of services, OLS with a break after 1993Q1", value: 0.137, analysis: components, table: persistence,
     where: {equation: services, hypothesis: known dates, estimator: OLS}, column: persistence}
  - {label: "Persistence of durables, one common date", value: 0.805, analysis: components, table: persistence,
     where: {equation: durables, hypothesis: durables = nondurables = services, estimator: system}, column: persistence}
  - {label: "Persistence of nondurables, one common date", value: 0.356, analysis: components, table: persistence,
     where: {equation: nondurables, hypothesis: durables = nondurables = services, estimator: system}, column: persistence}
  - {label: "Persistence of services, one common date", value: 0.166, analysis: components, table: persistence,
     where: {equation: services, hypothesis: durables = nondurables = services, estimator: system}, column: persistence}
  - {label: "The common date", value: 1992Q1, analysis: components, table: breaks,
     where: {hypothesis: durables = nondurables = services, group: durables}, column: last_period}
  - {label: "LR, durables = nondurables = services", value: 9.015, analysis: components, table: tests,
     where: {h0: durables = nondurables = services, method: limit_simulation}, column: statistic}
  - {label: "5% value, durables = nondurables = services", value: 5.242, analysis: components, table: tests,
     where: {h0: durables = nondurables = services, method: limit_simulation}, column: cv_5}
  - {label: "LR, durables = nondurables", value: 9.735, analysis: components, table: tests,
     where: {h0: durables = nondurables, method: limit_simulation}, column: statistic}
  - {label: "5% value, durables = nondurables", value: 3.473, analysis: components, table: tests,
     where: {h0: durables = nondurables, method: limit_simulation}, column: cv_5}
  - {label: "LR, durables = services", value: 7.684, analysis: components, table: tests,
     where: {h0: durables = services, method: limit_simulation}, column: statistic}
  - {label: "5% value, durables = services", value: 3.259, analysis: components, table: tests,
     where: {h0: durables = services, method: limit_simulation}, column: cv_5}
  - {label: "LR, nondurables = services", value: 0.749, analysis: components, table: tests,
     where: {h0: nondurables = services, method: limit_simulation}, column: statistic}
  - {label: "5% value, nondurables = services", value: 2.501, analysis: components, table: tests,
     where: {h0: nondurables = services, method: limit_simulation}, column: cv_5}
  - {label: "Persistence of durables, durables apart", value: 0.324, analysis: components, table: persistence,
     where: {equation: durables, hypothesis: nondurables = services, estimator: system}, column: persistence}
  - {label: "Persistence of nondurables, durables apart", value: 0.406, analysis: components, table: persistence,
     where: {equation: nondurables, hypothesis: nondurables = services, estimator: system}, column: persistence}
  - {label: "Persistence of services, durables apart", value: 0.153, analysis: components, table: persistence,
     where: {equation: services, hypothesis: nondurables = services, estimator: system}, column: persistence}
  - {label: "Durables apart: their date", value: 1995Q1, analysis: components, table: breaks,
     where: {hypothesis: nondurables = services, group: durables}, column: last_period}
  - {label: "Durables apart: their interval from", value: 1994Q2, analysis: components, table: breaks,
     where: {hypothesis: nondurables = services, group: durables}, column: lower}
  - {label: "Durables apart: their interval to", value: 1995Q4, analysis: components, table: breaks,
     where: {hypothesis: nondurables = services, group: durables}, column: upper}
  - {label: "Durables apart: the others' date", value: 1992Q1, analysis: components, table: breaks,
     where: {hypothesis: nondurables = services, group: services}, column: last_period}
  - {label: "Durables apart: the others' interval from", value: 1991Q3, analysis: components, table: breaks,
     where: {hypothesis: nondurables = services, group: services}, column: lower}
  - {label: "Durables apart: the others' interval to", value: 1992Q3, analysis: components, table: breaks,
     where: {hypothesis: nondurables = services, group: services}, column: upper}
