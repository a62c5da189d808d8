<FORMAT name="Demo" domain="Books" version="3">
<LEADER><ELEMENT name="Type" start="7" length="1"><OPTION value="a" name="Text"/></ELEMENT></LEADER>
<FIELD tag="200" name="Title" mandatory="c" repeatable="y"><DESCRIPTION>One<P/>two <SEEX N="1"/>
<TABLE><TR><TD>a</TD></TR></TABLE></DESCRIPTION><IND1 name="Kind"><OPTION value="#" name="None"/></IND1>
<MANDATORY-CONDITION><RULE>substring($leader, 7, 1) = 'a' and not(//df[@tag='200']/sf[@code='a'])</RULE></MANDATORY-CONDITION>
<SUBFIELD tag="a" name="A"><PSUBFIELD start="0" end="1"><VOCABULARY name="V"><ITEM code="x"/></VOCABULARY></PSUBFIELD></SUBFIELD>
<RELATED tag="200">Itself.</RELATED><NOTES>N</NOTES><EXAMPLES><EX n="1">200 ##$ax<P/>Comment.</EX></EXAMPLES></FIELD>
</FORMAT>
