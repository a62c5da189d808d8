<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE descriptions [<!ENTITY t "T&#237;tulo">]>
<descriptions>
  <entry for="200" since="2">
    <label from="0badf00d">&t;</label>
    <definition>
      Ver [[200.a]], [[100.a/0=aa|isto]] e [[200#one]].[^1]

      | a | b |
      | - | -: |
      | [[link.t|t]] | *b* |

      [^1]: Nota.
    </definition>
    <notes><![CDATA[1. `<a>` [[+termo]]]]></notes>
    <related to="books:1:461">Série.</related>
    <example id="two" invalid="true"><record>461 #1$12009#$aDois</record><comment>Dois.</comment></example>
  </entry>
  <entry for="461.t"><label>Título</label></entry>
</descriptions>
