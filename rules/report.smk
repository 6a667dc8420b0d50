# The files of the results folder.


rule tables:
    """Write every analysis's tables as CSV and LaTeX."""
    input:
        planned_inputs,
    output:
        f"{STATE}/jobs/tables/all/{{key}}.json",
    log:
        f"{STATE}/logs/tables.{{key}}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        command=script("write_outputs"),
    shell:
        "{params.command} --log {log:q} --key {wildcards.key}"


rule figures:
    """Draw a share of every analysis's figures."""
    input:
        planned_inputs,
    output:
        f"{STATE}/jobs/figures/all/{{key}}.json",
    log:
        f"{STATE}/logs/figures.{{key}}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        command=script("write_outputs"),
    shell:
        "{params.command} --log {log:q} --key {wildcards.key}"


rule report:
    """Render the report and swap in the results folder.

    The folder is not the declared output, because Snakemake deletes a job's outputs before it runs the job
    and after it fails, and the last good results have to outlive both.
    """
    input:
        planned_inputs,
    output:
        f"{STATE}/published.json",
    log:
        f"{STATE}/logs/report.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        command=script("publish"),
    shell:
        "{params.command} --log {log:q}"
