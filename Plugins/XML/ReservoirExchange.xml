<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="HorizonReader" label="Horizon Reader" class="vtkOutcropHorizonReader">
      <Documentation short_help="Read an Irap or ZMAP+ surface.">
        Reads a horizon as polygons, with z as minus the depth.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            animateable="0" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>Irap, binary or text, or ZMAP+.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ReaderFactory extensions="gri GRI fgr FGR irap IRAP irapbin irapasc zmap ZMAP zmp ZMP zmapplus"
                       file_description="Horizons"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="PolygonReader" label="Polygon Reader" class="vtkOutcropPolygonReader">
      <Documentation short_help="Read RMS's polygons.">
        Reads polygons and fences as lines, with z as minus the depth.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            animateable="0" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>Lines of x, y and depth, with 999 999 999 after each polygon.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ReaderFactory extensions="pol POL" file_description="RMS Polygons"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="EclipseRftReader" label="Eclipse RFT Reader" class="vtkOutcropRftReader">
      <Documentation short_help="Read a simulator's pressures and rates along wells.">
        Reads RFT and PLT data as a table, with a row for each connection of each well at each date.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            animateable="0" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>The RFT or FRFT file.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="WellNames" label="Well Names" command="AddWellName"
                            clean_command="RemoveAllWellNames" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>The wells to read; * and ? are wildcards. Without any, all are read.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ReaderFactory extensions="RFT rft FRFT frft" file_description="Eclipse RFT"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="writers">
    <WriterProxy name="ReservoirGridWriter" label="Reservoir Grid Writer" class="vtkOutcropGridWriter" supports_parallel="1">
      <Documentation>
        Writes cells with I, J and K as GRDECL, as EGRID with INIT, or as ROFF, by the name's ending.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkUnstructuredGrid"/>
          <DataType value="vtkExplicitStructuredGrid"/>
          <DataType value="vtkStructuredGrid"/>
        </DataTypeDomain>
        <InputArrayDomain name="input_array" attribute_type="cell" number_of_components="1" optional="1"/>
        <Documentation>What is written.</Documentation>
      </InputProperty>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <Documentation>The file to write.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Arrays" label="Arrays" command="AddArray" clean_command="RemoveAllArrays"
                            repeat_command="1" number_of_elements="0" number_of_elements_per_command="1">
        <ArrayListDomain name="array_list">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </ArrayListDomain>
        <Hints><NoDefault/></Hints>
        <Documentation>
          Without any, all are written. GRDECL then gets the active one and those that simulators know.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="CropToCells" label="Crop To Cells" command="SetCropToCells"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Writes a sector: the box round the cells, numbered from 1.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="WriteGeometry" label="Write Geometry" command="SetWriteGeometry"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Off gives GRDECL or ROFF with the arrays alone.</Documentation>
      </IntVectorProperty>
      <Hints>
        <WriterFactory extensions="GRDECL grdecl EGRID egrid roff ROFF roffasc roffbin" file_description="Reservoir Grid"/>
      </Hints>
    </WriterProxy>

    <WriterProxy name="IrapWriter" label="Irap Writer" class="vtkOutcropIrapWriter" supports_parallel="1">
      <Documentation>
        Writes a map or a horizon as an Irap surface: as text if the name ends in .fgr or .irapasc.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <InputArrayDomain name="input_array" attribute_type="any-except-field" optional="1"/>
        <Documentation>What is written.</Documentation>
      </InputProperty>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <Documentation>The file to write.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Array" label="Array" command="SetArray"
                            number_of_elements="1" default_values="None">
        <ArrayListDomain name="array_list" none_string="None">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </ArrayListDomain>
        <Hints><NoDefault/></Hints>
        <Documentation>None takes a map's quantity or a horizon's depth.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="Spacing" label="Spacing" command="SetSpacing"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>Between the nodes. 0 keeps a raster's, and otherwise goes by the polygons.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <WriterFactory extensions="gri irap irapbin fgr irapasc" file_description="Irap Surface"/>
      </Hints>
    </WriterProxy>

    <WriterProxy name="LASWriter" label="LAS Writer" class="vtkOutcropLasWriter" supports_parallel="1">
      <Documentation>
        Writes a well log as LAS 2.0. Several wells get a file each, with their names added to its name.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <Documentation>What is written.</Documentation>
      </InputProperty>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <Documentation>The file to write.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="Step" label="Step" command="SetStep"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>Between the samples. 0 writes one for each cell.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <WriterFactory extensions="las LAS" file_description="Well Log"/>
      </Hints>
    </WriterProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
