# Rejection rates of the bootstrap sup-Wald test: one break in each equation; 1 against 2 breaks.
# A cell is <scheme>_<level in percent>. A shift of 0 gives the size.
title: Boldea, Cornea-Madeira and Hall (2019), Table A.4
paper: boldea_cornea_madeira_hall
experiment: wild_bootstrap
replications: 1000
seed: 1
parameters: {reduced_form_break: true, structural_break: true}
runs:
  - {table: A.4, label: "Case A, T=120, g=0", parameters: {case: A, rows: 120, shift: 0}, selected: true,
     cells: {recursive_10: 0.088, recursive_5: 0.047, recursive_1: 0.007, fixed_10: 0.087, fixed_5: 0.045, fixed_1: 0.008}}
  - {table: A.4, label: "Case A, T=120, g=0.5", parameters: {case: A, rows: 120, shift: 0.5},
     cells: {recursive_10: 0.52, recursive_5: 0.407, recursive_1: 0.16, fixed_10: 0.574, fixed_5: 0.454, fixed_1: 0.227}}
  - {table: A.4, label: "Case A, T=120, g=-0.5", parameters: {case: A, rows: 120, shift: -0.5},
     cells: {recursive_10: 0.85, recursive_5: 0.719, recursive_1: 0.321, fixed_10: 0.882, fixed_5: 0.748, fixed_1: 0.375}}
  - {table: A.4, label: "Case A, T=240, g=0", parameters: {case: A, rows: 240, shift: 0},
     cells: {recursive_10: 0.104, recursive_5: 0.057, recursive_1: 0.007, fixed_10: 0.104, fixed_5: 0.052, fixed_1: 0.008}}
  - {table: A.4, label: "Case A, T=240, g=0.5", parameters: {case: A, rows: 240, shift: 0.5},
     cells: {recursive_10: 0.998, recursive_5: 0.994, recursive_1: 0.976, fixed_10: 0.996, fixed_5: 0.994, fixed_1: 0.974}}
  - {table: A.4, label: "Case A, T=240, g=-0.5", parameters: {case: A, rows: 240, shift: -0.5},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 0.998, fixed_10: 1, fixed_5: 1, fixed_1: 0.997}}
  - {table: A.4, label: "Case A, T=480, g=0", parameters: {case: A, rows: 480, shift: 0},
     cells: {recursive_10: 0.097, recursive_5: 0.042, recursive_1: 0.007, fixed_10: 0.102, fixed_5: 0.046, fixed_1: 0.008}}
  - {table: A.4, label: "Case A, T=480, g=0.5", parameters: {case: A, rows: 480, shift: 0.5},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 0.998, fixed_1: 0.991}}
  - {table: A.4, label: "Case A, T=480, g=-0.5", parameters: {case: A, rows: 480, shift: -0.5},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: null, fixed_1: 1}}
  - {table: A.4, label: "Case B, T=120, g=0", parameters: {case: B, rows: 120, shift: 0},
     cells: {recursive_10: 0.089, recursive_5: 0.037, recursive_1: 0.009, fixed_10: 0.087, fixed_5: 0.034, fixed_1: 0.009}}
  - {table: A.4, label: "Case B, T=120, g=0.5", parameters: {case: B, rows: 120, shift: 0.5},
     cells: {recursive_10: 0.501, recursive_5: 0.401, recursive_1: 0.186, fixed_10: 0.548, fixed_5: 0.454, fixed_1: 0.244}}
  - {table: A.4, label: "Case B, T=120, g=-0.5", parameters: {case: B, rows: 120, shift: -0.5},
     cells: {recursive_10: 0.818, recursive_5: 0.709, recursive_1: 0.383, fixed_10: 0.855, fixed_5: 0.73, fixed_1: 0.399}}
  - {table: A.4, label: "Case B, T=240, g=0", parameters: {case: B, rows: 240, shift: 0},
     cells: {recursive_10: 0.108, recursive_5: 0.047, recursive_1: 0.008, fixed_10: 0.106, fixed_5: 0.053, fixed_1: 0.009}}
  - {table: A.4, label: "Case B, T=240, g=0.5", parameters: {case: B, rows: 240, shift: 0.5},
     cells: {recursive_10: 0.988, recursive_5: 0.983, recursive_1: 0.96, fixed_10: 0.992, fixed_5: 0.987, fixed_1: 0.958}}
  - {table: A.4, label: "Case B, T=240, g=-0.5", parameters: {case: B, rows: 240, shift: -0.5},
     cells: {recursive_10: 0.996, recursive_5: 0.995, recursive_1: 0.981, fixed_10: 0.98, fixed_5: null, fixed_1: 0.983}}
  - {table: A.4, label: "Case B, T=480, g=0", parameters: {case: B, rows: 480, shift: 0},
     cells: {recursive_10: 0.099, recursive_5: 0.041, recursive_1: 0.009, fixed_10: 0.109, fixed_5: 0.054, fixed_1: 0.009}}
  - {table: A.4, label: "Case B, T=480, g=0.5", parameters: {case: B, rows: 480, shift: 0.5},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 0.998, fixed_10: 1, fixed_5: 0.998, fixed_1: 0.996}}
  - {table: A.4, label: "Case B, T=480, g=-0.5", parameters: {case: B, rows: 480, shift: -0.5},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.4, label: "Case C, T=120, g=0", parameters: {case: C, rows: 120, shift: 0},
     cells: {recursive_10: 0.091, recursive_5: 0.035, recursive_1: 0.01, fixed_10: 0.094, fixed_5: 0.04, fixed_1: 0.004}}
  - {table: A.4, label: "Case C, T=120, g=0.5", parameters: {case: C, rows: 120, shift: 0.5},
     cells: {recursive_10: 0.307, recursive_5: 0.175, recursive_1: 0.031, fixed_10: 0.383, fixed_5: 0.259, fixed_1: 0.08}}
  - {table: A.4, label: "Case C, T=120, g=-0.5", parameters: {case: C, rows: 120, shift: -0.5},
     cells: {recursive_10: 0.451, recursive_5: 0.254, recursive_1: 0.069, fixed_10: 0.497, fixed_5: null, fixed_1: 0.088}}
  - {table: A.4, label: "Case C, T=240, g=0", parameters: {case: C, rows: 240, shift: 0},
     cells: {recursive_10: 0.103, recursive_5: 0.052, recursive_1: 0.01, fixed_10: 0.102, fixed_5: 0.05, fixed_1: 0.01}}
  - {table: A.4, label: "Case C, T=240, g=0.5", parameters: {case: C, rows: 240, shift: 0.5},
     cells: {recursive_10: 0.986, recursive_5: 0.968, recursive_1: 0.862, fixed_10: 0.99, fixed_5: 0.977, fixed_1: 0.884}}
  - {table: A.4, label: "Case C, T=240, g=-0.5", parameters: {case: C, rows: 240, shift: -0.5},
     cells: {recursive_10: 0.993, recursive_5: 0.985, recursive_1: 0.869, fixed_10: 1, fixed_5: 0.998, fixed_1: 0.908}}
  - {table: A.4, label: "Case C, T=480, g=0", parameters: {case: C, rows: 480, shift: 0},
     cells: {recursive_10: 0.113, recursive_5: 0.048, recursive_1: 0.01, fixed_10: 0.121, fixed_5: 0.053, fixed_1: 0.006}}
  - {table: A.4, label: "Case C, T=480, g=0.5", parameters: {case: C, rows: 480, shift: 0.5},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 0.999, fixed_10: 1, fixed_5: 1, fixed_1: 0.992}}
  - {table: A.4, label: "Case C, T=480, g=-0.5", parameters: {case: C, rows: 480, shift: -0.5},
     cells: {recursive_10: 0.999, recursive_5: 0.999, recursive_1: 0.997, fixed_10: 1, fixed_5: 1, fixed_1: 0.998}}
  - {table: A.4, label: "Case D, T=120, g=0", parameters: {case: D, rows: 120, shift: 0},
     cells: {recursive_10: 0.101, recursive_5: 0.044, recursive_1: 0.016, fixed_10: 0.085, fixed_5: 0.038, fixed_1: 0.006}}
  - {table: A.4, label: "Case D, T=120, g=0.5", parameters: {case: D, rows: 120, shift: 0.5},
     cells: {recursive_10: 0.368, recursive_5: 0.234, recursive_1: 0.063, fixed_10: 0.421, fixed_5: 0.304, fixed_1: 0.124}}
  - {table: A.4, label: "Case D, T=120, g=-0.5", parameters: {case: D, rows: 120, shift: -0.5},
     cells: {recursive_10: 0.693, recursive_5: 0.526, recursive_1: 0.164, fixed_10: 0.768, fixed_5: 0.594, fixed_1: 0.254}}
  - {table: A.4, label: "Case D, T=240, g=0", parameters: {case: D, rows: 240, shift: 0},
     cells: {recursive_10: 0.109, recursive_5: 0.049, recursive_1: 0.008, fixed_10: 0.118, fixed_5: 0.052, fixed_1: 0.008}}
  - {table: A.4, label: "Case D, T=240, g=0.5", parameters: {case: D, rows: 240, shift: 0.5},
     cells: {recursive_10: 0.992, recursive_5: 0.986, recursive_1: 0.94, fixed_10: 0.996, fixed_5: 0.989, fixed_1: 0.945}}
  - {table: A.4, label: "Case D, T=240, g=-0.5", parameters: {case: D, rows: 240, shift: -0.5},
     cells: {recursive_10: 0.995, recursive_5: 0.994, recursive_1: 0.98, fixed_10: 0.999, fixed_5: 0.999, fixed_1: 0.986}}
  - {table: A.4, label: "Case D, T=480, g=0", parameters: {case: D, rows: 480, shift: 0},
     cells: {recursive_10: 0.102, recursive_5: 0.053, recursive_1: 0.014, fixed_10: 0.11, fixed_5: 0.056, fixed_1: 0.012}}
  - {table: A.4, label: "Case D, T=480, g=0.5", parameters: {case: D, rows: 480, shift: 0.5},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 0.981}}
  - {table: A.4, label: "Case D, T=480, g=-0.5", parameters: {case: D, rows: 480, shift: -0.5},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
