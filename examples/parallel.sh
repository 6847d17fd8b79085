#!/bin/sh
# Makes a corpus in four shards with GNU parallel, and validates a reduction in four more.
# With --sshlogin and a shared folder, the same lines use several machines.
set -eu
folder=${1:-set}

parallel gadgetry corpus partition --sizes 20,30 --seeds 0..9 --jobs 1 --shard {}/4 -o "$folder" ::: 1 2 3 4
gadgetry merge "$folder"
gadgetry verify "$folder"

# A shard that finds a counterexample exits 1, and merge reports it.
parallel gadgetry validate partition:ncp-max --shard {}/4 -o "$folder-report-{}.json" ::: 1 2 3 4 >/dev/null || true
gadgetry merge "$folder"-report-?.json
