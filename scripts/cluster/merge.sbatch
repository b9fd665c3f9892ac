#!/usr/bin/env bash
# The last job of slurm-submit: merge.sbatch PROGRAM [RESULT NAME SHARDS]
# Merges the work folders of one question and one number of shards, or else all in this folder.
# No order in RESULT is lost, or replaced by worse rows.
set -euo pipefail
program=$1 result=${2:-merged.csv} name=${3:-} shards=${4:-}
case $shards in
  '') folders=(.) ;;
  1) folders=("./$name.work") ;;
  *) folders=("./$name"_shard-*-of-"$shards".work) ;;
esac

exec 9>.merge.lock
flock 9 2>/dev/null || perl -e 'flock STDIN, 2 or die "cannot lock: $!"' <&9
fresh=$result.fresh best=$result.best
trap 'rm -f "$fresh" "$best"' EXIT

code=0
"$program" merge "${folders[@]}" --format csv >"$fresh" || code=$?
if ((code != 0 && code != 3)) || [[ ! -s $fresh ]]; then
  echo "the merge failed, so $result is left as it was" >&2
  exit $((code == 0 ? 4 : code))
fi

# For each order, complete rows beat partial ones, and of two partial lists the one with the better
# first count wins. Counts are compared as digits, since they outgrow awk's numbers.
touch "$result"
awk -F, -v minimize="$([[ $name != *_minimize* ]] || echo 1)" '
  function less(a, b) { return length(a) != length(b) ? length(a) < length(b) : a "" < b "" }
  function old_is_better(n) {
    if (!((1, n) in rows)) return 0
    if (!((2, n) in rows)) return 1
    if (complete[1, n] || complete[2, n]) return !complete[2, n]
    if (first[1, n] == "" || first[2, n] == "") return first[1, n] != ""
    return minimize ? less(first[1, n], first[2, n]) : less(first[2, n], first[1, n])
  }
  FNR == 1 {
    file = FILENAME == ARGV[1] ? 1 : 2
    for (i = 1; i <= NF; ++i) column[$i] = i
    if (file == 2) print
    next
  }
  {
    n = $column["n"] + 0
    if (!((file, n) in rows)) first[file, n] = $column["count"]
    complete[file, n] = /,complete(,|$)/
    rows[file, n] = rows[file, n] $0 "\n"
    if (n > last) last = n
  }
  END { for (n = 0; n <= last; ++n) printf "%s", rows[old_is_better(n) ? 1 : 2, n] }
' "./$result" "./$fresh" >"$best"
mv "$best" "$result"
exit "$code"
