<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.skerry.feature" label="Skerry" version="0.1.0.qualifier" provider-name="Skerry">
  <description>Plans microgrid islands on a one-line diagram.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Skerry is made available under the Eclipse Public License 2.0, https://www.eclipse.org/legal/epl-2.0/. The libraries that come with it keep their own licences, which the page "Third-party licences" of its manual lists.</license>
  <includes id="org.skerry.core.feature" version="0.0.0"/>
  <plugin id="org.skerry.editor" version="0.0.0"/>
  <plugin id="org.skerry.ui" version="0.0.0"/>
</feature>
