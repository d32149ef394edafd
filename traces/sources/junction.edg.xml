<edges>
  <edge id="from_north" from="north" to="centre" speed="13.9"/>
  <edge id="to_north" from="centre" to="north" speed="13.9"/>
  <edge id="from_east" from="east" to="centre" speed="13.9"/>
  <edge id="to_east" from="centre" to="east" speed="13.9"/>
  <edge id="from_south" from="south" to="centre" speed="13.9"/>
  <edge id="to_south" from="centre" to="south" speed="13.9"/>
  <edge id="from_west" from="west" to="centre" speed="13.9"/>
  <edge id="to_west" from="centre" to="west" speed="13.9"/>
</edges>
