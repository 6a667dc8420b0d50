# Size of the common-break test at 5%, and coverage of the 95% date interval, where no paper reports them.
title: The common-break test beyond intercept shifts
experiment: common_break_size
replications: 1000
seed: 1
parameters: {rows: 200, shift: 1}
runs:
  - {label: intercepts}
  - {label: small shifts in the intercepts, parameters: {shift: 0.3}}
  - {label: slopes, parameters: {regressor: stationary}}
  - {label: trends, parameters: {regressor: trend}}
  - {label: integrated regressors, parameters: {regressor: integrated}}
  - {label: intercept and slope of one equation, parameters: {layout: within, regressor: stationary}}
  - {label: intercept and trend of one equation, parameters: {layout: within, regressor: trend}}
  - {label: "intercept and trend of one equation, large shifts", parameters: {layout: within, regressor: trend, shift: 4}}
  - {label: intercept and integrated regressor of one equation, parameters: {layout: within, regressor: integrated}}
  - {label: intercepts and covariance, parameters: {layout: covariance, bootstrap: residual_bootstrap}}
  - {label: "intercepts and covariance, t errors", parameters: {layout: covariance, errors: student, bootstrap: residual_bootstrap}}
  - {label: two breaks, parameters: {breaks: 2}}
  - {label: two of three equations, parameters: {layout: third}}
  - {label: "heteroskedastic, white", parameters: {regressor: stationary, errors: heteroskedastic, covariance: white, bootstrap: wild_recursive}}
  - {label: "serial correlation, classical", parameters: {errors: serial}}
  - {label: "serial correlation, hac", parameters: {errors: serial, covariance: hac}}
