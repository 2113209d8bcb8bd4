<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="skerry" label="Skerry">
    <description>The planning plug-in. This is all that a planner needs.</description>
  </category-def>
  <category-def name="optional" label="Skerry Optional Parts">
    <description>Large parts that Skerry works without.</description>
  </category-def>
  <category-def name="developers" label="Skerry for Developers">
    <description>The core without its user interface, and the sources.</description>
  </category-def>
  <feature id="org.skerry.feature"><category name="skerry"/></feature>
  <feature id="org.skerry.cpsat.feature"><category name="optional"/></feature>
  <feature id="org.skerry.core.feature"><category name="developers"/></feature>
  <feature id="org.skerry.feature.source"><category name="developers"/></feature>
  <feature id="org.skerry.core.feature.source"><category name="developers"/></feature>
  <feature id="org.skerry.cpsat.feature.source"><category name="developers"/></feature>
  <!-- For a workbench that has no GEF. -->
  <bundle id="org.eclipse.draw2d"/>
  <bundle id="org.eclipse.gef"/>
  <bundle id="org.skerry.gef.compat"/>
  <bundle id="org.skerry.gef.compat.source"/>
  <!-- File formats. -->
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="de.siegmar.fastcsv"/>
  <!-- Charts. -->
  <bundle id="org.jfree.chart"/>
  <!-- PDF export. -->
  <bundle id="org.apache.commons.commons-logging"/>
  <bundle id="org.apache.pdfbox"/>
  <bundle id="org.apache.pdfbox.fontbox"/>
  <bundle id="org.apache.pdfbox.io"/>
  <!-- Layout. -->
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
</site>
