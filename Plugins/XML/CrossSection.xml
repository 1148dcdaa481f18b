<ServerManagerConfiguration>
  <ProxyGroup name="representations">
    <RepresentationProxy name="CrossSectionRepresentation"
                         class="vtkOutcropCrossSectionRepresentation"
                         base_proxygroup="internal_representations"
                         base_proxyname="OutcropDeformableBase"
                         processes="client|renderserver|dataserver">
      <Documentation>
        Shows a 3D mesh on planes, a fence, a box, a cut-out or any surface, without cutting it.
      </Documentation>

      <IntVectorProperty name="SectionShape" label="Section Shape" command="SetSectionShape"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Planes"/>
          <Entry value="2" text="Fence"/>
          <Entry value="3" text="Box"/>
          <Entry value="1" text="Surface"/>
          <Entry value="4" text="Cut-out"/>
        </EnumerationDomain>
        <Documentation>What the mesh is shown on.</Documentation>
      </IntVectorProperty>

      <OutcropShapeProperty name="SectionPlane" label="Section Plane" command="SetSectionPlane"
                            si_class="vtkSIProxyProperty" panel_widget="outcrop_section_shape">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="Plane"/>
        </ProxyListDomain>
        <Documentation>The plane, in the coordinates of the data.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="0"/>
        </Hints>
      </OutcropShapeProperty>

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

      <OutcropShapeProperty name="SectionFence" label="Section Fence" command="SetSectionFence"
                            si_class="vtkSIProxyProperty" panel_widget="outcrop_section_shape">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="SectionFence"/>
        </ProxyListDomain>
        <Documentation>The line, seen from above, along which the fence stands.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="2"/>
        </Hints>
      </OutcropShapeProperty>

      <OutcropShapeProperty name="SectionBox" label="Section Box" command="SetSectionBox"
                            si_class="vtkSIProxyProperty" panel_widget="outcrop_section_shape">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="SectionBox"/>
        </ProxyListDomain>
        <Documentation>The box whose faces are shown, or which is cut out.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="or">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="SectionShape" value="3"/>
              <Expression type="and">
                <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                         property="SectionShape" value="4"/>
                <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                         property="SectionCutoutShape" value="0"/>
              </Expression>
            </Expression>
          </PropertyWidgetDecorator>
        </Hints>
      </OutcropShapeProperty>

      <OutcropShapeProperty name="SectionSphere" label="Section Sphere" command="SetSectionSphere"
                            si_class="vtkSIProxyProperty" panel_widget="outcrop_section_shape">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="SectionSphere"/>
        </ProxyListDomain>
        <Documentation>The sphere that is cut out.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="and">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="SectionShape" value="4"/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="SectionCutoutShape" value="1"/>
            </Expression>
          </PropertyWidgetDecorator>
        </Hints>
      </OutcropShapeProperty>

      <OutcropShapeProperty name="SectionCylinder" label="Section Cylinder" command="SetSectionCylinder"
                            si_class="vtkSIProxyProperty" panel_widget="outcrop_section_shape">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="SectionCylinder"/>
        </ProxyListDomain>
        <Documentation>The cylinder that is cut out. It has no ends.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="and">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="SectionShape" value="4"/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="SectionCutoutShape" value="2"/>
            </Expression>
          </PropertyWidgetDecorator>
        </Hints>
      </OutcropShapeProperty>

      <IntVectorProperty name="SectionCutoutShape" label="Cut-out Shape"
                         command="SetSectionCutoutShape" number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Box"/>
          <Entry value="1" text="Sphere"/>
          <Entry value="2" text="Cylinder"/>
          <Entry value="3" text="Surface"/>
        </EnumerationDomain>
        <Documentation>What is cut out. A surface must be closed and convex.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="4"/>
        </Hints>
      </IntVectorProperty>

      <IntVectorProperty name="SectionCutoutPart" label="Cut-out Part"
                         command="SetSectionCutoutPart" number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Rest"/>
          <Entry value="1" text="Piece"/>
          <Entry value="2" text="Both"/>
        </EnumerationDomain>
        <Documentation>Shows the model with the hole, the piece from the hole, or both.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="4"/>
        </Hints>
      </IntVectorProperty>

      <DoubleVectorProperty name="SectionCutoutOffset" label="Cut-out Offset"
                            command="SetSectionCutoutOffset" animateable="1"
                            number_of_elements="3" default_values="0 0 0">
        <DoubleRangeDomain name="range"/>
        <Documentation>How far the piece is moved from the hole.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="4"/>
        </Hints>
      </DoubleVectorProperty>

      <OutcropSideInputProperty name="SectionSurface" label="Section Surface" command="SetInputConnection"
                                si_class="vtkSIInputProperty" port_index="1" null_on_empty="1" panel_widget="outcrop_source_selector">
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <Documentation>
          Any polygons in the pipeline. If they have a point array CutCoordinates, the mesh is
          sampled there, and shown at the surface's own points.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="or">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="SectionShape" value="1"/>
              <Expression type="and">
                <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                         property="SectionShape" value="4"/>
                <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                         property="SectionCutoutShape" value="3"/>
              </Expression>
            </Expression>
          </PropertyWidgetDecorator>
        </Hints>
      </OutcropSideInputProperty>

      <DoubleVectorProperty name="SectionSurfacePosition" label="Section Surface Position"
                            command="SetSectionSurfacePosition" animateable="1"
                            number_of_elements="3" default_values="0 0 0">
        <DoubleRangeDomain name="range"/>
        <Documentation>How far the surface is moved from its own place.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="or">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="SectionShape" value="1"/>
              <Expression type="and">
                <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                         property="SectionShape" value="4"/>
                <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                         property="SectionCutoutShape" value="3"/>
              </Expression>
            </Expression>
          </PropertyWidgetDecorator>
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
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="or">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="SectionShape" value="1"/>
              <Expression type="and">
                <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                         property="SectionShape" value="4"/>
                <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                         property="SectionCutoutShape" value="3"/>
              </Expression>
            </Expression>
          </PropertyWidgetDecorator>
        </Hints>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="SectionSurfaceScale" label="Section Surface Scale"
                            command="SetSectionSurfaceScale" animateable="1"
                            number_of_elements="3" default_values="1 1 1">
        <DoubleRangeDomain name="range"/>
        <Documentation>Stretches the surface about its centre.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="or">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="SectionShape" value="1"/>
              <Expression type="and">
                <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                         property="SectionShape" value="4"/>
                <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                         property="SectionCutoutShape" value="3"/>
              </Expression>
            </Expression>
          </PropertyWidgetDecorator>
        </Hints>
      </DoubleVectorProperty>

      <DoubleVectorProperty name="SectionDepthRange" label="Section Depth Range"
                            command="SetSectionDepthRange" animateable="1"
                            number_of_elements="2" default_values="0 0">
        <DoubleRangeDomain name="range"/>
        <Documentation>
          Shows only what lies between these depths; depth is minus z. Two equal numbers are no limit.
        </Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="SectionKRange" panel_widget="outcrop_index_range"
                         label="Section K Range" command="SetSectionKRange"
                         animateable="1" number_of_elements="2" default_values="0 0">
        <IntRangeDomain name="range"/>
        <Documentation>
          The first and the last layer to show, where the mesh has a cell array K. 0 is no limit.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="SectionLabels" label="Section Labels" command="SetSectionLabels"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Draws the wells, names and axes that come with the surface.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="1"/>
        </Hints>
      </IntVectorProperty>

      <IntVectorProperty name="SectionDate" label="Show Date" command="SetSectionDate"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Writes the date of a reservoir's step in the upper left corner.</Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="SectionLabelColor" label="Section Label Color"
                            command="SetSectionLabelColor" number_of_elements="3"
                            default_values="1 1 1" panel_widget="color_selector_with_palette">
        <DoubleRangeDomain name="range" min="0 0 0" max="1 1 1"/>
        <Documentation>The colour of the labels.</Documentation>
        <Hints>
          <PropertyLink group="settings" proxy="ColorPalette" property="TextAnnotationColor"
                        unlink_if_modified="1"/>
        </Hints>
      </DoubleVectorProperty>

      <IntVectorProperty name="SectionLabelSize" label="Section Label Size"
                         command="SetSectionLabelSize" number_of_elements="1" default_values="14">
        <IntRangeDomain name="range" min="4" max="72"/>
        <Documentation>The size of the labels, in points.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="SectionWireframe" label="Section Wireframe"
                         command="SetSectionWireframe" number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Outlines the cells, in the Edge Color and the Line Width.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="SectionThreePlanes" label="Three Planes"
                         command="SetSectionThreePlanes" number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Adds two planes through the origin, square to the first.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="SectionShape" value="0"/>
        </Hints>
      </IntVectorProperty>

      <IntVectorProperty name="SectionSkin" label="Ghosted Skin"
                         command="SetSectionSkin" number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Draws the outside of the mesh faintly round the section.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="SectionExtremes" label="Mark Min and Max"
                         command="SetSectionExtremes" number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Marks the least and the greatest value of the coloured array on the section.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="SectionMovesWithMaterial" label="Section Moves With Material"
                         command="SetSectionMovesWithMaterial" number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Cuts the mesh at rest, and deforms the section with it by the Deformation Array. Otherwise
          the section stays where it is, and the deformed mesh passes through it.
        </Documentation>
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
          How each pixel finds its cell. The picture is the same with all. Automatic indexes only the
          cells at the section, and the others the whole mesh.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="SectionMinimum" command="GetSectionMinimum" information_only="1"
                            number_of_elements="4" default_values="0 0 0 0"/>
      <DoubleVectorProperty name="SectionMaximum" command="GetSectionMaximum" information_only="1"
                            number_of_elements="4" default_values="0 0 0 0"/>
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
        <LinkProperties>
          <Property name="InteractiveFrameTime" with_property="InteractiveFrameTime"/>
          <Property name="IsolineValues" with_property="IsolineValues"/>
          <Property name="IsolineCount" with_property="IsolineCount"/>
          <Property name="IsolineColor" with_property="IsolineColor"/>
          <Property name="IsolineWidth" with_property="IsolineWidth"/>
          <Property name="MagnifyLines" with_property="MagnifyLines"/>
          <Property name="DeformationArray" with_property="DeformationArray"/>
          <Property name="DeformationScale" with_property="DeformationScale"/>
          <Property name="DeformationPhase" with_property="DeformationPhase"/>
        </LinkProperties>
        <ExposedProperties>
          <PropertyGroup label="Cross Section">
            <Property name="SectionShape"/>
            <Property name="SectionWireframe"/>
            <Property name="SectionSkin"/>
            <Property name="SectionExtremes"/>
            <Property name="SectionThreePlanes"/>
            <Property name="SectionPlane"/>
            <Property name="SectionOffsets"/>
            <Property name="SectionFence"/>
            <Property name="SectionCutoutShape"/>
            <Property name="SectionCutoutPart"/>
            <Property name="SectionCutoutOffset"/>
            <Property name="SectionBox"/>
            <Property name="SectionSphere"/>
            <Property name="SectionCylinder"/>
            <Property name="SectionSurface"/>
            <Property name="SectionSurfacePosition"/>
            <Property name="SectionSurfaceRotation"/>
            <Property name="SectionSurfaceScale"/>
            <Property name="SectionLabels"/>
            <Property name="SectionDate" panel_visibility="advanced"/>
            <Property name="SectionLabelColor" panel_visibility="advanced"/>
            <Property name="SectionLabelSize" panel_visibility="advanced"/>
            <Property name="SectionDepthRange"/>
            <Property name="SectionKRange"/>
            <Property name="SectionMovesWithMaterial"/>
            <Property name="SectionLocator" panel_visibility="advanced"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Cross Section"/>
            </Hints>
          </PropertyGroup>
          <Property name="SectionMinimum" panel_visibility="never"/>
          <Property name="SectionMaximum" panel_visibility="never"/>
          <Property name="SectionLocatorInUse" panel_visibility="never"/>
          <Property name="SectionLocatorBuilds" panel_visibility="never"/>
          <Property name="SectionGpuBytes" panel_visibility="never"/>
        </ExposedProperties>
      </SubProxy>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
