<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <cim:BaseVoltage rdf:ID="_kv110">
    <cim:BaseVoltage.nominalVoltage>110</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:VoltageLevel rdf:ID="_level110">
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_kv110"/>
  </cim:VoltageLevel>
  <cim:BaseVoltage rdf:ID="_kv20">
    <cim:BaseVoltage.nominalVoltage>20</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:VoltageLevel rdf:ID="_level20">
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_kv20"/>
  </cim:VoltageLevel>
  <cim:ConnectivityNode rdf:ID="_high">
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_level110"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_main">
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_level20"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_bay">
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_level20"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_mill">
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_level20"/>
  </cim:ConnectivityNode>
  <cim:ExternalNetworkInjection rdf:ID="_grid">
    <cim:ExternalNetworkInjection.maxP>80</cim:ExternalNetworkInjection.maxP>
  </cim:ExternalNetworkInjection>
  <cim:Terminal rdf:ID="_grid1">
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_grid"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_high"/>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_t">
  </cim:PowerTransformer>
  <cim:Terminal rdf:ID="_t1">
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_t"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_high"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_t2">
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_t"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_main"/>
  </cim:Terminal>
  <cim:PowerTransformerEnd rdf:ID="_tHigh">
    <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_t1"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_t"/>
    <cim:PowerTransformerEnd.ratedU>110</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>25</cim:PowerTransformerEnd.ratedS>
    <cim:PowerTransformerEnd.r>1.21</cim:PowerTransformerEnd.r>
    <cim:PowerTransformerEnd.x>60.5</cim:PowerTransformerEnd.x>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_tLow">
    <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
    <cim:TransformerEnd.Terminal rdf:resource="#_t2"/>
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_t"/>
    <cim:PowerTransformerEnd.ratedU>20</cim:PowerTransformerEnd.ratedU>
  </cim:PowerTransformerEnd>
  <cim:RatioTapChanger rdf:ID="_tap">
    <cim:RatioTapChanger.TransformerEnd rdf:resource="#_tHigh"/>
    <cim:TapChanger.neutralStep>10</cim:TapChanger.neutralStep>
    <cim:TapChanger.step>8</cim:TapChanger.step>
    <cim:RatioTapChanger.stepVoltageIncrement>1.5</cim:RatioTapChanger.stepVoltageIncrement>
  </cim:RatioTapChanger>
  <cim:Breaker rdf:ID="_breaker">
    <cim:Switch.open>false</cim:Switch.open>
  </cim:Breaker>
  <cim:Terminal rdf:ID="_breaker1">
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_breaker"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_main"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_breaker2">
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_breaker"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_bay"/>
  </cim:Terminal>
  <cim:ACLineSegment rdf:ID="_cable">
    <cim:Conductor.length>2.5</cim:Conductor.length>
    <cim:ACLineSegment.r>0.5</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>0.3</cim:ACLineSegment.x>
    <cim:ACLineSegment.bch>0.0002</cim:ACLineSegment.bch>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_cable1">
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_cable"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_bay"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_cable2">
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_cable"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_mill"/>
  </cim:Terminal>
  <cim:OperationalLimitType rdf:ID="_patl">
    <cim:OperationalLimitType.kind rdf:resource="http://iec.ch/TC57/CIM100-European#LimitKind.patl"/>
  </cim:OperationalLimitType>
  <cim:OperationalLimitSet rdf:ID="_limits">
    <cim:OperationalLimitSet.Terminal rdf:resource="#_cable1"/>
  </cim:OperationalLimitSet>
  <cim:CurrentLimit rdf:ID="_limit">
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_limits"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_patl"/>
    <cim:CurrentLimit.value>300</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:ConformLoad rdf:ID="_load">
    <cim:IdentifiedObject.name>Mühle &amp; Co</cim:IdentifiedObject.name>
    <cim:EnergyConsumer.p>4.5</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>1.5</cim:EnergyConsumer.q>
  </cim:ConformLoad>
  <cim:Terminal rdf:ID="_load1">
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_load"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_mill"/>
  </cim:Terminal>
  <cim:ThermalGeneratingUnit rdf:ID="_unit">
    <cim:GeneratingUnit.maxOperatingP>5</cim:GeneratingUnit.maxOperatingP>
  </cim:ThermalGeneratingUnit>
  <cim:SynchronousMachine rdf:ID="_chp">
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_unit"/>
    <cim:RotatingMachine.p>-2</cim:RotatingMachine.p>
    <cim:RotatingMachine.q>-0.5</cim:RotatingMachine.q>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_chp1">
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_chp"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_mill"/>
  </cim:Terminal>
  <cim:LinearShuntCompensator rdf:ID="_capacitor">
    <cim:ShuntCompensator.sections>2</cim:ShuntCompensator.sections>
    <cim:LinearShuntCompensator.bPerSection>0.001</cim:LinearShuntCompensator.bPerSection>
  </cim:LinearShuntCompensator>
  <cim:Terminal rdf:ID="_capacitor1">
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_capacitor"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_main"/>
  </cim:Terminal>
</rdf:RDF>
