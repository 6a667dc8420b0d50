# Rejection rates of the bootstrap sup-Wald test: no break in either equation; 0 against 1 break.
# A cell is <scheme>_<level in percent>. A shift of 0 gives the size.
title: Boldea, Cornea-Madeira and Hall (2019), Table A.1
paper: boldea_cornea_madeira_hall
experiment: wild_bootstrap
replications: 1000
seed: 1
runs:
  - {table: A.1, label: "Case A, T=120, g=0", parameters: {case: A, rows: 120, shift: 0}, selected: true,
     cells: {recursive_10: 0.118, recursive_5: 0.061, recursive_1: 0.016, fixed_10: 0.151, fixed_5: 0.087, fixed_1: 0.024}}
  - {table: A.1, label: "Case A, T=120, g=-0.007", parameters: {case: A, rows: 120, shift: -0.007},
     cells: {recursive_10: 0.592, recursive_5: 0.483, recursive_1: 0.25, fixed_10: 0.611, fixed_5: 0.553, fixed_1: 0.315}}
  - {table: A.1, label: "Case A, T=120, g=-0.009", parameters: {case: A, rows: 120, shift: -0.009}, selected: true,
     cells: {recursive_10: 0.794, recursive_5: 0.703, recursive_1: 0.491, fixed_10: 0.845, fixed_5: 0.75, fixed_1: 0.563}}
  - {table: A.1, label: "Case A, T=240, g=0", parameters: {case: A, rows: 240, shift: 0}, selected: true,
     cells: {recursive_10: 0.093, recursive_5: 0.04, recursive_1: 0.008, fixed_10: 0.129, fixed_5: 0.064, fixed_1: 0.009}}
  - {table: A.1, label: "Case A, T=240, g=-0.007", parameters: {case: A, rows: 240, shift: -0.007},
     cells: {recursive_10: 0.997, recursive_5: 0.997, recursive_1: 0.996, fixed_10: 0.998, fixed_5: 0.997, fixed_1: 0.997}}
  - {table: A.1, label: "Case A, T=240, g=-0.009", parameters: {case: A, rows: 240, shift: -0.009},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 0.999, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.1, label: "Case A, T=480, g=0", parameters: {case: A, rows: 480, shift: 0},
     cells: {recursive_10: 0.1008, recursive_5: 0.0509, recursive_1: 0.0115, fixed_10: 0.0976, fixed_5: 0.0552, fixed_1: 0.0104}}
  - {table: A.1, label: "Case A, T=480, g=-0.007", parameters: {case: A, rows: 480, shift: -0.007},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.1, label: "Case A, T=480, g=-0.009", parameters: {case: A, rows: 480, shift: -0.009},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.1, label: "Case B, T=120, g=0", parameters: {case: B, rows: 120, shift: 0}, selected: true,
     cells: {recursive_10: 0.12, recursive_5: 0.059, recursive_1: 0.007, fixed_10: 0.144, fixed_5: 0.085, fixed_1: 0.017}}
  - {table: A.1, label: "Case B, T=120, g=-0.007", parameters: {case: B, rows: 120, shift: -0.007},
     cells: {recursive_10: 0.655, recursive_5: 0.542, recursive_1: 0.326, fixed_10: 0.713, fixed_5: 0.611, fixed_1: 0.386}}
  - {table: A.1, label: "Case B, T=120, g=-0.009", parameters: {case: B, rows: 120, shift: -0.009},
     cells: {recursive_10: 0.832, recursive_5: 0.759, recursive_1: 0.547, fixed_10: 0.871, fixed_5: 0.803, fixed_1: 0.626}}
  - {table: A.1, label: "Case B, T=240, g=0", parameters: {case: B, rows: 240, shift: 0},
     cells: {recursive_10: 0.095, recursive_5: 0.047, recursive_1: 0.011, fixed_10: 0.119, fixed_5: 0.062, fixed_1: 0.014}}
  - {table: A.1, label: "Case B, T=240, g=-0.007", parameters: {case: B, rows: 240, shift: -0.007},
     cells: {recursive_10: 0.998, recursive_5: 0.998, recursive_1: 0.995, fixed_10: 0.999, fixed_5: 0.999, fixed_1: 0.997}}
  - {table: A.1, label: "Case B, T=240, g=-0.009", parameters: {case: B, rows: 240, shift: -0.009},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.1, label: "Case B, T=480, g=0", parameters: {case: B, rows: 480, shift: 0},
     cells: {recursive_10: 0.101, recursive_5: 0.049, recursive_1: 0.005, fixed_10: 0.115, fixed_5: 0.061, fixed_1: 0.013}}
  - {table: A.1, label: "Case B, T=480, g=-0.007", parameters: {case: B, rows: 480, shift: -0.007},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.1, label: "Case B, T=480, g=-0.009", parameters: {case: B, rows: 480, shift: -0.009},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.1, label: "Case C, T=120, g=0", parameters: {case: C, rows: 120, shift: 0}, selected: true,
     cells: {recursive_10: 0.099, recursive_5: 0.056, recursive_1: 0.015, fixed_10: 0.157, fixed_5: 0.083, fixed_1: 0.019}}
  - {table: A.1, label: "Case C, T=120, g=-0.007", parameters: {case: C, rows: 120, shift: -0.007},
     cells: {recursive_10: 0.468, recursive_5: 0.336, recursive_1: 0.125, fixed_10: 0.589, fixed_5: 0.45, fixed_1: 0.221}}
  - {table: A.1, label: "Case C, T=120, g=-0.009", parameters: {case: C, rows: 120, shift: -0.009},
     cells: {recursive_10: 0.7, recursive_5: 0.568, recursive_1: 0.294, fixed_10: 0.784, fixed_5: 0.681, fixed_1: 0.43}}
  - {table: A.1, label: "Case C, T=240, g=0", parameters: {case: C, rows: 240, shift: 0}, selected: true,
     cells: {recursive_10: 0.099, recursive_5: 0.051, recursive_1: 0.007, fixed_10: 0.152, fixed_5: 0.084, fixed_1: 0.012}}
  - {table: A.1, label: "Case C, T=240, g=-0.007", parameters: {case: C, rows: 240, shift: -0.007},
     cells: {recursive_10: 0.996, recursive_5: 0.995, recursive_1: 0.99, fixed_10: 0.996, fixed_5: 0.995, fixed_1: 0.99}}
  - {table: A.1, label: "Case C, T=240, g=-0.009", parameters: {case: C, rows: 240, shift: -0.009},
     cells: {recursive_10: 0.998, recursive_5: 0.998, recursive_1: 0.995, fixed_10: 0.999, fixed_5: 0.999, fixed_1: 0.997}}
  - {table: A.1, label: "Case C, T=480, g=0", parameters: {case: C, rows: 480, shift: 0},
     cells: {recursive_10: 0.088, recursive_5: 0.051, recursive_1: 0.013, fixed_10: 0.12, fixed_5: 0.065, fixed_1: 0.021}}
  - {table: A.1, label: "Case C, T=480, g=-0.007", parameters: {case: C, rows: 480, shift: -0.007},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.1, label: "Case C, T=480, g=-0.009", parameters: {case: C, rows: 480, shift: -0.009},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.1, label: "Case D, T=120, g=0", parameters: {case: D, rows: 120, shift: 0}, selected: true,
     cells: {recursive_10: 0.107, recursive_5: 0.053, recursive_1: 0.01, fixed_10: 0.138, fixed_5: 0.073, fixed_1: 0.019}}
  - {table: A.1, label: "Case D, T=120, g=-0.007", parameters: {case: D, rows: 120, shift: -0.007}, selected: true,
     cells: {recursive_10: 0.501, recursive_5: 0.377, recursive_1: 0.141, fixed_10: 0.576, fixed_5: 0.442, fixed_1: 0.227}}
  - {table: A.1, label: "Case D, T=120, g=-0.009", parameters: {case: D, rows: 120, shift: -0.009},
     cells: {recursive_10: 0.707, recursive_5: 0.587, recursive_1: 0.344, fixed_10: 0.761, fixed_5: 0.658, fixed_1: 0.432}}
  - {table: A.1, label: "Case D, T=240, g=0", parameters: {case: D, rows: 240, shift: 0},
     cells: {recursive_10: 0.098, recursive_5: 0.045, recursive_1: 0.009, fixed_10: 0.141, fixed_5: 0.072, fixed_1: 0.017}}
  - {table: A.1, label: "Case D, T=240, g=-0.007", parameters: {case: D, rows: 240, shift: -0.007},
     cells: {recursive_10: 1, recursive_5: 0.998, recursive_1: 0.986, fixed_10: 1, fixed_5: 1, fixed_1: 0.994}}
  - {table: A.1, label: "Case D, T=240, g=-0.009", parameters: {case: D, rows: 240, shift: -0.009},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 0.999, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.1, label: "Case D, T=480, g=0", parameters: {case: D, rows: 480, shift: 0},
     cells: {recursive_10: 0.101, recursive_5: 0.043, recursive_1: 0.009, fixed_10: 0.122, fixed_5: 0.06, fixed_1: 0.012}}
  - {table: A.1, label: "Case D, T=480, g=-0.007", parameters: {case: D, rows: 480, shift: -0.007},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
  - {table: A.1, label: "Case D, T=480, g=-0.009", parameters: {case: D, rows: 480, shift: -0.009},
     cells: {recursive_10: 1, recursive_5: 1, recursive_1: 1, fixed_10: 1, fixed_5: 1, fixed_1: 1}}
