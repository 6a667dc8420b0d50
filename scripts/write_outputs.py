"""Write the tables or the figures of every analysis."""

from breakstudy.pipeline.script import invocation

with invocation() as job:
    from breakstudy.pipeline.outputs import write_outputs

    write_outputs(job.request, job.key)
