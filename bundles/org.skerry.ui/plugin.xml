<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.skerry.ui.inEditor">
      <with variable="activeEditorId"><equals value="org.skerry.editor"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.skerry.ui.grid" name="Grid"/>
    <command id="org.skerry.ui.partition" categoryId="org.skerry.ui.grid" name="Partition"
        description="Plan the islands"/>
    <command id="org.skerry.ui.partitionWithOptions" categoryId="org.skerry.ui.grid" name="Partition With Options..."
        description="Choose the rules and the solver, and watch the search"/>
    <command id="org.skerry.ui.replan" categoryId="org.skerry.ui.grid" name="Replan Quickly"
        description="Plan the scenario on show again, in a second"/>
    <command id="org.skerry.ui.compare" categoryId="org.skerry.ui.grid" name="Compare Plans..."/>
    <command id="org.skerry.ui.report" categoryId="org.skerry.ui.grid" name="Report..."
        description="Write the plan's report as HTML, SVG or CSV"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.skerry.ui.partition" icon="platform:/plugin/org.skerry.model.edit/icons/partition.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.skerry.ui.partition" class="org.skerry.ui.partition.PartitionHandler">
      <enabledWhen><reference definitionId="org.skerry.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.skerry.ui.partitionWithOptions" class="org.skerry.ui.partition.PartitionDialogHandler">
      <enabledWhen><reference definitionId="org.skerry.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.skerry.ui.replan" class="org.skerry.ui.scenarios.ReplanHandler">
      <enabledWhen><reference definitionId="org.skerry.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.skerry.ui.report" class="org.skerry.ui.report.ReportHandler">
      <enabledWhen><reference definitionId="org.skerry.ui.inEditor"/></enabledWhen>
    </handler>
    <handler commandId="org.skerry.ui.compare" class="org.skerry.ui.scenarios.CompareHandler">
      <enabledWhen><reference definitionId="org.skerry.ui.inEditor"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+R" commandId="org.skerry.ui.partition" contextId="org.skerry.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.skerry.ui.gridMenu" label="Grid" mnemonic="G">
        <visibleWhen><reference definitionId="org.skerry.ui.inEditor"/></visibleWhen>
        <command commandId="org.skerry.ui.partition" mnemonic="P"/>
        <command commandId="org.skerry.ui.partitionWithOptions" mnemonic="O"/>
        <dynamic id="org.skerry.ui.replanOption" class="org.skerry.editor/org.skerry.editor.actions.GroupItems:REPLAN"/>
        <separator name="results" visible="true"/>
        <menu id="org.skerry.ui.colourMenu" label="Colour By" mnemonic="B">
          <dynamic id="org.skerry.ui.colourings" class="org.skerry.ui.flow.ColouringItems"/>
        </menu>
        <command commandId="org.skerry.ui.compare" mnemonic="C"/>
        <command commandId="org.skerry.ui.report" mnemonic="R"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.skerry.ui.toolbar" label="Grid">
        <command commandId="org.skerry.ui.partition" mode="FORCE_TEXT" tooltip="Plan the islands">
          <visibleWhen><reference definitionId="org.skerry.ui.inEditor"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.skerry.editor?after=grid">
      <command commandId="org.skerry.ui.partition"/>
      <command commandId="org.skerry.ui.partitionWithOptions"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.skerry.ui.views" name="Skerry"/>
    <view id="org.skerry.ui.islands" name="Islands" category="org.skerry.ui.views"
        icon="platform:/plugin/org.skerry.model.edit/icons/partition.svg"
        class="org.skerry.ui.islands.IslandsView"/>
    <view id="org.skerry.ui.switching" name="Switching Order" category="org.skerry.ui.views"
        icon="platform:/plugin/org.skerry.model.edit/icons/steps.svg"
        class="org.skerry.ui.switching.SwitchingView"/>
    <view id="org.skerry.ui.voltage" name="Voltage Profile" category="org.skerry.ui.views"
        icon="platform:/plugin/org.skerry.model.edit/icons/voltage.svg"
        class="org.skerry.ui.flow.VoltageView"/>
    <view id="org.skerry.ui.scenarios" name="Scenarios" category="org.skerry.ui.views"
        icon="platform:/plugin/org.skerry.model.edit/icons/scenarios.svg"
        class="org.skerry.ui.scenarios.ScenariosView"/>
    <view id="org.skerry.ui.tables" name="Tables" category="org.skerry.ui.views"
        icon="platform:/plugin/org.skerry.model.edit/icons/table.svg"
        class="org.skerry.ui.tables.TablesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.skerry.ui.perspective" name="Skerry" class="org.skerry.ui.Perspective"
        icon="platform:/plugin/org.skerry.model.edit/icons/partition.svg"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.skerry.ui.wizards" name="Skerry"/>
    <wizard id="org.skerry.ui.newNetwork" name="Network" category="org.skerry.ui.wizards"
        icon="platform:/plugin/org.skerry.model.edit/icons/network.svg"
        class="org.skerry.ui.files.NewNetworkWizard">
      <description>Start an empty diagram.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.skerry.ui.wizards" name="Skerry"/>
    <wizard id="org.skerry.ui.importNetwork" name="Network" category="org.skerry.ui.wizards"
        icon="platform:/plugin/org.skerry.model.edit/icons/network.svg"
        class="org.skerry.ui.files.ImportNetworkWizard">
      <description>Read a MATPOWER case or an MPGSD graph.</description>
    </wizard>
  </extension>

  <!-- Not the default: in another workbench, .m may belong to MATLAB or Objective-C. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.skerry.ui.opener" name="Grid Editor (import)" extensions="m,mpgsd"
        icon="platform:/plugin/org.skerry.model.edit/icons/network.svg"
        launcher="org.skerry.ui.NetworkOpener"/>
  </extension>
</plugin>
