<descriptions>
  <entry for="010"><label>Number</label></entry>
  <entry for="200">
    <label>Title</label>
    <definition>What it is called.</definition>
    <example id="one"><record>200 1#$aOne</record><comment>Short.</comment></example>
  </entry>
  <entry for="kinds=aa"><label>Atlas</label></entry>
  <entry for="kinds=bb"><label>Ballad</label></entry>
</descriptions>
