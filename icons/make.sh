#!/bin/sh
# Makes the PNG, ICO and ICNS files from regmend.svg. Needs Debian's librsvg2-bin, imagemagick and icnsutils.
set -eu
cd "$(dirname "$0")"
for size in 16 32 48 128 256 512; do
    rsvg-convert --width $size --height $size regmend.svg >regmend-$size.png
done
convert regmend-16.png regmend-32.png regmend-48.png regmend-256.png regmend.ico
png2icns regmend.icns regmend-16.png regmend-32.png regmend-128.png regmend-256.png regmend-512.png
