<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <cim:BaseVoltage rdf:ID="_v33000">
    <cim:BaseVoltage.nominalVoltage>33000</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_v10000">
    <cim:BaseVoltage.nominalVoltage>10000</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_v400">
    <cim:BaseVoltage.nominalVoltage>400</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:ConnectivityNode rdf:ID="_intake">
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_yard">
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_pole">
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_farm">
  </cim:ConnectivityNode>
  <cim:EnergySource rdf:ID="_grid">
    <cim:EnergySource.nominalVoltage>33000</cim:EnergySource.nominalVoltage>
    <cim:EnergySource.voltageMagnitude>33660</cim:EnergySource.voltageMagnitude>
  </cim:EnergySource>
  <cim:Terminal rdf:ID="_grid1">
    <cim:Terminal.ConductingEquipment rdf:resource="#_grid"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_intake"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:PowerTransformer rdf:ID="_main">
  </cim:PowerTransformer>
  <cim:Terminal rdf:ID="_main1">
    <cim:Terminal.ConductingEquipment rdf:resource="#_main"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_intake"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_main2">
    <cim:Terminal.ConductingEquipment rdf:resource="#_main"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_yard"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:PowerTransformerEnd rdf:ID="_end1">
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_main"/>
    <cim:PowerTransformerEnd.endNumber>1</cim:PowerTransformerEnd.endNumber>
    <cim:PowerTransformerEnd.Terminal rdf:resource="#_main1"/>
    <cim:PowerTransformerEnd.BaseVoltage rdf:resource="#_v33000"/>
    <cim:PowerTransformerEnd.ratedU>33000</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>5000000</cim:PowerTransformerEnd.ratedS>
  </cim:PowerTransformerEnd>
  <cim:PowerTransformerEnd rdf:ID="_end2">
    <cim:PowerTransformerEnd.PowerTransformer rdf:resource="#_main"/>
    <cim:PowerTransformerEnd.endNumber>2</cim:PowerTransformerEnd.endNumber>
    <cim:PowerTransformerEnd.Terminal rdf:resource="#_main2"/>
    <cim:PowerTransformerEnd.BaseVoltage rdf:resource="#_v10000"/>
    <cim:PowerTransformerEnd.ratedU>10000</cim:PowerTransformerEnd.ratedU>
    <cim:PowerTransformerEnd.ratedS>5000000</cim:PowerTransformerEnd.ratedS>
  </cim:PowerTransformerEnd>
  <cim:TransformerMeshImpedance rdf:ID="_mesh">
    <cim:TransformerMeshImpedance.FromTransformerEnd rdf:resource="#_end1"/>
    <cim:TransformerMeshImpedance.ToTransformerEnd rdf:resource="#_end2"/>
    <cim:TransformerMeshImpedance.r>1.089</cim:TransformerMeshImpedance.r>
    <cim:TransformerMeshImpedance.x>10.89</cim:TransformerMeshImpedance.x>
  </cim:TransformerMeshImpedance>
  <cim:PerLengthPhaseImpedance rdf:ID="_pair">
    <cim:PerLengthPhaseImpedance.conductorCount>2</cim:PerLengthPhaseImpedance.conductorCount>
  </cim:PerLengthPhaseImpedance>
  <cim:PhaseImpedanceData rdf:ID="_z11">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_pair"/>
    <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0005</cim:PhaseImpedanceData.r>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:ID="_z21">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_pair"/>
    <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0001</cim:PhaseImpedanceData.r>
  </cim:PhaseImpedanceData>
  <cim:PhaseImpedanceData rdf:ID="_z22">
    <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="#_pair"/>
    <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
    <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
    <cim:PhaseImpedanceData.r>0.0005</cim:PhaseImpedanceData.r>
  </cim:PhaseImpedanceData>
  <cim:ACLineSegment rdf:ID="_spur">
    <cim:ACLineSegment.length>2000</cim:ACLineSegment.length>
    <cim:ACLineSegment.PerLengthImpedance rdf:resource="#_pair"/>
    <cim:ACLineSegment.Location rdf:resource="#_route"/>
  </cim:ACLineSegment>
  <cim:Terminal rdf:ID="_spur1">
    <cim:Terminal.ConductingEquipment rdf:resource="#_spur"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_yard"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
    <cim:Terminal.OperationalLimitSet rdf:resource="#_limits"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_spur2">
    <cim:Terminal.ConductingEquipment rdf:resource="#_spur"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_pole"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:OperationalLimitSet rdf:ID="_limits">
  </cim:OperationalLimitSet>
  <cim:OperationalLimitType rdf:ID="_always">
    <cim:OperationalLimitType.acceptableDuration>5E009</cim:OperationalLimitType.acceptableDuration>
  </cim:OperationalLimitType>
  <cim:CurrentLimit rdf:ID="_amps">
    <cim:CurrentLimit.OperationalLimitSet rdf:resource="#_limits"/>
    <cim:CurrentLimit.OperationalLimitType rdf:resource="#_always"/>
    <cim:CurrentLimit.value>150</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:Location rdf:ID="_route">
  </cim:Location>
  <cim:PositionPoint rdf:ID="_p2">
    <cim:PositionPoint.Location rdf:resource="#_route"/>
    <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>70</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>5</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:PositionPoint rdf:ID="_p1">
    <cim:PositionPoint.Location rdf:resource="#_route"/>
    <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
    <cim:PositionPoint.xPosition>10</cim:PositionPoint.xPosition>
    <cim:PositionPoint.yPosition>5</cim:PositionPoint.yPosition>
  </cim:PositionPoint>
  <cim:PowerTransformer rdf:ID="_bank">
  </cim:PowerTransformer>
  <cim:Terminal rdf:ID="_bank1">
    <cim:Terminal.ConductingEquipment rdf:resource="#_bank"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_pole"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_bank2">
    <cim:Terminal.ConductingEquipment rdf:resource="#_bank"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_farm"/>
    <cim:Terminal.sequenceNumber>2</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:TransformerTank rdf:ID="_tank">
    <cim:TransformerTank.PowerTransformer rdf:resource="#_bank"/>
    <cim:TransformerTank.TransformerTankInfo rdf:resource="#_type"/>
  </cim:TransformerTank>
  <cim:TransformerTankEnd rdf:ID="_coil1">
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_tank"/>
    <cim:TransformerTankEnd.endNumber>1</cim:TransformerTankEnd.endNumber>
    <cim:TransformerTankEnd.Terminal rdf:resource="#_bank1"/>
    <cim:TransformerTankEnd.BaseVoltage rdf:resource="#_v10000"/>
  </cim:TransformerTankEnd>
  <cim:TransformerTankEnd rdf:ID="_coil2">
    <cim:TransformerTankEnd.TransformerTank rdf:resource="#_tank"/>
    <cim:TransformerTankEnd.endNumber>2</cim:TransformerTankEnd.endNumber>
    <cim:TransformerTankEnd.Terminal rdf:resource="#_bank2"/>
    <cim:TransformerTankEnd.BaseVoltage rdf:resource="#_v400"/>
  </cim:TransformerTankEnd>
  <cim:TransformerTankInfo rdf:ID="_type">
  </cim:TransformerTankInfo>
  <cim:TransformerEndInfo rdf:ID="_rated">
    <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="#_type"/>
    <cim:TransformerEndInfo.ratedU>10000</cim:TransformerEndInfo.ratedU>
    <cim:TransformerEndInfo.ratedS>100000</cim:TransformerEndInfo.ratedS>
  </cim:TransformerEndInfo>
  <cim:ShortCircuitTest rdf:ID="_test">
    <cim:ShortCircuitTest.EnergisedEnd rdf:resource="#_rated"/>
    <cim:ShortCircuitTest.leakageImpedance>50</cim:ShortCircuitTest.leakageImpedance>
    <cim:ShortCircuitTest.loss>3</cim:ShortCircuitTest.loss>
  </cim:ShortCircuitTest>
  <cim:EnergyConsumer rdf:ID="_dairy">
    <cim:EnergyConsumer.p>40000</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>10000</cim:EnergyConsumer.q>
  </cim:EnergyConsumer>
  <cim:Terminal rdf:ID="_dairy1">
    <cim:Terminal.ConductingEquipment rdf:resource="#_dairy"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_farm"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
  <cim:BatteryUnit rdf:ID="_cells">
    <cim:BatteryUnit.maxP>30000</cim:BatteryUnit.maxP>
    <cim:BatteryUnit.ratedE>60000</cim:BatteryUnit.ratedE>
    <cim:BatteryUnit.storedE>45000</cim:BatteryUnit.storedE>
  </cim:BatteryUnit>
  <cim:PowerElectronicsConnection rdf:ID="_battery">
    <cim:PowerElectronicsConnection.PowerElectronicsUnit rdf:resource="#_cells"/>
    <cim:PowerElectronicsConnection.p>-5000</cim:PowerElectronicsConnection.p>
  </cim:PowerElectronicsConnection>
  <cim:Terminal rdf:ID="_battery1">
    <cim:Terminal.ConductingEquipment rdf:resource="#_battery"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_farm"/>
    <cim:Terminal.sequenceNumber>1</cim:Terminal.sequenceNumber>
  </cim:Terminal>
</rdf:RDF>
