"""Run the steps of one planned job."""

from breakstudy.pipeline.script import invocation

with invocation() as job:
    from breakstudy.pipeline.jobs import run_job

    run_job(job.request, job.key, job.threads)
