#!/usr/bin/env bash
# Prints the share of frames that each tracker, and Praat, gets right on labelled clips. A frame is
# right when both it and its label are unvoiced, or both are voiced and within 50 cents.
#
# Usage: benchmarks/pitch-accuracy.sh CLIPS [TRACKER...]    CLIPS holds truth/, solo/, drone/, band/
set -euo pipefail
export LC_ALL=C

fail() {
  echo "$*" >&2
  exit 2
}

[ -d "${1:-}/truth" ] || fail "Usage: $0 CLIPS [TRACKER...], with CLIPS/truth, solo, drone and band."
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
clips=$(CDPATH='' cd -- "$1" && pwd)
shift
[ $# -gt 0 ] || set -- harmonic polyphonic pyin praat
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# track TRACKER FOLDER
track() {
  case $1 in
    praat) praat --run "$here/pitch.praat" "$2" "$work" ;;
    polyphonic) "$here/../alankar" pitch --polyphonic --out "$work" "$2" ;;
    *) "$here/../alankar" pitch --tracker "$1" --out "$work" "$2" ;;
  esac
}

# The mean over clips. Each label is compared with the row nearest to it in time.
share_right() {
  local truth
  for truth in "$clips"/truth/*.csv; do
    awk -F, 'FNR == 1 { at = 1; next }
      NR == FNR { time[++rows] = $1; hz[rows] = $2; next }
      {
        while (at < rows && time[at] + time[at + 1] < 2 * $1) at++
        if (hz[at] > 0 && $2 > 0) right += (1200 * log(hz[at] / $2) / log(2)) ^ 2 <= 50 ^ 2
        else right += hz[at] <= 0 && $2 <= 0
        labels++
      }
      END { print right / labels }' "$work/${truth##*/}" "$truth"
  done | awk '{ sum += $1 } END { printf "  %.3f", sum / NR }'
}

printf '%-16s  %5s  %5s  %5s\n' tracker solo drone band
for tracker in "$@"; do
  printf '%-16s' "$tracker"
  for condition in solo drone band; do
    rm -f "$work"/*.csv
    track "$tracker" "$clips/$condition" >"$work/log" 2>&1 || fail "$(cat "$work/log")"
    share_right
  done
  echo
done
