# Where the estimated break fraction falls. Each cell is a bin of width 0.02, named by its centre.
# The GMM estimate stays diffuse as T grows, while the 2SLS estimate closes in on the truth.
title: Hall, Han and Boldea (2009), Figures 1 to 3
paper: hall_han_boldea
experiment: two_stage_against_gmm
replications: 1000
seed: 1
runs:
  - {table: Figure 1, label: "GMM, one break, T=120", parameters: {estimator: gmm, rows: 120, breaks: [0.5]}}
  - {table: Figure 1, label: "GMM, one break, T=240", parameters: {estimator: gmm, rows: 240, breaks: [0.5]}}
  - {table: Figure 1, label: "GMM, one break, T=480", parameters: {estimator: gmm, rows: 480, breaks: [0.5]}}
  - {table: Figure 1, label: "2SLS, one break, T=120", parameters: {estimator: 2sls, rows: 120, breaks: [0.5]}}
  - {table: Figure 1, label: "2SLS, one break, T=240", parameters: {estimator: 2sls, rows: 240, breaks: [0.5]}}
  - {table: Figure 1, label: "2SLS, one break, T=480", parameters: {estimator: 2sls, rows: 480, breaks: [0.5]}}
  - {table: Figure 2, label: "GMM, no break, T=480", parameters: {estimator: gmm, rows: 480}}
  - {table: Figure 2, label: "2SLS, no break, T=480", parameters: {estimator: 2sls, rows: 480}}
  - {table: Figure 3, label: "2SLS, two breaks, T=120", parameters: {rows: 120, fitted_breaks: 2, breaks: [0.333334, 0.666667]}}
  - {table: Figure 3, label: "2SLS, two breaks, T=240", parameters: {rows: 240, fitted_breaks: 2, breaks: [0.333334, 0.666667]}}
  - {table: Figure 3, label: "2SLS, two breaks, T=480", parameters: {rows: 480, fitted_breaks: 2, breaks: [0.333334, 0.666667]}}
