<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="WellReader" label="Well Reader" class="vtkOutcropWellReader">
      <Documentation short_help="Read the paths and logs of wells.">
        Reads any number of wells as polylines, with z as minus the depth: RMS, Petrel and
        ResInsight files, tables of positions or of angles, and LAS logs.
      </Documentation>
      <StringVectorProperty name="FileName" command="AddFileName" clean_command="RemoveAllFileNames"
                            repeat_command="1" number_of_elements="0"
                            number_of_elements_per_command="1" panel_visibility="default">
        <FileListDomain name="files"/>
        <Documentation>The files of the wells. LAS files may be among them.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="LogFiles" label="Log Files" command="AddLogFile"
                            clean_command="RemoveAllLogFiles" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <FileListDomain name="files"/>
        <Documentation>LAS files, which attach to the wells by name and measured depth.</Documentation>
        <Hints>
          <FileChooser extensions="las LAS" file_description="Well Logs"/>
        </Hints>
      </StringVectorProperty>
      <DoubleVectorProperty name="WellHead" label="Well Head" command="SetWellHead"
                            number_of_elements="3" default_values="0 0 0">
        <DoubleRangeDomain name="range"/>
        <Documentation>Where a survey of angles starts, if its file does not say.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="ZIsDepth" label="Z Is Depth" command="SetZIsDepth"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>For a table whose Z column is positive downwards.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="LengthUnit" label="Length Unit" command="SetLengthUnit"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="As in the File"/>
          <Entry value="1" text="Metres"/>
          <Entry value="2" text="Feet"/>
        </EnumerationDomain>
        <Documentation>
          The unit of the grid. Files that name another one are converted to it.
        </Documentation>
      </IntVectorProperty>
      <Hints>
        <RepresentationType view="RenderView" type="Wells"/>
        <ReaderFactory extensions="w W rmswell RMSWELL bw dev DEV asc ASC las LAS csv CSV"
                       file_description="Well Paths and Logs"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="representations">
    <RepresentationProxy name="WellsRepresentation" class="vtkOutcropWellsRepresentation"
                         base_proxygroup="internal_representations"
                         base_proxyname="SurfaceRepresentationBase"
                         processes="client|renderserver|dataserver">
      <Documentation>Surface, with the name of each well at its head.</Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <InputArrayDomain name="input_array_any" attribute_type="any"/>
      </InputProperty>

      <IntVectorProperty name="WellLabels" label="Well Labels" command="SetWellLabels"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Shows the names of the wells.</Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="WellLabelColor" label="Well Label Color"
                            command="SetWellLabelColor" number_of_elements="3"
                            default_values="1 1 1" panel_widget="color_selector_with_palette">
        <DoubleRangeDomain name="range" min="0 0 0" max="1 1 1"/>
        <Documentation>The colour of the labels.</Documentation>
        <Hints>
          <PropertyLink group="settings" proxy="ColorPalette" property="TextAnnotationColor"
                        unlink_if_modified="1"/>
        </Hints>
      </DoubleVectorProperty>

      <IntVectorProperty name="WellLabelSize" label="Well Label Size"
                         command="SetWellLabelSize" number_of_elements="1" default_values="14">
        <IntRangeDomain name="range" min="4" max="72"/>
        <Documentation>The size of the labels, in points.</Documentation>
      </IntVectorProperty>
    </RepresentationProxy>

    <Extension name="GeometryRepresentation">
      <RepresentationType subproxy="WellsRepresentation" subtype="Surface" text="Wells"/>
      <SubProxy>
        <Proxy name="WellsRepresentation" proxygroup="representations"
               proxyname="WellsRepresentation"/>
        <ShareProperties subproxy="SurfaceRepresentation">
          <Exception name="Input"/>
          <Exception name="Visibility"/>
          <Exception name="Representation"/>
        </ShareProperties>
        <ExposedProperties>
          <PropertyGroup label="Wells">
            <Property name="WellLabels"/>
            <Property name="WellLabelColor"/>
            <Property name="WellLabelSize"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Wells"/>
            </Hints>
          </PropertyGroup>
        </ExposedProperties>
      </SubProxy>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
