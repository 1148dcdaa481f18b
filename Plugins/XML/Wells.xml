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
      <IntVectorProperty name="OverrideHead" label="Override Head" command="SetOverrideHead"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>The wells start at Well Head, whatever their files say.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="OverrideDatum" label="Override Datum" command="SetOverrideDatum"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Depths count from Datum, whatever the files say.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Datum" label="Datum" command="SetDatum"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range"/>
        <Documentation>The height above sea level at which MD and TVD are 0.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="enabled_state"
                                   property="OverrideDatum" value="1"/>
        </Hints>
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
      <IntVectorProperty name="FileMapUnit" label="File Map Unit" command="SetFileMapUnit"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="As in the File"/>
          <Entry value="1" text="Metres"/>
          <Entry value="2" text="Feet"/>
          <Entry value="3" text="US Survey Feet"/>
        </EnumerationDomain>
        <Documentation>The unit of x and y in the files of paths.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FileDepthUnit" label="File Depth Unit" command="SetFileDepthUnit"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="As in the File"/>
          <Entry value="1" text="Metres"/>
          <Entry value="2" text="Feet"/>
          <Entry value="3" text="US Survey Feet"/>
        </EnumerationDomain>
        <Documentation>The unit of depths and heights in the files of paths.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FileAngleUnit" label="File Angle Unit" command="SetFileAngleUnit"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="As in the File"/>
          <Entry value="1" text="Degrees"/>
          <Entry value="2" text="Radians"/>
        </EnumerationDomain>
        <Documentation>The unit of inclination and azimuth.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="LogDepthUnit" label="Log Depth Unit" command="SetLogDepthUnit"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="As in the File"/>
          <Entry value="1" text="Metres"/>
          <Entry value="2" text="Feet"/>
          <Entry value="3" text="US Survey Feet"/>
        </EnumerationDomain>
        <Documentation>The unit of depths in the LAS files.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="WellName" label="Well Name" command="AddWellName"
                            clean_command="RemoveAllWellNames" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1"
                            panel_visibility="advanced">
        <Documentation>
          Names for the wells, in their order. An empty one keeps the file's.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Columns" label="Columns" command="AddColumn"
                            clean_command="RemoveAllColumns" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1"
                            panel_visibility="advanced">
        <Documentation>
          What columns mean, by title or number: "Tiefe=MD (ft)", "3=Azimuth", "Z=-Z", "East=Log".
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="DiscreteLogs" label="Discrete Logs" command="AddDiscreteLog"
                            clean_command="RemoveAllDiscreteLogs" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1"
                            panel_visibility="advanced">
        <Documentation>
          More logs that hold codes, and so are not interpolated.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Report" command="GetReport" information_only="1"
                            number_of_elements="1" default_values="" panel_visibility="default">
        <SimpleStringInformationHelper/>
        <Documentation>
          What was taken for each well's name, head, datum, units and columns.
        </Documentation>
        <Hints>
          <Widget type="multi_line"/>
        </Hints>
      </StringVectorProperty>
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
      <Documentation>Wells as pipes, with their connections, names and symbols.</Documentation>

      <InputProperty name="Input" command="SetInputConnection">
        <InputArrayDomain name="input_array_any" attribute_type="any"/>
      </InputProperty>

      <StringVectorProperty name="HiddenWells" label="Wells" command="AddHiddenName"
                            clean_command="RemoveAllHiddenNames" repeat_command="1" number_of_elements="0"
                            number_of_elements_per_command="1" panel_widget="outcrop_name_list">
        <Documentation>The names of those that are not shown; * and ? are wildcards.</Documentation>
        <Hints><OutcropNames array="WellName"/></Hints>
      </StringVectorProperty>

      <DoubleVectorProperty name="WellWidth" label="Pipe Width" command="SetWellWidth"
                            number_of_elements="1" default_values="5">
        <DoubleRangeDomain name="range" min="1" max="16"/>
        <Documentation>In pixels. A Line Width other than 1 draws plain lines instead.</Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="WellTypeColors" label="Colors by Type" command="SetOwnColors"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Producers are green, injectors blue and shut wells grey, while the Coloring is solid white.
        </Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="WellConnections" label="Connections" command="SetWellConnections"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Marks the cells that a well is connected to.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="WellSymbols" label="Symbols From Above" command="SetWellSymbols"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Of each type and state, when the view is straight down.</Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="WellTopDepth" label="Top Depth" command="SetWellTopDepth"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range"/>
        <Documentation>Paths start at this depth. 0 leaves them whole.</Documentation>
      </DoubleVectorProperty>

      <IntVectorProperty name="WellLabels" label="Well Labels" command="SetLabels"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Shows the names of the wells.</Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="WellLabelColor" label="Well Label Color"
                            command="SetLabelColor" number_of_elements="3"
                            default_values="1 1 1" panel_widget="color_selector_with_palette">
        <DoubleRangeDomain name="range" min="0 0 0" max="1 1 1"/>
        <Documentation>The colour of the labels.</Documentation>
        <Hints>
          <PropertyLink group="settings" proxy="ColorPalette" property="TextAnnotationColor"
                        unlink_if_modified="1"/>
        </Hints>
      </DoubleVectorProperty>

      <IntVectorProperty name="WellLabelSize" label="Well Label Size"
                         command="SetLabelSize" number_of_elements="1" default_values="14">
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
            <Property name="HiddenWells"/>
            <Property name="WellWidth"/>
            <Property name="WellTypeColors"/>
            <Property name="WellConnections"/>
            <Property name="WellSymbols"/>
            <Property name="WellTopDepth"/>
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
