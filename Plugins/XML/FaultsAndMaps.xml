<ServerManagerConfiguration>
  <ProxyGroup name="representations">
    <RepresentationProxy name="FaultsRepresentation" class="vtkOutcropFaultsRepresentation"
                         base_proxygroup="internal_representations"
                         base_proxyname="SurfaceRepresentationBase"
                         processes="client|renderserver|dataserver">
      <Documentation>A case's faults, each with its colour and its name.</Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <InputArrayDomain name="input_array_any" attribute_type="any"/>
      </InputProperty>

      <StringVectorProperty name="HiddenFaults" label="Faults" command="AddHiddenName"
                            clean_command="RemoveAllHiddenNames" repeat_command="1" number_of_elements="0"
                            number_of_elements_per_command="1" panel_widget="outcrop_name_list">
        <Documentation>The names of those that are not shown; * and ? are wildcards.</Documentation>
        <Hints><OutcropNames array="FaultName"/></Hints>
      </StringVectorProperty>

      <IntVectorProperty name="FaultLabels" label="Fault Labels" command="SetLabels"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Shows the names of the faults.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="FaultLabelSize" label="Label Size" command="SetLabelSize"
                         number_of_elements="1" default_values="12">
        <IntRangeDomain name="range" min="4" max="72"/>
        <Documentation>The size of the labels, in points.</Documentation>
      </IntVectorProperty>
    </RepresentationProxy>

    <Extension name="GeometryRepresentation">
      <RepresentationType subproxy="FaultsRepresentation" subtype="Surface" text="Faults"/>
      <SubProxy>
        <Proxy name="FaultsRepresentation" proxygroup="representations" proxyname="FaultsRepresentation"/>
        <ShareProperties subproxy="SurfaceRepresentation">
          <Exception name="Input"/>
          <Exception name="Visibility"/>
          <Exception name="Representation"/>
        </ShareProperties>
        <ExposedProperties>
          <PropertyGroup label="Faults">
            <Property name="HiddenFaults"/>
            <Property name="FaultLabels"/>
            <Property name="FaultLabelSize"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Faults"/>
            </Hints>
          </PropertyGroup>
        </ExposedProperties>
      </SubProxy>
    </Extension>

    <RepresentationProxy name="MapRepresentation" class="vtkOutcropMapRepresentation"
                         base_proxygroup="internal_representations"
                         base_proxyname="SurfaceRepresentationBase"
                         processes="client|renderserver|dataserver">
      <Documentation>A map with isolines, wells, fault traces, a scale bar and north.</Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <InputArrayDomain name="input_array_any" attribute_type="any"/>
      </InputProperty>

      <IntVectorProperty name="MapIsolines" label="Isolines" command="SetMapIsolines"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Of the array under Coloring.</Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="MapIsolineSpacing" label="Isoline Spacing" command="SetMapIsolineSpacing"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>0 takes a round one from the values.</Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="MapWells" label="Wells" command="SetMapWells"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>The symbols of the case's wells.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="MapFaults" label="Fault Traces" command="SetMapFaults"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Where the top of the grid is displaced.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="MapScale" label="Scale, North and Date" command="SetMapScale"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>They are shown from above.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="MapLabels" label="Labels" command="SetLabels"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>The names of wells and the values of isolines.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="MapLabelSize" label="Label Size" command="SetLabelSize"
                         number_of_elements="1" default_values="14">
        <IntRangeDomain name="range" min="4" max="72"/>
        <Documentation>The size of the labels, in points.</Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="MapLabelColor" label="Scale Color" command="SetLabelColor"
                            number_of_elements="3" default_values="1 1 1"
                            panel_widget="color_selector_with_palette">
        <DoubleRangeDomain name="range" min="0 0 0" max="1 1 1"/>
        <Documentation>Of the scale bar, north and the date.</Documentation>
        <Hints>
          <PropertyLink group="settings" proxy="ColorPalette" property="TextAnnotationColor"
                        unlink_if_modified="1"/>
        </Hints>
      </DoubleVectorProperty>
    </RepresentationProxy>

    <Extension name="GeometryRepresentation">
      <RepresentationType subproxy="MapRepresentation" subtype="Surface" text="Map"/>
      <SubProxy>
        <Proxy name="MapRepresentation" proxygroup="representations" proxyname="MapRepresentation"/>
        <ShareProperties subproxy="SurfaceRepresentation">
          <Exception name="Input"/>
          <Exception name="Visibility"/>
          <Exception name="Representation"/>
        </ShareProperties>
        <ExposedProperties>
          <PropertyGroup label="Map">
            <Property name="MapIsolines"/>
            <Property name="MapIsolineSpacing"/>
            <Property name="MapWells"/>
            <Property name="MapFaults"/>
            <Property name="MapScale"/>
            <Property name="MapLabels"/>
            <Property name="MapLabelSize"/>
            <Property name="MapLabelColor"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Map"/>
            </Hints>
          </PropertyGroup>
        </ExposedProperties>
      </SubProxy>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
