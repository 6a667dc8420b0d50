# Rejection rates of the bootstrap sup-Wald test: one structural break; 1 against 2 breaks.
# A cell is <scheme>_<level in percent>. A shift of 0 gives the size.
title: Boldea, Cornea-Madeira and Hall (2019), Table A.2
paper: boldea_cornea_madeira_hall
experiment: wild_bootstrap
replications: 1000
seed: 1
parameters: {structural_break: true}
runs:
  - {table: A.2, label: "Case A, T=120, g=0", parameters: {case: A, rows: 120, shift: 0}, selected: true,
     cells: {recursive_10: 0.107, recursive_5: 0.05, recursive_1: 0.012, fixed_10: 0.155, fixed_5: 0.099, fixed_1: 0.056}}
  - {table: A.2, label: "Case A, T=120, g=0.3", parameters: {case: A, rows: 120, shift: 0.3}, selected: true,
     cells: {recursive_10: 0.549, recursive_5: 0.369, recursive_1: 0.108, fixed_10: 0.615, fixed_5: 0.456, fixed_1: 0.198}}
  - {table: A.2, label: "Case A, T=120, g=0.4", parameters: {case: A, rows: 120, shift: 0.4},
     cells: {recursive_10: 0.781, recursive_5: 0.603, recursive_1: 0.248, fixed_10: 0.822, fixed_5: 0.678, fixed_1: 0.385}}
  - {table: A.2, label: "Case A, T=240, g=0", parameters: {case: A, rows: 240, shift: 0}, selected: true,
     cells: {recursive_10: 0.102, recursive_5: 0.049, recursive_1: 0.005, fixed_10: 0.125, fixed_5: 0.071, fixed_1: 0.034}}
  - {table: A.2, label: "Case A, T=240, g=0.3", parameters: {case: A, rows: 240, shift: 0.3},
     cells: {recursive_10: 0.995, recursive_5: 0.989, recursive_1: 0.899, fixed_10: 0.996, fixed_5: 0.986, fixed_1: 0.922}}
  - {table: A.2, label: "Case A, T=240, g=0.4", parameters: {case: A, rows: 240, shift: 0.4},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 0.988, fixed_10: 1, fixed_5: 1, fixed_1: 0.991}}
  - {table: A.2, label: "Case A, T=480, g=0", parameters: {case: A, rows: 480, shift: 0},
     cells: {recursive_10: 0.08, recursive_5: 0.045, recursive_1: 0.01, fixed_10: 0.086, fixed_5: 0.044, fixed_1: 0.008}}
  - {table: A.2, label: "Case A, T=480, g=0.3", parameters: {case: A, rows: 480, shift: 0.3},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.2, label: "Case A, T=480, g=0.4", parameters: {case: A, rows: 480, shift: 0.4},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.2, label: "Case B, T=120, g=0", parameters: {case: B, rows: 120, shift: 0}, selected: true,
     cells: {recursive_10: 0.097, recursive_5: 0.046, recursive_1: 0.01, fixed_10: 0.16, fixed_5: 0.102, fixed_1: 0.065}}
  - {table: A.2, label: "Case B, T=120, g=0.3", parameters: {case: B, rows: 120, shift: 0.3},
     cells: {recursive_10: 0.623, recursive_5: 0.448, recursive_1: 0.161, fixed_10: 0.672, fixed_5: 0.539, fixed_1: 0.262}}
  - {table: A.2, label: "Case B, T=120, g=0.4", parameters: {case: B, rows: 120, shift: 0.4},
     cells: {recursive_10: 0.822, recursive_5: 0.676, recursive_1: 0.311, fixed_10: 0.841, fixed_5: 0.736, fixed_1: 0.447}}
  - {table: A.2, label: "Case B, T=240, g=0", parameters: {case: B, rows: 240, shift: 0},
     cells: {recursive_10: 0.106, recursive_5: 0.052, recursive_1: 0.012, fixed_10: 0.138, fixed_5: 0.081, fixed_1: 0.03}}
  - {table: A.2, label: "Case B, T=240, g=0.3", parameters: {case: B, rows: 240, shift: 0.3},
     cells: {recursive_10: 0.993, recursive_5: 0.975, recursive_1: 0.862, fixed_10: 0.991, fixed_5: 0.93, fixed_1: 0.915}}
  - {table: A.2, label: "Case B, T=240, g=0.4", parameters: {case: B, rows: 240, shift: 0.4},
     cells: {recursive_10: 0.999, recursive_5: 0.996, recursive_1: 0.966, fixed_10: 1, fixed_5: 0.999, fixed_1: 0.983}}
  - {table: A.2, label: "Case B, T=480, g=0", parameters: {case: B, rows: 480, shift: 0},
     cells: {recursive_10: 0.08, recursive_5: 0.042, recursive_1: 0.009, fixed_10: 0.084, fixed_5: 0.048, fixed_1: 0.008}}
  - {table: A.2, label: "Case B, T=480, g=0.3", parameters: {case: B, rows: 480, shift: 0.3},
     cells: {recursive_10: 1, recursive_5: 0.998, recursive_1: 0.995, fixed_10: 0.998, fixed_5: 0.997, fixed_1: 0.995}}
  - {table: A.2, label: "Case B, T=480, g=0.4", parameters: {case: B, rows: 480, shift: 0.4},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 0.999}}
  - {table: A.2, label: "Case C, T=120, g=0", parameters: {case: C, rows: 120, shift: 0}, selected: true,
     cells: {recursive_10: 0.105, recursive_5: 0.052, recursive_1: 0.009, fixed_10: 0.163, fixed_5: 0.11, fixed_1: 0.058}}
  - {table: A.2, label: "Case C, T=120, g=0.3", parameters: {case: C, rows: 120, shift: 0.3},
     cells: {recursive_10: 0.263, recursive_5: 0.148, recursive_1: 0.033, fixed_10: 0.361, fixed_5: 0.214, fixed_1: 0.066}}
  - {table: A.2, label: "Case C, T=120, g=0.4", parameters: {case: C, rows: 120, shift: 0.4}, selected: true,
     cells: {recursive_10: 0.401, recursive_5: 0.245, recursive_1: 0.075, fixed_10: 0.511, fixed_5: 0.346, fixed_1: 0.13}}
  - {table: A.2, label: "Case C, T=240, g=0", parameters: {case: C, rows: 240, shift: 0},
     cells: {recursive_10: 0.11, recursive_5: 0.048, recursive_1: 0.009, fixed_10: 0.132, fixed_5: 0.083, fixed_1: 0.024}}
  - {table: A.2, label: "Case C, T=240, g=0.3", parameters: {case: C, rows: 240, shift: 0.3},
     cells: {recursive_10: 0.831, recursive_5: 0.687, recursive_1: 0.314, fixed_10: 0.872, fixed_5: 0.776, fixed_1: 0.472}}
  - {table: A.2, label: "Case C, T=240, g=0.4", parameters: {case: C, rows: 240, shift: 0.4},
     cells: {recursive_10: 0.985, recursive_5: 0.934, recursive_1: 0.687, fixed_10: 0.99, fixed_5: 0.97, fixed_1: 0.801}}
  - {table: A.2, label: "Case C, T=480, g=0", parameters: {case: C, rows: 480, shift: 0},
     cells: {recursive_10: 0.104, recursive_5: 0.056, recursive_1: 0.005, fixed_10: 0.112, fixed_5: 0.061, fixed_1: 0.012}}
  - {table: A.2, label: "Case C, T=480, g=0.3", parameters: {case: C, rows: 480, shift: 0.3},
     cells: {recursive_10: 1, recursive_5: 0.999, recursive_1: 0.984, fixed_10: 1, fixed_5: 0.999, fixed_1: 0.992}}
  - {table: A.2, label: "Case C, T=480, g=0.4", parameters: {case: C, rows: 480, shift: 0.4},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.2, label: "Case D, T=120, g=0", parameters: {case: D, rows: 120, shift: 0}, selected: true,
     cells: {recursive_10: 0.116, recursive_5: 0.058, recursive_1: 0.015, fixed_10: 0.153, fixed_5: 0.095, fixed_1: 0.053}}
  - {table: A.2, label: "Case D, T=120, g=0.3", parameters: {case: D, rows: 120, shift: 0.3},
     cells: {recursive_10: 0.398, recursive_5: 0.241, recursive_1: 0.065, fixed_10: 0.512, fixed_5: 0.332, fixed_1: 0.133}}
  - {table: A.2, label: "Case D, T=120, g=0.4", parameters: {case: D, rows: 120, shift: 0.4},
     cells: {recursive_10: 0.648, recursive_5: 0.4333, recursive_1: 0.14, fixed_10: 0.725, fixed_5: 0.548, fixed_1: 0.242}}
  - {table: A.2, label: "Case D, T=240, g=0", parameters: {case: D, rows: 240, shift: 0},
     cells: {recursive_10: 0.115, recursive_5: 0.06, recursive_1: 0.01, fixed_10: 0.149, fixed_5: 0.091, fixed_1: 0.029}}
  - {table: A.2, label: "Case D, T=240, g=0.3", parameters: {case: D, rows: 240, shift: 0.3},
     cells: {recursive_10: 0.989, recursive_5: 0.946, recursive_1: 0.73, fixed_10: 0.989, fixed_5: 0.971, fixed_1: 0.827}}
  - {table: A.2, label: "Case D, T=240, g=0.4", parameters: {case: D, rows: 240, shift: 0.4},
     cells: {recursive_10: 1, recursive_5: 0.998, recursive_1: 0.956, fixed_10: 1, fixed_5: 0.999, fixed_1: 0.979}}
  - {table: A.2, label: "Case D, T=480, g=0", parameters: {case: D, rows: 480, shift: 0},
     cells: {recursive_10: 0.096, recursive_5: 0.04, recursive_1: 0.013, fixed_10: 0.095, fixed_5: 0.053, fixed_1: 0.015}}
  - {table: A.2, label: "Case D, T=480, g=0.3", parameters: {case: D, rows: 480, shift: 0.3},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.2, label: "Case D, T=480, g=0.4", parameters: {case: D, rows: 480, shift: 0.4},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
