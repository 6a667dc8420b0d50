# Rejection rates at 5%. q is the minimum-p test. h, h_corrected and h_bootstrap are the embedding test with
# its chi-squared, true and bootstrap critical value. Selected: every 11th run.
title: "Bergamelli, Bianchi, Khalaf and Urga (2019), Table 5: many scenarios, with breaks in beta"
paper: bergamelli_bianchi_khalaf_urga
experiment: vecm_breaks
replications: 1000
seed: 1
parameters: {draws: 199}
runs:
  - {table: "5", label: IV.1 T=100 alpha=-1/0, selected: true, cells: {q: 0.057, h: 0.094, h_bootstrap: 0.049},
     parameters: {case: IV.1, rows: 100, alpha: [-1, 0]}}
  - {table: "5", label: IV.1 T=100 alpha=-0.2/0, cells: {q: 0.057, h: 0.174, h_bootstrap: 0.054},
     parameters: {case: IV.1, rows: 100, alpha: [-0.2, 0]}}
  - {table: "5", label: IV.1 T=100 alpha=-0.01/0, cells: {q: 0.077, h: 0.322, h_bootstrap: 0.09},
     parameters: {case: IV.1, rows: 100, alpha: [-0.01, 0]}}
  - {table: "5", label: IV.1 T=100 alpha=-0.5/0.5, cells: {q: 0.046, h: 0.099, h_bootstrap: 0.052},
     parameters: {case: IV.1, rows: 100, alpha: [-0.5, 0.5]}}
  - {table: "5", label: IV.2 T=100 alpha=-1/0, cells: {q: 0.052, h: 0.198, h_bootstrap: 0.062},
     parameters: {case: IV.2, rows: 100, alpha: [-1, 0]}}
  - {table: "5", label: IV.2 T=100 alpha=-0.2/0, cells: {q: 0.056, h: 0.531, h_bootstrap: 0.068},
     parameters: {case: IV.2, rows: 100, alpha: [-0.2, 0]}}
  - {table: "5", label: IV.2 T=100 alpha=-0.01/0, cells: {q: 0.074, h: 0.699, h_bootstrap: 0.082},
     parameters: {case: IV.2, rows: 100, alpha: [-0.01, 0]}}
  - {table: "5", label: IV.2 T=100 alpha=-0.5/0.5, cells: {q: 0.044, h: 0.222, h_bootstrap: 0.044},
     parameters: {case: IV.2, rows: 100, alpha: [-0.5, 0.5]}}
  - {table: "5", label: IV.3 T=100 alpha=-1/0, cells: {q: 0.056},
     parameters: {case: IV.3, rows: 100, alpha: [-1, 0], embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.2/0, cells: {q: 0.031},
     parameters: {case: IV.3, rows: 100, alpha: [-0.2, 0], embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.01/0, cells: {q: 0.047},
     parameters: {case: IV.3, rows: 100, alpha: [-0.01, 0], embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.5/0.5, selected: true, cells: {q: 0.058},
     parameters: {case: IV.3, rows: 100, alpha: [-0.5, 0.5], embedding: false}}
  - {table: "5", label: IV.1 T=100 alpha=-1/0 break=50 beta=1.1, cells: {q: 0.607, h: 0.551, h_corrected: 0.476, h_bootstrap: 0.466},
     parameters: {case: IV.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.2/0 break=50 beta=1.1, cells: {q: 0.073, h: 0.19, h_corrected: 0.07, h_bootstrap: 0.065},
     parameters: {case: IV.1, rows: 100, alpha: [-0.2, 0], at: 50, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.01/0 break=50 beta=1.1, cells: {q: 0.073, h: 0.322, h_corrected: 0.052, h_bootstrap: 0.085},
     parameters: {case: IV.1, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.5/0.5 break=50 beta=1.1, cells: {q: 0.303, h: 0.298, h_corrected: 0.197, h_bootstrap: 0.202},
     parameters: {case: IV.1, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-1/0 break=50 beta=1.3, cells: {q: 0.972, h: 0.957, h_corrected: 0.94, h_bootstrap: 0.938},
     parameters: {case: IV.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.2/0 break=50 beta=1.3, cells: {q: 0.286, h: 0.386, h_corrected: 0.2, h_bootstrap: 0.185},
     parameters: {case: IV.1, rows: 100, alpha: [-0.2, 0], at: 50, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.01/0 break=50 beta=1.3, cells: {q: 0.07, h: 0.315, h_corrected: 0.047, h_bootstrap: 0.083},
     parameters: {case: IV.1, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.5/0.5 break=50 beta=1.3, cells: {q: 0.799, h: 0.723, h_corrected: 0.644, h_bootstrap: 0.652},
     parameters: {case: IV.1, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-1/0 break=50 beta=1.5, cells: {q: 1, h: 0.999, h_corrected: 0.994, h_bootstrap: 0.994},
     parameters: {case: IV.1, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.2/0 break=50 beta=1.5, cells: {q: 0.524, h: 0.571, h_corrected: 0.368, h_bootstrap: 0.36},
     parameters: {case: IV.1, rows: 100, alpha: [-0.2, 0], at: 50, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.01/0 break=50 beta=1.5, selected: true, cells: {q: 0.067, h: 0.306, h_corrected: 0.042, h_bootstrap: 0.078},
     parameters: {case: IV.1, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.5/0.5 break=50 beta=1.5, cells: {q: 0.942, h: 0.899, h_corrected: 0.865, h_bootstrap: 0.875},
     parameters: {case: IV.1, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-1/0 break=50 beta=2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: IV.1, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.2/0 break=50 beta=2.0, cells: {q: 0.865, h: 0.831, h_corrected: 0.7, h_bootstrap: 0.695},
     parameters: {case: IV.1, rows: 100, alpha: [-0.2, 0], at: 50, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.01/0 break=50 beta=2.0, cells: {q: 0.071, h: 0.297, h_corrected: 0.046, h_bootstrap: 0.075},
     parameters: {case: IV.1, rows: 100, alpha: [-0.01, 0], at: 50, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.5/0.5 break=50 beta=2.0, cells: {q: 0.996, h: 0.994, h_corrected: 0.99, h_bootstrap: 0.992},
     parameters: {case: IV.1, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-1/0 break=50 beta=1.1, cells: {q: 0.583, h: 0.574, h_corrected: 0.367, h_bootstrap: 0.375},
     parameters: {case: IV.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.2/0 break=50 beta=1.1, cells: {q: 0.074, h: 0.537, h_corrected: 0.055, h_bootstrap: 0.077},
     parameters: {case: IV.2, rows: 100, alpha: [-0.2, 0], at: 50, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.01/0 break=50 beta=1.1, cells: {q: 0.077, h: 0.706, h_corrected: 0.05, h_bootstrap: 0.085},
     parameters: {case: IV.2, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.5/0.5 break=50 beta=1.1, cells: {q: 0.283, h: 0.383, h_corrected: 0.173, h_bootstrap: 0.139},
     parameters: {case: IV.2, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-1/0 break=50 beta=1.3, cells: {q: 0.968, h: 0.946, h_corrected: 0.862, h_bootstrap: 0.874},
     parameters: {case: IV.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.2/0 break=50 beta=1.3, selected: true, cells: {q: 0.233, h: 0.635, h_corrected: 0.085, h_bootstrap: 0.112},
     parameters: {case: IV.2, rows: 100, alpha: [-0.2, 0], at: 50, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.01/0 break=50 beta=1.3, cells: {q: 0.077, h: 0.711, h_corrected: 0.05, h_bootstrap: 0.088},
     parameters: {case: IV.2, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.5/0.5 break=50 beta=1.3, cells: {q: 0.774, h: 0.722, h_corrected: 0.556, h_bootstrap: 0.53},
     parameters: {case: IV.2, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-1/0 break=50 beta=1.5, cells: {q: 0.999, h: 0.996, h_corrected: 0.979, h_bootstrap: 0.979},
     parameters: {case: IV.2, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.2/0 break=50 beta=1.5, cells: {q: 0.465, h: 0.715, h_corrected: 0.172, h_bootstrap: 0.192},
     parameters: {case: IV.2, rows: 100, alpha: [-0.2, 0], at: 50, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.01/0 break=50 beta=1.5, cells: {q: 0.068, h: 0.706, h_corrected: 0.048, h_bootstrap: 0.078},
     parameters: {case: IV.2, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.5/0.5 break=50 beta=1.5, cells: {q: 0.931, h: 0.885, h_corrected: 0.784, h_bootstrap: 0.787},
     parameters: {case: IV.2, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-1/0 break=50 beta=2.0, cells: {q: 1, h: 1, h_corrected: 1, h_bootstrap: 1},
     parameters: {case: IV.2, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.2/0 break=50 beta=2.0, cells: {q: 0.819, h: 0.854, h_corrected: 0.404, h_bootstrap: 0.472},
     parameters: {case: IV.2, rows: 100, alpha: [-0.2, 0], at: 50, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.01/0 break=50 beta=2.0, cells: {q: 0.059, h: 0.711, h_corrected: 0.047, h_bootstrap: 0.087},
     parameters: {case: IV.2, rows: 100, alpha: [-0.01, 0], at: 50, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.2 T=100 alpha=-0.5/0.5 break=50 beta=2.0, cells: {q: 0.996, h: 0.989, h_corrected: 0.968, h_bootstrap: 0.97},
     parameters: {case: IV.2, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.3 T=100 alpha=-1/0 break=50 beta=1.1, selected: true, cells: {q: 0.553},
     parameters: {case: IV.3, rows: 100, alpha: [-1, 0], at: 50, slope: 1.1, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.2/0 break=50 beta=1.1, cells: {q: 0.052},
     parameters: {case: IV.3, rows: 100, alpha: [-0.2, 0], at: 50, slope: 1.1, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.01/0 break=50 beta=1.1, cells: {q: 0.057},
     parameters: {case: IV.3, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.1, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.5/0.5 break=50 beta=1.1, cells: {q: 0.271},
     parameters: {case: IV.3, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 1.1, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-1/0 break=50 beta=1.3, cells: {q: 0.963},
     parameters: {case: IV.3, rows: 100, alpha: [-1, 0], at: 50, slope: 1.3, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.2/0 break=50 beta=1.3, cells: {q: 0.105},
     parameters: {case: IV.3, rows: 100, alpha: [-0.2, 0], at: 50, slope: 1.3, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.01/0 break=50 beta=1.3, cells: {q: 0.05},
     parameters: {case: IV.3, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.3, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.5/0.5 break=50 beta=1.3, cells: {q: 0.756},
     parameters: {case: IV.3, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 1.3, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-1/0 break=50 beta=1.5, cells: {q: 0.997},
     parameters: {case: IV.3, rows: 100, alpha: [-1, 0], at: 50, slope: 1.5, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.2/0 break=50 beta=1.5, cells: {q: 0.305},
     parameters: {case: IV.3, rows: 100, alpha: [-0.2, 0], at: 50, slope: 1.5, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.01/0 break=50 beta=1.5, cells: {q: 0.04},
     parameters: {case: IV.3, rows: 100, alpha: [-0.01, 0], at: 50, slope: 1.5, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.5/0.5 break=50 beta=1.5, selected: true, cells: {q: 0.929},
     parameters: {case: IV.3, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 1.5, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-1/0 break=50 beta=2.0, cells: {q: 0.998},
     parameters: {case: IV.3, rows: 100, alpha: [-1, 0], at: 50, slope: 2.0, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.2/0 break=50 beta=2.0, cells: {q: 0.637},
     parameters: {case: IV.3, rows: 100, alpha: [-0.2, 0], at: 50, slope: 2.0, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.01/0 break=50 beta=2.0, cells: {q: 0.033},
     parameters: {case: IV.3, rows: 100, alpha: [-0.01, 0], at: 50, slope: 2.0, embedding: false}}
  - {table: "5", label: IV.3 T=100 alpha=-0.5/0.5 break=50 beta=2.0, cells: {q: 0.995},
     parameters: {case: IV.3, rows: 100, alpha: [-0.5, 0.5], at: 50, slope: 2.0, embedding: false}}
  - {table: "5", label: IV.1 T=100 alpha=-1/0 break=55 beta=1.1, cells: {q: 0.541, h: 0.479, h_corrected: 0.396, h_bootstrap: 0.386},
     parameters: {case: IV.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.2/0 break=55 beta=1.1, cells: {q: 0.066, h: 0.186, h_corrected: 0.058, h_bootstrap: 0.06},
     parameters: {case: IV.1, rows: 100, alpha: [-0.2, 0], at: 55, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.01/0 break=55 beta=1.1, cells: {q: 0.075, h: 0.319, h_corrected: 0.047, h_bootstrap: 0.084},
     parameters: {case: IV.1, rows: 100, alpha: [-0.01, 0], at: 55, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.5/0.5 break=55 beta=1.1, cells: {q: 0.246, h: 0.236, h_corrected: 0.151, h_bootstrap: 0.154},
     parameters: {case: IV.1, rows: 100, alpha: [-0.5, 0.5], at: 55, slope: 1.1, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-1/0 break=55 beta=1.3, cells: {q: 0.947, h: 0.882, h_corrected: 0.845, h_bootstrap: 0.836},
     parameters: {case: IV.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.2/0 break=55 beta=1.3, cells: {q: 0.172, h: 0.269, h_corrected: 0.119, h_bootstrap: 0.103},
     parameters: {case: IV.1, rows: 100, alpha: [-0.2, 0], at: 55, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.01/0 break=55 beta=1.3, selected: true, cells: {q: 0.074, h: 0.312, h_corrected: 0.041, h_bootstrap: 0.081},
     parameters: {case: IV.1, rows: 100, alpha: [-0.01, 0], at: 55, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.5/0.5 break=55 beta=1.3, cells: {q: 0.724, h: 0.614, h_corrected: 0.52, h_bootstrap: 0.519},
     parameters: {case: IV.1, rows: 100, alpha: [-0.5, 0.5], at: 55, slope: 1.3, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-1/0 break=55 beta=1.5, cells: {q: 0.993, h: 0.968, h_corrected: 0.945, h_bootstrap: 0.925},
     parameters: {case: IV.1, rows: 100, alpha: [-1, 0], at: 55, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.2/0 break=55 beta=1.5, cells: {q: 0.338, h: 0.372, h_corrected: 0.18, h_bootstrap: 0.156},
     parameters: {case: IV.1, rows: 100, alpha: [-0.2, 0], at: 55, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.01/0 break=55 beta=1.5, cells: {q: 0.075, h: 0.314, h_corrected: 0.048, h_bootstrap: 0.079},
     parameters: {case: IV.1, rows: 100, alpha: [-0.01, 0], at: 55, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.5/0.5 break=55 beta=1.5, cells: {q: 0.894, h: 0.801, h_corrected: 0.714, h_bootstrap: 0.705},
     parameters: {case: IV.1, rows: 100, alpha: [-0.5, 0.5], at: 55, slope: 1.5, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-1/0 break=55 beta=2.0, cells: {q: 0.989, h: 0.937, h_corrected: 0.907, h_bootstrap: 0.846},
     parameters: {case: IV.1, rows: 100, alpha: [-1, 0], at: 55, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.2/0 break=55 beta=2.0, cells: {q: 0.647, h: 0.597, h_corrected: 0.379, h_bootstrap: 0.355},
     parameters: {case: IV.1, rows: 100, alpha: [-0.2, 0], at: 55, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.01/0 break=55 beta=2.0, cells: {q: 0.067, h: 0.289, h_corrected: 0.043, h_bootstrap: 0.074},
     parameters: {case: IV.1, rows: 100, alpha: [-0.01, 0], at: 55, slope: 2.0, corrected: true}}
  - {table: "5", label: IV.1 T=100 alpha=-0.5/0.5 break=55 beta=2.0, cells: {q: 0.986, h: 0.948, h_corrected: 0.903, h_bootstrap: 0.896},
     parameters: {case: IV.1, rows: 100, alpha: [-0.5, 0.5], at: 55, slope: 2.0, corrected: true}}
