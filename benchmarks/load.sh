#!/usr/bin/env bash
# Usage: benchmarks/load.sh [TAKES [--native]]
# Starts a fresh local system, sends it TAKES distinct 15-second takes (5000 by default; about 1 MB
# of temporary disk each), and prints throughput, latency, CPU, memory and start-up. Linux only.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
takes=${1:-5000}
if ! [[ $takes =~ ^[1-9][0-9]+$ ]]; then
  echo "TAKES must be a whole number from 10 up." >&2
  exit 2
fi

work=$(mktemp -d)
chmod 711 "$work"
"$root/alankar" up --data "$work/data" --port 0 "${@:2}" >"$work/up.log" &
up=$!
trap 'kill "$up" 2>/dev/null; wait "$up" || true; rm -rf "$work"' EXIT
until grep -q '^Ready: ' "$work/up.log"; do
  kill -0 "$up" 2>/dev/null || exit 1
  sleep 1
done

"${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -cp "$root/deploy/local/target/alankar-local.jar" \
  org.alankar.local.load.LoadRun "$root/alankar" "$work/data" "$work" "$takes"
