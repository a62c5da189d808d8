<structure>
  <version status="released" date="2020"/>
  <leader><position start="6" codes="a b" required="true"/></leader>
  <field tag="001" required="true"/>
  <field tag="010"><subfield code="a" pattern="[0-9]+"/></field>
  <field tag="100"><subfield code="a"><position start="0" end="3" width="2" list="kinds"/></subfield></field>
  <field tag="200" required-if="leader/6=a and not 461"><indicator n="1" codes="0 1"/><subfield code="a"/></field>
  <field tag="461" repeatable="true"><use unit="link"/></field>
  <unit name="link"><indicator n="2" codes="1"/><subfield code="1" repeatable="true"/><subfield code="t"/></unit>
  <codelist name="kinds" codes="aa bb" retired="cc"/>
</structure>
