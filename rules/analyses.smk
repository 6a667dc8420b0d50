# One rule for each kind of step. The plan says which library functions a job calls.

# name: (threads, memory in MB, minutes)
STEP_RULES = {
    "reduced_form": (THREADS, 2000, 30),
    "reduced_form_bootstrap": (THREADS, 2000, 120),
    "structural": (THREADS, 2000, 30),
    "regression_limit": (THREADS, 2000, 60),
    "structural_bootstrap": (THREADS, 2000, 240),
    "diagnostics": (1, 2000, 15),
    "fixed_b": (1, 2000, 15),
    "fixed_b_limit": (THREADS, 2000, 60),
    "common_breaks": (THREADS, 2000, 60),
    "common_breaks_limit": (THREADS, 2000, 60),
    "common_breaks_bootstrap": (THREADS, 2000, 240),
    "vecm": (THREADS, 2000, 30),
    "vecm_bootstrap": (THREADS, 2000, 240),
    "size_check": (THREADS, 2000, 480),
    "findings": (1, 1000, 10),
    "sensitivity": (1, 2000, 240),
    "simulate_shards": (1, 2000, 720),
    "compare": (1, 2000, 10),
}

for step_rule, (step_threads, step_memory, step_minutes) in STEP_RULES.items():

    rule:
        name:
            step_rule
        input:
            planned_inputs,
        output:
            f"{STATE}/jobs/{step_rule}/{{section}}/{{key}}.json",
        log:
            f"{STATE}/logs/{step_rule}.{{section}}.{{key}}.log",
        threads: step_threads
        resources:
            mem_mb=step_memory,
            runtime=step_minutes,
        params:
            command=script("run_steps"),
        shell:
            "{params.command} --log {log:q} --key {wildcards.key} --threads {threads}"
