<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="EclipseReader" label="Eclipse Reader" class="vtkOutcropEclipseReader">
      <Documentation short_help="Read a reservoir simulation."
                     long_help="Read a binary EGRID file with its INIT and UNRST files.">
        Reads a corner-point grid from a binary EGRID file, with its properties from the INIT file
        and its results from the UNRST file of the same name, if they are there. The grid holds the
        active cells in map coordinates, with z as minus the depth. The Wells and Faults outputs are
        empty.
      </Documentation>

      <OutputPort name="Grid" index="0" />
      <OutputPort name="Wells" index="1" />
      <OutputPort name="Faults" index="2" />

      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            animateable="0" panel_visibility="never">
        <FileListDomain name="files" />
        <Documentation>The EGRID file.</Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="CellArrayInfo" command="GetCellDataArraySelection"
                            si_class="vtkSIDataArraySelectionProperty" information_only="1"
                            number_of_elements_per_command="2">
        <Documentation>The cell arrays in the INIT and UNRST files.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="CellArrayStatus" command="GetCellDataArraySelection"
                            si_class="vtkSIDataArraySelectionProperty"
                            information_property="CellArrayInfo" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="2"
                            element_types="2 0">
        <ArraySelectionDomain name="array_list">
          <RequiredProperties>
            <Property name="CellArrayInfo" function="ArrayList" />
          </RequiredProperties>
        </ArraySelectionDomain>
        <Documentation>
          The cell arrays to load; what is off is not read. I, J and K are always there.
        </Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper />
        <Documentation>The time steps, in days since the simulation began.</Documentation>
      </DoubleVectorProperty>

      <Hints>
        <RepresentationType view="RenderView" type="Reservoir" port="0" />
        <RepresentationType view="RenderView" type="Wells" port="1" />
        <!-- ParaView compares extensions letter for letter; the pattern takes any mix of cases. -->
        <ReaderFactory extensions="EGRID egrid" filename_patterns="*.[Ee][Gg][Rr][Ii][Dd]"
                       file_description="Eclipse Grid" />
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
