<routes>
  <vType id="lorry" vClass="truck" maxSpeed="23"/>
  <flow id="car_e" from="eastbound" to="eastbound" end="60" probability="0.3" departLane="free" departSpeed="max"/>
  <flow id="car_w" from="westbound" to="westbound" end="60" probability="0.3" departLane="free" departSpeed="max"/>
  <flow id="lorry_e" type="lorry" from="eastbound" to="eastbound" end="60" period="20" departSpeed="max"/>
</routes>
