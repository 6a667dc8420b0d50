# Size at 10, 5 and 1%. Every second run is selected.
title: Oka and Perron (2018), Table 1
paper: oka_perron
experiment: common_break_intercepts
replications: 500
seed: 1
parameters: {rows: 100, dates: [50, 50], trims: [0.15], draws: 3000}
runs:
  - {table: "1", label: "AR 0, shifts 0.5 and 0.5", parameters: {autoregression: 0, shifts: [0.5, 0.5]}, selected: true,
     cells: {reject_10_trim_15: 0.064, reject_5_trim_15: 0.036, reject_1_trim_15: 0.004}}
  - {table: "1", label: "AR 0.4, shifts 0.5 and 0.5", parameters: {autoregression: 0.4, shifts: [0.5, 0.5]},
     cells: {reject_10_trim_15: 0.086, reject_5_trim_15: 0.05, reject_1_trim_15: 0.004}}
  - {table: "1", label: "AR 0.8, shifts 0.5 and 0.5", parameters: {autoregression: 0.8, shifts: [0.5, 0.5]}, selected: true,
     cells: {reject_10_trim_15: 0.162, reject_5_trim_15: 0.104, reject_1_trim_15: 0.032}}
  - {table: "1", label: "AR 0, shifts 0.5 and 0.75", parameters: {autoregression: 0, shifts: [0.5, 0.75]},
     cells: {reject_10_trim_15: 0.07, reject_5_trim_15: 0.036, reject_1_trim_15: 0.004}}
  - {table: "1", label: "AR 0.4, shifts 0.5 and 0.75", parameters: {autoregression: 0.4, shifts: [0.5, 0.75]}, selected: true,
     cells: {reject_10_trim_15: 0.094, reject_5_trim_15: 0.054, reject_1_trim_15: 0.006}}
  - {table: "1", label: "AR 0.8, shifts 0.5 and 0.75", parameters: {autoregression: 0.8, shifts: [0.5, 0.75]},
     cells: {reject_10_trim_15: 0.158, reject_5_trim_15: 0.088, reject_1_trim_15: 0.032}}
  - {table: "1", label: "AR 0, shifts 0.5 and 1", parameters: {autoregression: 0, shifts: [0.5, 1]}, selected: true,
     cells: {reject_10_trim_15: 0.084, reject_5_trim_15: 0.036, reject_1_trim_15: 0.004}}
  - {table: "1", label: "AR 0.4, shifts 0.5 and 1", parameters: {autoregression: 0.4, shifts: [0.5, 1]},
     cells: {reject_10_trim_15: 0.106, reject_5_trim_15: 0.06, reject_1_trim_15: 0.01}}
  - {table: "1", label: "AR 0.8, shifts 0.5 and 1", parameters: {autoregression: 0.8, shifts: [0.5, 1]}, selected: true,
     cells: {reject_10_trim_15: 0.17, reject_5_trim_15: 0.098, reject_1_trim_15: 0.038}}
  - {table: "1", label: "AR 0, shifts 0.5 and 1.25", parameters: {autoregression: 0, shifts: [0.5, 1.25]},
     cells: {reject_10_trim_15: 0.086, reject_5_trim_15: 0.044, reject_1_trim_15: 0.004}}
  - {table: "1", label: "AR 0.4, shifts 0.5 and 1.25", parameters: {autoregression: 0.4, shifts: [0.5, 1.25]}, selected: true,
     cells: {reject_10_trim_15: 0.108, reject_5_trim_15: 0.058, reject_1_trim_15: 0.014}}
  - {table: "1", label: "AR 0.8, shifts 0.5 and 1.25", parameters: {autoregression: 0.8, shifts: [0.5, 1.25]},
     cells: {reject_10_trim_15: 0.182, reject_5_trim_15: 0.104, reject_1_trim_15: 0.04}}
  - {table: "1", label: "AR 0, shifts 0.5 and 1.5", parameters: {autoregression: 0, shifts: [0.5, 1.5]}, selected: true,
     cells: {reject_10_trim_15: 0.096, reject_5_trim_15: 0.05, reject_1_trim_15: 0.006}}
  - {table: "1", label: "AR 0.4, shifts 0.5 and 1.5", parameters: {autoregression: 0.4, shifts: [0.5, 1.5]},
     cells: {reject_10_trim_15: 0.12, reject_5_trim_15: 0.056, reject_1_trim_15: 0.01}}
  - {table: "1", label: "AR 0.8, shifts 0.5 and 1.5", parameters: {autoregression: 0.8, shifts: [0.5, 1.5]}, selected: true,
     cells: {reject_10_trim_15: 0.186, reject_5_trim_15: 0.108, reject_1_trim_15: 0.036}}
  - {table: "1", label: "AR 0, shifts 0.75 and 0.75", parameters: {autoregression: 0, shifts: [0.75, 0.75]},
     cells: {reject_10_trim_15: 0.084, reject_5_trim_15: 0.032, reject_1_trim_15: 0.004}}
  - {table: "1", label: "AR 0.4, shifts 0.75 and 0.75", parameters: {autoregression: 0.4, shifts: [0.75, 0.75]}, selected: true,
     cells: {reject_10_trim_15: 0.112, reject_5_trim_15: 0.046, reject_1_trim_15: 0.004}}
  - {table: "1", label: "AR 0.8, shifts 0.75 and 0.75", parameters: {autoregression: 0.8, shifts: [0.75, 0.75]},
     cells: {reject_10_trim_15: 0.158, reject_5_trim_15: 0.086, reject_1_trim_15: 0.03}}
  - {table: "1", label: "AR 0, shifts 0.75 and 1", parameters: {autoregression: 0, shifts: [0.75, 1]}, selected: true,
     cells: {reject_10_trim_15: 0.088, reject_5_trim_15: 0.04, reject_1_trim_15: 0.004}}
  - {table: "1", label: "AR 0.4, shifts 0.75 and 1", parameters: {autoregression: 0.4, shifts: [0.75, 1]},
     cells: {reject_10_trim_15: 0.108, reject_5_trim_15: 0.05, reject_1_trim_15: 0.01}}
  - {table: "1", label: "AR 0.8, shifts 0.75 and 1", parameters: {autoregression: 0.8, shifts: [0.75, 1]}, selected: true,
     cells: {reject_10_trim_15: 0.154, reject_5_trim_15: 0.082, reject_1_trim_15: 0.03}}
  - {table: "1", label: "AR 0, shifts 0.75 and 1.25", parameters: {autoregression: 0, shifts: [0.75, 1.25]},
     cells: {reject_10_trim_15: 0.086, reject_5_trim_15: 0.05, reject_1_trim_15: 0.006}}
  - {table: "1", label: "AR 0.4, shifts 0.75 and 1.25", parameters: {autoregression: 0.4, shifts: [0.75, 1.25]}, selected: true,
     cells: {reject_10_trim_15: 0.104, reject_5_trim_15: 0.06, reject_1_trim_15: 0.006}}
  - {table: "1", label: "AR 0.8, shifts 0.75 and 1.25", parameters: {autoregression: 0.8, shifts: [0.75, 1.25]},
     cells: {reject_10_trim_15: 0.156, reject_5_trim_15: 0.088, reject_1_trim_15: 0.028}}
  - {table: "1", label: "AR 0, shifts 0.75 and 1.5", parameters: {autoregression: 0, shifts: [0.75, 1.5]}, selected: true,
     cells: {reject_10_trim_15: 0.09, reject_5_trim_15: 0.052, reject_1_trim_15: 0.006}}
  - {table: "1", label: "AR 0.4, shifts 0.75 and 1.5", parameters: {autoregression: 0.4, shifts: [0.75, 1.5]},
     cells: {reject_10_trim_15: 0.118, reject_5_trim_15: 0.058, reject_1_trim_15: 0.01}}
  - {table: "1", label: "AR 0.8, shifts 0.75 and 1.5", parameters: {autoregression: 0.8, shifts: [0.75, 1.5]}, selected: true,
     cells: {reject_10_trim_15: 0.166, reject_5_trim_15: 0.09, reject_1_trim_15: 0.028}}
  - {table: "1", label: "AR 0, shifts 1 and 1", parameters: {autoregression: 0, shifts: [1, 1]},
     cells: {reject_10_trim_15: 0.09, reject_5_trim_15: 0.044, reject_1_trim_15: 0.008}}
  - {table: "1", label: "AR 0.4, shifts 1 and 1", parameters: {autoregression: 0.4, shifts: [1, 1]}, selected: true,
     cells: {reject_10_trim_15: 0.104, reject_5_trim_15: 0.06, reject_1_trim_15: 0.012}}
  - {table: "1", label: "AR 0.8, shifts 1 and 1", parameters: {autoregression: 0.8, shifts: [1, 1]},
     cells: {reject_10_trim_15: 0.15, reject_5_trim_15: 0.078, reject_1_trim_15: 0.022}}
  - {table: "1", label: "AR 0, shifts 1 and 1.25", parameters: {autoregression: 0, shifts: [1, 1.25]}, selected: true,
     cells: {reject_10_trim_15: 0.086, reject_5_trim_15: 0.05, reject_1_trim_15: 0.01}}
  - {table: "1", label: "AR 0.4, shifts 1 and 1.25", parameters: {autoregression: 0.4, shifts: [1, 1.25]},
     cells: {reject_10_trim_15: 0.09, reject_5_trim_15: 0.06, reject_1_trim_15: 0.01}}
  - {table: "1", label: "AR 0.8, shifts 1 and 1.25", parameters: {autoregression: 0.8, shifts: [1, 1.25]}, selected: true,
     cells: {reject_10_trim_15: 0.14, reject_5_trim_15: 0.072, reject_1_trim_15: 0.026}}
  - {table: "1", label: "AR 0, shifts 1 and 1.5", parameters: {autoregression: 0, shifts: [1, 1.5]},
     cells: {reject_10_trim_15: 0.092, reject_5_trim_15: 0.05, reject_1_trim_15: 0.012}}
  - {table: "1", label: "AR 0.4, shifts 1 and 1.5", parameters: {autoregression: 0.4, shifts: [1, 1.5]}, selected: true,
     cells: {reject_10_trim_15: 0.096, reject_5_trim_15: 0.056, reject_1_trim_15: 0.012}}
  - {table: "1", label: "AR 0.8, shifts 1 and 1.5", parameters: {autoregression: 0.8, shifts: [1, 1.5]},
     cells: {reject_10_trim_15: 0.152, reject_5_trim_15: 0.07, reject_1_trim_15: 0.026}}
  - {table: "1", label: "AR 0, shifts 1.25 and 1.25", parameters: {autoregression: 0, shifts: [1.25, 1.25]}, selected: true,
     cells: {reject_10_trim_15: 0.08, reject_5_trim_15: 0.044, reject_1_trim_15: 0.008}}
  - {table: "1", label: "AR 0.4, shifts 1.25 and 1.25", parameters: {autoregression: 0.4, shifts: [1.25, 1.25]},
     cells: {reject_10_trim_15: 0.084, reject_5_trim_15: 0.052, reject_1_trim_15: 0.012}}
  - {table: "1", label: "AR 0.8, shifts 1.25 and 1.25", parameters: {autoregression: 0.8, shifts: [1.25, 1.25]}, selected: true,
     cells: {reject_10_trim_15: 0.118, reject_5_trim_15: 0.058, reject_1_trim_15: 0.018}}
  - {table: "1", label: "AR 0, shifts 1.25 and 1.5", parameters: {autoregression: 0, shifts: [1.25, 1.5]},
     cells: {reject_10_trim_15: 0.074, reject_5_trim_15: 0.042, reject_1_trim_15: 0.01}}
  - {table: "1", label: "AR 0.4, shifts 1.25 and 1.5", parameters: {autoregression: 0.4, shifts: [1.25, 1.5]}, selected: true,
     cells: {reject_10_trim_15: 0.08, reject_5_trim_15: 0.044, reject_1_trim_15: 0.01}}
  - {table: "1", label: "AR 0.8, shifts 1.25 and 1.5", parameters: {autoregression: 0.8, shifts: [1.25, 1.5]},
     cells: {reject_10_trim_15: 0.112, reject_5_trim_15: 0.056, reject_1_trim_15: 0.018}}
  - {table: "1", label: "AR 0, shifts 1.5 and 1.5", parameters: {autoregression: 0, shifts: [1.5, 1.5]}, selected: true,
     cells: {reject_10_trim_15: 0.074, reject_5_trim_15: 0.038, reject_1_trim_15: 0.01}}
  - {table: "1", label: "AR 0.4, shifts 1.5 and 1.5", parameters: {autoregression: 0.4, shifts: [1.5, 1.5]},
     cells: {reject_10_trim_15: 0.088, reject_5_trim_15: 0.04, reject_1_trim_15: 0.01}}
  - {table: "1", label: "AR 0.8, shifts 1.5 and 1.5", parameters: {autoregression: 0.8, shifts: [1.5, 1.5]}, selected: true,
     cells: {reject_10_trim_15: 0.106, reject_5_trim_15: 0.048, reject_1_trim_15: 0.018}}
