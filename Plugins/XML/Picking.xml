<ServerManagerConfiguration>
  <!-- These replace ParaView's proxies of the same names, which its render view makes after a
       selection, and so must have their properties. For other representations than Outcrop's they
       do what those do. -->
  <ProxyGroup name="misc">
    <OutcropPickingProxy name="PickingHelper" class="vtkOutcropPickingHelper"
                          processes="dataserver">
      <ProxyProperty name="Input" command="SetInput"/>
      <ProxyProperty name="Selection" command="SetSelection"/>
      <ProxyProperty name="Representation" command="SetRepresentation"/>
      <DoubleVectorProperty name="PointA" command="SetPointA"
                            number_of_elements="3" default_values="0 0 0"/>
      <DoubleVectorProperty name="PointB" command="SetPointB"
                            number_of_elements="3" default_values="0 0 1"/>
      <IntVectorProperty name="SnapOnMeshPoint" command="SetSnapOnMeshPoint"
                         number_of_elements="1" default_values="0"/>
      <Property name="Update" command="PickPoint"/>
      <DoubleVectorProperty name="Intersection" command="GetIntersection" information_only="1"
                            number_of_elements="3" default_values="0 0 0"/>
      <DoubleVectorProperty name="IntersectionNormal" command="GetIntersectionNormal"
                            information_only="1" number_of_elements="3" default_values="0 0 0"/>
    </OutcropPickingProxy>
  </ProxyGroup>

  <ProxyGroup name="internal_filters">
    <OutcropRangeProxy name="ExtractSelectionRange" class="vtkOutcropVisibleRange">
      <InputProperty name="Input" command="SetInputConnection" port_index="0"/>
      <InputProperty name="Selection" command="SetInputConnection" port_index="1"/>
      <ProxyProperty name="Representation" command="SetRepresentation"/>
      <StringVectorProperty name="ArrayName" command="SetArrayName" number_of_elements="1"/>
      <IntVectorProperty name="FieldType" command="SetFieldType"
                         number_of_elements="1" default_values="0"/>
      <IntVectorProperty name="Component" command="SetComponent"
                         number_of_elements="1" default_values="0"/>
      <DoubleVectorProperty name="Range" command="GetRange" information_only="1"
                            number_of_elements="2" default_values="0 0"/>
    </OutcropRangeProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
