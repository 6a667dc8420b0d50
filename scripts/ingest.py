"""Check the study, read its data and plan the jobs."""

from breakstudy.pipeline.script import invocation

with invocation() as job:
    from breakstudy.pipeline.ingest import ingest

    ingest(job.request)
