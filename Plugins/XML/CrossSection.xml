<ServerManagerConfiguration>
  <ProxyGroup name="representations">
    <RepresentationProxy name="CrossSectionRepresentation"
                         class="vtkOutcropCrossSectionRepresentation"
                         base_proxygroup="internal_representations"
                         base_proxyname="OutcropRepresentationBase"
                         processes="client|renderserver|dataserver">
      <Documentation>
        Shows a 3D mesh on planes or on any surface, without cutting it.
      </Documentation>

      <IntVectorProperty name="SectionShape" label="Section Shape" command="SetSectionShape"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Planes"/>
          <Entry value="1" text="Surface"/>
        </EnumerationDomain>
        <Documentation>What the mesh is shown on.</Documentation>
      </IntVectorProperty>

      <ProxyProperty name="SectionPlane" label="Section Plane" command="SetSectionPlane"
                     panel_widget="outcrop_section_plane">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="Plane"/>
        </ProxyListDomain>
        <Documentation>The plane, in the coordinates of the data.</Documentation>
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
        <Documentation>
          A plane is drawn at each of these distances from the Section Plane, along its normal.
        </Documentation>
        <Hints>
          <ShowComponentLabels>
            <ComponentLabel component="0" label="Distance"/>
          </ShowComponentLabels>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="0"/>
        </Hints>
      </DoubleVectorProperty>

      <InputProperty name="SectionSurface" label="Section Surface" command="SetInputConnection"
                     port_index="1" null_on_empty="1" panel_widget="outcrop_source_selector">
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <Documentation>
          Any polygons in the pipeline. If they have a point array CutCoordinates, the mesh is
          sampled there, and shown at the surface's own points.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="1"/>
        </Hints>
      </InputProperty>

      <DoubleVectorProperty name="SectionSurfacePosition" label="Section Surface Position"
                            command="SetSectionSurfacePosition" animateable="1"
                            number_of_elements="3" default_values="0 0 0">
        <DoubleRangeDomain name="range"/>
        <Documentation>How far the surface is moved from its own place.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="1"/>
        </Hints>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="SectionSurfaceRotation" label="Section Surface Rotation"
                            command="SetSectionSurfaceRotation" animateable="1"
                            number_of_elements="3" default_values="0 0 0">
        <DoubleRangeDomain name="range"/>
        <Documentation>
          Degrees about the x, y and z axes through the centre of the surface.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="1"/>
        </Hints>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="SectionSurfaceScale" label="Section Surface Scale"
                            command="SetSectionSurfaceScale" animateable="1"
                            number_of_elements="3" default_values="1 1 1">
        <DoubleRangeDomain name="range"/>
        <Documentation>Stretches the surface about its centre.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="1"/>
        </Hints>
      </DoubleVectorProperty>

      <IntVectorProperty name="SectionWireframe" label="Section Wireframe"
                         command="SetSectionWireframe" number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Outlines the cells, in the Edge Color and the Line Width.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="SectionLocator" label="Section Locator" command="SetSectionLocator"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Uniform"/>
          <Entry value="2" text="Two-Level"/>
          <Entry value="3" text="Centroid"/>
        </EnumerationDomain>
        <Documentation>
          How each pixel finds its cell. The picture is the same with all. Centroid takes the least
          memory, but is slow where cells differ in size.
        </Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="SectionLocatorInUse" command="GetSectionLocatorInUse"
                            information_only="1"/>
      <IntVectorProperty name="SectionLocatorBuilds" command="GetSectionLocatorBuilds"
                         information_only="1"/>
      <DoubleVectorProperty name="SectionGpuBytes" command="GetSectionGpuBytes"
                            information_only="1"/>
    </RepresentationProxy>
  </ProxyGroup>

  <ProxyGroup name="internal_representations">
    <!-- The base of the representations of every kind of data set. -->
    <Extension name="PVRepresentationBase">
      <RepresentationType subproxy="CrossSectionRepresentation" text="Cross Section"/>
      <SubProxy>
        <Proxy name="CrossSectionRepresentation" proxygroup="representations"
               proxyname="CrossSectionRepresentation"/>
        <ShareProperties subproxy="SurfaceRepresentation">
          <Exception name="Input"/>
          <Exception name="Visibility"/>
        </ShareProperties>
        <ExposedProperties>
          <PropertyGroup label="Cross Section">
            <Property name="SectionShape"/>
            <Property name="SectionWireframe"/>
            <Property name="SectionPlane"/>
            <Property name="SectionOffsets"/>
            <Property name="SectionSurface"/>
            <Property name="SectionSurfacePosition"/>
            <Property name="SectionSurfaceRotation"/>
            <Property name="SectionSurfaceScale"/>
            <Property name="SectionLocator" panel_visibility="advanced"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Cross Section"/>
            </Hints>
          </PropertyGroup>
          <Property name="SectionLocatorInUse" panel_visibility="never"/>
          <Property name="SectionLocatorBuilds" panel_visibility="never"/>
          <Property name="SectionGpuBytes" panel_visibility="never"/>
        </ExposedProperties>
      </SubProxy>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
