#!/usr/bin/env bash
# Makes the traces in the folder above. Needs SUMO and Java 17.
set -euo pipefail
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# convert NAME [NETCONVERT OPTION...]
convert() {
  netconvert --xml-validation never --node-files "$1.nod.xml" --edge-files "$1.edg.xml" \
    --offset.disable-normalization --no-turnarounds "${@:2}" --output-file "$scratch/$1.net.xml"
}

# simulate NAME SECONDS STEP
simulate() {
  sumo --xml-validation never --net-file "$scratch/$1.net.xml" --route-files "$1.rou.xml" --end "$2" \
    --step-length "$3" --seed 1 --no-step-log --fcd-output "$scratch/$1.xml" --fcd-output.attributes x,y,speed
  # SUMO's opening comment holds the date and local paths.
  sed '/<!-- generated/,/^-->/d' "$scratch/$1.xml" | gzip -9n >"../$1.fcd.xml.gz"
}

convert junction --sidewalks.guess --crossings.guess --tls.cycle.time 60
simulate junction 120.5 0.5
convert highway
simulate highway 60.5 0.5
netgenerate --xml-validation never --grid --grid.number 3 --grid.length 70 --grid.attach-length 70 --no-turnarounds \
  --offset.disable-normalization --offset.x -140 --offset.y -140 --output-file "$scratch/grid.net.xml"
simulate grid 150.25 0.25
awk -f grid.awk >../grid.poly.xml
java Drones.java >../drones.csv
