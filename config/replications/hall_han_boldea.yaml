title: "Hall, Han and Boldea (2009): the New Keynesian Phillips curve"
data:
  fred_qd:
    path: fred_qd_2025-09.csv
    url: https://raw.githubusercontent.com/pedro-bosch/Bayesian_Lasso_EEA/dc7a451ca39348f1857a3f983db26a0904e2d7e8/2025-09-QD.csv
    sha256: 97ccd48241d340dff108da28c455dce6e9d6776c392adc1fbda8729e792ee0cf
    credit: >-
      BEA, BLS and Federal Reserve series, through FRED-QD of September 2025 (McCracken and Ng),
      https://www.stlouisfed.org/research/economists/mccracken/fred-databases
  potential:                       # FRED's GDPPOT of 2025, cut to FRED-QD's quarters and saved again
    path: gdppot_2025.csv
    url: https://raw.githubusercontent.com/pedro-bosch/Bayesian_Lasso_EEA/dc7a451ca39348f1857a3f983db26a0904e2d7e8/GDPPOT.csv
    sha256: 3a5edb9bb162d6cd10facb318d02313745b9d91d94c4360328dbaa47547bf6e7
    credit: US Congressional Budget Office, real potential GDP, through FRED
  greenbook:
    path: GBweb_Row_Format.xlsx
    url: https://raw.githubusercontent.com/ralphluet/unified_narrative_mp_shocks/27b52a6cbe60dba873511a585f932d14f6a057b5/data/GBweb_Row_Format.xlsx
    sha256: 2a676d7e545021ef42ace3670325c0892dcf7d1e121c1e58f7ff79ef33b84d28
    sheet: gPGDP
    date_column: GBdate            # the day of each forecast; a quarter has several
    value_column: gPGDPF1
    aggregate: middle
    credit: >-
      Greenbook forecasts of the Federal Reserve Board's staff, through the Federal Reserve Bank of Philadelphia,
      https://www.philadelphiafed.org/surveys-and-data/real-time-data-research/philadelphia-data-set
frequency: quarterly
variables:
  inf: 400 * diff(log(GDPCTPI))
  inf_exp: gPGDPF1                 # next quarter's inflation, as forecast nearest mid-quarter
  gap: 100 * log(GDPC1 / GDPPOT)
  tbill: TB3MS
  unemp: UNRATE
  m2_growth: 400 * diff(log(M2REAL * CPIAUCSL))    # FRED-QD has M2 only in real terms
sample: [1968Q3, 2001Q4]
prose:
  introduction: >-
    Hall, Han and Boldea regress US inflation on expected inflation, the output gap and its own past, with the
    first two instrumented. They find breaks in the reduced forms after 1975Q2 and 1981Q1, none within the three
    sub-samples that those dates make, and structural breaks at both dates. The authors' data are not public, so
    this study rebuilds the series from today's vintages: expect similar findings, not their numbers. The first
    two analyses follow their procedure from the start (Table 10). The next four take their dates as given (Table 11,
    the fixed-date tests and the last regime's coefficients). The last tests the same model by bootstrap.
  discussion: >-
    The findings partly carry over. Both reduced forms are unstable, the two-break fit for expected inflation
    dates its breaks within three quarters of the paper's, and the procedure finds a structural break around the
    start of 1975. The break in 1981 depends on the instruments: with the eight that the paper lists, the
    fixed-date Wald test there is far from rejecting, and with the ten described below the procedure finds it.
    The bootstrap sup-Wald tests, on the eight, find no structural break at all. The instruments are weak in the
    short regimes, so none of these tests is sharp.


    The statistics themselves are not close, for four reasons besides the data. First, the paper's BIC leaves
    out the coefficients of the first regime, which lowers every count's value by p log(T) / T for p regressors.
    Second, the paper seems to have used more instruments than its text lists: the critical values under its
    Table 10 are those for ten regressors. Lagged expected inflation and the lagged gap make ten, and with them
    our no-break BIC for each reduced form, less that constant of 0.37, is within 0.04 of the paper's. Third,
    our F statistics are the classical ones, and the paper does not say which variance its Table 10 uses.
    Fourth, the paper does not give its trimming in the two short sub-samples. With seven coefficients on as few
    as eight rows, White's variance is close to singular there, and our Wald statistics in those rows mean
    nothing.
analyses:
  # The paper's procedure, with the reduced forms tested by F statistics.
  procedure: &model
    type: regression
    formula: >-
      inf ~ 1 + lag(inf, 1) + lags(diff(inf), 3)
      + [inf_exp + gap ~ lag(tbill, 1) + lag(unemp, 1) + lag(m2_growth, 1)]
    trim: 0.1
    statistic: f
    inference: asymptotic

  # The same with the lags of the endogenous regressors as instruments too.
  ten_instruments:
    <<: *model
    formula: >-
      inf ~ 1 + lag(inf, 1) + lags(diff(inf), 3) + [inf_exp + gap ~ lag(tbill, 1) + lag(unemp, 1)
      + lag(m2_growth, 1) + lag(inf_exp, 1) + lag(gap, 1)]
    max_breaks: 2

  # The paper's sub-samples. The short ones get the least trimming that leaves a row to spare.
  first: {<<: *model, sample: [1968Q4, 1975Q2], trim: 0.3, max_breaks: 1,
          reduced_form: &stable {breaks: 0, trim: 0.15}}
  second: {<<: *model, sample: [1975Q3, 1981Q1], trim: 0.35, max_breaks: 1, reduced_form: *stable}
  third: {<<: *model, sample: [1981Q2, 2001Q4], trim: 0.15, max_breaks: 2, reduced_form: {breaks: 0}}

  paper_dates:
    <<: *model
    statistic: wald
    breaks: [1975Q2, 1981Q1]
    reduced_form: {breaks: [1975Q2, 1981Q1]}

  # Boldea, Cornea-Madeira and Hall's tests, with their trimming, over the whole sample.
  bootstrap:
    <<: *model
    trim: 0.15
    max_breaks: 2
    statistic: wald
    inference: [wild_fixed, wild_recursive]

published:
  - {label: "Table 10, inf_exp, sup-F(1)", value: 43.6, analysis: procedure, table: tests,
     where: {equation: inf_exp, test: sup_f, h1: 1}, column: statistic}
  - {label: "Table 10, inf_exp, sup-F(2)", value: 67.0, analysis: procedure, table: tests,
     where: {equation: inf_exp, test: sup_f, h1: 2}, column: statistic}
  - {label: "Table 10, inf_exp, sup-F(3)", value: 176.5, analysis: procedure, table: tests,
     where: {equation: inf_exp, test: sup_f, h1: 3}, column: statistic}
  - {label: "Table 10, inf_exp, sup-F(4)", value: 80.5, analysis: procedure, table: tests,
     where: {equation: inf_exp, test: sup_f, h1: 4}, column: statistic}
  - {label: "Table 10, inf_exp, sup-F(5)", value: 70.2, analysis: procedure, table: tests,
     where: {equation: inf_exp, test: sup_f, h1: 5}, column: statistic}
  - {label: "Table 10, inf_exp, F(2|1)", value: 41.7, analysis: procedure, table: tests,
     where: {equation: inf_exp, test: seq_f, h0: 1}, column: statistic}
  - {label: "Table 10, inf_exp, F(3|2)", value: 10.4, analysis: procedure, table: tests,
     where: {equation: inf_exp, test: seq_f, h0: 2}, column: statistic}
  - {label: "Table 10, inf_exp, F(4|3)", value: 34.3, analysis: procedure, table: tests,
     where: {equation: inf_exp, test: seq_f, h0: 3}, column: statistic}
  - {label: "Table 10, inf_exp, F(5|4)", value: 46.8, analysis: procedure, table: tests,
     where: {equation: inf_exp, test: seq_f, h0: 4}, column: statistic}
  - {label: "Table 10, inf_exp, BIC(0)", value: -0.615, analysis: procedure, table: fits,
     where: {equation: inf_exp, n_breaks: 0}, column: bic}
  - {label: "Table 10, inf_exp, BIC(1)", value: -0.623, analysis: procedure, table: fits,
     where: {equation: inf_exp, n_breaks: 1}, column: bic}
  - {label: "Table 10, inf_exp, BIC(2)", value: -0.68, analysis: procedure, table: fits,
     where: {equation: inf_exp, n_breaks: 2}, column: bic}
  - {label: "Table 10, inf_exp, BIC(3)", value: -0.649, analysis: procedure, table: fits,
     where: {equation: inf_exp, n_breaks: 3}, column: bic}
  - {label: "Table 10, inf_exp, BIC(4)", value: -0.452, analysis: procedure, table: fits,
     where: {equation: inf_exp, n_breaks: 4}, column: bic}
  - {label: "Table 10, inf_exp, BIC(5)", value: -0.369, analysis: procedure, table: fits,
     where: {equation: inf_exp, n_breaks: 5}, column: bic}
  - {label: "Table 10, gap, sup-F(1)", value: 50.0, analysis: procedure, table: tests,
     where: {equation: gap, test: sup_f, h1: 1}, column: statistic}
  - {label: "Table 10, gap, sup-F(2)", value: 40.1, analysis: procedure, table: tests,
     where: {equation: gap, test: sup_f, h1: 2}, column: statistic}
  - {label: "Table 10, gap, sup-F(3)", value: 40.0, analysis: procedure, table: tests,
     where: {equation: gap, test: sup_f, h1: 3}, column: statistic}
  - {label: "Table 10, gap, sup-F(4)", value: 34.9, analysis: procedure, table: tests,
     where: {equation: gap, test: sup_f, h1: 4}, column: statistic}
  - {label: "Table 10, gap, sup-F(5)", value: 31.9, analysis: procedure, table: tests,
     where: {equation: gap, test: sup_f, h1: 5}, column: statistic}
  - {label: "Table 10, gap, F(2|1)", value: 30.53, analysis: procedure, table: tests,
     where: {equation: gap, test: seq_f, h0: 1}, column: statistic}
  - {label: "Table 10, gap, F(3|2)", value: 23.1, analysis: procedure, table: tests,
     where: {equation: gap, test: seq_f, h0: 2}, column: statistic}
  - {label: "Table 10, gap, F(4|3)", value: 11.3, analysis: procedure, table: tests,
     where: {equation: gap, test: seq_f, h0: 3}, column: statistic}
  - {label: "Table 10, gap, F(5|4)", value: 11.3, analysis: procedure, table: tests,
     where: {equation: gap, test: seq_f, h0: 4}, column: statistic}
  - {label: "Table 10, gap, BIC(0)", value: -0.663, analysis: procedure, table: fits,
     where: {equation: gap, n_breaks: 0}, column: bic}
  - {label: "Table 10, gap, BIC(1)", value: -0.552, analysis: procedure, table: fits,
     where: {equation: gap, n_breaks: 1}, column: bic}
  - {label: "Table 10, gap, BIC(2)", value: -0.497, analysis: procedure, table: fits,
     where: {equation: gap, n_breaks: 2}, column: bic}
  - {label: "Table 10, gap, BIC(3)", value: -0.276, analysis: procedure, table: fits,
     where: {equation: gap, n_breaks: 3}, column: bic}
  - {label: "Table 10, gap, BIC(4)", value: -0.046, analysis: procedure, table: fits,
     where: {equation: gap, n_breaks: 4}, column: bic}
  - {label: "Table 10, gap, BIC(5)", value: 0.255, analysis: procedure, table: fits,
     where: {equation: gap, n_breaks: 5}, column: bic}
  - {label: "Section 6, inf_exp, break 1 of 2", value: 1975Q2, analysis: procedure, table: breaks,
     where: {equation: inf_exp, n_breaks: 2, number: 1}, column: last_period}
  - {label: "Section 6, inf_exp, break 2 of 2", value: 1981Q1, analysis: procedure, table: breaks,
     where: {equation: inf_exp, n_breaks: 2, number: 2}, column: last_period}
  - {label: "Section 6, gap, break 1 of 1", value: 1975Q2, analysis: procedure, table: breaks,
     where: {equation: gap, n_breaks: 1, number: 1}, column: last_period}
  - {label: "Table 11, 1968Q4-1975Q2, sup-F(1)", value: 4.15, analysis: first, table: tests,
     where: {equation: inf, test: sup_f, h1: 1}, column: statistic}
  - {label: "Table 11, 1968Q4-1975Q2, sup-Wald(1)", value: 23.94, analysis: first, table: tests,
     where: {equation: inf, test: sup_wald, h1: 1}, column: statistic}
  - {label: "Table 11, 1968Q4-1975Q2, BIC(0)", value: 0.12, analysis: first, table: fits,
     where: {equation: inf, n_breaks: 0}, column: bic}
  - {label: "Table 11, 1968Q4-1975Q2, BIC(1)", value: 3.52, analysis: first, table: fits,
     where: {equation: inf, n_breaks: 1}, column: bic}
  - {label: "Table 11, 1975Q3-1981Q1, sup-F(1)", value: 0.98, analysis: second, table: tests,
     where: {equation: inf, test: sup_f, h1: 1}, column: statistic}
  - {label: "Table 11, 1975Q3-1981Q1, sup-Wald(1)", value: 0.69, analysis: second, table: tests,
     where: {equation: inf, test: sup_wald, h1: 1}, column: statistic}
  - {label: "Table 11, 1975Q3-1981Q1, BIC(0)", value: 0.17, analysis: second, table: fits,
     where: {equation: inf, n_breaks: 0}, column: bic}
  - {label: "Table 11, 1975Q3-1981Q1, BIC(1)", value: 0.73, analysis: second, table: fits,
     where: {equation: inf, n_breaks: 1}, column: bic}
  - {label: "Table 11, 1981Q2-2001Q4, sup-F(1)", value: 9.86, analysis: third, table: tests,
     where: {equation: inf, test: sup_f, h1: 1}, column: statistic}
  - {label: "Table 11, 1981Q2-2001Q4, F(2|1)", value: 34.6, analysis: third, table: tests,
     where: {equation: inf, test: seq_f, h1: 2}, column: statistic}
  - {label: "Table 11, 1981Q2-2001Q4, UDmax F", value: 20.39, analysis: third, table: tests,
     where: {equation: inf, test: udmax_f, h1: 2}, column: statistic}
  - {label: "Table 11, 1981Q2-2001Q4, sup-Wald(1)", value: 16.68, analysis: third, table: tests,
     where: {equation: inf, test: sup_wald, h1: 1}, column: statistic}
  - {label: "Table 11, 1981Q2-2001Q4, Wald(2|1)", value: 18.4, analysis: third, table: tests,
     where: {equation: inf, test: seq_wald, h1: 2}, column: statistic}
  - {label: "Table 11, 1981Q2-2001Q4, UDmax Wald", value: 31.54, analysis: third, table: tests,
     where: {equation: inf, test: udmax_wald, h1: 2}, column: statistic}
  - {label: "Table 11, 1981Q2-2001Q4, BIC(0)", value: -1.08, analysis: third, table: fits,
     where: {equation: inf, n_breaks: 0}, column: bic}
  - {label: "Table 11, 1981Q2-2001Q4, BIC(1)", value: -0.84, analysis: third, table: fits,
     where: {equation: inf, n_breaks: 1}, column: bic}
  - {label: "Table 11, 1981Q2-2001Q4, BIC(2)", value: -0.84, analysis: third, table: fits,
     where: {equation: inf, n_breaks: 2}, column: bic}
  - {label: "Section 6, Wald p-value at 1975Q2", value: 0.003, analysis: paper_dates, table: tests,
     where: {test: date_wald, note: "At 1975Q2, given the other dates."}, column: p_value}
  - {label: "Section 6, Wald p-value at 1981Q1", value: 0.0, analysis: paper_dates, table: tests,
     where: {test: date_wald, note: "At 1981Q1, given the other dates."}, column: p_value}
  - {label: "Section 6, last regime, Intercept", value: -0.23, analysis: paper_dates, table: coefficients,
     where: {equation: inf, regime: 3, term: "Intercept"}, column: estimate}
  - {label: "Section 6, last regime, inf_exp", value: 0.6, analysis: paper_dates, table: coefficients,
     where: {equation: inf, regime: 3, term: "inf_exp"}, column: estimate}
  - {label: "Section 6, last regime, lag(inf, 1)", value: 0.22, analysis: paper_dates, table: coefficients,
     where: {equation: inf, regime: 3, term: "lag(inf, 1)"}, column: estimate}
  - {label: "Section 6, last regime, gap", value: 0.06, analysis: paper_dates, table: coefficients,
     where: {equation: inf, regime: 3, term: "gap"}, column: estimate}
  - {label: "Section 6, last regime, lag(diff(inf), 1)", value: -0.2, analysis: paper_dates, table: coefficients,
     where: {equation: inf, regime: 3, term: "lag(diff(inf), 1)"}, column: estimate}
  - {label: "Section 6, last regime, lag(diff(inf), 2)", value: -0.2, analysis: paper_dates, table: coefficients,
     where: {equation: inf, regime: 3, term: "lag(diff(inf), 2)"}, column: estimate}
  - {label: "Section 6, last regime, lag(diff(inf), 3)", value: -0.22, analysis: paper_dates, table: coefficients,
     where: {equation: inf, regime: 3, term: "lag(diff(inf), 3)"}, column: estimate}
  - {label: "Table 10, inf_exp, sup-F(1), ten instruments", value: 43.6, analysis: ten_instruments, table: tests,
     where: {equation: inf_exp, test: sup_f, h1: 1}, column: statistic}
  - {label: "Table 10, inf_exp, BIC(0), ten instruments", value: -0.615, analysis: ten_instruments, table: fits,
     where: {equation: inf_exp, n_breaks: 0}, column: bic}
  - {label: "Table 10, gap, sup-F(1), ten instruments", value: 50.0, analysis: ten_instruments, table: tests,
     where: {equation: gap, test: sup_f, h1: 1}, column: statistic}
  - {label: "Table 10, gap, BIC(0), ten instruments", value: -0.663, analysis: ten_instruments, table: fits,
     where: {equation: gap, n_breaks: 0}, column: bic}
