<Model name="skid">
<Import prefix="Plant" source="https://data.dexpi.org/models/2.0.0/Plant.xml"/>
<Object type="Core/EngineeringModel">
<Components property="ConceptualModel"><Object type="Plant/PlantModel">
 <Components property="TaggedPlantItems"><Object id="pump" type="Plant/ProcessEquipment.RotaryPump">
  <Data property="TagName"><String>P1</String></Data>
  <Data property="DesignShaftPower"><AggregatedDataValue type="Core/PhysicalQuantities.PhysicalQuantity">
   <Data property="Unit"><DataReference data="Core/PhysicalQuantities.PowerUnit.Kilowatt"/></Data><Data property="Value"><Double>2.2</Double></Data>
  </AggregatedDataValue></Data>
  <Components property="PersistentIdentifiers"><Object type="Core/PersistentIdentifier"><Data property="Value"><String>a-1</String></Data></Object></Components>
  <Components property="Nozzles"><Object id="out" type="Plant/ProcessEquipment.Nozzle"><Data property="SubTagName"><String>N1</String></Data></Object></Components>
 </Object></Components>
 <Components property="PipingNetworkSystems"><Object type="Plant/Piping.PipingNetworkSystem">
  <Components property="Segments"><Object type="Plant/Piping.PipingNetworkSegment">
   <Components property="Items"><Object id="valve" type="Plant/Piping.BallValve"><Data property="PipingComponentNumber"><String>V1</String></Data></Object></Components>
   <Components property="Connections"><Object id="pipe" type="Plant/Piping.Pipe">
    <References property="SourceItem" objects="#out"/><References property="TargetItem" objects="#valve"/>
   </Object></Components>
  </Object></Components>
 </Object></Components>
</Object></Components>
<Components property="Diagram"><Object type="Core/Diagram.Diagram">
 <Data property="MaxX"><Double>100</Double></Data><Data property="MaxY"><Double>100</Double></Data>
 <Components property="Groups"><Object type="Core/Diagram.RepresentationGroup">
  <References property="Represents" objects="#pump"/>
  <Components property="Elements"><Object type="Core/Diagram.ShapeUsage">
   <References property="Shape" objects="#flag"/><Data property="IsMirrored"><Boolean>true</Boolean></Data>
   <Data property="Rotation"><Double>90</Double></Data><Data property="ScaleX"><Double>2</Double></Data>
   <Data property="Position"><AggregatedDataValue type="Core/Diagram.Point"><Data property="X"><Double>50</Double></Data><Data property="Y"><Double>20</Double></Data></AggregatedDataValue></Data>
  </Object></Components>
 </Object></Components>
</Object></Components>
<Components property="ShapeCatalogues"><Object type="Core/Diagram.ShapeCatalogue"><Components property="Shapes">
 <Object id="flag" type="Core/Diagram.Shape"><Components property="Primitives"><Object type="Core/Diagram.PolyLine">
  <Data property="Points">
   <AggregatedDataValue type="Core/Diagram.Point"><Data property="X"><Double>0</Double></Data><Data property="Y"><Double>0</Double></Data></AggregatedDataValue>
   <AggregatedDataValue type="Core/Diagram.Point"><Data property="X"><Double>3</Double></Data><Data property="Y"><Double>-1</Double></Data></AggregatedDataValue>
  </Data>
 </Object></Components></Object>
</Components></Object></Components>
</Object>
</Model>
