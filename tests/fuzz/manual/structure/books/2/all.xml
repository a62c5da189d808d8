<structure><version extends="1"/></structure>
