<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <OutcropResultProxy name="FemResultReader" label="FEM Result Reader" class="vtkOutcropResultReader">
      <Documentation short_help="Read the results of CalculiX, Nastran or Ansys.">
        Reads the mesh and the results in a solver's FRD, OP2, RST or RTH file. Values are on the
        nodes and in global axes. Each time, load case or mode is a time step.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            animateable="0" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>The solver's file.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="PointArrayInfo" command="GetPointDataArraySelection"
                            si_class="vtkSIDataArraySelectionProperty" information_only="1"
                            number_of_elements_per_command="2">
        <Documentation>The point arrays that the file gives.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="PointArrayStatus" command="GetPointDataArraySelection"
                            si_class="vtkSIDataArraySelectionProperty"
                            information_property="PointArrayInfo" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="2"
                            element_types="2 0">
        <ArraySelectionDomain name="array_list">
          <RequiredProperties>
            <Property name="PointArrayInfo" function="ArrayList"/>
          </RequiredProperties>
        </ArraySelectionDomain>
        <Documentation>The results and named sets of nodes to load; what is off is not read.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="CellArrayInfo" command="GetCellDataArraySelection"
                            si_class="vtkSIDataArraySelectionProperty" information_only="1"
                            number_of_elements_per_command="2">
        <Documentation>The cell arrays that the file gives.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="CellArrayStatus" command="GetCellDataArraySelection"
                            si_class="vtkSIDataArraySelectionProperty"
                            information_property="CellArrayInfo" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="2"
                            element_types="2 0">
        <ArraySelectionDomain name="array_list">
          <RequiredProperties>
            <Property name="CellArrayInfo" function="ArrayList"/>
          </RequiredProperties>
        </ArraySelectionDomain>
        <Documentation>The named sets of elements to load.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
        <Documentation>The times of a series, or else the numbers of the sets from 1.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="HasOnlyFaces" command="GetHasOnlyFaces" information_only="1"
                         number_of_elements="1" default_values="0">
        <SimpleIntInformationHelper/>
        <Documentation>Whether all elements are solids or shells.</Documentation>
      </IntVectorProperty>
      <Hints>
        <RepresentationType view="RenderView" type="Textured Wireframe"/>
        <ReaderFactory extensions="frd FRD" file_description="CalculiX Results"/>
        <ReaderFactory extensions="op2 OP2" file_description="Nastran Results"/>
        <ReaderFactory extensions="rst RST rth RTH" file_description="Ansys Results"/>
      </Hints>
    </OutcropResultProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
