#!/usr/bin/env bash
# Makes the traces in the folder above. Needs SUMO and Java 17.
set -euo pipefail
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# simulate NAME SECONDS [NETCONVERT OPTION...]
simulate() {
  netconvert --xml-validation never --node-files "$1.nod.xml" --edge-files "$1.edg.xml" \
    --offset.disable-normalization --no-turnarounds "${@:3}" --output-file "$scratch/$1.net.xml"
  sumo --xml-validation never --net-file "$scratch/$1.net.xml" --route-files "$1.rou.xml" --end "$2" \
    --step-length 0.5 --seed 1 --no-step-log --fcd-output "$scratch/$1.xml" --fcd-output.attributes x,y,speed
  # SUMO's opening comment holds the date and local paths.
  sed '/<!-- generated/,/^-->/d' "$scratch/$1.xml" | gzip -9n >"../$1.fcd.xml.gz"
}

simulate junction 120.5 --sidewalks.guess --crossings.guess --tls.cycle.time 60
simulate highway 60.5
java Drones.java >../drones.csv
