<nodes>
  <node id="west" x="-200" y="0"/>
  <node id="east" x="200" y="0"/>
</nodes>
