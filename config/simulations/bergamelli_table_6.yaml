# Rejection rates at 5%. q is the minimum-p test. h, h_corrected and h_bootstrap are the embedding test with
# its chi-squared, true and bootstrap critical value. Selected: the first run.
title: "Bergamelli, Bianchi, Khalaf and Urga (2019), Table 6: many scenarios, with breaks in alpha and beta"
paper: bergamelli_bianchi_khalaf_urga
experiment: vecm_breaks
replications: 1000
seed: 1
parameters: {draws: 199}
runs:
  - {table: "6", label: V.1 T=100 alpha=-1/0, selected: true, cells: {q: 0.043, h: 0.355, h_bootstrap: 0.041},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0]}}
  - {table: "6", label: V.1 T=100 alpha=-0.01/0, cells: {q: 0.066, h: 0.964, h_bootstrap: 0.065},
     parameters: {case: V.1, rows: 100, alpha: [-0.01, 0]}}
  - {table: "6", label: V.2 T=100 alpha=-1/0, cells: {q: 0.042, h: 0.493, h_bootstrap: 0.046},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0]}}
  - {table: "6", label: V.2 T=100 alpha=-0.01/0, cells: {q: 0.095, h: 0.999, h_bootstrap: 0.082},
     parameters: {case: V.2, rows: 100, alpha: [-0.01, 0]}}
  - {table: "6", label: V.1 T=100 alpha=-0.01/0 break=50 beta=1.1 alpha1=-0.02, cells: {q: 0.076, h: 0.966, h_corrected: 0.046, h_bootstrap: 0.062},
     parameters: {case: V.1, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.1, adjustment: -0.02, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.1 alpha1=-1.1, cells: {q: 0.636, h: 0.718, h_corrected: 0.39, h_bootstrap: 0.363},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.1 alpha1=-1.3, cells: {q: 0.822, h: 0.838, h_corrected: 0.58, h_bootstrap: 0.564},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.1 alpha1=-1.5, cells: {q: 0.98, h: 0.948, h_corrected: 0.804, h_bootstrap: 0.783},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.1 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 0.999, h_bootstrap: 0.999},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-0.01/0 break=50 beta=1.3 alpha1=-0.02, cells: {q: 0.07, h: 0.961, h_corrected: 0.048, h_bootstrap: 0.065},
     parameters: {case: V.1, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.3, adjustment: -0.02, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.3 alpha1=-1.1, cells: {q: 0.97, h: 0.982, h_corrected: 0.927, h_bootstrap: 0.897},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.3 alpha1=-1.3, cells: {q: 0.993, h: 0.996, h_corrected: 0.973, h_bootstrap: 0.964},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.3 alpha1=-1.5, cells: {q: 1, h: 1, h_corrected: 0.992, h_bootstrap: 0.992},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.3 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-0.01/0 break=50 beta=1.5 alpha1=-0.02, cells: {q: 0.073, h: 0.959, h_corrected: 0.05, h_bootstrap: 0.064},
     parameters: {case: V.1, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.5, adjustment: -0.02, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.5 alpha1=-1.1, cells: {q: 0.999, h: 0.999, h_corrected: 0.995, h_bootstrap: 0.988},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.5 alpha1=-1.3, cells: {q: 1, h: 1, h_corrected: 0.999, h_bootstrap: 0.999},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.5 alpha1=-1.5, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=1.5 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-0.01/0 break=50 beta=2.0 alpha1=-0.02, cells: {q: 0.093, h: 0.961, h_corrected: 0.051, h_bootstrap: 0.071},
     parameters: {case: V.1, rows: 100, alpha: [-0.01, 0], at: 50, slope: 2.0, adjustment: -0.02, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=2.0 alpha1=-1.1, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=2.0 alpha1=-1.3, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=2.0 alpha1=-1.5, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=50 beta=2.0 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.1 alpha1=-1.1, cells: {q: 0.594, h: 0.722, h_corrected: 0.254, h_bootstrap: 0.229},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.1 alpha1=-1.3, cells: {q: 0.801, h: 0.787, h_corrected: 0.362, h_bootstrap: 0.339},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.1 alpha1=-1.5, cells: {q: 0.973, h: 0.88, h_corrected: 0.528, h_bootstrap: 0.508},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.1 alpha1=-2.0, cells: {q: 1, h: 0.993, h_corrected: 0.973, h_bootstrap: 0.968},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.3 alpha1=-1.1, cells: {q: 0.969, h: 0.985, h_corrected: 0.799, h_bootstrap: 0.754},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.3 alpha1=-1.3, cells: {q: 0.994, h: 0.991, h_corrected: 0.877, h_bootstrap: 0.847},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.3 alpha1=-1.5, cells: {q: 1, h: 0.992, h_corrected: 0.942, h_bootstrap: 0.931},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.3 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.5 alpha1=-1.1, cells: {q: 0.997, h: 0.999, h_corrected: 0.97, h_bootstrap: 0.943},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.5 alpha1=-1.3, cells: {q: 1, h: 1, h_corrected: 0.986, h_bootstrap: 0.977},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.5 alpha1=-1.5, cells: {q: 1, h: 1, h_corrected: 0.997, h_bootstrap: 0.994},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=1.5 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 0.999},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=2.0 alpha1=-1.1, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 0.997},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=2.0 alpha1=-1.3, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 0.998},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=2.0 alpha1=-1.5, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.2 T=100 alpha=-1/0 break=50 beta=2.0 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.2, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-0.01/0 break=55 beta=1.1 alpha1=-0.02, cells: {q: 0.071, h: 0.959, h_corrected: 0.049, h_bootstrap: 0.057},
     parameters: {case: V.1, rows: 100, alpha: [-0.01, 0], at: 55, slope: 1.1, adjustment: -0.02, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.1 alpha1=-1.1, cells: {q: 0.54, h: 0.651, h_corrected: 0.291, h_bootstrap: 0.255},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.1, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.1 alpha1=-1.3, cells: {q: 0.724, h: 0.767, h_corrected: 0.43, h_bootstrap: 0.393},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.1, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.1 alpha1=-1.5, cells: {q: 0.94, h: 0.901, h_corrected: 0.66, h_bootstrap: 0.63},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.1, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.1 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 0.996},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.1, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-0.01/0 break=55 beta=1.3 alpha1=-0.02, cells: {q: 0.069, h: 0.96, h_corrected: 0.049, h_bootstrap: 0.064},
     parameters: {case: V.1, rows: 100, alpha: [-0.01, 0], at: 55, slope: 1.3, adjustment: -0.02, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.3 alpha1=-1.1, cells: {q: 0.942, h: 0.956, h_corrected: 0.798, h_bootstrap: 0.71},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.3, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.3 alpha1=-1.3, cells: {q: 0.976, h: 0.979, h_corrected: 0.871, h_bootstrap: 0.816},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.3, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.3 alpha1=-1.5, cells: {q: 0.998, h: 0.993, h_corrected: 0.937, h_bootstrap: 0.906},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.3, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.3 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 0.999},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.3, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-0.01/0 break=55 beta=1.5 alpha1=-0.02, cells: {q: 0.069, h: 0.957, h_corrected: 0.044, h_bootstrap: 0.066},
     parameters: {case: V.1, rows: 100, alpha: [-0.01, 0], at: 55, slope: 1.5, adjustment: -0.02, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.5 alpha1=-1.1, cells: {q: 0.992, h: 0.992, h_corrected: 0.936, h_bootstrap: 0.817},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.5, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.5 alpha1=-1.3, cells: {q: 0.997, h: 0.997, h_corrected: 0.959, h_bootstrap: 0.851},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.5, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.5 alpha1=-1.5, cells: {q: 1, h: 1, h_corrected: 0.982, h_bootstrap: 0.91},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.5, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=1.5 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.5, adjustment: -2.0, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-0.01/0 break=55 beta=2.0 alpha1=-0.02, cells: {q: 0.074, h: 0.957, h_corrected: 0.046, h_bootstrap: 0.062},
     parameters: {case: V.1, rows: 100, alpha: [-0.01, 0], at: 55, slope: 2.0, adjustment: -0.02, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=2.0 alpha1=-1.1, cells: {q: 0.996, h: 0.999, h_corrected: 0.943, h_bootstrap: 0.733},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 2.0, adjustment: -1.1, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=2.0 alpha1=-1.3, cells: {q: 0.999, h: 0.999, h_corrected: 0.943, h_bootstrap: 0.726},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 2.0, adjustment: -1.3, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=2.0 alpha1=-1.5, cells: {q: 1, h: 1, h_corrected: 0.958, h_bootstrap: 0.778},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 2.0, adjustment: -1.5, corrected: true}}
  - {table: "6", label: V.1 T=100 alpha=-1/0 break=55 beta=2.0 alpha1=-2.0, cells: {q: 1, h: 1, h_corrected: 0.999, h_bootstrap: 0.999},
     parameters: {case: V.1, rows: 100, alpha: [-1, 0], at: 55, slope: 2.0, adjustment: -2.0, corrected: true}}
