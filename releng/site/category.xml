<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="procura" label="Procura"/>
  <feature id="org.procura.feature">
    <category name="procura"/>
  </feature>
  <feature id="org.procura.sirius.feature">
    <category name="procura"/>
  </feature>
</site>
