#!/bin/sh
# Takes away what postinst made.
set -e
rm -f /usr/bin/regmend /usr/share/applications/regmend.desktop /usr/share/mime/packages/regmend.xml \
    /usr/share/icons/hicolor/scalable/apps/regmend.svg /opt/regmend/lib/classes.jsa /opt/regmend/lib/classes.home
update-mime-database /usr/share/mime >/dev/null 2>&1 || true
update-desktop-database -q 2>/dev/null || true
