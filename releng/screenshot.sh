#!/bin/sh
# Makes docs/screenshot.png: starts the product on the example, picks Grid > Partition, and fails if
# that saves no plan or leaves anything in the error log.
set -eu
root=$(dirname "$(dirname "$(readlink -f "$0")")")
. "$root/releng/system.sh"
if [ "${1:-}" != --in-xvfb ]; then
  need_xvfb
  { has xdotool && has import && has openbox; } ||
    install "the screenshot tools" "xdotool imagemagick openbox" "xdotool ImageMagick openbox" "xdotool imagemagick openbox"
  "$root/skerry" --help >/dev/null
  exec xvfb-run -a -s "-screen 0 1600x1000x24" "$0" --in-xvfb
fi

workspace=$(mktemp -d)
openbox >/dev/null 2>&1 &
manager=$!
started=$(date +%s%3N)
SKERRY_WORKSPACE=$workspace "$root/skerry" >/dev/null 2>&1 &
workbench=$!
trap 'kill $workbench $manager; wait; rm -rf "$workspace"' EXIT

window=$(timeout 120 xdotool search --sync --name 'town.grid')
echo "the example was open after $(($(date +%s%3N) - started)) ms" >&2
sleep 4
for key in alt+g p; do xdotool key $key && sleep 1; done
sleep 8
xdotool key ctrl+s mousemove 1599 999
sleep 2
"$root/skerry" check "$workspace/Networks/town.grid" | grep '1 plan verified' >&2
[ ! -s "$workspace/.metadata/.log" ] || fail "the error log is not empty: $(cat "$workspace/.metadata/.log")"
import -window "$window" -strip "$root/docs/screenshot.png"
