<descriptions>
  <entry for="200"><label>Título</label></entry>
</descriptions>
