<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="SampleReservoir" label="Sample Reservoir" class="vtkOutcropSampleReservoir">
      <Documentation short_help="Generate an oil field at any resolution."
                     long_help="Generate a faulted oil field with wells and a moving water front.">
        An invented oil field: a folded and faulted anticline of about 6 by 4 km, with river
        channels, layers that pinch out, ten wells and ten years of water injection. The grid has
        the same form as one from the Eclipse reader. It looks best with Z scaled about 5 times.
      </Documentation>

      <OutputPort name="Grid" index="0" />
      <OutputPort name="Wells" index="1" />

      <IntVectorProperty name="Dimensions" command="SetDimensions" number_of_elements="3"
                         default_values="96 64 30">
        <IntRangeDomain name="range" min="1 1 1" />
        <Documentation>
          The number of cells along I, J and K, of which about three in four are active. Every size
          samples the same field.
        </Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="CellArrayInfo" command="GetCellDataArraySelection"
                            si_class="vtkSIDataArraySelectionProperty" information_only="1"
                            number_of_elements_per_command="2">
        <Documentation>The cell arrays that can be generated.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="CellArrayStatus" command="GetCellDataArraySelection"
                            si_class="vtkSIDataArraySelectionProperty"
                            information_property="CellArrayInfo" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="2"
                            element_types="2 0">
        <ArraySelectionDomain name="array_list">
          <!-- A script that chooses arrays as it creates the source does so before CellArrayInfo
               is filled, and would turn none off. -->
          <String value="PORO" />
          <String value="PERMX" />
          <String value="PERMZ" />
          <String value="NTG" />
          <String value="FACIES" />
          <String value="ZONE" />
          <String value="PRESSURE" />
          <String value="SWAT" />
          <String value="SOIL" />
          <RequiredProperties>
            <Property name="CellArrayInfo" function="ArrayList" />
          </RequiredProperties>
        </ArraySelectionDomain>
        <Documentation>The cell arrays to generate. I, J and K are always there.</Documentation>
      </StringVectorProperty>

      <IntVectorProperty name="IncludeLaterWells" label="Include Later Wells" command="SetIncludeLaterWells"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Adds the wells of other steps, with 0 in the array WellDrilled. They are drawn pale.
        </Documentation>
      </IntVectorProperty>

      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper />
        <Documentation>The time steps, in days since production began.</Documentation>
      </DoubleVectorProperty>

      <Hints>
        <RepresentationType view="RenderView" type="Reservoir" port="0" />
        <RepresentationType view="RenderView" type="Wells" port="1" />
        <ShowInMenu category="Outcrop" />
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
