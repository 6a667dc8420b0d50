"""Render the report and swap in the results folder."""

from breakstudy.pipeline.script import invocation

with invocation() as job:
    from breakstudy.pipeline.publish import publish

    publish(job.request)
