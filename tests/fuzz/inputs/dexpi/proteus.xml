<!DOCTYPE PlantModel [<!ENTITY rdl "http://example.org/classes/">]>
<PlantModel>
<PlantInformation Units="Metre"/>
<Drawing Name="d"><Presentation R="0" G="0" B="0"/><Extent><Min X="0" Y="0"/><Max X="9" Y="9"/></Extent></Drawing>
<ShapeCatalogue><Equipment ComponentName="s"><TrimmedCurve StartAngle="0" EndAngle="90"><Circle Radius="1"><Presentation LineWeight="0.35"/><Position><Location X="0" Y="0"/></Position></Circle></TrimmedCurve>
<Ellipse PrimaryAxis="2" SecondaryAxis="1" Filled="Hatch"><Position><Location X="0" Y="0"/><Reference X="1" Y="1"/></Position></Ellipse></Equipment></ShapeCatalogue>
<Equipment ID="a" TagName="T1" ComponentName="s" ComponentClassURI="&rdl;Tank"><Position><Location X="3" Y="3"/><Reference X="0" Y="1"/></Position><Scale X="2" Y="1"/>
<PersistentID Identifier="p" Context="c"/><Description>tank</Description>
<GenericAttributes Set="own"><GenericAttribute Name="Flow" Value="2" Units="m3/h"/></GenericAttributes>
<Nozzle ID="n"><Association Type="is located in" ItemID="a"/></Nozzle>
<Label><Text DependantAttribute="[TagName]&#10;[Flow]" Height="1" TextAngle="90"><Position><Location X="1" Y="1"/></Position></Text></Label></Equipment>
<PipingNetworkSegment ID="g"><Connection FromID="n" ToID="v"/><Shape Filled="Solid"><Presentation LineType="4" Layer="HiddenObjects" LineWeight="0.3 mm"/><Coordinate X="0" Y="0"/><Coordinate X="1" Y="1"/><Coordinate X="1" Y="0"/></Shape>
<PipingComponent ID="v"><ConnectionPoints><Node/><Node><NominalDiameter Value="5" Units="in"/></Node></ConnectionPoints></PipingComponent>
</PipingNetworkSegment>
</PlantModel>
