<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.skerry.io.formats">
    <format class="org.skerry.io.exchange.psse.PsseFormat"/>
    <format class="org.skerry.io.exchange.cim.CimFormat"/>
  </extension>
</plugin>
