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
chmod 700 "$root/source" "$root/results" "$root/source/pcat-grade" || exit
echo '{"score": 0, "output_format": "text", "stdout_visibility": "hidden",
  "output": "The autograder did not finish. Please tell the course staff."}' >"$results"

# The student's code runs in a copy of the submission, as a user who can read neither folder.
work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT
cp -RP "$root/submission/." "$work" || exit
chmod -R u+rwx "$work" # uploading loses the mark of a script that can be run
user=()
if [ "$(id -u)" = 0 ]; then
	chown -hR nobody "$work" || exit
	user=(--user nobody)
else
	echo "Not root, so the submission runs as this user, and can read the hidden cases." >&2
fi

"$root/source/pcat-grade" --version
(cd "$work" && "$root/source/pcat-grade" --config "$root/source/assignment.toml" \
	--format gradescope --output "$results" ${user[@]+"${user[@]}"})
status=$?
[ "$status" -le 1 ] || exit "$status" # 1 only means that a case failed
