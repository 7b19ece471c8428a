#!/usr/bin/env bash
# Grades takes of 5, 10 and 20 minutes against references as long, within a 512 MB heap, and prints
# the CPU time of each. Fails if a run fails or loses its way. The files are contours, so pitch
# tracking is not timed. Arguments go to `alankar assess`, such as --feature hpcp.
set -euo pipefail
export LC_ALL=C
alankar=${ALANKAR:-$(dirname "$0")/../alankar}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# contour MINUTES SA_HZ STRETCH SKIPS: the same random tune each time, in phrases of eight notes.
contour() {
  awk -v minutes="$1" -v sa="$2" -v stretch="$3" -v skips="$4" '
    function draw(n) { seed = seed * 16807 % 2147483647; return seed % n }
    function emit(hz, seconds,  end) {
      for (end = frame + seconds * stretch * 100; frame < end; frame++)
        printf "%.2f,%.2f\n", frame / 100, hz * (1 + 0.01 * sin(frame * stretch / 3))
    }
    BEGIN {
      print "time_s,hz"; seed = 1; split("0 2 4 5 7 9 11 12", scale)
      for (note = 0; written < minutes * 60 - 15; note++) {
        step = (step + 1 + draw(6)) % 8; seconds = 0.3 + draw(5) / 10; rest = note % 8 == 7 ? 0.5 : 0
        written += seconds + rest
        if (!skips || note < 160 || note >= 176) { emit(sa * 2 ^ (scale[step + 1] / 12), seconds); emit(0, rest) }
      }
    }'
}

"$alankar" --version >/dev/null
TIMEFORMAT='%U %S'
for minutes in 5 10 20; do
  contour "$minutes" 220 1 0 >"$work/reference.csv"
  contour "$minutes" 147 0.95 1 >"$work/take.csv"
  { time ALANKAR_JAVA_OPTS=-Xmx512m "$alankar" assess --json --key any "$@" \
    --reference "$work/reference.csv" "$work/take.csv" >"$work/report" 2>&3; } 3>&2 2>"$work/time"
  unsung=$(grep -o '"verdict":"not_sung"' "$work/report" | wc -l)
  echo "$minutes minutes: $(awk '{ print $1 + $2 }' "$work/time") s of CPU; $unsung notes not sung, of 16 left out"
  ((unsung >= 15 && unsung <= 17))
done
