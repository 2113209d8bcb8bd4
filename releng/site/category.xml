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
  <category-def name="libraries" label="Skerry's Libraries (leave unticked)">
    <description>Skerry installs those that your workbench lacks.</description>
  </category-def>
  <feature id="org.skerry.feature"><category name="skerry"/></feature>
  <feature id="org.skerry.cpsat.feature"><category name="optional"/></feature>
  <feature id="org.skerry.core.feature"><category name="developers"/></feature>
  <feature id="org.skerry.feature.source"><category name="developers"/></feature>
  <feature id="org.skerry.core.feature.source"><category name="developers"/></feature>
  <feature id="org.skerry.cpsat.feature.source"><category name="developers"/></feature>
  <!-- For a workbench that has no GEF. -->
  <bundle id="org.eclipse.draw2d"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.gef"><category name="libraries"/></bundle>
  <bundle id="org.skerry.gef.compat"><category name="libraries"/></bundle>
  <bundle id="org.skerry.gef.compat.source"><category name="libraries"/></bundle>
  <!-- File formats. -->
  <bundle id="com.fasterxml.jackson.core.jackson-core"><category name="libraries"/></bundle>
  <bundle id="de.siegmar.fastcsv"><category name="libraries"/></bundle>
  <!-- Charts. -->
  <bundle id="org.jfree.chart"><category name="libraries"/></bundle>
  <!-- PDF export. -->
  <bundle id="org.apache.commons.commons-logging"><category name="libraries"/></bundle>
  <bundle id="org.apache.pdfbox"><category name="libraries"/></bundle>
  <bundle id="org.apache.pdfbox.fontbox"><category name="libraries"/></bundle>
  <bundle id="org.apache.pdfbox.io"><category name="libraries"/></bundle>
  <!-- Layout. -->
  <bundle id="org.eclipse.elk.alg.common"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.alg.layered"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.core"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.graph"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext.xbase.lib"><category name="libraries"/></bundle>
  <bundle id="com.google.guava"><category name="libraries"/></bundle>
  <bundle id="com.google.guava.failureaccess"><category name="libraries"/></bundle>
</site>
