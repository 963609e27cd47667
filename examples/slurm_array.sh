#!/bin/bash
#SBATCH --job-name=top
#SBATCH --array=0-99
#SBATCH --cpus-per-task=4
#SBATCH --time=01:00:00
#
# One sample from an array of jobs:
#   sbatch slurm_array.sh top.card 10000000
# When all have ended:
#   dodona merge shards/* --output top.hepmc.zst --summary top.json --histograms top.yoda
# A shard that failed is made again by
#   sbatch --array=17 slurm_array.sh top.card 10000000 100
set -euo pipefail
card=$1
events=$2
shards=${3:-$SLURM_ARRAY_TASK_COUNT}
name=shards/$SLURM_ARRAY_TASK_ID

mkdir -p shards
exec dodona run "$card" --events "$events" --shard "$SLURM_ARRAY_TASK_ID/$shards" --threads "$SLURM_CPUS_PER_TASK" \
  --output "$name.hepmc.zst" --summary "$name.json" --histograms "$name.yoda" --force
