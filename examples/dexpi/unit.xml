<?xml version="1.0" encoding="UTF-8"?>
<!-- A small piping and instrumentation diagram in Proteus XML; see stepkit-dexpi(5). -->
<PlantModel>
  <PlantInformation SchemaVersion="4.1.1" OriginatingSystem="stepkit examples" Date="2026-01-01" Time="00:00:00" Units="mm"/>
  <Drawing Name="Feed unit" Revision="A">
    <Extent><Min X="0" Y="0"/><Max X="260" Y="150"/></Extent>
    <DrawingBorder>
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="5" Y="5"/><Coordinate X="255" Y="5"/><Coordinate X="255" Y="145"/><Coordinate X="5" Y="145"/><Coordinate X="5" Y="5"/></PolyLine>
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="185" Y="5"/><Coordinate X="185" Y="19"/><Coordinate X="255" Y="19"/></PolyLine>
      <Text String="FEED UNIT, REVISION A" Height="4" Justification="CenterCenter"><Position><Location X="220" Y="12"/></Position></Text>
    </DrawingBorder>
  </Drawing>
  <ShapeCatalogue Name="symbols">
    <Equipment ComponentName="tank">
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="-15" Y="-20"/><Coordinate X="-15" Y="20"/></PolyLine>
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="15" Y="-20"/><Coordinate X="15" Y="20"/></PolyLine>
      <TrimmedCurve StartAngle="53.13" EndAngle="126.87"><Circle Radius="25"><Presentation LineWeight="0.35"/><Position><Location X="0" Y="0"/></Position></Circle></TrimmedCurve>
      <TrimmedCurve StartAngle="233.13" EndAngle="306.87"><Circle Radius="25"><Presentation LineWeight="0.35"/><Position><Location X="0" Y="0"/></Position></Circle></TrimmedCurve>
    </Equipment>
    <Equipment ComponentName="pump">
      <Circle Radius="7"><Presentation LineWeight="0.35"/><Position><Location X="0" Y="0"/></Position></Circle>
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="0" Y="7"/><Coordinate X="7" Y="0"/><Coordinate X="0" Y="-7"/></PolyLine>
    </Equipment>
    <Equipment ComponentName="exchanger">
      <Circle Radius="10"><Presentation LineWeight="0.35"/><Position><Location X="0" Y="0"/></Position></Circle>
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="-10" Y="0"/><Coordinate X="-6" Y="0"/><Coordinate X="-3" Y="5"/><Coordinate X="3" Y="-5"/><Coordinate X="6" Y="0"/><Coordinate X="10" Y="0"/></PolyLine>
    </Equipment>
    <Nozzle ComponentName="nozzle">
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="0" Y="0"/><Coordinate X="3" Y="0"/></PolyLine>
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="3" Y="-1.5"/><Coordinate X="3" Y="1.5"/></PolyLine>
    </Nozzle>
    <PipingComponent ComponentName="valve">
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="-4" Y="-2.5"/><Coordinate X="-4" Y="2.5"/><Coordinate X="4" Y="-2.5"/><Coordinate X="4" Y="2.5"/><Coordinate X="-4" Y="-2.5"/></PolyLine>
    </PipingComponent>
    <PipingComponent ComponentName="check valve">
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="-4" Y="-2.5"/><Coordinate X="-4" Y="2.5"/><Coordinate X="4" Y="-2.5"/><Coordinate X="4" Y="2.5"/></PolyLine>
    </PipingComponent>
    <PipingComponent ComponentName="control valve">
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="-4" Y="-2.5"/><Coordinate X="-4" Y="2.5"/><Coordinate X="4" Y="-2.5"/><Coordinate X="4" Y="2.5"/><Coordinate X="-4" Y="-2.5"/></PolyLine>
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="0" Y="0"/><Coordinate X="0" Y="6"/></PolyLine>
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="-3" Y="6"/><Coordinate X="3" Y="6"/></PolyLine>
      <TrimmedCurve StartAngle="0" EndAngle="180"><Circle Radius="3"><Presentation LineWeight="0.35"/><Position><Location X="0" Y="6"/></Position></Circle></TrimmedCurve>
    </PipingComponent>
    <PipingComponent ComponentName="tee">
      <Circle Filled="Solid" Radius="0.8"><Presentation LineWeight="0.35"/><Position><Location X="0" Y="0"/></Position></Circle>
    </PipingComponent>
    <PipeOffPageConnector ComponentName="connector">
      <PolyLine><Presentation LineWeight="0.35"/><Coordinate X="-12" Y="-3"/><Coordinate X="9" Y="-3"/><Coordinate X="12" Y="0"/><Coordinate X="9" Y="3"/><Coordinate X="-12" Y="3"/><Coordinate X="-12" Y="-3"/></PolyLine>
    </PipeOffPageConnector>
    <ProcessInstrumentationFunction ComponentName="bubble">
      <Circle Radius="6"><Presentation LineWeight="0.35"/><Position><Location X="0" Y="0"/></Position></Circle>
    </ProcessInstrumentationFunction>
  </ShapeCatalogue>
  <Equipment ID="X4" TagName="T4700" ComponentClass="Tank" ComponentName="tank">
    <Position><Location X="50" Y="90"/></Position>
    <Label><Text String="T4700" Height="4" Justification="CenterCenter"><Position><Location X="50" Y="90"/></Position></Text></Label>
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="NominalCapacity" Value="12" Format="double" Units="MetreCubed"/>
    </GenericAttributes>
    <Nozzle ID="X1" TagName="N1" ComponentClass="Nozzle" ComponentName="nozzle">
      <Position><Location X="50" Y="65"/><Reference X="0" Y="-1"/></Position>
    </Nozzle>
    <Nozzle ID="X2" TagName="N2" ComponentClass="Nozzle" ComponentName="nozzle">
      <Position><Location X="65" Y="105"/><Reference X="1" Y="0"/></Position>
    </Nozzle>
    <Nozzle ID="X3" TagName="N3" ComponentClass="Nozzle" ComponentName="nozzle">
      <Position><Location X="35" Y="105"/><Reference X="-1" Y="0"/></Position>
    </Nozzle>
  </Equipment>
  <Equipment ID="X7" TagName="P4711" ComponentClass="CentrifugalPump" ComponentName="pump" ComponentClassURI="http://example.org/classes/CentrifugalPump">
    <Position><Location X="95" Y="45"/></Position>
    <Label><Text String="P4711" Height="4" Justification="CenterCenter"><Position><Location X="95" Y="33"/></Position></Text></Label>
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="DesignVolumeFlowRate" Value="40" Format="double" Units="MetreCubedPerHour"/>
      <GenericAttribute Name="DesignShaftPower" Value="7.5" Format="double" Units="Kilowatt"/>
    </GenericAttributes>
    <Nozzle ID="X5" TagName="N1" ComponentClass="Nozzle" ComponentName="nozzle">
      <Position><Location X="88" Y="45"/><Reference X="-1" Y="0"/></Position>
    </Nozzle>
    <Nozzle ID="X6" TagName="N2" ComponentClass="Nozzle" ComponentName="nozzle">
      <Position><Location X="102" Y="45"/><Reference X="1" Y="0"/></Position>
    </Nozzle>
  </Equipment>
  <Equipment ID="X9" TagName="P4712" ComponentClass="DosingUnit" ComponentName="pump">
    <Position><Location X="20" Y="70"/><Reference X="0" Y="1"/></Position>
    <Label><Text String="P4712" Height="4" Justification="CenterCenter"><Position><Location X="20" Y="57"/></Position></Text></Label>
    <Nozzle ID="X8" TagName="N1" ComponentClass="Nozzle" ComponentName="nozzle">
      <Position><Location X="20" Y="77"/><Reference X="0" Y="1"/></Position>
    </Nozzle>
  </Equipment>
  <Equipment ID="X16" TagName="H4720" ComponentClass="TubularHeatExchanger" ComponentName="exchanger">
    <Position><Location X="185" Y="45"/></Position>
    <Label><Text String="H4720" Height="4" Justification="CenterCenter"><Position><Location X="172" Y="33"/></Position></Text></Label>
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="DesignHeatFlowRate" Value="120" Format="double" Units="Kilowatt"/>
    </GenericAttributes>
    <Equipment ID="X10" TagName="tubes" ComponentClass="Chamber">
      <GenericAttributes Set="DexpiAttributes">
        <GenericAttribute Name="UpperLimitDesignPressure" Value="16" Format="double" Units="Bar"/>
      </GenericAttributes>
    </Equipment>
    <Equipment ID="X11" TagName="shell" ComponentClass="Chamber">
      <GenericAttributes Set="DexpiAttributes">
        <GenericAttribute Name="UpperLimitDesignPressure" Value="6" Format="double" Units="Bar"/>
      </GenericAttributes>
    </Equipment>
    <Nozzle ID="X12" TagName="N1" ComponentClass="Nozzle" ComponentName="nozzle">
      <Position><Location X="175" Y="45"/><Reference X="-1" Y="0"/></Position>
      <Association Type="is located in" ItemID="X10"/>
    </Nozzle>
    <Nozzle ID="X13" TagName="N2" ComponentClass="Nozzle" ComponentName="nozzle">
      <Position><Location X="195" Y="45"/><Reference X="1" Y="0"/></Position>
      <Association Type="is located in" ItemID="X10"/>
    </Nozzle>
    <Nozzle ID="X14" TagName="N3" ComponentClass="Nozzle" ComponentName="nozzle">
      <Position><Location X="185" Y="35"/><Reference X="0" Y="-1"/></Position>
      <Association Type="is located in" ItemID="X11"/>
    </Nozzle>
    <Nozzle ID="X15" TagName="N4" ComponentClass="Nozzle" ComponentName="nozzle">
      <Position><Location X="185" Y="55"/><Reference X="0" Y="1"/></Position>
      <Association Type="is located in" ItemID="X11"/>
    </Nozzle>
  </Equipment>
  <PipingNetworkSystem ID="X19" ComponentClass="PipingNetworkSystem">
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="LineNumberAssignmentClass" Value="L1" Format="string"/>
      <GenericAttribute Name="FluidCodeAssignmentClass" Value="feed" Format="string"/>
    </GenericAttributes>
    <PipingNetworkSegment ID="X18" TagName="S1" ComponentClass="PipingNetworkSegment">
      <CenterLine><Presentation LineWeight="0.5"/><Coordinate X="50" Y="62"/><Coordinate X="50" Y="45"/><Coordinate X="64" Y="45"/></CenterLine>
      <PipingComponent ID="X17" TagName="V1" ComponentClass="GateValve" ComponentName="valve">
        <Position><Location X="68" Y="45"/></Position>
        <Label><Text String="V1" Height="2.5" Justification="CenterCenter"><Position><Location X="68" Y="39"/></Position></Text></Label>
      </PipingComponent>
      <CenterLine><Presentation LineWeight="0.5"/><Coordinate X="72" Y="45"/><Coordinate X="85" Y="45"/></CenterLine>
      <Connection FromID="X1" ToID="X5"/>
    </PipingNetworkSegment>
  </PipingNetworkSystem>
  <PipingNetworkSystem ID="X26" ComponentClass="PipingNetworkSystem">
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="LineNumberAssignmentClass" Value="L2" Format="string"/>
      <GenericAttribute Name="FluidCodeAssignmentClass" Value="feed" Format="string"/>
    </GenericAttributes>
    <PipingNetworkSegment ID="X22" TagName="S1" ComponentClass="PipingNetworkSegment">
      <CenterLine><Presentation LineWeight="0.5"/><Coordinate X="105" Y="45"/><Coordinate X="114" Y="45"/></CenterLine>
      <PipingComponent ID="X20" TagName="V2" ComponentClass="CheckValve" ComponentName="check valve">
        <Position><Location X="118" Y="45"/></Position>
        <Label><Text String="V2" Height="2.5" Justification="CenterCenter"><Position><Location X="118" Y="39"/></Position></Text></Label>
      </PipingComponent>
      <CenterLine><Presentation LineWeight="0.5"/><Coordinate X="122" Y="45"/><Coordinate X="145" Y="45"/></CenterLine>
      <PipingComponent ID="X21" TagName="T1" ComponentClass="PipeTee" ComponentName="tee">
        <Position><Location X="145" Y="45"/></Position>
      </PipingComponent>
      <Connection FromID="X6" ToID="X21"/>
    </PipingNetworkSegment>
    <PipingNetworkSegment ID="X23" TagName="S2" ComponentClass="PipingNetworkSegment">
      <CenterLine><Presentation LineWeight="0.5"/><Coordinate X="145" Y="45"/><Coordinate X="172" Y="45"/></CenterLine>
      <Connection FromID="X21" ToID="X12"/>
    </PipingNetworkSegment>
    <PipingNetworkSegment ID="X25" TagName="S3" ComponentClass="PipingNetworkSegment">
      <CenterLine><Presentation LineWeight="0.5"/><Coordinate X="145" Y="45"/><Coordinate X="145" Y="105"/><Coordinate X="109" Y="105"/></CenterLine>
      <PipingComponent ID="X24" TagName="V3" ComponentClass="GlobeValve" ComponentName="control valve">
        <Position><Location X="105" Y="105"/></Position>
        <Label><Text String="V3" Height="2.5" Justification="CenterCenter"><Position><Location X="105" Y="99"/></Position></Text></Label>
      </PipingComponent>
      <CenterLine><Presentation LineWeight="0.5"/><Coordinate X="101" Y="105"/><Coordinate X="68" Y="105"/></CenterLine>
      <Connection FromID="X21" ToID="X2"/>
    </PipingNetworkSegment>
  </PipingNetworkSystem>
  <PipingNetworkSystem ID="X29" ComponentClass="PipingNetworkSystem">
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="LineNumberAssignmentClass" Value="L3" Format="string"/>
      <GenericAttribute Name="FluidCodeAssignmentClass" Value="feed" Format="string"/>
    </GenericAttributes>
    <PipingNetworkSegment ID="X28" TagName="S1" ComponentClass="PipingNetworkSegment">
      <CenterLine><Presentation LineWeight="0.5"/><Coordinate X="198" Y="45"/><Coordinate X="224" Y="45"/></CenterLine>
      <PipeOffPageConnector ID="X27" TagName="product" ComponentClass="FlowOutPipeOffPageConnector" ComponentName="connector">
        <Position><Location X="236" Y="45"/></Position>
        <Label><Text String="PRODUCT" Height="2.2" Justification="CenterCenter"><Position><Location X="236" Y="45"/></Position></Text></Label>
      </PipeOffPageConnector>
      <Connection FromID="X13"/>
    </PipingNetworkSegment>
  </PipingNetworkSystem>
  <PipingNetworkSystem ID="X32" ComponentClass="PipingNetworkSystem">
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="LineNumberAssignmentClass" Value="L4" Format="string"/>
      <GenericAttribute Name="FluidCodeAssignmentClass" Value="water" Format="string"/>
    </GenericAttributes>
    <PipingNetworkSegment ID="X31" TagName="S1" ComponentClass="PipingNetworkSegment">
      <PipeOffPageConnector ID="X30" TagName="water supply" ComponentClass="FlowInPipeOffPageConnector" ComponentName="connector">
        <Position><Location X="236" Y="26"/><Reference X="-1" Y="0"/></Position>
        <Label><Text String="WATER" Height="2.2" Justification="CenterCenter"><Position><Location X="236" Y="26"/></Position></Text></Label>
      </PipeOffPageConnector>
      <CenterLine><Presentation LineWeight="0.5" R="0.1" G="0.35" B="0.7"/><Coordinate X="224" Y="26"/><Coordinate X="185" Y="26"/><Coordinate X="185" Y="32"/></CenterLine>
      <Connection ToID="X14"/>
    </PipingNetworkSegment>
  </PipingNetworkSystem>
  <PipingNetworkSystem ID="X35" ComponentClass="PipingNetworkSystem">
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="LineNumberAssignmentClass" Value="L5" Format="string"/>
      <GenericAttribute Name="FluidCodeAssignmentClass" Value="water" Format="string"/>
    </GenericAttributes>
    <PipingNetworkSegment ID="X34" TagName="S1" ComponentClass="PipingNetworkSegment">
      <CenterLine><Presentation LineWeight="0.5" R="0.1" G="0.35" B="0.7"/><Coordinate X="185" Y="58"/><Coordinate X="185" Y="75"/><Coordinate X="224" Y="75"/></CenterLine>
      <PipeOffPageConnector ID="X33" TagName="water return" ComponentClass="FlowOutPipeOffPageConnector" ComponentName="connector">
        <Position><Location X="236" Y="75"/></Position>
        <Label><Text String="RETURN" Height="2.2" Justification="CenterCenter"><Position><Location X="236" Y="75"/></Position></Text></Label>
      </PipeOffPageConnector>
      <Connection FromID="X15"/>
    </PipingNetworkSegment>
  </PipingNetworkSystem>
  <PipingNetworkSystem ID="X37" ComponentClass="PipingNetworkSystem">
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="LineNumberAssignmentClass" Value="L6" Format="string"/>
      <GenericAttribute Name="FluidCodeAssignmentClass" Value="additive" Format="string"/>
    </GenericAttributes>
    <PipingNetworkSegment ID="X36" TagName="S1" ComponentClass="PipingNetworkSegment">
      <CenterLine><Presentation LineWeight="0.5"/><Coordinate X="20" Y="80"/><Coordinate X="20" Y="105"/><Coordinate X="32" Y="105"/></CenterLine>
      <Connection FromID="X8" ToID="X3"/>
    </PipingNetworkSegment>
  </PipingNetworkSystem>
  <ProcessInstrumentationFunction ID="X38" TagName="PIC4713" ComponentClass="ProcessInstrumentationFunction" ComponentName="bubble">
    <Position><Location X="160" Y="125"/></Position>
    <Label>
      <Text String="PIC" Height="2.5" Justification="CenterCenter"><Position><Location X="160" Y="127"/></Position></Text>
      <Text String="4713" Height="2.5" Justification="CenterCenter"><Position><Location X="160" Y="123"/></Position></Text>
    </Label>
    <InformationFlow ID="X39" ComponentClass="MeasuringLineFunction">
      <CenterLine><Presentation LineWeight="0.2" R="0.7" G="0.15" B="0.1"/><Coordinate X="160" Y="45"/><Coordinate X="160" Y="119"/></CenterLine>
      <Association Type="has logical start" ItemID="X23"/>
      <Association Type="has logical end" ItemID="X38"/>
    </InformationFlow>
    <InformationFlow ID="X40" ComponentClass="SignalConveyingFunction">
      <CenterLine><Presentation LineWeight="0.2" LineType="2" R="0.7" G="0.15" B="0.1"/><Coordinate X="154" Y="125"/><Coordinate X="105" Y="125"/><Coordinate X="105" Y="114"/></CenterLine>
      <Association Type="has logical start" ItemID="X38"/>
      <Association Type="has logical end" ItemID="X24"/>
    </InformationFlow>
  </ProcessInstrumentationFunction>
</PlantModel>
