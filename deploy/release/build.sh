#!/usr/bin/env bash
# Builds the release archive for this machine's platform. See docs/install.md.
set -euo pipefail

fail() {
  echo "$*" >&2
  exit 2
}

root=$(CDPATH='' cd -P -- "$(dirname -- "$0")/../.." && pwd)
out=$root/target/release
repository=${MAVEN_REPOSITORY:-$HOME/.m2/repository}
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
built=
while [ $# -gt 0 ]; do
  case $1 in
    --as-built) built=$root ;;
    --out) out=${2:?--out needs a folder} && shift ;;
    *) fail "Usage: deploy/release/build.sh [--as-built] [--out DIR]" ;;
  esac
  shift
done
git -C "$root" ls-files --error-unmatch pom.xml >/dev/null 2>&1 ||
  fail "A release is made of the files that git tracks. Run this in a clone."

umask 022
mkdir -p -- "$out"
out=$(CDPATH='' cd -P -- "$out" && pwd)
work=$(mktemp -d "$out/work.XXXXXX")
trap 'rm -rf "$work"' EXIT

# copy_tracked FOLDER PATH...
copy_tracked() {
  mkdir -p "$1"
  (cd "$root" && git ls-files -z -- "${@:2}" | tar -cf - --null -T -) | tar -xf - -C "$1"
}

# copy_program JAR FOLDER: the jar, and the libraries that its manifest names.
copy_program() {
  local library
  mkdir -p "$2/lib"
  cp "$1" "$2"
  (cd "$work" && "${java%java}jar" -xf "$1" META-INF/MANIFEST.MF)
  for library in $(tr -d '\r' <"$work/META-INF/MANIFEST.MF" |
    awk '{ printf "%s", sub(/^ /, "") ? $0 : "\n" $0 }' | sed -n 's/^Class-Path://p'); do
    cp "${1%/*}/$library" "$2/lib"
  done
}

# Most libraries serve several programs. As hard links they are packed and unpacked once.
link_identical_jars() {
  local sum size file last_key='' last_file=''
  find lib -name '*.jar' -exec cksum {} + | sort | while read -r sum size file; do
    if [ "$sum $size" = "$last_key" ] && cmp -s "$last_file" "$file"; then
      ln -f "$last_file" "$file"
    fi
    last_key="$sum $size" last_file=$file
  done
}

# A copy of the sources is built, so that nothing left over from an earlier build gets in.
if [ -z "$built" ]; then
  built=$work/source
  copy_tracked "$built" .
  (cd "$built" && mvn --batch-mode --quiet "-Dmaven.repo.local=$repository" -Dquick \
    -Dmaven.test.skip=true --projects deploy/local --also-make package >&2)
fi

version=$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' "$root/pom.xml")
name=alankar-$version
home=$work/$name
# The manual links to the list of routes and to the alert rules.
copy_tracked "$home" alankar LICENSE README.md docs '*/routes.txt' '*/alerts.yaml'
copy_program "$built/cli/target/alankar-cli.jar" "$home/lib/cli"
copy_program "$built/deploy/local/target/alankar-local.jar" "$home/lib/local"
cp "$root/cli/java-options.sh" "$home/lib/cli"
for service in {ingest,pitch,alignment,scoring}-service; do
  cp -R "$built/$service/target/quarkus-app" "$home/lib/$service"
done
(cd "$home" && link_identical_jars)

cp -R "$root/deploy/release/licences" "$home"
cp "$root/deploy/release/NOTICE.md" "$home"
"$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "$root/deploy/release/Notices.java" \
  "$repository" "$home/lib" "$home/licences"
chmod -R u+w,go-w,a+rX "$home"

archive=$name-$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m).tar.gz
tar --owner=0 --group=0 --numeric-owner -czf "$work/$archive" -C "$work" "$name"
mv -f "$work/$archive" "$out"
(cd "$out" && { sha256sum "$archive" 2>/dev/null || shasum -a 256 "$archive"; } >"$archive.sha256")
echo "$out/$archive"
