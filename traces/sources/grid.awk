# Sixteen blocks between three streets each way, 70 m apart. Each stands back 8 to 12 m from the streets' middles, and is 15 to 30 m high.
BEGIN {
  print "<additional>"
  for (i = 0; i < 4; i++)
    for (j = 0; j < 4; j++) {
      west = 70 * i - 140 + 8 + (i + 2 * j) % 5; east = 70 * i - 70 - 8 - (3 * i + j) % 5
      south = 70 * j - 140 + 8 + (2 * i + j) % 5; north = 70 * j - 70 - 8 - (i + 3 * j) % 5
      printf "  <poly id=\"block%d%d\" type=\"building\" fill=\"1\" shape=\"%d,%d %d,%d %d,%d %d,%d\"><param key=\"height\" value=\"%d\"/></poly>\n",
        i, j, west, south, east, south, east, north, west, north, 15 + 3 * ((5 * i + 2 * j) % 6)
    }
  print "</additional>"
}
