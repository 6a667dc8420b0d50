# Rejection rates at 5%. q is the minimum-p test. h, h_corrected and h_bootstrap are the embedding test with
# its chi-squared, true and bootstrap critical value. Selected: every 25th run.
title: "Bergamelli, Bianchi, Khalaf and Urga (2019), Table 4: power in Experiment III"
paper: bergamelli_bianchi_khalaf_urga
experiment: vecm_breaks
replications: 1000
seed: 1
parameters: {draws: 199}
runs:
  - {table: "4", label: III.1 T=100 alpha=-1/0 break=70 beta=1.6, selected: true, cells: {q: 0.267, h: 0.269, h_corrected: 0.215, h_bootstrap: 0.223},
     parameters: {case: III.1, rows: 100, alpha: [-1, 0], at: 70, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.2/0 break=70 beta=1.6, cells: {q: 0.062, h: 0.113, h_corrected: 0.054, h_bootstrap: 0.053},
     parameters: {case: III.1, rows: 100, alpha: [-0.2, 0], at: 70, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.01/0 break=70 beta=1.6, cells: {q: 0.052, h: 0.165, h_corrected: 0.047, h_bootstrap: 0.058},
     parameters: {case: III.1, rows: 100, alpha: [-0.01, 0], at: 70, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.5/0.5 break=70 beta=1.6, cells: {q: 0.095, h: 0.108, h_corrected: 0.08, h_bootstrap: 0.085},
     parameters: {case: III.1, rows: 100, alpha: [-0.5, 0.5], at: 70, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-1/0 break=70 beta=1.8, cells: {q: 0.671, h: 0.667, h_corrected: 0.627, h_bootstrap: 0.629},
     parameters: {case: III.1, rows: 100, alpha: [-1, 0], at: 70, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.2/0 break=70 beta=1.8, cells: {q: 0.134, h: 0.176, h_corrected: 0.1, h_bootstrap: 0.106},
     parameters: {case: III.1, rows: 100, alpha: [-0.2, 0], at: 70, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.01/0 break=70 beta=1.8, cells: {q: 0.052, h: 0.169, h_corrected: 0.051, h_bootstrap: 0.059},
     parameters: {case: III.1, rows: 100, alpha: [-0.01, 0], at: 70, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.5/0.5 break=70 beta=1.8, cells: {q: 0.312, h: 0.3, h_corrected: 0.268, h_bootstrap: 0.268},
     parameters: {case: III.1, rows: 100, alpha: [-0.5, 0.5], at: 70, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-1/0 break=70 beta=2.0, cells: {q: 0.813, h: 0.812, h_corrected: 0.789, h_bootstrap: 0.79},
     parameters: {case: III.1, rows: 100, alpha: [-1, 0], at: 70, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.2/0 break=70 beta=2.0, cells: {q: 0.264, h: 0.289, h_corrected: 0.206, h_bootstrap: 0.21},
     parameters: {case: III.1, rows: 100, alpha: [-0.2, 0], at: 70, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.01/0 break=70 beta=2.0, cells: {q: 0.05, h: 0.17, h_corrected: 0.055, h_bootstrap: 0.065},
     parameters: {case: III.1, rows: 100, alpha: [-0.01, 0], at: 70, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.5/0.5 break=70 beta=2.0, cells: {q: 0.486, h: 0.472, h_corrected: 0.445, h_bootstrap: 0.442},
     parameters: {case: III.1, rows: 100, alpha: [-0.5, 0.5], at: 70, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-1/0 break=70 beta=2.5, cells: {q: 0.914, h: 0.915, h_corrected: 0.908, h_bootstrap: 0.907},
     parameters: {case: III.1, rows: 100, alpha: [-1, 0], at: 70, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.2/0 break=70 beta=2.5, cells: {q: 0.527, h: 0.552, h_corrected: 0.454, h_bootstrap: 0.447},
     parameters: {case: III.1, rows: 100, alpha: [-0.2, 0], at: 70, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.01/0 break=70 beta=2.5, cells: {q: 0.049, h: 0.163, h_corrected: 0.055, h_bootstrap: 0.061},
     parameters: {case: III.1, rows: 100, alpha: [-0.01, 0], at: 70, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.5/0.5 break=70 beta=2.5, cells: {q: 0.709, h: 0.697, h_corrected: 0.672, h_bootstrap: 0.67},
     parameters: {case: III.1, rows: 100, alpha: [-0.5, 0.5], at: 70, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-1/0 break=170 beta=1.6, cells: {q: 0.645, h: 0.604, h_corrected: 0.597, h_bootstrap: 0.585},
     parameters: {case: III.1, rows: 300, alpha: [-1, 0], at: 170, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.2/0 break=170 beta=1.6, cells: {q: 0.111, h: 0.118, h_corrected: 0.101, h_bootstrap: 0.096},
     parameters: {case: III.1, rows: 300, alpha: [-0.2, 0], at: 170, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.01/0 break=170 beta=1.6, cells: {q: 0.058, h: 0.117, h_corrected: 0.051, h_bootstrap: 0.054},
     parameters: {case: III.1, rows: 300, alpha: [-0.01, 0], at: 170, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.5/0.5 break=170 beta=1.6, cells: {q: 0.277, h: 0.237, h_corrected: 0.234, h_bootstrap: 0.229},
     parameters: {case: III.1, rows: 300, alpha: [-0.5, 0.5], at: 170, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-1/0 break=170 beta=1.8, cells: {q: 0.915, h: 0.902, h_corrected: 0.897, h_bootstrap: 0.879},
     parameters: {case: III.1, rows: 300, alpha: [-1, 0], at: 170, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.2/0 break=170 beta=1.8, cells: {q: 0.386, h: 0.373, h_corrected: 0.339, h_bootstrap: 0.32},
     parameters: {case: III.1, rows: 300, alpha: [-0.2, 0], at: 170, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.01/0 break=170 beta=1.8, cells: {q: 0.062, h: 0.114, h_corrected: 0.05, h_bootstrap: 0.059},
     parameters: {case: III.1, rows: 300, alpha: [-0.01, 0], at: 170, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.5/0.5 break=170 beta=1.8, cells: {q: 0.685, h: 0.61, h_corrected: 0.608, h_bootstrap: 0.61},
     parameters: {case: III.1, rows: 300, alpha: [-0.5, 0.5], at: 170, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-1/0 break=170 beta=2.0, cells: {q: 0.962, h: 0.975, h_corrected: 0.973, h_bootstrap: 0.947},
     parameters: {case: III.1, rows: 300, alpha: [-1, 0], at: 170, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.2/0 break=170 beta=2.0, selected: true, cells: {q: 0.569, h: 0.571, h_corrected: 0.538, h_bootstrap: 0.515},
     parameters: {case: III.1, rows: 300, alpha: [-0.2, 0], at: 170, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.01/0 break=170 beta=2.0, cells: {q: 0.057, h: 0.112, h_corrected: 0.054, h_bootstrap: 0.058},
     parameters: {case: III.1, rows: 300, alpha: [-0.01, 0], at: 170, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.5/0.5 break=170 beta=2.0, cells: {q: 0.837, h: 0.782, h_corrected: 0.78, h_bootstrap: 0.782},
     parameters: {case: III.1, rows: 300, alpha: [-0.5, 0.5], at: 170, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-1/0 break=170 beta=2.5, cells: {q: 0.962, h: 0.997, h_corrected: 0.997, h_bootstrap: 0.961},
     parameters: {case: III.1, rows: 300, alpha: [-1, 0], at: 170, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.2/0 break=170 beta=2.5, cells: {q: 0.75, h: 0.803, h_corrected: 0.783, h_bootstrap: 0.719},
     parameters: {case: III.1, rows: 300, alpha: [-0.2, 0], at: 170, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.01/0 break=170 beta=2.5, cells: {q: 0.072, h: 0.13, h_corrected: 0.063, h_bootstrap: 0.071},
     parameters: {case: III.1, rows: 300, alpha: [-0.01, 0], at: 170, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.5/0.5 break=170 beta=2.5, cells: {q: 0.971, h: 0.966, h_corrected: 0.966, h_bootstrap: 0.949},
     parameters: {case: III.1, rows: 300, alpha: [-0.5, 0.5], at: 170, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-1/0 break=61 beta=1.6, cells: {q: 0.305, h: 0.324, h_corrected: 0.264, h_bootstrap: 0.285},
     parameters: {case: III.2, rows: 100, alpha: [-1, 0], at: 61, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.2/0 break=61 beta=1.6, cells: {q: 0.072, h: 0.13, h_corrected: 0.062, h_bootstrap: 0.059},
     parameters: {case: III.2, rows: 100, alpha: [-0.2, 0], at: 61, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.01/0 break=61 beta=1.6, cells: {q: 0.081, h: 0.259, h_corrected: 0.049, h_bootstrap: 0.085},
     parameters: {case: III.2, rows: 100, alpha: [-0.01, 0], at: 61, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.5/0.5 break=61 beta=1.6, cells: {q: 0.074, h: 0.09, h_corrected: 0.072, h_bootstrap: 0.072},
     parameters: {case: III.2, rows: 100, alpha: [-0.5, 0.5], at: 61, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-1/0 break=61 beta=1.8, cells: {q: 0.71, h: 0.717, h_corrected: 0.68, h_bootstrap: 0.69},
     parameters: {case: III.2, rows: 100, alpha: [-1, 0], at: 61, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.2/0 break=61 beta=1.8, cells: {q: 0.17, h: 0.226, h_corrected: 0.146, h_bootstrap: 0.156},
     parameters: {case: III.2, rows: 100, alpha: [-0.2, 0], at: 61, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.01/0 break=61 beta=1.8, cells: {q: 0.075, h: 0.244, h_corrected: 0.045, h_bootstrap: 0.086},
     parameters: {case: III.2, rows: 100, alpha: [-0.01, 0], at: 61, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.5/0.5 break=61 beta=1.8, cells: {q: 0.274, h: 0.282, h_corrected: 0.257, h_bootstrap: 0.256},
     parameters: {case: III.2, rows: 100, alpha: [-0.5, 0.5], at: 61, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-1/0 break=61 beta=2.0, cells: {q: 0.834, h: 0.834, h_corrected: 0.813, h_bootstrap: 0.817},
     parameters: {case: III.2, rows: 100, alpha: [-1, 0], at: 61, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.2/0 break=61 beta=2.0, cells: {q: 0.289, h: 0.357, h_corrected: 0.259, h_bootstrap: 0.26},
     parameters: {case: III.2, rows: 100, alpha: [-0.2, 0], at: 61, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.01/0 break=61 beta=2.0, cells: {q: 0.071, h: 0.243, h_corrected: 0.042, h_bootstrap: 0.08},
     parameters: {case: III.2, rows: 100, alpha: [-0.01, 0], at: 61, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.5/0.5 break=61 beta=2.0, cells: {q: 0.486, h: 0.476, h_corrected: 0.446, h_bootstrap: 0.44},
     parameters: {case: III.2, rows: 100, alpha: [-0.5, 0.5], at: 61, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-1/0 break=61 beta=2.5, cells: {q: 0.94, h: 0.94, h_corrected: 0.925, h_bootstrap: 0.92},
     parameters: {case: III.2, rows: 100, alpha: [-1, 0], at: 61, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.2/0 break=61 beta=2.5, cells: {q: 0.557, h: 0.592, h_corrected: 0.518, h_bootstrap: 0.521},
     parameters: {case: III.2, rows: 100, alpha: [-0.2, 0], at: 61, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.01/0 break=61 beta=2.5, cells: {q: 0.068, h: 0.23, h_corrected: 0.045, h_bootstrap: 0.087},
     parameters: {case: III.2, rows: 100, alpha: [-0.01, 0], at: 61, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.5/0.5 break=61 beta=2.5, cells: {q: 0.776, h: 0.765, h_corrected: 0.751, h_bootstrap: 0.759},
     parameters: {case: III.2, rows: 100, alpha: [-0.5, 0.5], at: 61, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-1/0 break=195 beta=1.6, cells: {q: 0.459, h: 0.459, h_corrected: 0.435, h_bootstrap: 0.416},
     parameters: {case: III.2, rows: 300, alpha: [-1, 0], at: 195, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.2/0 break=195 beta=1.6, cells: {q: 0.07, h: 0.083, h_corrected: 0.065, h_bootstrap: 0.071},
     parameters: {case: III.2, rows: 300, alpha: [-0.2, 0], at: 195, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.01/0 break=195 beta=1.6, selected: true, cells: {q: 0.046, h: 0.111, h_corrected: 0.057, h_bootstrap: 0.057},
     parameters: {case: III.2, rows: 300, alpha: [-0.01, 0], at: 195, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.5/0.5 break=195 beta=1.6, cells: {q: 0.153, h: 0.121, h_corrected: 0.118, h_bootstrap: 0.124},
     parameters: {case: III.2, rows: 300, alpha: [-0.5, 0.5], at: 195, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-1/0 break=195 beta=1.8, cells: {q: 0.772, h: 0.798, h_corrected: 0.789, h_bootstrap: 0.759},
     parameters: {case: III.2, rows: 300, alpha: [-1, 0], at: 195, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.2/0 break=195 beta=1.8, cells: {q: 0.23, h: 0.259, h_corrected: 0.23, h_bootstrap: 0.207},
     parameters: {case: III.2, rows: 300, alpha: [-0.2, 0], at: 195, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.01/0 break=195 beta=1.8, cells: {q: 0.046, h: 0.112, h_corrected: 0.059, h_bootstrap: 0.06},
     parameters: {case: III.2, rows: 300, alpha: [-0.01, 0], at: 195, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.5/0.5 break=195 beta=1.8, cells: {q: 0.477, h: 0.461, h_corrected: 0.457, h_bootstrap: 0.462},
     parameters: {case: III.2, rows: 300, alpha: [-0.5, 0.5], at: 195, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-1/0 break=195 beta=2.0, cells: {q: 0.846, h: 0.872, h_corrected: 0.867, h_bootstrap: 0.837},
     parameters: {case: III.2, rows: 300, alpha: [-1, 0], at: 195, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.2/0 break=195 beta=2.0, cells: {q: 0.433, h: 0.451, h_corrected: 0.421, h_bootstrap: 0.4},
     parameters: {case: III.2, rows: 300, alpha: [-0.2, 0], at: 195, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.01/0 break=195 beta=2.0, cells: {q: 0.043, h: 0.115, h_corrected: 0.058, h_bootstrap: 0.059},
     parameters: {case: III.2, rows: 300, alpha: [-0.01, 0], at: 195, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.5/0.5 break=195 beta=2.0, cells: {q: 0.671, h: 0.644, h_corrected: 0.64, h_bootstrap: 0.634},
     parameters: {case: III.2, rows: 300, alpha: [-0.5, 0.5], at: 195, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-1/0 break=195 beta=2.5, cells: {q: 0.921, h: 0.954, h_corrected: 0.951, h_bootstrap: 0.916},
     parameters: {case: III.2, rows: 300, alpha: [-1, 0], at: 195, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.2/0 break=195 beta=2.5, cells: {q: 0.659, h: 0.71, h_corrected: 0.697, h_bootstrap: 0.65},
     parameters: {case: III.2, rows: 300, alpha: [-0.2, 0], at: 195, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.01/0 break=195 beta=2.5, cells: {q: 0.052, h: 0.112, h_corrected: 0.053, h_bootstrap: 0.064},
     parameters: {case: III.2, rows: 300, alpha: [-0.01, 0], at: 195, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.5/0.5 break=195 beta=2.5, cells: {q: 0.851, h: 0.845, h_corrected: 0.844, h_bootstrap: 0.835},
     parameters: {case: III.2, rows: 300, alpha: [-0.5, 0.5], at: 195, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-1/0 break=83 beta=1.6, cells: {q: 0.119, h: 0.105, h_corrected: 0.066, h_bootstrap: 0.081},
     parameters: {case: III.1, rows: 100, alpha: [-1, 0], at: 83, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.2/0 break=83 beta=1.6, cells: {q: 0.057, h: 0.107, h_corrected: 0.047, h_bootstrap: 0.044},
     parameters: {case: III.1, rows: 100, alpha: [-0.2, 0], at: 83, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.01/0 break=83 beta=1.6, cells: {q: 0.054, h: 0.169, h_corrected: 0.051, h_bootstrap: 0.061},
     parameters: {case: III.1, rows: 100, alpha: [-0.01, 0], at: 83, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.5/0.5 break=83 beta=1.6, cells: {q: 0.069, h: 0.082, h_corrected: 0.05, h_bootstrap: 0.063},
     parameters: {case: III.1, rows: 100, alpha: [-0.5, 0.5], at: 83, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-1/0 break=83 beta=1.8, cells: {q: 0.325, h: 0.243, h_corrected: 0.182, h_bootstrap: 0.175},
     parameters: {case: III.1, rows: 100, alpha: [-1, 0], at: 83, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.2/0 break=83 beta=1.8, cells: {q: 0.064, h: 0.106, h_corrected: 0.051, h_bootstrap: 0.051},
     parameters: {case: III.1, rows: 100, alpha: [-0.2, 0], at: 83, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.01/0 break=83 beta=1.8, cells: {q: 0.055, h: 0.173, h_corrected: 0.054, h_bootstrap: 0.071},
     parameters: {case: III.1, rows: 100, alpha: [-0.01, 0], at: 83, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.5/0.5 break=83 beta=1.8, cells: {q: 0.091, h: 0.084, h_corrected: 0.069, h_bootstrap: 0.067},
     parameters: {case: III.1, rows: 100, alpha: [-0.5, 0.5], at: 83, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-1/0 break=83 beta=2.0, cells: {q: 0.424, h: 0.305, h_corrected: 0.244, h_bootstrap: 0.237},
     parameters: {case: III.1, rows: 100, alpha: [-1, 0], at: 83, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.2/0 break=83 beta=2.0, cells: {q: 0.092, h: 0.124, h_corrected: 0.067, h_bootstrap: 0.07},
     parameters: {case: III.1, rows: 100, alpha: [-0.2, 0], at: 83, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.01/0 break=83 beta=2.0, cells: {q: 0.051, h: 0.168, h_corrected: 0.053, h_bootstrap: 0.066},
     parameters: {case: III.1, rows: 100, alpha: [-0.01, 0], at: 83, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.5/0.5 break=83 beta=2.0, selected: true, cells: {q: 0.11, h: 0.077, h_corrected: 0.061, h_bootstrap: 0.061},
     parameters: {case: III.1, rows: 100, alpha: [-0.5, 0.5], at: 83, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-1/0 break=83 beta=2.5, cells: {q: 0.437, h: 0.306, h_corrected: 0.231, h_bootstrap: 0.201},
     parameters: {case: III.1, rows: 100, alpha: [-1, 0], at: 83, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.2/0 break=83 beta=2.5, cells: {q: 0.159, h: 0.203, h_corrected: 0.131, h_bootstrap: 0.123},
     parameters: {case: III.1, rows: 100, alpha: [-0.2, 0], at: 83, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.01/0 break=83 beta=2.5, cells: {q: 0.052, h: 0.158, h_corrected: 0.052, h_bootstrap: 0.062},
     parameters: {case: III.1, rows: 100, alpha: [-0.01, 0], at: 83, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=100 alpha=-0.5/0.5 break=83 beta=2.5, cells: {q: 0.156, h: 0.087, h_corrected: 0.063, h_bootstrap: 0.064},
     parameters: {case: III.1, rows: 100, alpha: [-0.5, 0.5], at: 83, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-1/0 break=250 beta=1.6, cells: {q: 0.035, h: 0.027, h_corrected: 0.023, h_bootstrap: 0.029},
     parameters: {case: III.1, rows: 300, alpha: [-1, 0], at: 250, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.2/0 break=250 beta=1.6, cells: {q: 0.055, h: 0.069, h_corrected: 0.044, h_bootstrap: 0.052},
     parameters: {case: III.1, rows: 300, alpha: [-0.2, 0], at: 250, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.01/0 break=250 beta=1.6, cells: {q: 0.059, h: 0.114, h_corrected: 0.047, h_bootstrap: 0.053},
     parameters: {case: III.1, rows: 300, alpha: [-0.01, 0], at: 250, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.5/0.5 break=250 beta=1.6, cells: {q: 0.053, h: 0.042, h_corrected: 0.042, h_bootstrap: 0.043},
     parameters: {case: III.1, rows: 300, alpha: [-0.5, 0.5], at: 250, slope: 1.6, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-1/0 break=250 beta=1.8, cells: {q: 0.021, h: 0.013, h_corrected: 0.013, h_bootstrap: 0.016},
     parameters: {case: III.1, rows: 300, alpha: [-1, 0], at: 250, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.2/0 break=250 beta=1.8, cells: {q: 0.064, h: 0.081, h_corrected: 0.055, h_bootstrap: 0.059},
     parameters: {case: III.1, rows: 300, alpha: [-0.2, 0], at: 250, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.01/0 break=250 beta=1.8, cells: {q: 0.062, h: 0.113, h_corrected: 0.05, h_bootstrap: 0.056},
     parameters: {case: III.1, rows: 300, alpha: [-0.01, 0], at: 250, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.5/0.5 break=250 beta=1.8, cells: {q: 0.037, h: 0.025, h_corrected: 0.024, h_bootstrap: 0.023},
     parameters: {case: III.1, rows: 300, alpha: [-0.5, 0.5], at: 250, slope: 1.8, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-1/0 break=250 beta=2.0, cells: {q: 0.028, h: 0.032, h_corrected: 0.025, h_bootstrap: 0.021},
     parameters: {case: III.1, rows: 300, alpha: [-1, 0], at: 250, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.2/0 break=250 beta=2.0, cells: {q: 0.105, h: 0.139, h_corrected: 0.119, h_bootstrap: 0.101},
     parameters: {case: III.1, rows: 300, alpha: [-0.2, 0], at: 250, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.01/0 break=250 beta=2.0, cells: {q: 0.054, h: 0.112, h_corrected: 0.048, h_bootstrap: 0.052},
     parameters: {case: III.1, rows: 300, alpha: [-0.01, 0], at: 250, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.5/0.5 break=250 beta=2.0, cells: {q: 0.031, h: 0.019, h_corrected: 0.019, h_bootstrap: 0.018},
     parameters: {case: III.1, rows: 300, alpha: [-0.5, 0.5], at: 250, slope: 2.0, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-1/0 break=250 beta=2.5, cells: {q: 0.027, h: 0.032, h_corrected: 0.031, h_bootstrap: 0.023},
     parameters: {case: III.1, rows: 300, alpha: [-1, 0], at: 250, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.2/0 break=250 beta=2.5, cells: {q: 0.159, h: 0.235, h_corrected: 0.201, h_bootstrap: 0.167},
     parameters: {case: III.1, rows: 300, alpha: [-0.2, 0], at: 250, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.01/0 break=250 beta=2.5, cells: {q: 0.046, h: 0.108, h_corrected: 0.045, h_bootstrap: 0.053},
     parameters: {case: III.1, rows: 300, alpha: [-0.01, 0], at: 250, slope: 2.5, corrected: true}}
  - {table: "4", label: III.1 T=300 alpha=-0.5/0.5 break=250 beta=2.5, cells: {q: 0.018, h: 0.013, h_corrected: 0.013, h_bootstrap: 0.012},
     parameters: {case: III.1, rows: 300, alpha: [-0.5, 0.5], at: 250, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-1/0 break=83 beta=1.6, cells: {q: 0.037, h: 0.061, h_corrected: 0.037, h_bootstrap: 0.043},
     parameters: {case: III.2, rows: 100, alpha: [-1, 0], at: 83, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.2/0 break=83 beta=1.6, cells: {q: 0.056, h: 0.118, h_corrected: 0.051, h_bootstrap: 0.053},
     parameters: {case: III.2, rows: 100, alpha: [-0.2, 0], at: 83, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.01/0 break=83 beta=1.6, cells: {q: 0.083, h: 0.255, h_corrected: 0.051, h_bootstrap: 0.087},
     parameters: {case: III.2, rows: 100, alpha: [-0.01, 0], at: 83, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.5/0.5 break=83 beta=1.6, cells: {q: 0.044, h: 0.057, h_corrected: 0.045, h_bootstrap: 0.044},
     parameters: {case: III.2, rows: 100, alpha: [-0.5, 0.5], at: 83, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-1/0 break=83 beta=1.8, selected: true, cells: {q: 0.024, h: 0.031, h_corrected: 0.015, h_bootstrap: 0.02},
     parameters: {case: III.2, rows: 100, alpha: [-1, 0], at: 83, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.2/0 break=83 beta=1.8, cells: {q: 0.053, h: 0.102, h_corrected: 0.039, h_bootstrap: 0.037},
     parameters: {case: III.2, rows: 100, alpha: [-0.2, 0], at: 83, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.01/0 break=83 beta=1.8, cells: {q: 0.073, h: 0.245, h_corrected: 0.043, h_bootstrap: 0.077},
     parameters: {case: III.2, rows: 100, alpha: [-0.01, 0], at: 83, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.5/0.5 break=83 beta=1.8, cells: {q: 0.034, h: 0.043, h_corrected: 0.033, h_bootstrap: 0.033},
     parameters: {case: III.2, rows: 100, alpha: [-0.5, 0.5], at: 83, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-1/0 break=83 beta=2.0, cells: {q: 0.015, h: 0.018, h_corrected: 0.007, h_bootstrap: 0.012},
     parameters: {case: III.2, rows: 100, alpha: [-1, 0], at: 83, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.2/0 break=83 beta=2.0, cells: {q: 0.042, h: 0.085, h_corrected: 0.034, h_bootstrap: 0.036},
     parameters: {case: III.2, rows: 100, alpha: [-0.2, 0], at: 83, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.01/0 break=83 beta=2.0, cells: {q: 0.071, h: 0.252, h_corrected: 0.046, h_bootstrap: 0.088},
     parameters: {case: III.2, rows: 100, alpha: [-0.01, 0], at: 83, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.5/0.5 break=83 beta=2.0, cells: {q: 0.027, h: 0.033, h_corrected: 0.027, h_bootstrap: 0.025},
     parameters: {case: III.2, rows: 100, alpha: [-0.5, 0.5], at: 83, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-1/0 break=83 beta=2.5, cells: {q: 0.009, h: 0.01, h_corrected: 0.006, h_bootstrap: 0.004},
     parameters: {case: III.2, rows: 100, alpha: [-1, 0], at: 83, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.2/0 break=83 beta=2.5, cells: {q: 0.038, h: 0.087, h_corrected: 0.037, h_bootstrap: 0.034},
     parameters: {case: III.2, rows: 100, alpha: [-0.2, 0], at: 83, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.01/0 break=83 beta=2.5, cells: {q: 0.064, h: 0.231, h_corrected: 0.04, h_bootstrap: 0.081},
     parameters: {case: III.2, rows: 100, alpha: [-0.01, 0], at: 83, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=100 alpha=-0.5/0.5 break=83 beta=2.5, cells: {q: 0.014, h: 0.014, h_corrected: 0.01, h_bootstrap: 0.011},
     parameters: {case: III.2, rows: 100, alpha: [-0.5, 0.5], at: 83, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-1/0 break=250 beta=1.6, cells: {q: 0.027, h: 0.028, h_corrected: 0.026, h_bootstrap: 0.022},
     parameters: {case: III.2, rows: 300, alpha: [-1, 0], at: 250, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.2/0 break=250 beta=1.6, cells: {q: 0.051, h: 0.066, h_corrected: 0.048, h_bootstrap: 0.054},
     parameters: {case: III.2, rows: 300, alpha: [-0.2, 0], at: 250, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.01/0 break=250 beta=1.6, cells: {q: 0.046, h: 0.11, h_corrected: 0.054, h_bootstrap: 0.054},
     parameters: {case: III.2, rows: 300, alpha: [-0.01, 0], at: 250, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.5/0.5 break=250 beta=1.6, cells: {q: 0.056, h: 0.045, h_corrected: 0.044, h_bootstrap: 0.044},
     parameters: {case: III.2, rows: 300, alpha: [-0.5, 0.5], at: 250, slope: 1.6, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-1/0 break=250 beta=1.8, cells: {q: 0.011, h: 0.011, h_corrected: 0.008, h_bootstrap: 0.007},
     parameters: {case: III.2, rows: 300, alpha: [-1, 0], at: 250, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.2/0 break=250 beta=1.8, cells: {q: 0.047, h: 0.057, h_corrected: 0.045, h_bootstrap: 0.043},
     parameters: {case: III.2, rows: 300, alpha: [-0.2, 0], at: 250, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.01/0 break=250 beta=1.8, cells: {q: 0.043, h: 0.106, h_corrected: 0.057, h_bootstrap: 0.059},
     parameters: {case: III.2, rows: 300, alpha: [-0.01, 0], at: 250, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.5/0.5 break=250 beta=1.8, cells: {q: 0.031, h: 0.027, h_corrected: 0.024, h_bootstrap: 0.029},
     parameters: {case: III.2, rows: 300, alpha: [-0.5, 0.5], at: 250, slope: 1.8, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-1/0 break=250 beta=2.0, cells: {q: 0.01, h: 0.005, h_corrected: 0.004, h_bootstrap: 0.003},
     parameters: {case: III.2, rows: 300, alpha: [-1, 0], at: 250, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.2/0 break=250 beta=2.0, cells: {q: 0.057, h: 0.069, h_corrected: 0.053, h_bootstrap: 0.047},
     parameters: {case: III.2, rows: 300, alpha: [-0.2, 0], at: 250, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.01/0 break=250 beta=2.0, cells: {q: 0.045, h: 0.107, h_corrected: 0.057, h_bootstrap: 0.056},
     parameters: {case: III.2, rows: 300, alpha: [-0.01, 0], at: 250, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.5/0.5 break=250 beta=2.0, cells: {q: 0.027, h: 0.016, h_corrected: 0.016, h_bootstrap: 0.021},
     parameters: {case: III.2, rows: 300, alpha: [-0.5, 0.5], at: 250, slope: 2.0, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-1/0 break=250 beta=2.5, cells: {q: 0.007, h: 0.006, h_corrected: 0.006, h_bootstrap: 0.003},
     parameters: {case: III.2, rows: 300, alpha: [-1, 0], at: 250, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.2/0 break=250 beta=2.5, selected: true, cells: {q: 0.07, h: 0.109, h_corrected: 0.081, h_bootstrap: 0.067},
     parameters: {case: III.2, rows: 300, alpha: [-0.2, 0], at: 250, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.01/0 break=250 beta=2.5, cells: {q: 0.041, h: 0.103, h_corrected: 0.05, h_bootstrap: 0.052},
     parameters: {case: III.2, rows: 300, alpha: [-0.01, 0], at: 250, slope: 2.5, corrected: true}}
  - {table: "4", label: III.2 T=300 alpha=-0.5/0.5 break=250 beta=2.5, cells: {q: 0.026, h: 0.012, h_corrected: 0.012, h_bootstrap: 0.013},
     parameters: {case: III.2, rows: 300, alpha: [-0.5, 0.5], at: 250, slope: 2.5, corrected: true}}
