#!/bin/sh
# Makes a corpus as a Slurm job array, and merges it when every shard is done. Run it in a shared folder.
set -eu
shards=${1:-8}

array=$(sbatch --parsable --array="1-$shards" --wrap \
  "gadgetry corpus partition --sizes 40..60:10 --seeds 0..9 --jobs 1 --shard \$SLURM_ARRAY_TASK_ID/$shards -o set")
sbatch --dependency="afterok:${array%%;*}" --wrap "gadgetry merge set && gadgetry verify set"
