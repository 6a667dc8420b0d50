# The number of structural breaks found when the reduced form breaks once, at a known date.
title: Hall, Han and Boldea (2009), Table 9
paper: hall_han_boldea
experiment: two_stage_subsamples
replications: 1000
seed: 1
runs:
  - {table: "9", label: "Case I, T=240, 5%", parameters: {rows: 240, level: 0.05, breaks: []}, selected: true,
     cells: {date_wald: 0, count_0: 0.943, count_1: 0.056, count_2: 0.001, count_3: 0}}
  - {table: "9", label: "Case I, T=240, 1%", parameters: {rows: 240, level: 0.01, breaks: []},
     cells: {date_wald: 0, count_0: 0.989, count_1: 0.011, count_2: 0, count_3: 0}}
  - {table: "9", label: "Case I, T=480, 5%", parameters: {rows: 480, level: 0.05, breaks: []},
     cells: {date_wald: 0.001, count_0: 0.954, count_1: 0.046, count_2: 0, count_3: 0}}
  - {table: "9", label: "Case I, T=480, 1%", parameters: {rows: 480, level: 0.01, breaks: []}, selected: true,
     cells: {date_wald: 0, count_0: 0.993, count_1: 0.007, count_2: 0, count_3: 0}}
  - {table: "9", label: "Case II, T=240, 5%", parameters: {rows: 240, level: 0.05, breaks: [0.5]}, selected: true,
     cells: {date_wald: 0.996, count_0: 0, count_1: 0.941, count_2: 0.059, count_3: 0}}
  - {table: "9", label: "Case II, T=240, 1%", parameters: {rows: 240, level: 0.01, breaks: [0.5]},
     cells: {date_wald: 0.997, count_0: 0, count_1: 0.99, count_2: 0.01, count_3: 0}}
  - {table: "9", label: "Case II, T=480, 5%", parameters: {rows: 480, level: 0.05, breaks: [0.5]},
     cells: {date_wald: 1, count_0: 0, count_1: 0.957, count_2: 0.043, count_3: 0}}
  - {table: "9", label: "Case II, T=480, 1%", parameters: {rows: 480, level: 0.01, breaks: [0.5]}, selected: true,
     cells: {date_wald: 1, count_0: 0, count_1: 0.991, count_2: 0.009, count_3: 0}}
  - {table: "9", label: "Case III, T=240, 5%", parameters: {rows: 240, level: 0.05, breaks: [0.6], reduced_form_breaks: [0.4]}, selected: true,
     cells: {date_wald: 0.005, count_0: 0, count_1: 0.964, count_2: 0.031, count_3: 0.005}}
  - {table: "9", label: "Case III, T=240, 1%", parameters: {rows: 240, level: 0.01, breaks: [0.6], reduced_form_breaks: [0.4]},
     cells: {date_wald: 0.002, count_0: 0, count_1: 0.989, count_2: 0.009, count_3: 0.002}}
  - {table: "9", label: "Case III, T=480, 5%", parameters: {rows: 480, level: 0.05, breaks: [0.6], reduced_form_breaks: [0.4]},
     cells: {date_wald: 0.012, count_0: 0, count_1: 0.969, count_2: 0.02, count_3: 0.011}}
  - {table: "9", label: "Case III, T=480, 1%", parameters: {rows: 480, level: 0.01, breaks: [0.6], reduced_form_breaks: [0.4]}, selected: true,
     cells: {date_wald: 0.002, count_0: 0, count_1: 0.998, count_2: 0, count_3: 0.002}}
