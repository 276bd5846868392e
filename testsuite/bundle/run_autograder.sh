#!/usr/bin/env bash
# Gradescope runs this for each submission, as root.
set -u

# The root holds source/, submission/ and results/. This script lies in it, or in source/.
here=$(cd "$(dirname "$0")" && pwd)
if [ -n "${AUTOGRADER_ROOT:-}" ]; then
	root=$(cd "$AUTOGRADER_ROOT" && pwd)
elif [ -f "$here/source/assignment.toml" ]; then
	root=$here
elif [ -f "$here/../source/assignment.toml" ]; then
	root=$(dirname "$here")
else
	root=/autograder
fi
results=$root/results/results.json

# Whatever happens from here on, there is a result.
mkdir -p "$root/results" || exit
rm -f "$results"
echo '{"score": 0, "output_format": "text", "stdout_visibility": "hidden",
  "output": "The autograder did not finish. Please tell the course staff."}' >"$results"

# The student's code runs as a user who can read nothing that quotes a hidden case.
# The metadata does, as it holds the results of earlier submissions.
private=("$root/source" "$root/results")
[ ! -e "$root/submission_metadata.json" ] || private+=("$root/submission_metadata.json")
chmod go= "${private[@]}" && chmod 700 "$root/source/pcat-grade" || exit
user=()
if [ "$(id -u)" = 0 ]; then
	chown 0 "${private[@]}" || exit
	# Nor can it change the original of its copy, in which it could keep a case for a regrade.
	if [ -d "$root/submission" ]; then
		chown -hR --from=nobody 0 "$root/submission" && chmod -R o-w "$root/submission" || exit
	fi
	user=(--user nobody)
else
	echo "Not root, so the submission runs as this user, and can read the hidden cases." >&2
fi

# Its temporary files go when the grading ends.
scratch=$(mktemp -d) || exit
trap 'rm -rf "$scratch"' EXIT
export TMPDIR=$scratch/tmp
chmod 711 "$scratch" && mkdir -m 1777 "$TMPDIR" || exit

"$root/source/pcat-grade" --version
"$root/source/pcat-grade" autograde "$root/submission" --config "$root/source/assignment.toml" \
	--output "$results" ${user[@]+"${user[@]}"}
