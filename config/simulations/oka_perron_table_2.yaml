# Size and power at 5%. Every second row of the table has one pair of dates selected, in rotation.
title: Oka and Perron (2018), Table 2
paper: oka_perron
experiment: common_break_intercepts
replications: 500
seed: 1
parameters: {rows: 100, trims: [0.15, 0.1], draws: 3000}
runs:
  - {table: "2", label: "correlation 0, AR 0, shifts 0.5 and 0.5, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0, shifts: [0.5, 0.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.024, reject_5_trim_10: 0.03}}
  - {table: "2", label: "correlation 0, AR 0, shifts 0.5 and 0.5, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0, shifts: [0.5, 0.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.018, reject_5_trim_10: 0.03}}
  - {table: "2", label: "correlation 0, AR 0, shifts 0.5 and 0.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0, shifts: [0.5, 0.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.05, reject_5_trim_10: 0.06}}
  - {table: "2", label: "correlation 0, AR 0, shifts 0.5 and 1, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0, shifts: [0.5, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.03, reject_5_trim_10: 0.034}}
  - {table: "2", label: "correlation 0, AR 0, shifts 0.5 and 1, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0, shifts: [0.5, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.026, reject_5_trim_10: 0.038}}
  - {table: "2", label: "correlation 0, AR 0, shifts 0.5 and 1, dates 35 and 50", selected: true,
     parameters: {correlation: 0, autoregression: 0, shifts: [0.5, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.154, reject_5_trim_10: 0.166}}
  - {table: "2", label: "correlation 0, AR 0, shifts 0.5 and 1.5, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0, shifts: [0.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.036, reject_5_trim_10: 0.038}}
  - {table: "2", label: "correlation 0, AR 0, shifts 0.5 and 1.5, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0, shifts: [0.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.034, reject_5_trim_10: 0.048}}
  - {table: "2", label: "correlation 0, AR 0, shifts 0.5 and 1.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0, shifts: [0.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.226, reject_5_trim_10: 0.228}}
  - {table: "2", label: "correlation 0, AR 0, shifts 1 and 1, dates 50 and 50", selected: true,
     parameters: {correlation: 0, autoregression: 0, shifts: [1, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.032, reject_5_trim_10: 0.034}}
  - {table: "2", label: "correlation 0, AR 0, shifts 1 and 1, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0, shifts: [1, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.048, reject_5_trim_10: 0.028}}
  - {table: "2", label: "correlation 0, AR 0, shifts 1 and 1, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0, shifts: [1, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.55, reject_5_trim_10: 0.554}}
  - {table: "2", label: "correlation 0, AR 0, shifts 1 and 1.5, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0, shifts: [1, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.036, reject_5_trim_10: 0.038}}
  - {table: "2", label: "correlation 0, AR 0, shifts 1 and 1.5, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0, shifts: [1, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.022, reject_5_trim_10: 0.022}}
  - {table: "2", label: "correlation 0, AR 0, shifts 1 and 1.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0, shifts: [1, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.728, reject_5_trim_10: 0.73}}
  - {table: "2", label: "correlation 0, AR 0, shifts 1.5 and 1.5, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0, shifts: [1.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.034, reject_5_trim_10: 0.034}}
  - {table: "2", label: "correlation 0, AR 0, shifts 1.5 and 1.5, dates 35 and 35", selected: true,
     parameters: {correlation: 0, autoregression: 0, shifts: [1.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.012, reject_5_trim_10: 0.012}}
  - {table: "2", label: "correlation 0, AR 0, shifts 1.5 and 1.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0, shifts: [1.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.932, reject_5_trim_10: 0.932}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 0.5 and 0.5, dates 50 and 50", selected: true,
     parameters: {correlation: 0, autoregression: 0.4, shifts: [0.5, 0.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.036, reject_5_trim_10: 0.044}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 0.5 and 0.5, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [0.5, 0.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.026, reject_5_trim_10: 0.04}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 0.5 and 0.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [0.5, 0.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.064, reject_5_trim_10: 0.08}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 0.5 and 1, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [0.5, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.038, reject_5_trim_10: 0.05}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 0.5 and 1, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [0.5, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.04, reject_5_trim_10: 0.056}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 0.5 and 1, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [0.5, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.182, reject_5_trim_10: 0.188}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 0.5 and 1.5, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [0.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.048, reject_5_trim_10: 0.056}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 0.5 and 1.5, dates 35 and 35", selected: true,
     parameters: {correlation: 0, autoregression: 0.4, shifts: [0.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.036, reject_5_trim_10: 0.05}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 0.5 and 1.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [0.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.25, reject_5_trim_10: 0.3}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 1 and 1, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [1, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.044, reject_5_trim_10: 0.044}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 1 and 1, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [1, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.054, reject_5_trim_10: 0.036}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 1 and 1, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [1, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.586, reject_5_trim_10: 0.569}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 1 and 1.5, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [1, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.048, reject_5_trim_10: 0.048}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 1 and 1.5, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [1, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.062, reject_5_trim_10: 0.032}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 1 and 1.5, dates 35 and 50", selected: true,
     parameters: {correlation: 0, autoregression: 0.4, shifts: [1, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.732, reject_5_trim_10: 0.734}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 1.5 and 1.5, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [1.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.036, reject_5_trim_10: 0.036}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 1.5 and 1.5, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [1.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.018, reject_5_trim_10: 0.018}}
  - {table: "2", label: "correlation 0, AR 0.4, shifts 1.5 and 1.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0.4, shifts: [1.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.934, reject_5_trim_10: 0.945}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 0.5 and 0.5, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [0.5, 0.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.082, reject_5_trim_10: 0.092}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 0.5 and 0.5, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [0.5, 0.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.096, reject_5_trim_10: 0.102}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 0.5 and 0.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [0.5, 0.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.172, reject_5_trim_10: 0.215}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 0.5 and 1, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [0.5, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.078, reject_5_trim_10: 0.084}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 0.5 and 1, dates 35 and 35", selected: true,
     parameters: {correlation: 0, autoregression: 0.8, shifts: [0.5, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.1, reject_5_trim_10: 0.104}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 0.5 and 1, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [0.5, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.3, reject_5_trim_10: 0.39}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 0.5 and 1.5, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [0.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.09, reject_5_trim_10: 0.104}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 0.5 and 1.5, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [0.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.178, reject_5_trim_10: 0.096}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 0.5 and 1.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [0.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.37, reject_5_trim_10: 0.445}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 1 and 1, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [1, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.068, reject_5_trim_10: 0.068}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 1 and 1, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [1, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.08, reject_5_trim_10: 0.082}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 1 and 1, dates 35 and 50", selected: true,
     parameters: {correlation: 0, autoregression: 0.8, shifts: [1, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.668, reject_5_trim_10: 0.71}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 1 and 1.5, dates 50 and 50",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [1, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.056, reject_5_trim_10: 0.056}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 1 and 1.5, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [1, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.056, reject_5_trim_10: 0.056}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 1 and 1.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [1, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.774, reject_5_trim_10: 0.805}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 1.5 and 1.5, dates 50 and 50", selected: true,
     parameters: {correlation: 0, autoregression: 0.8, shifts: [1.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.044, reject_5_trim_10: 0.044}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 1.5 and 1.5, dates 35 and 35",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [1.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.032, reject_5_trim_10: 0.032}}
  - {table: "2", label: "correlation 0, AR 0.8, shifts 1.5 and 1.5, dates 35 and 50",
     parameters: {correlation: 0, autoregression: 0.8, shifts: [1.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.942, reject_5_trim_10: 0.955}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 0.5 and 0.5, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [0.5, 0.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.018, reject_5_trim_10: 0.022}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 0.5 and 0.5, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [0.5, 0.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.02, reject_5_trim_10: 0.026}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 0.5 and 0.5, dates 35 and 50", selected: true,
     parameters: {correlation: 0.5, autoregression: 0, shifts: [0.5, 0.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.106, reject_5_trim_10: 0.106}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 0.5 and 1, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [0.5, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.028, reject_5_trim_10: 0.034}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 0.5 and 1, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [0.5, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.038, reject_5_trim_10: 0.038}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 0.5 and 1, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [0.5, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.256, reject_5_trim_10: 0.248}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 0.5 and 1.5, dates 50 and 50", selected: true,
     parameters: {correlation: 0.5, autoregression: 0, shifts: [0.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.038, reject_5_trim_10: 0.038}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 0.5 and 1.5, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [0.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.04, reject_5_trim_10: 0.046}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 0.5 and 1.5, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [0.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.3, reject_5_trim_10: 0.298}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 1 and 1, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [1, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.028, reject_5_trim_10: 0.028}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 1 and 1, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [1, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.026, reject_5_trim_10: 0.028}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 1 and 1, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [1, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.73, reject_5_trim_10: 0.73}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 1 and 1.5, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [1, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.036, reject_5_trim_10: 0.036}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 1 and 1.5, dates 35 and 35", selected: true,
     parameters: {correlation: 0.5, autoregression: 0, shifts: [1, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.03, reject_5_trim_10: 0.03}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 1 and 1.5, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [1, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.826, reject_5_trim_10: 0.828}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 1.5 and 1.5, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [1.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.02, reject_5_trim_10: 0.02}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 1.5 and 1.5, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [1.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.02, reject_5_trim_10: 0.02}}
  - {table: "2", label: "correlation 0.5, AR 0, shifts 1.5 and 1.5, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0, shifts: [1.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.978, reject_5_trim_10: 0.978}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 0.5 and 0.5, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [0.5, 0.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.022, reject_5_trim_10: 0.034}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 0.5 and 0.5, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [0.5, 0.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.03, reject_5_trim_10: 0.038}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 0.5 and 0.5, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [0.5, 0.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.13, reject_5_trim_10: 0.138}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 0.5 and 1, dates 50 and 50", selected: true,
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [0.5, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.044, reject_5_trim_10: 0.044}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 0.5 and 1, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [0.5, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.032, reject_5_trim_10: 0.038}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 0.5 and 1, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [0.5, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.262, reject_5_trim_10: 0.268}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 0.5 and 1.5, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [0.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.044, reject_5_trim_10: 0.046}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 0.5 and 1.5, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [0.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.048, reject_5_trim_10: 0.052}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 0.5 and 1.5, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [0.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.318, reject_5_trim_10: 0.324}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 1 and 1, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [1, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.038, reject_5_trim_10: 0.038}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 1 and 1, dates 35 and 35", selected: true,
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [1, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.036, reject_5_trim_10: 0.042}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 1 and 1, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [1, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.752, reject_5_trim_10: 0.752}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 1 and 1.5, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [1, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.036, reject_5_trim_10: 0.036}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 1 and 1.5, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [1, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.034, reject_5_trim_10: 0.034}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 1 and 1.5, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [1, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.832, reject_5_trim_10: 0.834}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 1.5 and 1.5, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [1.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.022, reject_5_trim_10: 0.022}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 1.5 and 1.5, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [1.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.022, reject_5_trim_10: 0.022}}
  - {table: "2", label: "correlation 0.5, AR 0.4, shifts 1.5 and 1.5, dates 35 and 50", selected: true,
     parameters: {correlation: 0.5, autoregression: 0.4, shifts: [1.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.978, reject_5_trim_10: 0.978}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 0.5 and 0.5, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [0.5, 0.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.06, reject_5_trim_10: 0.07}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 0.5 and 0.5, dates 35 and 35", selected: true,
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [0.5, 0.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.074, reject_5_trim_10: 0.082}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 0.5 and 0.5, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [0.5, 0.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.214, reject_5_trim_10: 0.214}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 0.5 and 1, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [0.5, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.068, reject_5_trim_10: 0.07}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 0.5 and 1, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [0.5, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.076, reject_5_trim_10: 0.084}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 0.5 and 1, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [0.5, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.362, reject_5_trim_10: 0.364}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 0.5 and 1.5, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [0.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.062, reject_5_trim_10: 0.064}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 0.5 and 1.5, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [0.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.068, reject_5_trim_10: 0.074}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 0.5 and 1.5, dates 35 and 50", selected: true,
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [0.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.396, reject_5_trim_10: 0.4}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 1 and 1, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [1, 1], dates: [50, 50]}, cells: {reject_5_trim_15: 0.046, reject_5_trim_10: 0.046}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 1 and 1, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [1, 1], dates: [35, 35]}, cells: {reject_5_trim_15: 0.052, reject_5_trim_10: 0.056}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 1 and 1, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [1, 1], dates: [35, 50]}, cells: {reject_5_trim_15: 0.778, reject_5_trim_10: 0.776}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 1 and 1.5, dates 50 and 50", selected: true,
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [1, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.044, reject_5_trim_10: 0.044}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 1 and 1.5, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [1, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.042, reject_5_trim_10: 0.044}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 1 and 1.5, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [1, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.838, reject_5_trim_10: 0.838}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 1.5 and 1.5, dates 50 and 50",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [1.5, 1.5], dates: [50, 50]}, cells: {reject_5_trim_15: 0.026, reject_5_trim_10: 0.026}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 1.5 and 1.5, dates 35 and 35",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [1.5, 1.5], dates: [35, 35]}, cells: {reject_5_trim_15: 0.026, reject_5_trim_10: 0.026}}
  - {table: "2", label: "correlation 0.5, AR 0.8, shifts 1.5 and 1.5, dates 35 and 50",
     parameters: {correlation: 0.5, autoregression: 0.8, shifts: [1.5, 1.5], dates: [35, 50]}, cells: {reject_5_trim_15: 0.978, reject_5_trim_10: 0.978}}
