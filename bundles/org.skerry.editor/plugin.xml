<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.skerry.editor" name="Grid Editor" extensions="grid" default="true"
        icon="platform:/plugin/org.skerry.model.edit/icons/network.svg"
        class="org.skerry.editor.GridEditor" contributorClass="org.skerry.editor.GridActionBars"/>
  </extension>
</plugin>
