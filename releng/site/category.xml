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
  <!-- As iu, not bundle: the install dialog would list those under "Uncategorized". -->
  <!-- For a workbench that has no GEF. -->
  <iu id="org.eclipse.draw2d"/>
  <iu id="org.eclipse.gef"/>
  <iu id="org.skerry.gef.compat"/>
  <iu id="org.skerry.gef.compat.source"/>
  <!-- File formats. -->
  <iu id="com.fasterxml.jackson.core.jackson-core"/>
  <iu id="de.siegmar.fastcsv"/>
  <!-- Charts. -->
  <iu id="org.jfree.chart"/>
  <!-- PDF export. -->
  <iu id="org.apache.commons.commons-logging"/>
  <iu id="org.apache.pdfbox"/>
  <iu id="org.apache.pdfbox.fontbox"/>
  <iu id="org.apache.pdfbox.io"/>
  <!-- Layout. -->
  <iu id="org.eclipse.elk.alg.common"/>
  <iu id="org.eclipse.elk.alg.layered"/>
  <iu id="org.eclipse.elk.core"/>
  <iu id="org.eclipse.elk.graph"/>
  <iu id="org.eclipse.xtext.xbase.lib"/>
  <iu id="com.google.guava"/>
  <iu id="com.google.guava.failureaccess"/>
</site>
