# breakstudy: from study files to reports. docs/workflow.md describes the rules and the store.

from snakemake.utils import min_version

min_version("9.27")

# The command line passes its own configuration; a checkout reads config/config.yaml.
if not config.get("standalone"):

    configfile: "config/config.yaml"


include: "rules/common.smk"
include: "rules/ingest.smk"
include: "rules/analyses.smk"
include: "rules/report.smk"


localrules:
    all,
    replicate,
    simulate,


rule all:
    default_target: True
    input:
        finished(TARGETS["studies"]),


rule replicate:
    input:
        finished(TARGETS["replications"]),


rule simulate:
    input:
        finished(TARGETS["simulations"]),


onsuccess:
    report_findings()
