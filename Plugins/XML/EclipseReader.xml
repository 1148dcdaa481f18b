<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="EclipseReader" label="Eclipse Reader" class="vtkOutcropEclipseReader">
      <Documentation short_help="Read a reservoir simulation or its input."
                     long_help="Read Eclipse output, a deck, GRDECL or ROFF.">
        Reads a reservoir grid with its properties and results. Given any file of a simulator's
        output (EGRID, GRID, INIT or restart, binary or formatted), it finds the others. It also
        reads the grid and properties of a DATA deck, GRDECL and ROFF. The Grid output holds the
        active cells in map coordinates, with z as minus the depth; Wells holds the simulation's
        wells, and Faults the faces between displaced cells.
      </Documentation>

      <OutputPort name="Grid" index="0" />
      <OutputPort name="Wells" index="1" />
      <OutputPort name="Faults" index="2" />

      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            animateable="0" panel_visibility="never">
        <FileListDomain name="files" />
        <Documentation>Any file of the case.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="ResultsFile" command="GetResultsFile" information_only="1"
                            number_of_elements="1" default_values="" panel_visibility="never">
        <Documentation>If this is a deck, the grid of its results beside it; or else empty.</Documentation>
      </StringVectorProperty>
      <!-- ParaView would disable a button that belonged to ResultsFile itself. -->
      <Property name="ResultsOffer" panel_widget="outcrop_results_offer">
        <Documentation>Opens the results of a deck in its place.</Documentation>
      </Property>
      <StringVectorProperty name="PropertyFiles" label="Property Files" command="AddPropertyFile"
                            clean_command="RemoveAllPropertyFiles" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <FileListDomain name="files" />
        <Documentation>GRDECL or ROFF files with more properties or faults for this grid.</Documentation>
      </StringVectorProperty>

      <StringVectorProperty name="CellArrayInfo" command="GetCellDataArraySelection"
                            si_class="vtkSIDataArraySelectionProperty" information_only="1"
                            number_of_elements_per_command="2">
        <Documentation>The cell arrays that the files hold.</Documentation>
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

      <IntVectorProperty name="IncludeInactiveCells" label="Include Inactive Cells"
                         command="SetIncludeInactiveCells"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool" />
        <Documentation>Also the inactive cells; the array Active tells them apart.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="UseLocalGrids" label="Use Local Grids"
                         command="SetUseLocalGrids"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool" />
        <Documentation>Refined cells take the place of their host cells.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ApplyMapAxes" label="Apply Map Axes"
                         command="SetApplyMapAxes"
                         number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool" />
        <Documentation>Place the grid on the map by MAPAXES. Off keeps the file's coordinates.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FlipX" label="Flip X"
                         command="SetFlipX"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <BooleanDomain name="bool" />
        <Documentation>Negate x, after the map axes.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FlipY" label="Flip Y"
                         command="SetFlipY"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <BooleanDomain name="bool" />
        <Documentation>Negate y, after the map axes.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="DepthPositive" label="Depth Positive"
                         command="SetDepthPositive"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <BooleanDomain name="bool" />
        <Documentation>Make z the depth, rather than minus the depth.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FindFaults" label="Find Faults"
                         command="SetFindFaults"
                         number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool" />
        <Documentation>Fill the Faults output. Off saves memory where most cells are displaced.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="IncludeNonNeighborConnections" label="Include Non-Neighbor Connections"
                         command="SetIncludeNonNeighborConnections"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <BooleanDomain name="bool" />
        <Documentation>Add a line to the Faults output for each non-neighbour connection.</Documentation>
      </IntVectorProperty>

      <IntVectorProperty name="IncludeLaterWells" label="Include Later Wells" command="SetIncludeLaterWells"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Adds the wells of other steps, with 0 in the array WellDrilled. They are drawn pale.
        </Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="SummaryFile" command="GetSummaryFile" information_only="1"
                            number_of_elements="1" default_values="" panel_visibility="never">
        <Documentation>The SMSPEC beside the case, or empty.</Documentation>
      </StringVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper />
        <Documentation>The time steps, in days since the simulation began.</Documentation>
      </DoubleVectorProperty>

      <Hints>
        <RepresentationType view="RenderView" type="Reservoir" port="0" />
        <RepresentationType view="RenderView" type="Wells" port="1" />
        <RepresentationType view="RenderView" type="Faults" port="2" />
        <!-- The faults lie within the grid, and are shown on request. -->
        <View type="None" port="2" />
        <ReaderFactory extensions="EGRID egrid FEGRID fegrid GRID grid FGRID fgrid INIT init FINIT finit UNRST unrst FUNRST funrst"
                       filename_patterns="*.[XxFf][0-9][0-9][0-9][0-9]"
                       file_description="Eclipse Output" />
        <!-- ^ matches every name for the reader, which goes by content, and none in the dialog. -->
        <ReaderFactory extensions="DATA data GRDECL grdecl BGRDECL bgrdecl" filename_patterns="^"
                       file_description="Eclipse Input" />
        <ReaderFactory extensions="roff ROFF roffasc ROFFASC roffbin ROFFBIN"
                       file_description="RMS Grid" />
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
