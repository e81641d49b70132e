#!/bin/sh
# Prints where the memory of the window goes, after the start and after each 1,000 keystrokes.
# Usage: xvfb-run src/dist/memory.sh target/dist/Regmend/regmend [ROUNDS]. It needs Linux, xdotool and a JDK's jcmd.
set -eu
home=$(mktemp -d)
XDG_CONFIG_HOME=$home XDG_STATE_HOME=$home XDG_DATA_HOME=$home JAVA_TOOL_OPTIONS=-XX:NativeMemoryTracking=summary "$1" 2>/dev/null &
pid=$!
trap 'kill -9 $pid; rm -rf "$home"' EXIT

report() {
    sleep 8
    echo "after $1 keystrokes, in MB: resident $(awk '/VmRSS/ { print int($2 / 1024) }' "/proc/$pid/status")"
    jcmd $pid VM.native_memory summary scale=MB | grep -E '^- +(Java Heap|Code|Metaspace) '
    jcmd $pid GC.class_histogram | awk '/^Total/ { print "live heap", int($3 / 1048576) }'
}

report 0
xdotool search --onlyvisible --name Regmend windowfocus key ctrl+l End
for round in $(seq "${2:-3}"); do
    for _ in $(seq 100); do
        xdotool key --delay 30 bar x y z question BackSpace BackSpace BackSpace BackSpace BackSpace
    done
    report "${round}000"
done
