#!/bin/sh
# A Gradescope autograder. Put it in the autograder's zip as run_autograder, beside key.json.
set -u
root=${AUTOGRADER:-/autograder}
mkdir -p "$root/results"

# Gradescope needs a results.json whatever happens. This one stays unless the grading gets to its end.
echo '{"score": 0, "output": "This could not be graded. Please tell your teacher."}' >"$root/results/results.json"

email=$(node -p 'JSON.parse(fs.readFileSync(0, "utf8")).users[0].email' <"$root/submission_metadata.json") &&
  gadgetry grade "$root/submission" --key "$root/source/key.json" --student "$email" -o "$root/results"
exit 0
