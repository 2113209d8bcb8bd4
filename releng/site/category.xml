<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="skerry" label="Skerry"/>
  <feature id="org.skerry.feature"><category name="skerry"/></feature>
  <feature id="org.skerry.cpsat.feature"><category name="skerry"/></feature>
  <!-- For a workbench that has no GEF. -->
  <bundle id="org.eclipse.draw2d"/>
  <bundle id="org.eclipse.gef"/>
  <bundle id="org.skerry.gef.compat"/>
  <!-- File formats. -->
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="de.siegmar.fastcsv"/>
  <!-- Layout. -->
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
</site>
