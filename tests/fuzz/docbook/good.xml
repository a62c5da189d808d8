<!DOCTYPE book [<!ENTITY a "<para>&b;</para>"><!ENTITY b 'b'>]>
<book xmlns="http://docbook.org/ns/docbook" xmlns:l="http://www.w3.org/1999/xlink" remap="urn:demo:books:1" xml:lang="en">
<info><title>T</title><author><personname>A</personname></author><bibliomisc role="edition">full</bibliomisc></info>
<chapter xml:id="c"><title>C</title>&a;
<para><xref linkend="s"/><link l:href="https://example.org">w</link><footnote xml:id="f"><para>F</para></footnote>
<footnoteref linkend="f"/><quote xml:lang="ar">ع</quote><indexterm><primary>P</primary><see>Q</see></indexterm></para>
<orderedlist numeration="lowerroman" startingnumber="3"><listitem><screen>a	b</screen></listitem></orderedlist>
<table><title>T</title><tgroup cols="2"><colspec colname="a" colwidth="2*"/><colspec colname="b"/>
<thead><row><entry namest="a" nameend="b">H</entry></row></thead>
<tbody><row><entry morerows="1">1</entry><entry>2</entry></row><row><entry align="right">3</entry></row></tbody></tgroup></table>
<section xml:id="s" role="field" remap="urn:demo:books:1:200"><title><literal role="key">200</literal> S</title>
<variablelist role="subfields"><varlistentry remap="urn:demo:books:1:200.a"><term>a</term>
<listitem><para role="facts"><phrase role="mandatory">M</phrase></para><note condition="notes"><para>N</para></note></listitem>
</varlistentry></variablelist><programlisting language="marc">200 1#$aOne</programlisting></section></chapter>
<glossary><glossentry><glossterm>G</glossterm><glosssee otherterm="s"/></glossentry></glossary><index/></book>
