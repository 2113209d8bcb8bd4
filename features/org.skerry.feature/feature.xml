<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.skerry.feature" label="Skerry" version="0.1.0.qualifier" provider-name="Skerry">
  <description>Plans microgrid islands on a one-line diagram.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.skerry.solver" version="0.0.0"/>
  <plugin id="org.skerry.model" version="0.0.0"/>
  <plugin id="org.skerry.model.edit" version="0.0.0"/>
  <plugin id="org.skerry.io" version="0.0.0"/>
  <plugin id="org.skerry.io.exchange" version="0.0.0"/>
  <plugin id="org.skerry.planning" version="0.0.0"/>
  <plugin id="org.skerry.layout" version="0.0.0"/>
  <plugin id="org.skerry.powsybl" version="0.0.0"/>
  <plugin id="org.skerry.powerflow" version="0.0.0"/>
  <plugin id="org.skerry.drawing" version="0.0.0"/>
  <plugin id="org.skerry.report" version="0.0.0"/>
  <plugin id="org.apache.pdfbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.fontbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-logging" version="0.0.0"/>
  <plugin id="org.skerry.editor" version="0.0.0"/>
  <plugin id="org.skerry.ui" version="0.0.0"/>
</feature>
