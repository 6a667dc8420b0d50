# breakstudy run study.yaml --profile slurm. docs/cluster.md says what to set for your cluster.
executor: slurm
jobs: 50
cores: 16 # the most threads that one job asks for
latency-wait: 60
rerun-triggers: [mtime]
drop-metadata: true
rerun-incomplete: true
scheduler: greedy
# Steps that take about a second travel together, so that the queue is not asked for each.
groups:
  tables: outputs
  figures: outputs
  report: outputs
  findings: summaries
  diagnostics: summaries
group-components:
  summaries: 8
# default-resources:
#   slurm_account: your-account
#   slurm_partition: your-partition
