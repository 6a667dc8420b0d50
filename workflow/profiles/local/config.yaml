# Keys are in the outputs' paths and every write is atomic, so Snakemake's own bookkeeping has nothing to add.
rerun-triggers: [mtime]
drop-metadata: true
rerun-incomplete: true
scheduler: greedy
