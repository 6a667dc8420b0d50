# breakstudy: from study files to reports. docs/workflow.md describes the rules and the store.

from snakemake.utils import min_version

min_version("9.27")

# The command line passes its own configuration; a checkout reads config/config.yaml.
if not config.get("standalone"):

    configfile: "config/config.yaml"


include: "rules/common.smk"


# A file a stage. The data flows through them in this order:
#   ingest > reduced_form > structural | fixed_b | systems > bootstrap > findings > report
for stage in sorted(ROOT.glob("rules/*.smk")):
    if stage.stem != "common":

        include: stage


localrules:
    all,
    replicate,
    simulate,


rule all:
    """Run the configured studies."""
    default_target: True
    input:
        finished(TARGETS["studies"]),


rule replicate:
    """Run the papers' empirical studies."""
    input:
        finished(TARGETS["replications"]),


rule simulate:
    """Run the papers' Monte Carlo designs."""
    input:
        finished(TARGETS["simulations"]),


onsuccess:
    report_findings()
