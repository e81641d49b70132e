#!/bin/sh
# Puts Regmend on the PATH and in the menu, and registers its file type.
set -e
home=/opt/regmend
link() {
    mkdir -p "$2"
    ln -sf "$home/$1" "$2/"
}
link lib/regmend /usr/bin
link lib/regmend.desktop /usr/share/applications
link lib/regmend.xml /usr/share/mime/packages
link lib/regmend.svg /usr/share/icons/hicolor/scalable/apps
update-mime-database /usr/share/mime >/dev/null 2>&1 || true
update-desktop-database -q 2>/dev/null || true
gtk-update-icon-cache -q /usr/share/icons/hicolor 2>/dev/null || true
"$home/lib/archive-classes" >/dev/null 2>&1 || true
