#!/bin/sh
# Runs every fuzz target in the module, one after another.
#
#   hack/fuzz.sh [SECONDS [PACKAGE...]]
#
# SECONDS is the time for each target, 60 by default. Go keeps an input that
# fails under the package's testdata/fuzz: commit it with the fix.
set -eu
cd "$(dirname "$0")/.."

seconds=${1:-60}
seconds=${seconds%s}
case $seconds in
'' | *[!0-9]* | 0*)
	echo "usage: hack/fuzz.sh [SECONDS [PACKAGE...]], with SECONDS a whole number from 1 up" >&2
	exit 2
	;;
esac
[ $# -eq 0 ] || shift
[ $# -gt 0 ] || set -- ./...

# Reading the source finds the targets without building every package's tests.
folders=$(go list -f '{{.Dir}}' "$@")
ran=0
failed=
while IFS= read -r folder; do
	for target in $(cat "$folder"/*_test.go 2>/dev/null | sed -n 's/^func \(Fuzz[[:alnum:]_]*\)(.*\*testing\.F).*/\1/p'); do
		name="${folder#"$PWD"/} $target"
		echo "== $name"
		ran=$((ran + 1))
		# Go shrinks every new input that it keeps, and fuzzes nothing meanwhile. With a
		# limit in seconds, a target whose inputs are long spends its whole time on that.
		go test "$folder" -run '^$' -fuzz "^$target\$" -fuzztime "${seconds}s" -fuzzminimizetime 20x </dev/null || failed="$failed
  $name"
	done
done <<END
$folders
END

if [ -n "$failed" ]; then
	echo "failed:$failed" >&2
	exit 1
fi
if [ "$ran" -eq 0 ]; then
	echo "no fuzz target in $*" >&2
	exit 1
fi
echo "$ran targets passed"
