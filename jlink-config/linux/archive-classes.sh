#!/bin/sh
# Saves the classes that a start needs, ready to map into memory, which halves the time to start. The archive holds the
# paths of the jars, so it can only be made where Regmend has been put.
set -eu
lib=$(dirname "$(readlink -f "$0")")
exec 9<"$lib/classes.list"
flock -n 9 || exit 0
[ "$(cat "$lib/classes.home" 2>/dev/null)" != "$lib" ] || exit 0
"$lib/runtime/bin/java" -Xshare:dump "-XX:SharedClassListFile=$lib/classes.list" \
    "-XX:SharedArchiveFile=$lib/classes.new" -cp "$lib/app/regmend.jar"
mv "$lib/classes.new" "$lib/classes.jsa"
printf '%s\n' "$lib" >"$lib/classes.home"
