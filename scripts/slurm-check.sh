#!/usr/bin/env bash
# Cleans an archive as an array job on a private one-node Slurm, kills one task and runs it again, and compares the
# result with a single run. It needs Debian's slurmctld, slurmd and slurm-client, and a built CLI.
# The cluster listens on loopback alone but checks no identity, so use a machine that has no other users.
set -euo pipefail

cli=$(cd "$(dirname "$0")/.." && pwd)/packages/cli/dist/cli.js
port=${SLURM_CHECK_PORT:-16817}
fail() { echo "slurm-check: $*" >&2; exit 1; }
for program in slurmctld slurmd sbatch; do
  command -v $program >/dev/null || fail "$program is missing; apt-get install slurmctld slurmd slurm-client"
done
[ -f "$cli" ] || fail "the CLI is not built; run npm start first"

work=$(mktemp -d)
cd "$work"
export SLURM_CONF=$work/slurm.conf
daemons=()
finish() {
  ((${#daemons[@]} == 0)) || { timeout 10 scancel --me; kill "${daemons[@]}"; wait; } 2>/dev/null || true
  rm -rf "$work"
}
trap finish EXIT
logrinse() { node "$cli" "$@"; }

# Waits up to two minutes for a command to succeed.
await() {
  for ((until = SECONDS + 120; SECONDS < until; )); do
    "$@" && return
    sleep 0.05
  done
  tail -n 5 ./*.out >&2
  fail "gave up waiting for: $*"
}

cat >slurm.conf <<CONF
ClusterName=logrinse
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=localhost Default=YES State=UP
CONF
mkdir state spool logs reports
slurmctld -D >slurmctld.out 2>&1 &
daemons+=($!)
slurmd -D -N localhost >slurmd.out 2>&1 &
daemons+=($!)
node_is_idle() { [ "$(sinfo -h -o %t 2>/dev/null)" = idle ]; }
await node_is_idle

# The largest file goes to the first task, and keeps it busy long enough to be killed.
for number in {1..9}; do
  awk -v file="$number" 'BEGIN {
    for (at = 0; at < (file == 1 ? 600000 : file * 2000); at++)
      printf "2025-03-04T10:%02d:00Z [INFO] from 192.0.2.%d %s\n", at % 60, at % 250 + 1, at % 500 ? "ok" : "password=Tulip" at % 7000
  }' >"logs/app.log.$number"
done
gzip logs/app.log.[6-9]
logrinse keygen key -q
flags=(--pii all --key-file key)
logrinse clean logs -o single --report single.json "${flags[@]}" -q

cat >task.sh <<TASK
#!/bin/sh
echo \$\$ >pid.\$SLURM_ARRAY_TASK_ID
exec node "$cli" clean logs -o sharded --shard auto --report reports/\$SLURM_ARRAY_TASK_ID.json ${flags[*]}
TASK
job=$(sbatch --parsable --array=0-3 --requeue task.sh)
is_writing() { [ -s pid.0 ] && ls -l "/proc/$(<pid.0)/fd" 2>/dev/null | grep -q "$work/sharded/"; }
has_ended() { [ -z "$(squeue -h -j "$job")" ]; }
await is_writing
kill -KILL "$(<pid.0)"
await has_ended
scontrol show job "${job}_0" | grep -q JobState=FAILED || fail "the killed task did not fail"
[ ! -e sharded/app.log.1 ] || fail "the killed task left a file under its final name"
if logrinse report reports/*.json >/dev/null; then fail "the reports were merged without the killed task's"; fi
echo "One task was killed while it wrote, and the merge was refused."

scontrol requeue "${job}_0"
scontrol update "jobid=${job}_0" starttime=now
await has_ended
diff -r single sharded || fail "the shards' files differ from a single run's"
diff <(logrinse report single.json --format json) <(logrinse report reports/*.json --format json) ||
  fail "the merged report differs from a single run's"
echo "It ran again on $(sinfo --version). The files and the merged report equal a single run's."
