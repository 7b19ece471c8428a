# shellcheck shell=bash
# Read by the launcher, with $root, $java and $jar set: the JVM's options for the offline commands.
java_options=(-XX:+UseSerialGC -XX:-UsePerfData)
