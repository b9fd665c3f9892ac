#!/usr/bin/env bash
# The last job of slurm-submit: merge.sbatch PROGRAM [RESULT NAME SHARDS]
# Merges the work folders of one question and one number of shards, or else all in this folder.
set -euo pipefail
program=$1 result=${2:-merged.csv} name=${3:-} shards=${4:-}
case $shards in
  '') folders=(.) ;;
  1) folders=("./$name.work") ;;
  *) folders=("./$name"_shard-*-of-"$shards".work) ;;
esac
exec "$program" merge "${folders[@]}" --into "$result" >/dev/null
