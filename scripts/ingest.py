"""Check the study, read its data and plan the jobs."""

from breakstudy.pipeline.script import invocation

with invocation() as job:
    from breakstudy.pipeline.ingest import ingest, take_in_study

    if job.request.kind == "design":
        from breakstudy.simulate.design import take_in_design

        ingest(job.request, take_in_design)
    else:
        ingest(job.request, take_in_study)
