"""What the Snakemake rules do: plan a study, run its jobs, publish its results and say what changed."""
