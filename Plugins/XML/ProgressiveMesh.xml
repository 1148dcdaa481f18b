<ServerManagerConfiguration>
  <ProxyGroup name="internal_filters">
    <SourceProxy name="OutcropDetailAlgorithm">
      <IntVectorProperty name="DetailBy" label="Detail By" command="SetDetailBy"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Fraction"/>
          <Entry value="1" text="Triangles"/>
          <Entry value="2" text="Vertices"/>
          <Entry value="3" text="Error"/>
        </EnumerationDomain>
        <Documentation>How the level of detail is given.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Detail" label="Detail" command="SetDetail"
                            number_of_elements="1" default_values="1"
                            animateable="1" panel_widget="outcrop_detail_slider">
        <DoubleRangeDomain name="range" min="0" max="1"/>
        <Documentation>The fraction of the triangles that is kept.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="DetailBy" value="0"/>
        </Hints>
      </DoubleVectorProperty>
      <IntVectorProperty name="NumberOfTriangles" label="Number Of Triangles"
                         command="SetNumberOfTriangles"
                         number_of_elements="1" default_values="10000" animateable="1">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>The most triangles to keep.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="DetailBy" value="1"/>
        </Hints>
      </IntVectorProperty>
      <IntVectorProperty name="NumberOfVertices" label="Number Of Vertices"
                         command="SetNumberOfVertices"
                         number_of_elements="1" default_values="5000" animateable="1">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>The most vertices to keep. One on a seam counts once.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="DetailBy" value="2"/>
        </Hints>
      </IntVectorProperty>
      <DoubleVectorProperty name="MaximumError" label="Maximum Error" command="SetMaximumError"
                            number_of_elements="1" default_values="0" animateable="1">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The coarsest level is taken that is estimated to be within this distance of the input.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="DetailBy" value="3"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Geomorph" label="Geomorph" command="SetGeomorph"
                            number_of_elements="1" default_values="0"
                            animateable="1" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0" max="1"/>
        <Documentation>
          Blends the shape towards that of the coarser level of Geomorph Detail, which it has at 1.
          The triangles stay.
        </Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="GeomorphDetail" label="Geomorph Detail"
                            command="SetGeomorphDetail"
                            number_of_elements="1" default_values="0.01"
                            panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0" max="1"/>
        <Documentation>
          The fraction of the triangles in the level that Geomorph blends towards.
        </Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="WholeTriangles" command="GetWholeTriangles" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>How many triangles there are at full detail.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="GeometricError" command="GetGeometricError" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>How far the output is from the full detail, as an estimate.</Documentation>
      </DoubleVectorProperty>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="filters">
    <SourceProxy name="ProgressiveMesh" label="Progressive Mesh" class="vtkOutcropProgressiveMesh"
                 base_proxygroup="internal_filters" base_proxyname="OutcropDetailAlgorithm">
      <Documentation short_help="Simplify once, then have any level of detail at once.">
        Simplifies a surface once, and records every edge collapse. Changing the detail only replays
        the records. Arrays are kept, and at full detail the output is the input.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="points" attribute_type="point" optional="1"/>
        <InputArrayDomain name="cells" attribute_type="cell" optional="1"/>
        <InputArrayDomain name="either" attribute_type="any" optional="1"/>
        <Documentation>
          Surfaces, or volumes whose outer faces are taken, in any number of blocks.
        </Documentation>
      </InputProperty>
      <IntVectorProperty name="Metric" label="Metric" command="SetMetric"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Quadric"/>
          <Entry value="1" text="Edge Length"/>
          <Entry value="2" text="Triangle Area"/>
          <Entry value="3" text="Spline Length"/>
        </EnumerationDomain>
        <Documentation>
          Which edge collapses first. Quadric keeps the shape best; the others give more even
          triangles.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Placement" label="Placement" command="SetPlacement"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Optimal"/>
          <Entry value="1" text="Midpoint"/>
          <Entry value="2" text="Endpoint"/>
        </EnumerationDomain>
        <Documentation>
          Where the ends of an edge merge. Endpoint keeps only points of the input, and is what a
          surface with texture coordinates always gets.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="LockBorders" label="Lock Borders" command="SetLockBorders"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Keeps every vertex on a border. Otherwise borders are simplified along themselves.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="KeepFeatureEdges" label="Keep Feature Edges"
                         command="SetKeepFeatureEdges"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Lets sharp edges be simplified only along themselves, and keeps their corners.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="FeatureAngle" label="Feature Angle" command="SetFeatureAngle"
                            number_of_elements="1" default_values="45">
        <DoubleRangeDomain name="range" min="0" max="180"/>
        <Documentation>
          An edge is sharp where the surface bends by more degrees than this.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="KeepFeatureEdges" value="1"/>
        </Hints>
      </DoubleVectorProperty>
      <StringVectorProperty name="LockArray" label="Lock Array" command="SetInputArrayToProcess"
                            number_of_elements="5" element_types="0 0 0 0 2"
                            default_values_delimiter=";" default_values="0;0;0;0;None">
        <ArrayListDomain name="array_list" none_string="None" input_domain_name="points">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ArrayListDomain>
        <Documentation>Points where this array is not 0 stay as they are.</Documentation>
        <Hints><NoDefault/></Hints>
      </StringVectorProperty>
      <StringVectorProperty name="MaterialArray" label="Material Array" command="SetInputArrayToProcess"
                            number_of_elements="5" element_types="0 0 0 0 2"
                            default_values_delimiter=";" default_values="1;0;0;0;None">
        <ArrayListDomain name="array_list" none_string="None" input_domain_name="cells">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          The boundaries between cells with different values of this array are kept, as those
          between blocks always are.
        </Documentation>
        <Hints><NoDefault/></Hints>
      </StringVectorProperty>
      <StringVectorProperty name="WeightArray" label="Weight Array" command="SetInputArrayToProcess"
                            number_of_elements="5" element_types="0 0 0 0 2"
                            default_values_delimiter=";" default_values="2;0;0;0;None">
        <ArrayListDomain name="array_list" none_string="None" input_domain_name="either">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ArrayListDomain>
        <Documentation>
          Errors in this array count like errors of shape, so that its peaks are kept. Placement is
          then Endpoint.
        </Documentation>
        <Hints><NoDefault/></Hints>
      </StringVectorProperty>
      <DoubleVectorProperty name="ArrayWeight" label="Array Weight" command="SetArrayWeight"
                            number_of_elements="1" default_values="0.25"
                            panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The share of the model's diagonal that the whole range of the Weight Array counts as.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="WeighEachTimeStep" label="Weigh Each Time Step"
                         command="SetWeighEachTimeStep"
                         number_of_elements="1" default_values="0" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Simplifies again at each time step that has other values in the Weight Array.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="MinimumQuality" label="Minimum Quality"
                            command="SetMinimumQuality"
                            number_of_elements="1" default_values="0.02"
                            panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0" max="1"/>
        <Documentation>
          No collapse makes a triangle thinner than this, unless one already was. An equilateral
          triangle has 1, and a line 0.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="Builds" command="GetBuilds" information_only="1"
                         number_of_elements="1" default_values="0">
        <Documentation>How often this filter has simplified.</Documentation>
      </IntVectorProperty>
      <PropertyGroup label="Simplification">
        <Property name="Metric"/>
        <Property name="Placement"/>
        <Property name="LockBorders"/>
        <Property name="KeepFeatureEdges"/>
        <Property name="FeatureAngle"/>
        <Property name="LockArray"/>
        <Property name="MaterialArray"/>
        <Property name="WeightArray"/>
        <Property name="ArrayWeight"/>
        <Property name="WeighEachTimeStep"/>
        <Property name="MinimumQuality"/>
      </PropertyGroup>
      <Hints>
        <ShowInMenu category="Outcrop"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="EditEdges" label="Edit Edges" class="vtkOutcropEditEdges">
      <Documentation short_help="Collapse or flip the selected edges.">
        Collapses or flips the edges whose two points, or whose two cells, are selected. An edit that
        would spoil the surface is left out, and a warning says why.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>
          Surfaces, or volumes whose outer faces are taken, in any number of blocks.
        </Documentation>
      </InputProperty>
      <InputProperty name="Selection" command="SetSelectionConnection" panel_visibility="default">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkSelection"/>
        </DataTypeDomain>
        <Documentation>The points at both ends of each edge, or the cells on both sides.</Documentation>
        <Hints><SelectionInput/></Hints>
      </InputProperty>
      <IntVectorProperty name="Operation" label="Operation" command="SetOperation"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Collapse"/>
          <Entry value="1" text="Flip"/>
        </EnumerationDomain>
        <Documentation>
          Collapse merges the ends of an edge. Flip joins the two points across it instead.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Place" label="Place" command="SetPlace"
                            number_of_elements="1" default_values="0.5">
        <DoubleRangeDomain name="range" min="0" max="1"/>
        <Documentation>
          Where the ends merge: from 0, at the one with the lower point number, to 1, at the other.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="Operation" value="0"/>
        </Hints>
      </DoubleVectorProperty>
      <Hints>
        <InitializationHelper class="vtkSMExtractSelectionProxyInitializationHelper"/>
        <ShowInMenu category="Outcrop"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="sources">
    <SourceProxy name="ProgressiveMeshReader" label="Progressive Mesh Reader"
                 class="vtkOutcropProgressiveMeshReader"
                 base_proxygroup="internal_filters" base_proxyname="OutcropDetailAlgorithm">
      <Documentation short_help="Open a progressive mesh at any level of detail.">
        Reads a .pmesh file only as far as the detail needs, or a pair of .off and .opl files. A file
        that is still arriving gives a coarser mesh, and Reload Files takes in the rest.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>The .pmesh file, or either of the pair.</Documentation>
      </StringVectorProperty>
      <Property name="Refresh" command="Refresh" panel_visibility="never"/>
      <DoubleVectorProperty name="BytesRead" command="GetBytesRead" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>How much of a .pmesh file has been read.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ReloadFiles property="Refresh"/>
        <ReaderFactory extensions="pmesh PMESH opl OPL off OFF" file_description="Progressive Meshes"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="PlainOFFReader" label="Plain OFF Reader" class="vtkOutcropOffReader">
      <Documentation short_help="Open polygons in the Object File Format.">
        Reads the polygons of an OFF file, with their normals, colours and texture coordinates.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>The .off file.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ReaderFactory extensions="off OFF" file_description="Object File Format"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="internal_writers">
    <WriterProxy name="OutcropProgressiveWriter">
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <Documentation>
          Surfaces, or volumes whose outer faces are taken, in any number of blocks.
        </Documentation>
      </InputProperty>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <Documentation>The file to write.</Documentation>
      </StringVectorProperty>
    </WriterProxy>
  </ProxyGroup>

  <ProxyGroup name="writers">
    <WriterProxy name="ProgressiveMeshWriter" label="Progressive Mesh Writer"
                 class="vtkOutcropProgressiveMeshWriter" supports_parallel="1"
                 base_proxygroup="internal_writers" base_proxyname="OutcropProgressiveWriter">
      <Documentation short_help="Write all levels of detail, from coarse to fine.">
        Writes all levels of a progressive mesh, with its arrays. Other data is simplified first.
      </Documentation>
      <IntVectorProperty name="QuantizationBits" label="Quantization Bits"
                         command="SetQuantizationBits"
                         number_of_elements="1" default_values="0">
        <IntRangeDomain name="range" min="0" max="30"/>
        <Documentation>
          Rounds each coordinate to this many bits across the model's longest side; 16 is usual. 0
          keeps them exactly.
        </Documentation>
      </IntVectorProperty>
      <Hints>
        <WriterFactory extensions="pmesh" file_description="Progressive Mesh"/>
      </Hints>
    </WriterProxy>

    <WriterProxy name="OPLWriter" label="OPL Writer"
                 class="vtkOutcropProgressiveMeshWriter" supports_parallel="1"
                 base_proxygroup="internal_writers" base_proxyname="OutcropProgressiveWriter">
      <Documentation short_help="Write a coarse mesh and the operations that refine it, as text.">
        Writes a coarse mesh to NAME.off, and the operations that refine it to NAME.opl. They hold no
        arrays.
      </Documentation>
      <Hints>
        <WriterFactory extensions="opl off" file_description="OFF Mesh With OPL Operations"/>
      </Hints>
    </WriterProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
