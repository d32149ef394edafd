<additional>
  <poly id="block00" type="building" fill="1" shape="-132,-132 -78,-132 -78,-78 -132,-78"><param key="height" value="15"/></poly>
  <poly id="block01" type="building" fill="1" shape="-130,-61 -79,-61 -79,-11 -130,-11"><param key="height" value="21"/></poly>
  <poly id="block02" type="building" fill="1" shape="-128,10 -80,10 -80,61 -128,61"><param key="height" value="27"/></poly>
  <poly id="block03" type="building" fill="1" shape="-131,81 -81,81 -81,128 -131,128"><param key="height" value="15"/></poly>
  <poly id="block10" type="building" fill="1" shape="-61,-130 -11,-130 -11,-79 -61,-79"><param key="height" value="30"/></poly>
  <poly id="block11" type="building" fill="1" shape="-59,-59 -12,-59 -12,-12 -59,-12"><param key="height" value="18"/></poly>
  <poly id="block12" type="building" fill="1" shape="-62,12 -8,12 -8,60 -62,60"><param key="height" value="24"/></poly>
  <poly id="block13" type="building" fill="1" shape="-60,78 -9,78 -9,132 -60,132"><param key="height" value="30"/></poly>
  <poly id="block20" type="building" fill="1" shape="10,-128 61,-128 61,-80 10,-80"><param key="height" value="27"/></poly>
  <poly id="block21" type="building" fill="1" shape="12,-62 60,-62 60,-8 12,-8"><param key="height" value="15"/></poly>
  <poly id="block22" type="building" fill="1" shape="9,9 59,9 59,59 9,59"><param key="height" value="21"/></poly>
  <poly id="block23" type="building" fill="1" shape="11,80 58,80 58,131 11,131"><param key="height" value="27"/></poly>
  <poly id="block30" type="building" fill="1" shape="81,-131 128,-131 128,-81 81,-81"><param key="height" value="24"/></poly>
  <poly id="block31" type="building" fill="1" shape="78,-60 132,-60 132,-9 78,-9"><param key="height" value="30"/></poly>
  <poly id="block32" type="building" fill="1" shape="80,11 131,11 131,58 80,58"><param key="height" value="18"/></poly>
  <poly id="block33" type="building" fill="1" shape="82,82 130,82 130,130 82,130"><param key="height" value="24"/></poly>
</additional>
