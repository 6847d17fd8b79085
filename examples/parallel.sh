#!/bin/sh
# Makes a corpus in four shards with GNU parallel, and validates a reduction in four more.
# With --sshlogin and a shared folder, the same lines use several machines.
#
# parallel hands each command to a second shell. The folder goes there in the environment, so that no character of
# its name is taken for syntax, and the single quotes leave it to that shell to expand.
# shellcheck disable=SC2016
set -eu
folder=${1:-set}
case $folder in -*) folder=./$folder ;; esac
export folder

parallel --env folder 'gadgetry corpus partition --sizes 20,30 --seeds 0..9 --jobs 1 --shard {}/4 -o "$folder"' ::: 1 2 3 4
gadgetry merge "$folder"
gadgetry verify "$folder"

# A shard that finds a counterexample exits 1, and merge reports it.
parallel --env folder 'gadgetry validate partition:ncp-max --shard {}/4 -o "$folder"-report-{}.json' ::: 1 2 3 4 >/dev/null || true
gadgetry merge "$folder"-report-?.json
