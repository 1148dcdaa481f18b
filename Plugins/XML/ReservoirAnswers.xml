<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="EclipseSummaryReader" label="Eclipse Summary Reader" class="vtkOutcropSummaryReader">
      <Documentation short_help="Read a simulator's summary vectors.">
        Reads SMSPEC with UNSMRY or numbered files, binary or formatted, as a table with a row for each
        step. A restarted run comes after the run that it started from.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            animateable="0" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>The SMSPEC or the UNSMRY.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Vectors" label="Vectors" command="AddVector"
                            clean_command="RemoveAllVectors" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>Names, or patterns such as WOPR:*. Without any, all are read.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ReaderFactory extensions="SMSPEC smspec FSMSPEC fsmspec UNSMRY unsmry FUNSMRY funsmry"
                       file_description="Eclipse Summary"/>
        <View type="XYChartView"/>
        <Representation view="XYChartView" type="CurvesRepresentation"/>
        <Plotable/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="filters">
    <SourceProxy name="RegionVolumes" label="Region Volumes" class="vtkOutcropRegionVolumes">
      <Documentation short_help="Bulk, pore and fluid volumes by region.">
        A table of a reservoir's bulk, pore, oil, gas and water volumes, with a row for each region.
        Those are at reservoir conditions; the columns that start with SURFACE are at the surface's.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="input_array" attribute_type="cell" number_of_components="1" optional="1"/>
        <Documentation>A reservoir's grid, or some of its cells.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Regions" label="Regions" command="SetRegions"
                            number_of_elements="1" default_values="None">
        <ArrayListDomain name="array_list" none_string="None" data_type="VTK_INT">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Hints>
          <NoDefault/>
        </Hints>
        <Documentation>A cell array of whole numbers, such as FIPNUM. None gives one row.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="AllSteps" label="All Steps" command="SetAllSteps"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Gives the rows of every time step, with its TIME and Date.</Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <View type="SpreadSheetView"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="ReservoirFilter" label="Reservoir Filter" class="vtkOutcropReservoirFilter">
      <Documentation short_help="The cells that meet a condition.">
        Keeps the cells that meet a condition on their arrays, whole, for other filters to work on.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>A reservoir's grid.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Condition" label="Condition" command="SetCondition"
                            panel_widget="outcrop_condition"
                            number_of_elements="1" default_values="">
        <Documentation>Such as: SOIL &gt; 0.4 and FIPNUM in (1, 3)</Documentation>
      </StringVectorProperty>
      <InputProperty name="Shapes" label="Shapes" command="SetShapesConnection"
                     null_on_empty="1" panel_widget="outcrop_source_selector">
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <Hints>
          <Optional/>
        </Hints>
        <Documentation>
          The polygons, horizons or measured wells that the condition names. For several files, group them.
        </Documentation>
      </InputProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <RepresentationType view="RenderView" type="Reservoir"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="ReservoirMap" label="Reservoir Map" class="vtkOutcropReservoirMap">
      <Documentation short_help="A reservoir from above.">
        Flat polygons with the oil column, or another quantity of the cells under each.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="input_array" attribute_type="cell" number_of_components="1" optional="1"/>
        <Documentation>A reservoir's grid, or some of its cells.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Quantity" label="Quantity" command="SetQuantity"
                            number_of_elements="1" default_values="Oil Column">
        <StringListDomain name="list">
          <String value="Oil Column"/>
          <String value="Gas Column"/>
          <String value="Hydrocarbon Column"/>
          <String value="Thickness"/>
          <String value="Top"/>
          <String value="Base"/>
          <String value="Sum"/>
          <String value="Mean"/>
          <String value="Minimum"/>
          <String value="Maximum"/>
        </StringListDomain>
        <Documentation>What is mapped, and the name of the map's array.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Array" label="Array" command="SetArray"
                            number_of_elements="1" default_values="None">
        <ArrayListDomain name="array_list" none_string="None">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Hints>
          <NoDefault/>
        </Hints>
        <Documentation>The cell array for Sum, Mean, Minimum and Maximum.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Weights" label="Weights" command="SetWeights"
                            number_of_elements="1" default_values="None">
        <ArrayListDomain name="array_list" none_string="None">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Hints>
          <NoDefault/>
        </Hints>
        <Documentation>For Mean, such as PORV. None weighs by the cells' volumes.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="Spacing" label="Spacing" command="SetSpacing"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>The side of a raster's squares. 0 takes the grid's columns.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <RepresentationType view="RenderView" type="Map"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="CellHistory" label="Cell History" class="vtkOutcropCellHistory">
      <Documentation short_help="One cell at all steps.">
        A table of one cell's values at all steps of a case. Only those are read from its files.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkUnstructuredGrid"/>
        </DataTypeDomain>
        <Documentation>A case, or some of its cells.</Documentation>
      </InputProperty>
      <IntVectorProperty name="Cell" label="Cell" command="SetCell"
                         number_of_elements="3" default_values="1 1 1">
        <Documentation>Its I, J and K, from 1.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Grid" label="Grid" command="SetGrid"
                         number_of_elements="1" default_values="0">
        <Documentation>The number of its local grid, or 0.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="Arrays" label="Arrays" command="AddArray"
                            clean_command="RemoveAllArrays" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>Their names. Without any, all that change are read.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <View type="XYChartView"/>
        <Representation view="XYChartView" type="CurvesRepresentation"/>
        <Plotable/>
      </Hints>
    </SourceProxy>

    <OutcropDifferenceProxy name="CaseDifference" label="Case Difference" class="vtkOutcropCaseDifference">
      <Documentation short_help="What differs from a step, or from another run.">
        The input's values less those of one of its steps, or of another run on the same date. Cells
        are matched by I, J and K. Arrays of whole numbers stay as they are.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>A reservoir's grid.</Documentation>
      </InputProperty>
      <InputProperty name="Base" label="Base" command="SetBaseConnection" null_on_empty="1"
                     panel_widget="outcrop_source_selector">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkUnstructuredGrid"/>
        </DataTypeDomain>
        <Hints>
          <Optional/>
        </Hints>
        <Documentation>Another run. Without one, the input is its own base.</Documentation>
      </InputProperty>
      <IntVectorProperty name="BaseStep" label="Base Step" command="SetBaseStep"
                         number_of_elements="1" default_values="-1">
        <IntRangeDomain name="range" min="-1"/>
        <Documentation>
          A step of the base, from 0. With -1 it is the other run's on the same date, or else the
          input's first.
        </Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <RepresentationType view="RenderView" type="Reservoir"/>
      </Hints>
    </OutcropDifferenceProxy>

    <SourceProxy name="EnsembleStatistics" label="Ensemble Statistics" class="vtkOutcropEnsembleStatistics">
      <Documentation short_help="Mean, spread and percentiles over many runs.">
        Adds each cell's statistics over many runs, on the input's date. P10 is the high case.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>It gives the cells and the date.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Cases" label="Cases" command="AddCase"
                            clean_command="RemoveAllCases" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>A file of each run, or patterns such as runs/*/A.EGRID.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Arrays" label="Arrays" command="AddArray"
                            clean_command="RemoveAllArrays" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>Their names, such as SOIL.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <RepresentationType view="RenderView" type="Reservoir"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="representations">
    <ChartRepresentationProxy name="CurvesRepresentation" class="vtkOutcropCurvesRepresentation"
                              base_proxygroup="representations" base_proxyname="XYChartRepresentation"
                              processes="client|dataserver|renderserver" post_creation="SetChartTypeToLine">
      <Documentation>A line chart of a run's curves against dates, with the view's time marked.</Documentation>
      <IntVectorProperty name="DateAxis" label="Date Axis" command="SetDateAxis"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>While the X array is TIME, the axis has dates.</Documentation>
      </IntVectorProperty>
      <Hints>
        <InitializationHelper class="vtkOutcropCurvesChartHelper"/>
      </Hints>
    </ChartRepresentationProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
