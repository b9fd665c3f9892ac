#!/usr/bin/env bash
# One shard of a sweep, for slurm-submit: shard.sbatch PROGRAM SHARDS CLASS ORDERS [SWEEP OPTIONS]
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --signal=B:USR1@60
program=$1 shards=$2
shift 2

"$program" sweep "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --out . >/dev/null &
sweep=$!

# USR1 warns of the time limit. TERM comes with scancel or preemption, and Slurm decides what follows.
trap 'warned=1; kill -TERM "$sweep"' USR1
trap 'cancelled=1' TERM
wait "$sweep"
code=$?
if [[ ${warned:-}${cancelled:-} ]]; then
  wait "$sweep"
  code=$?
fi

# The work so far is stored, so a shard that was stopped or killed goes back into the queue.
if [[ ! ${cancelled:-} ]] && ((code == 3 || code > 128)); then
  if [[ ${warned:-} ]] || ((${SLURM_RESTART_COUNT:-0} < ${MAX_RESTARTS:-100})); then
    scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"
  fi
fi
exit "$code"
