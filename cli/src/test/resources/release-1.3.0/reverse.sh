#!/bin/sh
read -r _ && read -r list
for value in $list; do reversed="$value $reversed"; done
echo "${reversed%% *}"
