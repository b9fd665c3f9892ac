#!/usr/bin/env bash
# The last job of slurm-submit: merge.sbatch PROGRAM
exec "$1" merge . --format csv >merged.csv
