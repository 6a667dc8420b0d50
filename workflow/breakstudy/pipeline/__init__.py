"""What the Snakemake rules do: plan a study, run its jobs, publish its results."""
