<routes>
  <vType id="bus" vClass="bus"/>
  <flow id="car_we" from="from_west" to="to_east" end="120" probability="0.07" departSpeed="max"/>
  <flow id="car_ew" from="from_east" to="to_west" end="120" probability="0.07" departSpeed="max"/>
  <flow id="car_ns" from="from_north" to="to_south" end="120" probability="0.04" departSpeed="max"/>
  <flow id="car_se" from="from_south" to="to_east" end="120" probability="0.04" departSpeed="max"/>
  <flow id="bus" type="bus" from="from_south" to="to_north" end="120" period="60" departSpeed="max"/>
  <personFlow id="ped_wn" end="120" period="40" departPos="55">
    <walk from="from_west" to="to_north" arrivalPos="30"/>
  </personFlow>
  <personFlow id="ped_es" end="120" period="55" departPos="50">
    <walk from="from_east" to="to_south" arrivalPos="30"/>
  </personFlow>
</routes>
