<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <OutcropExtractProxy name="ExtractSection" label="Extract Section" class="vtkOutcropExtractSection"
                         base_proxygroup="internal_filters" base_proxyname="OutcropMeshFilter">
      <Documentation short_help="A section as polygons, with its area, means and forces.">
        What Cross Section shows of the input, as polygons with all arrays. The second output has their
        area, the arrays' means, and the force and moment of each tensor.
      </Documentation>
      <IntVectorProperty name="FollowsDisplay" label="Follows Display"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Takes over each change to the Cross Section of the input.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="SectionShape" label="Section Shape" command="SetSectionShape"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Planes"/>
          <Entry value="2" text="Fence"/>
          <Entry value="3" text="Box"/>
          <Entry value="1" text="Surface"/>
        </EnumerationDomain>
        <Documentation>What cuts the mesh.</Documentation>
      </IntVectorProperty>
      <ProxyProperty name="SectionPlane" label="Section Plane" command="SetSectionPlane">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="Plane"/>
        </ProxyListDomain>
        <Documentation>The plane.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="0"/>
        </Hints>
      </ProxyProperty>
      <DoubleVectorProperty name="SectionOffsets" label="Section Offsets"
                            command="AddSectionOffset" clean_command="RemoveAllSectionOffsets"
                            repeat_command="1" number_of_elements_per_command="1"
                            number_of_elements="1" default_values="0" animateable="1">
        <DoubleRangeDomain name="range"/>
        <Documentation>A plane cuts at each of these distances along the normal.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="0"/>
        </Hints>
      </DoubleVectorProperty>
      <IntVectorProperty name="SectionThreePlanes" label="Section Three Planes"
                         command="SetSectionThreePlanes" number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Adds two planes through the origin, square to the first.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="0"/>
        </Hints>
      </IntVectorProperty>
      <ProxyProperty name="SectionFence" label="Section Fence" command="SetSectionFence">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="SectionFence"/>
        </ProxyListDomain>
        <Documentation>The line along which the fence stands.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="2"/>
        </Hints>
      </ProxyProperty>
      <ProxyProperty name="SectionBox" label="Section Box" command="SetSectionBox">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="SectionBox"/>
        </ProxyListDomain>
        <Documentation>The box whose faces cut.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="3"/>
        </Hints>
      </ProxyProperty>
      <InputProperty name="SectionSurface" label="Section Surface" command="SetSourceConnection"
                     null_on_empty="1" panel_widget="outcrop_source_selector">
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <Documentation>Any polygons. They cut at their CutCoordinates, if they have them.</Documentation>
        <Hints>
          <Optional/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="1"/>
        </Hints>
      </InputProperty>
      <DoubleVectorProperty name="SectionDepthRange" label="Section Depth Range"
                            command="SetSectionDepthRange" panel_visibility="advanced"
                            number_of_elements="2" default_values="0 0">
        <Documentation>Only what lies between these depths. Two equal numbers are no limit.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="SectionKRange" label="Section K Range" command="SetSectionKRange"
                         panel_visibility="advanced" number_of_elements="2" default_values="0 0">
        <Documentation>The first and the last layer. 0 is no limit.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="DeformationArray" label="Deformation Array"
                            command="SetDeformationArray" number_of_elements="1" default_values="None">
        <ArrayListDomain name="array_list" input_domain_name="point_arrays"
                         attribute_type="Vectors" none_string="None">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Hints>
          <NoDefault/>
        </Hints>
        <Documentation>A vector on the mesh's points, by which they are moved.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="DeformationScale" label="Deformation Scale" animateable="1"
                            command="SetDeformationScale" number_of_elements="1" default_values="1">
        <DoubleRangeDomain name="range"/>
        <Documentation>Multiplies the Deformation Array.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="SectionMovesWithMaterial" label="Section Moves With Material"
                         command="SetSectionMovesWithMaterial" number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Cuts the mesh at rest and deforms the section with it. Otherwise the section stays where
          it is, and cuts the deformed mesh.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="CurvedSteps" label="Curved Steps" command="SetCurvedSteps"
                         panel_visibility="advanced" number_of_elements="1" default_values="0">
        <IntRangeDomain name="range" min="0" max="16"/>
        <Documentation>
          The polygons across a curved cell, for each of its orders. 0 takes more where cells are few.
        </Documentation>
      </IntVectorProperty>
      <OutputPort index="0" name="Section"/>
      <OutputPort index="1" name="Totals"/>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <InitializationHelper class="vtkSMOutcropExtractHelper"/>
        <View type="SpreadSheetView" port="1"/>
      </Hints>
    </OutcropExtractProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
