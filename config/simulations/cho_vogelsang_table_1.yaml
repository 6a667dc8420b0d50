# 5% critical values with two restrictions. A cell is <statistic>_<trim>.
title: Cho and Vogelsang (2017), Table 1
paper: cho_vogelsang
experiment: fixed_b_critical_values
replications: 50000
seed: 1
parameters: {restrictions: 2, steps: 1000}
runs:
  - table: "1a"
    label: Bartlett, b=0.02
    parameters: {kernel: bartlett, b: 0.02}
    selected: true
    cells: {
      sup_0.05: {quantile: 0.95, published: 30.293}, mean_0.05: {quantile: 0.95, published: 4.861},
      exp_0.05: {quantile: 0.95, published: 9.588}, sup_0.1: {quantile: 0.95, published: 18.230},
      mean_0.1: {quantile: 0.95, published: 4.235}, exp_0.1: {quantile: 0.95, published: 5.051},
      sup_0.2: {quantile: 0.95, published: 13.542}, mean_0.2: {quantile: 0.95, published: 3.263},
      exp_0.2: {quantile: 0.95, published: 3.539}}
  - table: "1a"
    label: Bartlett, b=0.04
    parameters: {kernel: bartlett, b: 0.04}
    cells: {
      sup_0.05: {quantile: 0.95, published: 48.447}, mean_0.05: {quantile: 0.95, published: 5.9489},
      exp_0.05: {quantile: 0.95, published: 18.194}, sup_0.1: {quantile: 0.95, published: 26.034},
      mean_0.1: {quantile: 0.95, published: 4.974}, exp_0.1: {quantile: 0.95, published: 8.173},
      sup_0.2: {quantile: 0.95, published: 16.313}, mean_0.2: {quantile: 0.95, published: 3.688},
      exp_0.2: {quantile: 0.95, published: 4.654}}
  - table: "1a"
    label: Bartlett, b=0.06
    parameters: {kernel: bartlett, b: 0.06}
    cells: {
      sup_0.05: {quantile: 0.95, published: 61.976}, mean_0.05: {quantile: 0.95, published: 7.0183},
      exp_0.05: {quantile: 0.95, published: 24.816}, sup_0.1: {quantile: 0.95, published: 33.172},
      mean_0.1: {quantile: 0.95, published: 5.729}, exp_0.1: {quantile: 0.95, published: 11.483},
      sup_0.2: {quantile: 0.95, published: 19.496}, mean_0.2: {quantile: 0.95, published: 4.162},
      exp_0.2: {quantile: 0.95, published: 5.967}}
  - table: "1a"
    label: Bartlett, b=0.08
    parameters: {kernel: bartlett, b: 0.08}
    cells: {
      sup_0.05: {quantile: 0.95, published: 73.862}, mean_0.05: {quantile: 0.95, published: 8.001},
      exp_0.05: {quantile: 0.95, published: 30.656}, sup_0.1: {quantile: 0.95, published: 39.957},
      mean_0.1: {quantile: 0.95, published: 6.496}, exp_0.1: {quantile: 0.95, published: 14.695},
      sup_0.2: {quantile: 0.95, published: 22.812}, mean_0.2: {quantile: 0.95, published: 4.617},
      exp_0.2: {quantile: 0.95, published: 7.364}}
  - table: "1a"
    label: Bartlett, b=0.1
    parameters: {kernel: bartlett, b: 0.1}
    selected: true
    cells: {
      sup_0.05: {quantile: 0.95, published: 84.848}, mean_0.05: {quantile: 0.95, published: 8.973},
      exp_0.05: {quantile: 0.95, published: 36.109}, sup_0.1: {quantile: 0.95, published: 46.263},
      mean_0.1: {quantile: 0.95, published: 7.278}, exp_0.1: {quantile: 0.95, published: 17.653},
      sup_0.2: {quantile: 0.95, published: 26.323}, mean_0.2: {quantile: 0.95, published: 5.146},
      exp_0.2: {quantile: 0.95, published: 8.998}}
  - table: "1a"
    label: Bartlett, b=0.2
    parameters: {kernel: bartlett, b: 0.2}
    cells: {
      sup_0.05: {quantile: 0.95, published: 138.92}, mean_0.05: {quantile: 0.95, published: 14.018},
      exp_0.05: {quantile: 0.95, published: 63.068}, sup_0.1: {quantile: 0.95, published: 76.971},
      mean_0.1: {quantile: 0.95, published: 11.323}, exp_0.1: {quantile: 0.95, published: 32.706},
      sup_0.2: {quantile: 0.95, published: 46.122}, mean_0.2: {quantile: 0.95, published: 8.052},
      exp_0.2: {quantile: 0.95, published: 18.156}}
  - table: "1a"
    label: Bartlett, b=0.3
    parameters: {kernel: bartlett, b: 0.3}
    cells: {
      sup_0.05: {quantile: 0.95, published: 193.94}, mean_0.05: {quantile: 0.95, published: 19.113},
      exp_0.05: {quantile: 0.95, published: 90.408}, sup_0.1: {quantile: 0.95, published: 109.11},
      mean_0.1: {quantile: 0.95, published: 15.596}, exp_0.1: {quantile: 0.95, published: 48.657},
      sup_0.2: {quantile: 0.95, published: 67.262}, mean_0.2: {quantile: 0.95, published: 11.216},
      exp_0.2: {quantile: 0.95, published: 28.446}}
  - table: "1a"
    label: Bartlett, b=0.4
    parameters: {kernel: bartlett, b: 0.4}
    cells: {
      sup_0.05: {quantile: 0.95, published: 254.14}, mean_0.05: {quantile: 0.95, published: 24.443},
      exp_0.05: {quantile: 0.95, published: 120.71}, sup_0.1: {quantile: 0.95, published: 142.31},
      mean_0.1: {quantile: 0.95, published: 20.009}, exp_0.1: {quantile: 0.95, published: 65.120},
      sup_0.2: {quantile: 0.95, published: 89.241}, mean_0.2: {quantile: 0.95, published: 14.464},
      exp_0.2: {quantile: 0.95, published: 39.161}}
  - table: "1a"
    label: Bartlett, b=0.5
    parameters: {kernel: bartlett, b: 0.5}
    selected: true
    cells: {
      sup_0.05: {quantile: 0.95, published: 313.06}, mean_0.05: {quantile: 0.95, published: 29.999},
      exp_0.05: {quantile: 0.95, published: 149.85}, sup_0.1: {quantile: 0.95, published: 176.51},
      mean_0.1: {quantile: 0.95, published: 24.565}, exp_0.1: {quantile: 0.95, published: 82.037},
      sup_0.2: {quantile: 0.95, published: 111.18}, mean_0.2: {quantile: 0.95, published: 17.912},
      exp_0.2: {quantile: 0.95, published: 49.818}}
  - table: "1a"
    label: Bartlett, b=0.6
    parameters: {kernel: bartlett, b: 0.6}
    cells: {
      sup_0.05: {quantile: 0.95, published: 374.36}, mean_0.05: {quantile: 0.95, published: 35.304},
      exp_0.05: {quantile: 0.95, published: 180.46}, sup_0.1: {quantile: 0.95, published: 212.05},
      mean_0.1: {quantile: 0.95, published: 29.202}, exp_0.1: {quantile: 0.95, published: 99.596},
      sup_0.2: {quantile: 0.95, published: 134.00}, mean_0.2: {quantile: 0.95, published: 21.386},
      exp_0.2: {quantile: 0.95, published: 61.205}}
  - table: "1a"
    label: Bartlett, b=0.7
    parameters: {kernel: bartlett, b: 0.7}
    cells: {
      sup_0.05: {quantile: 0.95, published: 433.71}, mean_0.05: {quantile: 0.95, published: 40.902},
      exp_0.05: {quantile: 0.95, published: 210.22}, sup_0.1: {quantile: 0.95, published: 245.66},
      mean_0.1: {quantile: 0.95, published: 33.625}, exp_0.1: {quantile: 0.95, published: 116.32},
      sup_0.2: {quantile: 0.95, published: 153.93}, mean_0.2: {quantile: 0.95, published: 24.666},
      exp_0.2: {quantile: 0.95, published: 70.991}}
  - table: "1a"
    label: Bartlett, b=0.8
    parameters: {kernel: bartlett, b: 0.8}
    cells: {
      sup_0.05: {quantile: 0.95, published: 491.83}, mean_0.05: {quantile: 0.95, published: 46.205},
      exp_0.05: {quantile: 0.95, published: 239.08}, sup_0.1: {quantile: 0.95, published: 279.65},
      mean_0.1: {quantile: 0.95, published: 38.016}, exp_0.1: {quantile: 0.95, published: 133.32},
      sup_0.2: {quantile: 0.95, published: 173.96}, mean_0.2: {quantile: 0.95, published: 27.702},
      exp_0.2: {quantile: 0.95, published: 81.134}}
  - table: "1a"
    label: Bartlett, b=0.9
    parameters: {kernel: bartlett, b: 0.9}
    cells: {
      sup_0.05: {quantile: 0.95, published: 549.63}, mean_0.05: {quantile: 0.95, published: 51.450},
      exp_0.05: {quantile: 0.95, published: 268.05}, sup_0.1: {quantile: 0.95, published: 311.37},
      mean_0.1: {quantile: 0.95, published: 42.238}, exp_0.1: {quantile: 0.95, published: 149.22},
      sup_0.2: {quantile: 0.95, published: 192.52}, mean_0.2: {quantile: 0.95, published: 30.670},
      exp_0.2: {quantile: 0.95, published: 90.145}}
  - table: "1a"
    label: Bartlett, b=1
    parameters: {kernel: bartlett, b: 1}
    selected: true
    cells: {
      sup_0.05: {quantile: 0.95, published: 608.99}, mean_0.05: {quantile: 0.95, published: 57.142},
      exp_0.05: {quantile: 0.95, published: 297.78}, sup_0.1: {quantile: 0.95, published: 344.26},
      mean_0.1: {quantile: 0.95, published: 46.623}, exp_0.1: {quantile: 0.95, published: 165.51},
      sup_0.2: {quantile: 0.95, published: 212.76}, mean_0.2: {quantile: 0.95, published: 33.936},
      exp_0.2: {quantile: 0.95, published: 100.36}}
  - table: "1b"
    label: QS, b=0.02
    parameters: {kernel: qs, b: 0.02}
    selected: true
    cells: {
      sup_0.05: {quantile: 0.95, published: 64.848}, mean_0.05: {quantile: 0.95, published: 5.678},
      exp_0.05: {quantile: 0.95, published: 26.200}, sup_0.1: {quantile: 0.95, published: 24.831},
      mean_0.1: {quantile: 0.95, published: 4.641}, exp_0.1: {quantile: 0.95, published: 7.548},
      sup_0.2: {quantile: 0.95, published: 15.051}, mean_0.2: {quantile: 0.95, published: 3.458},
      exp_0.2: {quantile: 0.95, published: 4.111}}
  - table: "1b"
    label: QS, b=0.04
    parameters: {kernel: qs, b: 0.04}
    cells: {
      sup_0.05: {quantile: 0.95, published: 122.00}, mean_0.05: {quantile: 0.95, published: 8.102},
      exp_0.05: {quantile: 0.95, published: 54.483}, sup_0.1: {quantile: 0.95, published: 46.350},
      mean_0.1: {quantile: 0.95, published: 6.059}, exp_0.1: {quantile: 0.95, published: 17.433},
      sup_0.2: {quantile: 0.95, published: 20.670}, mean_0.2: {quantile: 0.95, published: 4.205},
      exp_0.2: {quantile: 0.95, published: 6.401}}
  - table: "1b"
    label: QS, b=0.06
    parameters: {kernel: qs, b: 0.06}
    cells: {
      sup_0.05: {quantile: 0.95, published: 161.74}, mean_0.05: {quantile: 0.95, published: 10.617},
      exp_0.05: {quantile: 0.95, published: 74.329}, sup_0.1: {quantile: 0.95, published: 68.158},
      mean_0.1: {quantile: 0.95, published: 7.630}, exp_0.1: {quantile: 0.95, published: 28.148},
      sup_0.2: {quantile: 0.95, published: 28.305}, mean_0.2: {quantile: 0.95, published: 5.060},
      exp_0.2: {quantile: 0.95, published: 9.666}}
  - table: "1b"
    label: QS, b=0.08
    parameters: {kernel: qs, b: 0.08}
    cells: {
      sup_0.05: {quantile: 0.95, published: 207.65}, mean_0.05: {quantile: 0.95, published: 13.202},
      exp_0.05: {quantile: 0.95, published: 97.163}, sup_0.1: {quantile: 0.95, published: 91.258},
      mean_0.1: {quantile: 0.95, published: 9.461}, exp_0.1: {quantile: 0.95, published: 39.595},
      sup_0.2: {quantile: 0.95, published: 38.905}, mean_0.2: {quantile: 0.95, published: 6.143},
      exp_0.2: {quantile: 0.95, published: 14.409}}
  - table: "1b"
    label: QS, b=0.1
    parameters: {kernel: qs, b: 0.1}
    selected: true
    cells: {
      sup_0.05: {quantile: 0.95, published: 257.31}, mean_0.05: {quantile: 0.95, published: 16.139},
      exp_0.05: {quantile: 0.95, published: 122.02}, sup_0.1: {quantile: 0.95, published: 118.67},
      mean_0.1: {quantile: 0.95, published: 11.671}, exp_0.1: {quantile: 0.95, published: 53.066},
      sup_0.2: {quantile: 0.95, published: 52.759}, mean_0.2: {quantile: 0.95, published: 7.491},
      exp_0.2: {quantile: 0.95, published: 20.987}}
  - table: "1b"
    label: QS, b=0.2
    parameters: {kernel: qs, b: 0.2}
    cells: {
      sup_0.05: {quantile: 0.95, published: 832.93}, mean_0.05: {quantile: 0.95, published: 40.501},
      exp_0.05: {quantile: 0.95, published: 409.56}, sup_0.1: {quantile: 0.95, published: 452.33},
      mean_0.1: {quantile: 0.95, published: 30.155}, exp_0.1: {quantile: 0.95, published: 219.29},
      sup_0.2: {quantile: 0.95, published: 240.65}, mean_0.2: {quantile: 0.95, published: 19.924},
      exp_0.2: {quantile: 0.95, published: 113.55}}
  - table: "1b"
    label: QS, b=0.3
    parameters: {kernel: qs, b: 0.3}
    cells: {
      sup_0.05: {quantile: 0.95, published: 3339.8}, mean_0.05: {quantile: 0.95, published: 99.975},
      exp_0.05: {quantile: 0.95, published: 1663.0}, sup_0.1: {quantile: 0.95, published: 2055.3},
      mean_0.1: {quantile: 0.95, published: 77.012}, exp_0.1: {quantile: 0.95, published: 1020.8},
      sup_0.2: {quantile: 0.95, published: 1144.7}, mean_0.2: {quantile: 0.95, published: 51.677},
      exp_0.2: {quantile: 0.95, published: 565.45}}
  - table: "1b"
    label: QS, b=0.4
    parameters: {kernel: qs, b: 0.4}
    cells: {
      sup_0.05: {quantile: 0.95, published: 13932}, mean_0.05: {quantile: 0.95, published: 239.82},
      exp_0.05: {quantile: 0.95, published: 6959.4}, sup_0.1: {quantile: 0.95, published: 8975.9},
      mean_0.1: {quantile: 0.95, published: 185.18}, exp_0.1: {quantile: 0.95, published: 4481.1},
      sup_0.2: {quantile: 0.95, published: 4771.4}, mean_0.2: {quantile: 0.95, published: 124.22},
      exp_0.2: {quantile: 0.95, published: 2378.8}}
  - table: "1b"
    label: QS, b=0.5
    parameters: {kernel: qs, b: 0.5}
    selected: true
    cells: {
      sup_0.05: {quantile: 0.95, published: 47253}, mean_0.05: {quantile: 0.95, published: 537.89},
      exp_0.05: {quantile: 0.95, published: 23620}, sup_0.1: {quantile: 0.95, published: 31752},
      mean_0.1: {quantile: 0.95, published: 411.53}, exp_0.1: {quantile: 0.95, published: 15869},
      sup_0.2: {quantile: 0.95, published: 16684}, mean_0.2: {quantile: 0.95, published: 276.98},
      exp_0.2: {quantile: 0.95, published: 8334.9}}
  - table: "1b"
    label: QS, b=0.6
    parameters: {kernel: qs, b: 0.6}
    cells: {
      sup_0.05: {quantile: 0.95, published: 136211}, mean_0.05: {quantile: 0.95, published: 1115.4},
      exp_0.05: {quantile: 0.95, published: 68099}, sup_0.1: {quantile: 0.95, published: 91828},
      mean_0.1: {quantile: 0.95, published: 850.69}, exp_0.1: {quantile: 0.95, published: 45907},
      sup_0.2: {quantile: 0.95, published: 49492}, mean_0.2: {quantile: 0.95, published: 580.43},
      exp_0.2: {quantile: 0.95, published: 24740}}
  - table: "1b"
    label: QS, b=0.7
    parameters: {kernel: qs, b: 0.7}
    cells: {
      sup_0.05: {quantile: 0.95, published: 328737}, mean_0.05: {quantile: 0.95, published: 2170.5},
      exp_0.05: {quantile: 0.95, published: 164361}, sup_0.1: {quantile: 0.95, published: 224463},
      mean_0.1: {quantile: 0.95, published: 1674.7}, exp_0.1: {quantile: 0.95, published: 112225},
      sup_0.2: {quantile: 0.95, published: 128234}, mean_0.2: {quantile: 0.95, published: 1140.0},
      exp_0.2: {quantile: 0.95, published: 64110}}
  - table: "1b"
    label: QS, b=0.8
    parameters: {kernel: qs, b: 0.8}
    cells: {
      sup_0.05: {quantile: 0.95, published: 719812}, mean_0.05: {quantile: 0.95, published: 3982.4},
      exp_0.05: {quantile: 0.95, published: 359899}, sup_0.1: {quantile: 0.95, published: 488008},
      mean_0.1: {quantile: 0.95, published: 3100.4}, exp_0.1: {quantile: 0.95, published: 243997},
      sup_0.2: {quantile: 0.95, published: 283267}, mean_0.2: {quantile: 0.95, published: 2099.3},
      exp_0.2: {quantile: 0.95, published: 141627}}
  - table: "1b"
    label: QS, b=0.9
    parameters: {kernel: qs, b: 0.9}
    cells: {
      sup_0.05: {quantile: 0.95, published: 1444833}, mean_0.05: {quantile: 0.95, published: 7015.5},
      exp_0.05: {quantile: 0.95, published: 722409}, sup_0.1: {quantile: 0.95, published: 970172},
      mean_0.1: {quantile: 0.95, published: 5395.5}, exp_0.1: {quantile: 0.95, published: 485079},
      sup_0.2: {quantile: 0.95, published: 565285}, mean_0.2: {quantile: 0.95, published: 3626.6},
      exp_0.2: {quantile: 0.95, published: 282635}}
  - table: "1b"
    label: QS, b=1
    parameters: {kernel: qs, b: 1}
    selected: true
    cells: {
      sup_0.05: {quantile: 0.95, published: 2647520}, mean_0.05: {quantile: 0.95, published: 11566},
      exp_0.05: {quantile: 0.95, published: 1323754}, sup_0.1: {quantile: 0.95, published: 1829406},
      mean_0.1: {quantile: 0.95, published: 9072.3}, exp_0.1: {quantile: 0.95, published: 914696},
      sup_0.2: {quantile: 0.95, published: 1062685}, mean_0.2: {quantile: 0.95, published: 5951.4},
      exp_0.2: {quantile: 0.95, published: 531336}}
