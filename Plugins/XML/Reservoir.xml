<ServerManagerConfiguration>
  <ProxyGroup name="representations">
    <RepresentationProxy name="ReservoirRepresentation" class="vtkOutcropReservoirRepresentation"
                         base_proxygroup="internal_representations"
                         base_proxyname="OutcropRepresentationBase"
                         processes="client|renderserver|dataserver">
      <Documentation>
        Shows a grid of hexahedra with I, J and K at the detail that the view needs.
      </Documentation>

      <InputProperty name="Input" command="SetInputConnection" override="1">
        <InputArrayDomain name="cell_arrays" attribute_type="cell" optional="1"/>
      </InputProperty>

      <DoubleVectorProperty name="ReservoirPixelError" label="Pixel Error"
                            command="SetReservoirPixelError"
                            number_of_elements="1" default_values="1">
        <DoubleRangeDomain name="range" min="0" max="8"/>
        <Documentation>
          How far the shape and the grid lines may be from the full grid's, in pixels.
          0 draws every face.
        </Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="ReservoirInteractiveTriangles" label="Interactive Triangles"
                         command="SetReservoirInteractiveTriangles"
                         number_of_elements="1" default_values="300000">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          While you move the camera, the error is raised, up to 8 pixels, until a frame has no more
          triangles than this. 0 never raises it.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="ReservoirWireframe" label="Grid Lines"
                         command="SetReservoirWireframe"
                         number_of_elements="1" default_values="1">
        <EnumerationDomain name="enum">
          <Entry value="0" text="None"/>
          <Entry value="1" text="All"/>
          <Entry value="2" text="Faults"/>
        </EnumerationDomain>
        <Documentation>
          The lines of the original grid, in the Edge Color and the Line Width.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="ReservoirLineContrast" label="Lines in Contrast" command="SetReservoirLineContrast"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Grid lines are darker or lighter than their cell, in place of the Edge Color.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="ReservoirDate" label="Show Date" command="SetReservoirDate"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Writes the step's date in the upper left corner.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="ReservoirSmoothing" label="Smooth Property"
                         command="SetReservoirSmoothing"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Blends values between the centres of cells, but not across faults or holes. Whole numbers
          are never blended.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="ReservoirTernary" label="Ternary Saturations"
                         command="SetReservoirTernary"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Colours gas red, oil green and water blue, in place of the array under Coloring.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="ReservoirLegendColor" label="Text Color"
                            command="SetReservoirLegendColor"
                            number_of_elements="3" default_values="1 1 1">
        <DoubleRangeDomain name="range" min="0 0 0" max="1 1 1"/>
        <Hints>
          <PropertyLink group="settings" proxy="ColorPalette" property="TextAnnotationColor"
                        unlink_if_modified="1"/>
        </Hints>
        <Documentation>
          Of the date and of the words in the ternary legend.
        </Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="ReservoirIRange" label="I Range" panel_widget="outcrop_index_range"
                         command="SetReservoirIRange"
                         number_of_elements="2" default_values="0 0" animateable="1">
        <IntRangeDomain name="range"/>
        <Documentation>
          The first and the last I that are shown, counting from 1. 0 leaves that end open.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="ReservoirJRange" label="J Range" panel_widget="outcrop_index_range"
                         command="SetReservoirJRange"
                         number_of_elements="2" default_values="0 0" animateable="1">
        <IntRangeDomain name="range"/>
        <Documentation>
          The first and the last J that are shown, counting from 1. 0 leaves that end open.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="ReservoirKRange" label="K Range" panel_widget="outcrop_index_range"
                         command="SetReservoirKRange"
                         number_of_elements="2" default_values="0 0" animateable="1">
        <IntRangeDomain name="range"/>
        <Documentation>
          The first and the last K that are shown, counting from 1. 0 leaves that end open.
        </Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="ReservoirISlices" label="I Slices"
                            command="SetReservoirISlices"
                            number_of_elements="1" default_values="">
        <Documentation>
          A list such as 5,10-15,20-30:2. If there are any I, J or K slices, only they are shown.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="ReservoirJSlices" label="J Slices"
                            command="SetReservoirJSlices"
                            number_of_elements="1" default_values="">
        <Documentation>
          A list such as 5,10-15,20-30:2. If there are any I, J or K slices, only they are shown.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="ReservoirKSlices" label="K Slices"
                            command="SetReservoirKSlices"
                            number_of_elements="1" default_values="">
        <Documentation>
          A list such as 5,10-15,20-30:2. If there are any I, J or K slices, only they are shown.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="ReservoirFilter" label="Filter" command="SetReservoirFilter"
                            panel_widget="outcrop_condition"
                            number_of_elements="1" default_values="">
        <Documentation>
          Only cells that meet this are shown, such as: SOIL &gt; 0.4 and FIPNUM in (1, 3)
        </Documentation>
      </StringVectorProperty>

      <OutcropSideInputProperty name="ReservoirFilterShapes" label="Filter Shapes" command="SetInputConnection" port_index="1"
                                si_class="vtkSIInputProperty" null_on_empty="1" panel_widget="outcrop_source_selector">
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <Hints>
          <Optional/>
        </Hints>
        <Documentation>
          The polygons, horizons or measured wells that the condition names. For several files, group them.
        </Documentation>
      </OutcropSideInputProperty>

      <StringVectorProperty name="ReservoirFilterArray" label="Filter Array"
                            command="SetReservoirFilterArray"
                            number_of_elements="1" default_values="None">
        <ArrayListDomain name="array_list" input_domain_name="cell_arrays" none_string="None">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Hints>
          <NoDefault/>
          <!-- The rows of the Filter do the same, so the panel has it only if a script has set it. -->
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility" inverse="1"
                                   property="ReservoirFilterArray" value="None"/>
        </Hints>
        <Documentation>
          Only cells whose value of this array is within the Filter Range are shown.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="ReservoirFilterRange" label="Filter Range"
                            command="SetReservoirFilterRange"
                            number_of_elements="2" default_values="0 1" animateable="1">
        <DoubleRangeDomain name="range"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility" inverse="1"
                                   property="ReservoirFilterArray" value="None"/>
        </Hints>
        <Documentation>
          The least and the greatest value that are shown. For a vector, of its magnitude.
        </Documentation>
      </DoubleVectorProperty>

      <StringVectorProperty name="ReservoirIArray" label="Reservoir I Array"
                            command="SetReservoirIArray"
                            number_of_elements="1" default_values="I">
        <Documentation>
          The name of the cell array that holds I.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="ReservoirJArray" label="Reservoir J Array"
                            command="SetReservoirJArray"
                            number_of_elements="1" default_values="J">
        <Documentation>
          The name of the cell array that holds J.
        </Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="ReservoirKArray" label="Reservoir K Array"
                            command="SetReservoirKArray"
                            number_of_elements="1" default_values="K">
        <Documentation>
          The name of the cell array that holds K.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="ReservoirTriangles" command="GetReservoirTriangles"
                            information_only="1"/>
      <DoubleVectorProperty name="ReservoirGpuBytes" command="GetReservoirGpuBytes"
                            information_only="1"/>
      <IntVectorProperty name="ReservoirBuilds" command="GetReservoirBuilds"
                         information_only="1"/>
    </RepresentationProxy>
  </ProxyGroup>

  <ProxyGroup name="internal_representations">
    <Extension name="PVRepresentationBase">
      <RepresentationType subproxy="ReservoirRepresentation" text="Reservoir"/>
      <SubProxy>
        <Proxy name="ReservoirRepresentation" proxygroup="representations"
               proxyname="ReservoirRepresentation"/>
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
        </LinkProperties>
        <ExposedProperties>
          <PropertyGroup label="Reservoir">
            <Property name="ReservoirWireframe"/>
            <Property name="ReservoirLineContrast"/>
            <Property name="ReservoirDate"/>
            <Property name="ReservoirSmoothing"/>
            <Property name="ReservoirTernary"/>
            <Property name="ReservoirIRange"/>
            <Property name="ReservoirJRange"/>
            <Property name="ReservoirKRange"/>
            <Property name="ReservoirISlices"/>
            <Property name="ReservoirJSlices"/>
            <Property name="ReservoirKSlices"/>
            <Property name="ReservoirFilter"/>
            <Property name="ReservoirFilterShapes"/>
            <Property name="ReservoirFilterArray"/>
            <Property name="ReservoirFilterRange"/>
            <Property name="ReservoirPixelError"/>
            <Property name="ReservoirInteractiveTriangles" panel_visibility="advanced"/>
            <Property name="ReservoirIArray" panel_visibility="advanced"/>
            <Property name="ReservoirJArray" panel_visibility="advanced"/>
            <Property name="ReservoirKArray" panel_visibility="advanced"/>
            <Property name="ReservoirLegendColor" panel_visibility="advanced"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Reservoir"/>
            </Hints>
          </PropertyGroup>
          <Property name="ReservoirTriangles" panel_visibility="never"/>
          <Property name="ReservoirGpuBytes" panel_visibility="never"/>
          <Property name="ReservoirBuilds" panel_visibility="never"/>
        </ExposedProperties>
      </SubProxy>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
