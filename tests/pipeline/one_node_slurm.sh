#!/usr/bin/env bash
# Runs a command against a one-node Slurm of its own: unshare -n one_node_slurm.sh FOLDER COMMAND...
# The network namespace keeps the unauthenticated daemons away from everything else. Needs root.
set -euo pipefail
home=$1
shift
mkdir -p "$home"/{state,spool,bin}
ip link set lo up
ip address add 127.0.0.2/8 dev lo # name look-ups fail without a second address
node=$(hostname -s)
export SLURM_CONF=$home/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=$node(127.0.0.1)
AuthType=auth/none
CredType=cred/none
SlurmUser=root
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_Core_Memory
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
MinJobAge=3600
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
JobCompType=jobcomp/filetxt
JobCompLoc=$home/jobs.txt
NodeName=$node NodeAddr=127.0.0.1 CPUs=2 RealMemory=16000
PartitionName=main Nodes=$node Default=YES MaxTime=INFINITE State=UP
CONF
# Snakemake's plugin clears every SLURM_ variable, so the clients get the configuration from wrappers.
for client in sbatch srun squeue sinfo scontrol scancel sacct; do
    printf '#!/usr/bin/env bash\nSLURM_CONF=%q exec %q "$@"\n' "$SLURM_CONF" "$(command -v $client)" >"$home/bin/$client"
    chmod +x "$home/bin/$client"
done
export PATH=$home/bin:$PATH
slurmctld -D >"$home/slurmctld.log" 2>&1 &
controller=$!
slurmd -D >"$home/slurmd.log" 2>&1 &
worker=$!
trap 'scancel --user=root || true; kill $controller $worker; wait' EXIT
for _ in $(seq 60); do
    [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ] && break
    sleep 0.5
done
"$@"
