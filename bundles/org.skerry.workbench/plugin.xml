<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Skerry" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Skerry"/>
      <property name="aboutText" value="Skerry plans microgrid islands.&#10;&#10;Eclipse Public License 2.0"/>
      <property name="windowImages" value="platform:/plugin/org.skerry.model.edit/icons/partition.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.skerry.workbench.Startup"/>
  </extension>

  <!-- In another workbench these extensions may belong to other tools. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.skerry.workbench.opener" name="Grid Editor (import)" extensions="m,raw,json,xlsx,csv,zip"
        icon="platform:/plugin/org.skerry.model.edit/icons/network.svg" launcher="org.skerry.ui.NetworkOpener"/>
  </extension>

  <!-- What the IDE brings for programmers, and a planner has no use for. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.skerry.ui.perspective">
      <hiddenMenuItem id="navigate"/>
      <hiddenMenuItem id="project"/>
      <!-- These two need a native launcher. -->
      <hiddenMenuItem id="openWorkspace"/>
      <hiddenMenuItem id="org.eclipse.ui.file.restartWorkbench"/>
      <hiddenMenuItem id="converstLineDelimitersTo"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.window.pinEditor"/>
    </perspectiveExtension>
  </extension>
</plugin>
