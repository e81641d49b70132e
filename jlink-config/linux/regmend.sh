#!/bin/sh
# Starts Regmend from its own folder, wherever that is and through any symlink.
lib=$(dirname "$(readlink -f "$0")")
[ ! -d "$lib/lib" ] || lib=$lib/lib

# Java decodes arguments and file names by the locale.
[ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8

if [ "$(cat "$lib/classes.home" 2>/dev/null)" = "$lib" ]; then
    set -- "-XX:SharedArchiveFile=$lib/classes.jsa" -jar "$lib/app/regmend.jar" "$@"
else
    [ ! -w "$lib" ] || (sleep 5 && nice "$lib/archive-classes") </dev/null >/dev/null 2>&1 &
    set -- -jar "$lib/app/regmend.jar" "$@"
fi
exec "$lib/runtime/bin/java" "@$lib/java-options.txt" "$@"
