# Perron and Yamamoto (2015), Tables VI and VII, as the vignette of R's mbreaks gives them.
title: "Perron and Yamamoto (2015): the hybrid Phillips curve"
data:
  nkpc:                            # the data set `nkpc` of R's mbreaks, 1960Q2 to 1997Q4
    path: nkpc_perron_yamamoto.csv
    url: https://raw.githubusercontent.com/cran/mbreaks/90cf4d1e9df334ee3a056196248169f5e8217d07/data/nkpc.csv
    sha256: a9daa135cae9ef6c1dc65709932cb41b60c36b3d784f8e0532aa21a9aea6bba5
    credit: Perron and Yamamoto (2015), through R's mbreaks
analyses:
  labour_share: &ols               # the paper's settings: OLS, with a QS variance in each regime
    type: regression
    formula: inf ~ 1 + inflag + lbs + inffut
    trim: 0.1
    max_breaks: 5
    covariance: hac
    statistic: wald
    inference: [asymptotic]
  output_gap:
    <<: *ols
    formula: inf ~ 1 + inflag + ygap + inffut
  two_stage:                       # the coefficients on each side of that break
    <<: *ols
    formula: inf ~ 1 + inflag + lbs + [inffut ~ lbslag + ygaplag + spreadlag + dwlag + dcplag]
    max_breaks: 1
    breaks: [1991Q2]
    reduced_form: {breaks: 0}
prose:
  introduction: >-
    Perron and Yamamoto argue that OLS usually dates and detects a break better than 2SLS does, even when
    regressors are endogenous. They regress US inflation on its last value, its next value and either the labour
    share or the output gap, and find one break, in 1991. They then estimate each regime with instruments. The
    data are the authors' own. The published figures are taken from the vignette of mbreaks, which they wrote
    with Linh Nguyen: it quotes their Table VI, and computes estimates that it gives as those of their Table VII.
  discussion: >-
    The four test statistics agree to the published digits. The break is after row 125 of 151, as in mbreaks. The
    file dates that row 1991Q2; it is the paper's 1991Q1 if the rows are counted from 1960Q1.


    The 2SLS coefficients have the signs of those of mbreaks, and show the same fall in the weight on next quarter's
    inflation, but they are not equal. Its second stage treats the labour share as exogenous while its first stage
    leaves it out. Here every exogenous regressor is an instrument. Least squares on a first stage without the
    labour share gives its eight figures exactly.


    The evidence for the break is weaker than the asymptotic p-values say. The second regime has 26 rows, the
    errors are serially correlated, and the information criteria choose no break. With `inference: wild_fixed`,
    sup-F(1) has a p-value of about 0.04 with the labour share and 0.12 with the output gap. The instruments are weak.
published:
  - {label: "Table VI, labour share, sup-F(1)", value: 30.6, analysis: labour_share,
     table: tests, where: {test: sup_wald, h1: 1}, column: statistic}
  - {label: "Table VI, labour share, F(2|1)", value: 11.4, analysis: labour_share,
     table: tests, where: {test: seq_wald, h1: 2}, column: statistic}
  - {label: "Table VI, labour share, break", value: 1991Q1, analysis: labour_share,
     table: breaks, where: {n_breaks: 1}, column: last_period}
  - {label: "Table VI, output gap, sup-F(1)", value: 22.2, analysis: output_gap,
     table: tests, where: {test: sup_wald, h1: 1}, column: statistic}
  - {label: "Table VI, output gap, F(2|1)", value: 12.6, analysis: output_gap,
     table: tests, where: {test: seq_wald, h1: 2}, column: statistic}
  - {label: "Table VI, output gap, break", value: 1991Q1, analysis: output_gap,
     table: breaks, where: {n_breaks: 1}, column: last_period}
  - {label: "Table VII by mbreaks, Intercept before", value: 0.001, analysis: two_stage,
     table: coefficients, where: {equation: inf, regime: 1, term: Intercept}, column: estimate}
  - {label: "Table VII by mbreaks, inflag before", value: 0.338, analysis: two_stage,
     table: coefficients, where: {equation: inf, regime: 1, term: inflag}, column: estimate}
  - {label: "Table VII by mbreaks, lbs before", value: -0.002, analysis: two_stage,
     table: coefficients, where: {equation: inf, regime: 1, term: lbs}, column: estimate}
  - {label: "Table VII by mbreaks, inffut before", value: 0.632, analysis: two_stage,
     table: coefficients, where: {equation: inf, regime: 1, term: inffut}, column: estimate}
  - {label: "Table VII by mbreaks, Intercept after", value: 0.01, analysis: two_stage,
     table: coefficients, where: {equation: inf, regime: 2, term: Intercept}, column: estimate}
  - {label: "Table VII by mbreaks, inflag after", value: 0.589, analysis: two_stage,
     table: coefficients, where: {equation: inf, regime: 2, term: inflag}, column: estimate}
  - {label: "Table VII by mbreaks, lbs after", value: -0.024, analysis: two_stage,
     table: coefficients, where: {equation: inf, regime: 2, term: lbs}, column: estimate}
  - {label: "Table VII by mbreaks, inffut after", value: -0.866, analysis: two_stage,
     table: coefficients, where: {equation: inf, regime: 2, term: inffut}, column: estimate}
