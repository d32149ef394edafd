<routes>
  <!-- Cars that come out of side streets and turn, into the station's sight or out of it. -->
  <flow id="south_east" from="bottom1B0" to="C1right1" via="B0B1 B1C1" end="150" probability="0.03" departSpeed="max"/>
  <flow id="north_east" from="top1B2" to="C1right1" via="B2B1 B1C1" end="150" probability="0.02" departSpeed="max"/>
  <flow id="east_north" from="right1C1" to="B2top1" via="C1B1 B1B2" end="150" probability="0.03" departSpeed="max"/>
  <flow id="north_south" from="top2C2" to="B0bottom1" via="C2C1 C1B1 B1B0" end="150" probability="0.02" departSpeed="max"/>
</routes>
