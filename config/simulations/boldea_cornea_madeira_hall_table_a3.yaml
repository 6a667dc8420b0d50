# Rejection rates of the bootstrap sup-Wald test: one reduced-form break; 0 against 1 break.
# A cell is <scheme>_<level in percent>. A shift of 0 gives the size.
title: Boldea, Cornea-Madeira and Hall (2019), Table A.3
paper: boldea_cornea_madeira_hall
experiment: wild_bootstrap
replications: 1000
seed: 1
parameters: {reduced_form_break: true}
runs:
  - {table: A.3, label: "Case A, T=120, g=0", parameters: {case: A, rows: 120, shift: 0}, selected: true,
     cells: {recursive_10: 0.102, recursive_5: 0.037, recursive_1: 0.009, fixed_10: 0.153, fixed_5: 0.071, fixed_1: 0.013}}
  - {table: A.3, label: "Case A, T=120, g=-0.05", parameters: {case: A, rows: 120, shift: -0.05},
     cells: {recursive_10: 0.523, recursive_5: 0.428, recursive_1: 0.225, fixed_10: 0.605, fixed_5: 0.506, fixed_1: 0.293}}
  - {table: A.3, label: "Case A, T=120, g=-0.07", parameters: {case: A, rows: 120, shift: -0.07},
     cells: {recursive_10: 0.679, recursive_5: 0.583, recursive_1: 0.381, fixed_10: 0.749, fixed_5: 0.663, fixed_1: 0.456}}
  - {table: A.3, label: "Case A, T=240, g=0", parameters: {case: A, rows: 240, shift: 0},
     cells: {recursive_10: 0.108, recursive_5: 0.057, recursive_1: 0.008, fixed_10: 0.14, fixed_5: 0.067, fixed_1: 0.012}}
  - {table: A.3, label: "Case A, T=240, g=-0.05", parameters: {case: A, rows: 240, shift: -0.05},
     cells: {recursive_10: 0.946, recursive_5: 0.913, recursive_1: 0.845, fixed_10: 0.951, fixed_5: 0.921, fixed_1: 0.86}}
  - {table: A.3, label: "Case A, T=240, g=-0.07", parameters: {case: A, rows: 240, shift: -0.07},
     cells: {recursive_10: 0.981, recursive_5: 0.967, recursive_1: 0.917, fixed_10: 0.987, fixed_5: 0.971, fixed_1: 0.927}}
  - {table: A.3, label: "Case A, T=480, g=0", parameters: {case: A, rows: 480, shift: 0},
     cells: {recursive_10: 0.109, recursive_5: 0.052, recursive_1: 0.009, fixed_10: 0.125, fixed_5: 0.06, fixed_1: 0.008}}
  - {table: A.3, label: "Case A, T=480, g=-0.05", parameters: {case: A, rows: 480, shift: -0.05},
     cells: {recursive_10: 0.999, recursive_5: 0.998, recursive_1: 0.993, fixed_10: 1, fixed_5: 0.998, fixed_1: 0.995}}
  - {table: A.3, label: "Case A, T=480, g=-0.07", parameters: {case: A, rows: 480, shift: -0.07},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 0.998, fixed_10: 1, fixed_5: 1, fixed_1: 0.997}}
  - {table: A.3, label: "Case B, T=120, g=0", parameters: {case: B, rows: 120, shift: 0},
     cells: {recursive_10: 0.101, recursive_5: 0.048, recursive_1: 0.01, fixed_10: 0.133, fixed_5: 0.078, fixed_1: 0.015}}
  - {table: A.3, label: "Case B, T=120, g=-0.05", parameters: {case: B, rows: 120, shift: -0.05},
     cells: {recursive_10: 0.545, recursive_5: 0.449, recursive_1: 0.281, fixed_10: 0.631, fixed_5: 0.515, fixed_1: 0.337}}
  - {table: A.3, label: "Case B, T=120, g=-0.07", parameters: {case: B, rows: 120, shift: -0.07},
     cells: {recursive_10: 0.689, recursive_5: 0.596, recursive_1: 0.434, fixed_10: 0.77, fixed_5: 0.68, fixed_1: 0.489}}
  - {table: A.3, label: "Case B, T=240, g=0", parameters: {case: B, rows: 240, shift: 0},
     cells: {recursive_10: 0.1, recursive_5: 0.054, recursive_1: 0.012, fixed_10: 0.122, fixed_5: 0.068, fixed_1: 0.015}}
  - {table: A.3, label: "Case B, T=240, g=-0.05", parameters: {case: B, rows: 240, shift: -0.05},
     cells: {recursive_10: 0.945, recursive_5: 0.921, recursive_1: 0.837, fixed_10: 0.958, fixed_5: 0.933, fixed_1: 0.859}}
  - {table: A.3, label: "Case B, T=240, g=-0.07", parameters: {case: B, rows: 240, shift: -0.07},
     cells: {recursive_10: 0.979, recursive_5: 0.967, recursive_1: 0.92, fixed_10: 0.988, fixed_5: 0.975, fixed_1: 0.933}}
  - {table: A.3, label: "Case B, T=480, g=0", parameters: {case: B, rows: 480, shift: 0},
     cells: {recursive_10: 0.11, recursive_5: 0.054, recursive_1: 0.007, fixed_10: 0.128, fixed_5: 0.059, fixed_1: 0.012}}
  - {table: A.3, label: "Case B, T=480, g=-0.05", parameters: {case: B, rows: 480, shift: -0.05},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 0.997, fixed_1: 0.992}}
  - {table: A.3, label: "Case B, T=480, g=-0.07", parameters: {case: B, rows: 480, shift: -0.07},
     cells: {recursive_10: 1, recursive_5: 0.999, recursive_1: 0.998, fixed_10: 1, fixed_5: 0.999, fixed_1: 0.998}}
  - {table: A.3, label: "Case C, T=120, g=0", parameters: {case: C, rows: 120, shift: 0},
     cells: {recursive_10: 0.096, recursive_5: 0.043, recursive_1: 0.009, fixed_10: 0.156, fixed_5: 0.075, fixed_1: 0.017}}
  - {table: A.3, label: "Case C, T=120, g=-0.05", parameters: {case: C, rows: 120, shift: -0.05},
     cells: {recursive_10: null, recursive_5: 0.287, recursive_1: 0.113, fixed_10: 0.508, fixed_5: 0.374, fixed_1: 0.184}}
  - {table: A.3, label: "Case C, T=120, g=-0.07", parameters: {case: C, rows: 120, shift: -0.07},
     cells: {recursive_10: 0.549, recursive_5: 0.438, recursive_1: 0.229, fixed_10: 0.666, fixed_5: 0.538, fixed_1: 0.335}}
  - {table: A.3, label: "Case C, T=240, g=0", parameters: {case: C, rows: 240, shift: 0},
     cells: {recursive_10: 0.118, recursive_5: 0.06, recursive_1: 0.006, fixed_10: 0.156, fixed_5: 0.086, fixed_1: 0.014}}
  - {table: A.3, label: "Case C, T=240, g=-0.05", parameters: {case: C, rows: 240, shift: -0.05},
     cells: {recursive_10: 0.888, recursive_5: 0.835, recursive_1: 0.718, fixed_10: 0.913, fixed_5: 0.873, fixed_1: 0.762}}
  - {table: A.3, label: "Case C, T=240, g=-0.07", parameters: {case: C, rows: 240, shift: -0.07},
     cells: {recursive_10: 0.943, recursive_5: 0.92, recursive_1: 0.835, fixed_10: 0.96, fixed_5: 0.937, fixed_1: 0.867}}
  - {table: A.3, label: "Case C, T=480, g=0", parameters: {case: C, rows: 480, shift: 0},
     cells: {recursive_10: 0.108, recursive_5: 0.059, recursive_1: 0.011, fixed_10: 0.126, fixed_5: 0.071, fixed_1: 0.014}}
  - {table: A.3, label: "Case C, T=480, g=-0.05", parameters: {case: C, rows: 480, shift: -0.05},
     cells: {recursive_10: 0.999, recursive_5: 0.996, recursive_1: 0.986, fixed_10: 0.999, fixed_5: 0.995, fixed_1: 0.985}}
  - {table: A.3, label: "Case C, T=480, g=-0.07", parameters: {case: C, rows: 480, shift: -0.07},
     cells: {recursive_10: 0.999, recursive_5: 0.999, recursive_1: 0.998, fixed_10: 1, fixed_5: 0.999, fixed_1: 0.994}}
  - {table: A.3, label: "Case D, T=120, g=0", parameters: {case: D, rows: 120, shift: 0},
     cells: {recursive_10: 0.102, recursive_5: 0.048, recursive_1: 0.012, fixed_10: 0.148, fixed_5: 0.067, fixed_1: 0.016}}
  - {table: A.3, label: "Case D, T=120, g=-0.05", parameters: {case: D, rows: 120, shift: -0.05},
     cells: {recursive_10: 0.409, recursive_5: 0.299, recursive_1: 0.129, fixed_10: 0.49, fixed_5: 0.373, fixed_1: 0.168}}
  - {table: A.3, label: "Case D, T=120, g=-0.07", parameters: {case: D, rows: 120, shift: -0.07},
     cells: {recursive_10: 0.56, recursive_5: 0.451, recursive_1: 0.243, fixed_10: 0.645, fixed_5: 0.523, fixed_1: 0.319}}
  - {table: A.3, label: "Case D, T=240, g=0", parameters: {case: D, rows: 240, shift: 0},
     cells: {recursive_10: 0.106, recursive_5: 0.057, recursive_1: 0.009, fixed_10: 0.142, fixed_5: 0.075, fixed_1: 0.018}}
  - {table: A.3, label: "Case D, T=240, g=-0.05", parameters: {case: D, rows: 240, shift: -0.05},
     cells: {recursive_10: 0.896, recursive_5: 0.852, recursive_1: 0.732, fixed_10: 0.911, fixed_5: 0.872, fixed_1: 0.766}}
  - {table: A.3, label: "Case D, T=240, g=-0.07", parameters: {case: D, rows: 240, shift: -0.07},
     cells: {recursive_10: 0.949, recursive_5: 0.924, recursive_1: 0.853, fixed_10: 0.957, fixed_5: 0.937, fixed_1: 0.869}}
  - {table: A.3, label: "Case D, T=480, g=0", parameters: {case: D, rows: 480, shift: 0},
     cells: {recursive_10: 0.116, recursive_5: 0.062, recursive_1: 0.009, fixed_10: 0.135, fixed_5: 0.074, fixed_1: 0.01}}
  - {table: A.3, label: "Case D, T=480, g=-0.05", parameters: {case: D, rows: 480, shift: -0.05},
     cells: {recursive_10: 0.994, recursive_5: 0.991, recursive_1: 0.98, fixed_10: 0.995, fixed_5: 0.993, fixed_1: 0.98}}
  - {table: A.3, label: "Case D, T=480, g=-0.07", parameters: {case: D, rows: 480, shift: -0.07},
     cells: {recursive_10: 1, recursive_5: 0.998, recursive_1: 0.989, fixed_10: 0.998, fixed_5: 0.998, fixed_1: 0.991}}
