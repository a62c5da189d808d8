<structure>
  <version status="draft" date="2024-06-30" extends="books:1"/>
  <withdraw path="461.t"/>
  <withdraw path="kinds=cc"/>
  <block tag="4--"/>
  <field tag="008"><variant name="BK" when="leader/6=a"><position start="0" end="2" codes="001-999 ___"/></variant></field>
  <field tag="410" status="provisional" repeatable-if="410/i2=1 or 200">
    <use unit="link" status="retired"/>
    <subfield code="a" forbidden-if="410.t" list="books:1:kinds" list-if="not 010">
      <position start="1" end="4"><position start="2" pattern="[a-c]" retired="x"/></position>
    </subfield>
  </field>
  <unit name="any" everywhere="true"><subfield code="6"/></unit>
  <codelist name="places" codes="PT" verbatim="true"/>
</structure>
