# Bergamelli, Bianchi, Khalaf and Urga (2019), Table 7.
title: Stock prices and dividends
data:
  shiller:                         # his ie_data.xls, which he revises monthly; this copy ends in 2016-02
    path: shiller_ie_data.xls
    url: https://raw.githubusercontent.com/mrbcuda/cape/0f7a2cb48092ac21b377eefdb84b79a2be622044/data/ie_data.xls
    sha256: d7d929a19eb5782cbda28155b9d9ca8a1967554de2d1201b2cf54718bf18075c
    sheet: Data
    aggregate: mean
    credit: Robert Shiller, monthly S&P prices and dividends, http://www.econ.yale.edu/~shiller/
frequency: quarterly
variables:
  d: log(D)
  p: log(P)
sample: [1961Q1, 2014Q2]           # 1960 supplies the four lags
seed: 1
analyses:
  a_beta:
    type: vecm
    series: [d, p]
    rank: 1
    lags: 4
    deterministic: constant
    breaking: [beta]
    scenarios: [[1987Q3], [1999Q3], [2007Q4]]
    bootstrap: gaussian            # as in the paper
    replications: 4999
  b_alpha_and_beta:
    type: vecm
    series: [d, p]
    rank: 1
    lags: 4
    deterministic: constant
    breaking: [alpha, beta]
    scenarios: [[1987Q3], [1999Q3], [2007Q4]]
    bootstrap: gaussian
    replications: 4999
  c_two_or_three:
    type: vecm
    series: [d, p]
    rank: 1
    lags: 4
    deterministic: constant
    breaking: [alpha, beta]
    scenarios: [[1999Q3, 2007Q4], [1987Q3, 1999Q3, 2007Q4]]
    bootstrap: gaussian
    replications: 4999
  d_black_monday:
    type: vecm
    series: [d, p]
    rank: 1
    lags: 4
    deterministic: constant
    breaking: [alpha, beta]
    known_breaks: [1999Q3, 2007Q4]
    scenarios: [[1987Q3, 1999Q3, 2007Q4]]
    bootstrap: gaussian
    replications: 4999
prose:
  introduction: >-
    If a share's price is the present value of its dividends, the logs of the two are cointegrated. Bergamelli,
    Bianchi, Khalaf and Urga ask whether that relation changed with the crash of 1987, the end of the dot-com
    boom or the financial crisis. The four analyses are panels A to D of their Table 7: a VAR with four lags, an
    unrestricted constant and one cointegrating relation, on quarterly data from 1960 to mid-2014.
  discussion: >-
    The conclusions are the paper's. Beta alone shows no break, alpha and beta together do, and 1987 adds nothing
    to breaks in 1999 and 2007. The figures differ because the paper does not say how it made quarters from
    Shiller's months. We take logs of quarterly means of the nominal series. The likelihoods without breaks
    already differ, and there the maximum is exact, so the samples are not the same. The LRs for 1987 and 2007 are
    close to the published ones, and those for 1999 are lower. Our bootstrap p-values in panels B and C are far
    below the paper's, although the LRs are similar. Its 299 draws leave Monte Carlo errors of under 0.02, too
    little to explain that, and we have not found the cause. A separate simulation of the same Gaussian null,
    which shares no code with the program, agrees with ours. The variance of the dividend errors is not constant,
    however, and with the default wild bootstrap the two p-values are about 0.02 and 0.04. All these p-values deserve
    caution: adjustment is slow, Johansen's test finds no cointegration without breaks (as in the paper), and the
    null of panel D is explosive between 1999 and 2007.
published:
  - {label: "Table 7A, log-likelihood without breaks", value: 1681.3, analysis: a_beta,
     table: scenarios, where: {scenario: 0}, column: concentrated_loglik}
  - {label: "Table 7A, LR at 1987Q3", value: 0.2319, analysis: a_beta,
     table: tests, where: {test: lr, h1: "1987Q3"}, column: statistic}
  - {label: "Table 7A, its chi-squared p-value", value: 0.6301, analysis: a_beta,
     table: tests, where: {test: lr, h1: "1987Q3"}, column: p_value}
  - {label: "Table 7A, LR at 1999Q3", value: 5.8025, analysis: a_beta,
     table: tests, where: {test: lr, h1: "1999Q3"}, column: statistic}
  - {label: "Table 7A, its chi-squared p-value", value: 0.016, analysis: a_beta,
     table: tests, where: {test: lr, h1: "1999Q3"}, column: p_value}
  - {label: "Table 7A, LR at 2007Q4", value: 1.7152, analysis: a_beta,
     table: tests, where: {test: lr, h1: "2007Q4"}, column: statistic}
  - {label: "Table 7A, its chi-squared p-value", value: 0.1903, analysis: a_beta,
     table: tests, where: {test: lr, h1: "2007Q4"}, column: p_value}
  - {label: "Table 7A, minimum-p test's p-value", value: 0.20736, analysis: a_beta,
     table: tests, where: {test: min_p}, column: p_value}
  - {label: "Table 7B, LR at 1987Q3", value: 0.2988, analysis: b_alpha_and_beta,
     table: tests, where: {test: lr, h1: "1987Q3"}, column: statistic}
  - {label: "Table 7B, its chi-squared p-value", value: 0.9603, analysis: b_alpha_and_beta,
     table: tests, where: {test: lr, h1: "1987Q3"}, column: p_value}
  - {label: "Table 7B, LR at 1999Q3", value: 8.0054, analysis: b_alpha_and_beta,
     table: tests, where: {test: lr, h1: "1999Q3"}, column: statistic}
  - {label: "Table 7B, its chi-squared p-value", value: 0.0459, analysis: b_alpha_and_beta,
     table: tests, where: {test: lr, h1: "1999Q3"}, column: p_value}
  - {label: "Table 7B, LR at 2007Q4", value: 22.765, analysis: b_alpha_and_beta,
     table: tests, where: {test: lr, h1: "2007Q4"}, column: statistic}
  - {label: "Table 7B, minimum-p test's p-value", value: 0.08027, analysis: b_alpha_and_beta,
     table: tests, where: {test: min_p}, column: p_value}
  - {label: "Table 7C, LR at 1999Q3, 2007Q4", value: 34.485, analysis: c_two_or_three,
     table: tests, where: {test: lr, h1: "1999Q3, 2007Q4"}, column: statistic}
  - {label: "Table 7C, LR at 1987Q3, 1999Q3, 2007Q4", value: 36.497, analysis: c_two_or_three,
     table: tests, where: {test: lr, h1: "1987Q3, 1999Q3, 2007Q4"}, column: statistic}
  - {label: "Table 7C, minimum-p test's p-value", value: 0.03345, analysis: c_two_or_three,
     table: tests, where: {test: min_p}, column: p_value}
  - {label: "Table 7D, log-likelihood with two breaks", value: 1698.5, analysis: d_black_monday,
     table: scenarios, where: {scenario: 0}, column: concentrated_loglik}
  - {label: "Table 7D, LR at 1987Q3, 1999Q3, 2007Q4", value: 2.012, analysis: d_black_monday,
     table: tests, where: {test: lr, h1: "1987Q3, 1999Q3, 2007Q4"}, column: statistic}
  - {label: "Table 7D, its chi-squared p-value", value: 0.5699, analysis: d_black_monday,
     table: tests, where: {test: lr, h1: "1987Q3, 1999Q3, 2007Q4"}, column: p_value}
  - {label: "Table 7D, minimum-p test's p-value", value: 0.53846, analysis: d_black_monday,
     table: tests, where: {test: min_p}, column: p_value}
