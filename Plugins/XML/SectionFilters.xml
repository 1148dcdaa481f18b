<ServerManagerConfiguration>
  <ProxyGroup name="internal_filters">
    <SourceProxy name="OutcropMeshFilter">
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkUnstructuredGridBase"/>
          <DataType value="vtkExplicitStructuredGrid"/>
          <DataType value="vtkStructuredGrid"/>
          <DataType value="vtkRectilinearGrid"/>
          <DataType value="vtkImageData"/>
        </DataTypeDomain>
        <InputArrayDomain name="input_array" attribute_type="any-except-field" optional="1"/>
        <InputArrayDomain name="point_arrays" attribute_type="point" optional="1"/>
        <Documentation>Any 3D mesh.</Documentation>
      </InputProperty>
    </SourceProxy>

    <SourceProxy name="OutcropWellFilter"
                 base_proxygroup="internal_filters" base_proxyname="OutcropMeshFilter">
      <InputProperty name="Wells" command="SetSourceConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
          <DataType value="vtkUnstructuredGrid"/>
        </DataTypeDomain>
        <Documentation>Wells, or any other lines.</Documentation>
      </InputProperty>
      <StringVectorProperty name="WellNames" label="Well Names" command="AddWellName"
                            clean_command="RemoveAllWellNames" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>The wells to use; * and ? are wildcards. Without any, all are used.</Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Well Names (all if empty)"><Property name="WellNames"/></PropertyGroup>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="filters">
    <SourceProxy name="Fence" label="Fence" class="vtkOutcropFence"
                 base_proxygroup="internal_filters" base_proxyname="OutcropMeshFilter">
      <Documentation short_help="A section along each line or well.">
        A fence through each line or well, in place or unrolled. Give it to the mesh's Cross Section
        representation as its Section Surface.
      </Documentation>
      <InputProperty name="Lines" command="SetSourceConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
          <DataType value="vtkUnstructuredGrid"/>
        </DataTypeDomain>
        <Documentation>Wells, or any other lines.</Documentation>
      </InputProperty>
      <StringVectorProperty name="WellNames" label="Well Names" command="AddWellName"
                            clean_command="RemoveAllWellNames" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>The wells to use; * and ? are wildcards. Without any, all are used.</Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Well Names (all if empty)"><Property name="WellNames"/></PropertyGroup>
      <DoubleVectorProperty name="Extension" label="Extension" command="SetExtension"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>How far the fence goes on past both ends of the line.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="Unrolled" label="Unrolled" command="SetUnrolled"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Lays the fence flat in the plane y = 0, with its true length along x, and with axes.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Direction" label="Direction" command="SetDirection"
                            number_of_elements="3" default_values="0 0 1">
        <DoubleRangeDomain name="range"/>
        <Documentation>The direction in which the line is extruded.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Azimuth" label="Azimuth" command="SetAzimuth"
                            number_of_elements="1" default_values="90" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0" max="360"/>
        <Documentation>
          Where the fence of a vertical well runs, in degrees clockwise from the y axis.
        </Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <OutcropSection/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="FenceDiagram" label="Fence Diagram" class="vtkOutcropFenceDiagram"
                 base_proxygroup="internal_filters" base_proxyname="OutcropMeshFilter">
      <Documentation short_help="Upright panels that cross each other.">
        Upright panels that cross each other, evenly spread over the mesh. Give it to the mesh's
        Cross Section representation as its Section Surface.
      </Documentation>
      <IntVectorProperty name="Panels" label="Panels" command="SetPanels"
                         number_of_elements="2" default_values="3 3">
        <IntRangeDomain name="range" min="0 0"/>
        <Documentation>
          How many panels run at the azimuth, and how many square to it.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Azimuth" label="Azimuth" command="SetAzimuth"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0" max="360"/>
        <Documentation>Degrees clockwise from the y axis.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <OutcropSection/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="DippingPlane" label="Dipping Plane" class="vtkOutcropDippingPlane"
                 base_proxygroup="internal_filters" base_proxyname="OutcropMeshFilter">
      <Documentation short_help="A plane by azimuth and dip.">
        The plane through a point that falls by the dip towards the azimuth. Give it to the mesh's
        Cross Section representation as its Section Surface.
      </Documentation>
      <DoubleVectorProperty name="Origin" label="Origin" command="SetOrigin"
                            number_of_elements="3" default_values="0 0 0">
        <BoundsDomain name="range" mode="normal" default_mode="mid">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </BoundsDomain>
        <Documentation>A point on the plane.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Azimuth" label="Azimuth" command="SetAzimuth"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0" max="360"/>
        <Documentation>
          The direction of the dip, in degrees clockwise from the y axis.
        </Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Dip" label="Dip" command="SetDip"
                            number_of_elements="1" default_values="45">
        <DoubleRangeDomain name="range" min="0" max="90"/>
        <Documentation>Degrees below the horizontal.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <OutcropSection/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="WellSection" label="Well Section" class="vtkOutcropWellSection"
                 base_proxygroup="internal_filters" base_proxyname="OutcropWellFilter">
      <Documentation short_help="One well's unrolled section, with its logs.">
        The first of the wells as an unrolled section in the plane y = 0, with axes of depth and measured
        depth, and tracks of logs. Give it to the mesh's Cross Section representation as its Section
        Surface.
      </Documentation>
      <StringVectorProperty name="Tracks" label="Tracks" command="AddTrack"
                            clean_command="RemoveAllTracks" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>Cell arrays or logs. "PORO=PHIE" draws that log over that array.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="Extension" label="Extension" command="SetExtension"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>How far the section goes on past both ends. 0 is chosen to suit.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Azimuth" label="Azimuth" command="SetAzimuth"
                            number_of_elements="1" default_values="90">
        <DoubleRangeDomain name="range" min="0" max="360"/>
        <Documentation>Where the section of a vertical well runs, in degrees clockwise from the y axis.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <OutcropSection/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="SeparateSection" label="Separate Section" class="vtkPassThrough"
                 base_proxygroup="internal_filters" base_proxyname="OutcropMeshFilter">
      <Documentation short_help="A section beside the mesh's own display.">
        The same mesh, without a copy, shown as a Cross Section. So a view can have sections and the
        filtered grid together.
      </Documentation>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <RepresentationType view="RenderView" type="Cross Section"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="WellTubes" label="Well Tubes" class="vtkOutcropWellTubes"
                 base_proxygroup="internal_filters" base_proxyname="OutcropWellFilter">
      <Documentation short_help="Tubes that show the cells along wells.">
        Tubes round wells, which show the cells on their centre lines. With Section Wireframe, the
        boundaries of the cells are rings. Give it to the mesh's Cross Section representation as its
        Section Surface.
      </Documentation>
      <DoubleVectorProperty name="Radius" label="Radius" command="SetRadius"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>0 takes the radius from the size of the mesh.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="ZScale" label="Z Scale" command="SetZScale"
                            number_of_elements="1" default_values="1">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>The scale of z in the view, under which they look round.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <OutcropSection/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="WellProfile" label="Well Profile" class="vtkOutcropWellProfile"
                 base_proxygroup="internal_filters" base_proxyname="OutcropWellFilter">
      <Documentation short_help="Wells as flat strips, side by side.">
        Wells as flat strips against measured depth, side by side in the plane y = 0. Give it to the
        mesh's Cross Section representation as its Section Surface.
      </Documentation>
      <DoubleVectorProperty name="Width" label="Width" command="SetWidth"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>Of a strip. 0 takes it from their lengths.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="AlignTops" label="Align Tops" command="SetAlignTops"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Counts depth from where each well enters the mesh.</Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <OutcropSection/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="WellDiscs" label="Well Discs" class="vtkOutcropWellDiscs"
                 base_proxygroup="internal_filters" base_proxyname="OutcropWellFilter">
      <Documentation short_help="Horizontal discs along wells.">
        Horizontal discs along wells, in place or laid out as a profile. Give it to the mesh's Cross
        Section representation as its Section Surface.
      </Documentation>
      <DoubleVectorProperty name="Radius" label="Radius" command="SetRadius"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>0 takes the radius from the size of the mesh.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="Count" label="Count" command="SetCount"
                         number_of_elements="1" default_values="5">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>The number of discs on each well.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Profile" label="Profile" command="SetProfile"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Stands the discs in columns in the plane y = 0.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="ZScale" label="Z Scale" command="SetZScale"
                            number_of_elements="1" default_values="1">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>The scale of z in the view, under which they look round.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <OutcropSection/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="WellHistory" label="Well History" class="vtkOutcropWellHistory"
                 base_proxygroup="internal_filters" base_proxyname="OutcropWellFilter">
      <Documentation short_help="The cells along wells against time.">
        The cells along wells at all time steps, as a flat surface with their arrays: time runs
        along x, and z is minus the measured depth.
      </Documentation>
      <DoubleVectorProperty name="Width" label="Width" command="SetWidth"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>Of the time axis. 0 takes it from the wells' length.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <RepresentationType view="RenderView" type="Wells"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="WellLog" label="Well Log" class="vtkOutcropWellLog"
                 base_proxygroup="internal_filters" base_proxyname="OutcropWellFilter">
      <Documentation short_help="A table of the cells that wells cross.">
        One row for each cell that a well crosses, with the measured and the true depth of entry and
        exit, I, J, K and the arrays of the mesh.
      </Documentation>
      <StringVectorProperty name="Arrays" command="AddArray" clean_command="RemoveAllArrays"
                            repeat_command="1" number_of_elements="0"
                            number_of_elements_per_command="1">
        <ArrayListDomain name="array_list" input_domain_name="input_array">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </ArrayListDomain>
        <Documentation>The arrays to list. Without any, all are listed.</Documentation>
        <Hints><NoDefault/></Hints>
      </StringVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
        <View type="XYChartView"/>
        <Representation view="XYChartView" type="WellLogChartRepresentation"/>
        <Plotable/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="SampleSection" label="Sample Section" class="vtkOutcropSampleSection"
                 base_proxygroup="internal_filters" base_proxyname="OutcropMeshFilter">
      <Documentation short_help="The mesh's arrays on a section.">
        The section, with the mesh's arrays on its points, the id of each point's cell, and the mask
        vtkValidPointMask. Where the points lie in the mesh is kept between time steps.
      </Documentation>
      <InputProperty name="Section" command="SetSourceConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
          <DataType value="vtkUnstructuredGrid"/>
        </DataTypeDomain>
        <Documentation>Any polydata. It is sampled at its CutCoordinates, if it has them.</Documentation>
      </InputProperty>
      <DoubleVectorProperty name="Spacing" label="Spacing" command="SetSpacing"
                            number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          Divides the cells of the section until no side is longer. 0 leaves them as they are.
        </Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="DeformationArray" label="Deformation Array"
                            command="SetDeformationArray" number_of_elements="1" default_values="None">
        <ArrayListDomain name="array_list" input_domain_name="point_arrays"
                         attribute_type="Vectors" none_string="None">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Hints>
          <NoDefault/>
        </Hints>
        <Documentation>A vector on the mesh's points, by which they are moved.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="DeformationScale" label="Deformation Scale" animateable="1"
                            command="SetDeformationScale" number_of_elements="1" default_values="1">
        <DoubleRangeDomain name="range"/>
        <Documentation>Multiplies the Deformation Array.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="SectionMovesWithMaterial" label="Section Moves With Material"
                         command="SetMovesWithMaterial" number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Samples the mesh at rest and deforms the section with it. Otherwise the section stays where
          it is, and samples the deformed mesh.
        </Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
        <Visibility replace_input="0"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="representations">
    <ChartRepresentationProxy name="WellLogChartRepresentation"
                              base_proxygroup="representations"
                              base_proxyname="XYChartRepresentation"
                              class="vtkXYChartRepresentation"
                              processes="client|dataserver|renderserver" post_creation="SetChartTypeToLine">
      <Hints>
        <InitializationHelper class="vtkOutcropWellLogChartHelper"/>
      </Hints>
    </ChartRepresentationProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
