#!/bin/sh
read -r _ && read -r list
echo "${list%% *}"
