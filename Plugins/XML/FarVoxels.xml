<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="FarVoxelReader" label="Far Voxel Reader" class="vtkOutcropFarVoxelReader">
      <Documentation short_help="Open a .farvox model of any size.">
        Opens a Far Voxels model. Only its hierarchy is read; the Far Voxels representation loads
        the rest as the view needs it. The output has a box for each part. Extract Triangles gives
        the triangles themselves.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>The .farvox file.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Summary" command="GetSummary" information_only="1"
                            number_of_elements="1" default_values="">
        <Documentation>What the file holds, as outcrop-farvox info prints it.</Documentation>
      </StringVectorProperty>
      <Hints>
        <RepresentationType view="RenderView" type="Far Voxels"/>
        <ReaderFactory extensions="farvox FARVOX" file_description="Far Voxels Models"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="RVMReader" label="RVM Reader" class="vtkOutcropRvmReader">
      <Documentation short_help="Open an AVEVA review model.">
        Reads a binary RVM file as triangles in metres, with its colours, its groups as parts, and the
        attribute file beside it. Apply Far Voxels to review it.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>The model's file.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="Tolerance" command="SetTolerance" number_of_elements="1"
                            default_values="0.002">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>How far the facets may be from curved surfaces, in metres.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ReaderFactory extensions="rvm RVM" file_description="AVEVA Review Models"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="STEPReader" label="STEP Reader" class="vtkOutcropStepReader"
                 base_proxygroup="sources" base_proxyname="RVMReader">
      <Documentation short_help="Open a STEP part or assembly.">
        Reads a STEP file as triangles in metres, with its colours, and its assemblies as folders of
        parts. Apply Far Voxels to review it.
      </Documentation>
      <Hints>
        <ReaderFactory extensions="step stp STEP STP" file_description="STEP Models"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="SamplePlant" label="Sample Plant" class="vtkOutcropSamplePlant">
      <Documentation short_help="Generate an offshore platform of any size.">
        An invented offshore platform: decks, pipe racks, vessels, valves, railings and closed
        rooms. It has the point arrays RGB and Temperature, and the cell array PartId.
      </Documentation>
      <IntVectorProperty name="Triangles" command="SetTriangles" number_of_elements="1"
                         default_values="1000000">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          About how many triangles. A larger plant has more equipment, not finer facets.
        </Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Outcrop"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="internal_filters">
    <SourceProxy name="OutcropFarVoxelBuilder">
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkDataSet"/>
        </DataTypeDomain>
        <InputArrayDomain name="scalars" attribute_type="any" number_of_components="1" optional="1"/>
        <Documentation>Surfaces, or volumes whose outer faces are taken, in any number of blocks.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Scalar" command="SetInputArrayToProcess" number_of_elements="5"
                            element_types="0 0 0 0 2" default_values_delimiter=";"
                            default_values="0;0;0;0;None">
        <ArrayListDomain name="array_list" none_string="None" input_domain_name="scalars">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Documentation>One array that the model keeps, for the colour map.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="DropHiddenVoxels" label="Drop Hidden Voxels"
                         command="SetDropHiddenVoxels" number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Leaves out the voxels that cannot be seen from afar. Turn it off for a model that will be
          shown translucent. All triangles are kept either way.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="ColorArray" label="Color Array" command="SetColorArray"
                            number_of_elements="1" default_values="" panel_visibility="advanced">
        <Documentation>
          The point or cell array of red, green and blue. If empty, it is the first of three or four
          bytes or with a name like RGB, or else the material.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="PartArray" label="Part Array" command="SetPartArray"
                            number_of_elements="1" default_values="" panel_visibility="advanced">
        <Documentation>
          The cell array of numbers or names that tells the parts apart. If empty, it is PartId or
          GroupIds, or else each block is a part.
        </Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="DroppedShare" command="GetDroppedShare" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>The share of the voxels that were hidden and dropped, from 0 to 1.</Documentation>
      </DoubleVectorProperty>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="writers">
    <WriterProxy name="FarVoxelWriter" label="Far Voxel Writer" class="vtkOutcropFarVoxelBuilder"
                 base_proxygroup="internal_filters" base_proxyname="OutcropFarVoxelBuilder"
                 supports_parallel="1">
      <Documentation short_help="Build a .farvox model.">
        Builds a Far Voxels model from any surfaces. An older file stays until the new one is whole.
      </Documentation>
      <StringVectorProperty name="FileName" command="SetFileName" number_of_elements="1"
                            panel_visibility="never">
        <Documentation>The .farvox file.</Documentation>
      </StringVectorProperty>
      <Hints>
        <WriterFactory extensions="farvox" file_description="Far Voxels Model"/>
      </Hints>
    </WriterProxy>
  </ProxyGroup>

  <ProxyGroup name="filters">
    <SourceProxy name="FarVoxels" label="Far Voxels" class="vtkOutcropFarVoxelBuilder"
                 base_proxygroup="internal_filters" base_proxyname="OutcropFarVoxelBuilder">
      <Documentation short_help="Make a large CAD model interactive.">
        Builds a Far Voxels model from any surfaces into a cache file, and shows it. A cache file
        that was built from the same input is used as it is.
      </Documentation>
      <StringVectorProperty name="CacheFile" label="Cache File" command="SetFileName"
                            number_of_elements="1" default_values="">
        <FileListDomain name="files"/>
        <Documentation>
          A .farvox file to keep the model in. If empty, a temporary file is used.
        </Documentation>
        <Hints>
          <AcceptAnyFile/>
          <FileChooser extensions="farvox" file_description="Far Voxels Models"/>
        </Hints>
      </StringVectorProperty>
      <IntVectorProperty name="Builds" command="GetBuilds" information_only="1"
                         number_of_elements="1" default_values="0">
        <Documentation>How often this filter has built its file.</Documentation>
      </IntVectorProperty>
      <Hints>
        <RepresentationType view="RenderView" type="Far Voxels"/>
        <ShowInMenu category="Outcrop"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="ExtractTriangles" label="Extract Triangles" class="vtkOutcropExtractTriangles">
      <Documentation short_help="The real triangles of a Far Voxels model within a box.">
        Reads the triangles of a Far Voxels model that touch a box, with their colours, normals,
        scalar and parts, for any other filter to use.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <InputArrayDomain name="file" attribute_type="field" number_of_components="2"/>
        <Documentation>A Far Voxels model.</Documentation>
      </InputProperty>
      <ProxyProperty name="Box" command="SetBox">
        <ProxyGroupDomain name="groups"><Group name="implicit_functions"/></ProxyGroupDomain>
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="Box"/>
        </ProxyListDomain>
        <Documentation>The triangles that touch this box are read, whole. At first it holds all.</Documentation>
      </ProxyProperty>
      <StringVectorProperty name="Parts" command="AddPart" clean_command="RemoveAllParts"
                            repeat_command="1" number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>
          Patterns on the names and paths of the parts to read; * and ? are wildcards. Without any, all
          are read.
        </Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Parts (all if empty)"><Property name="Parts"/></PropertyGroup>
      <Hints>
        <InitializationHelper class="vtkOutcropModelBoxHelper"/>
        <Visibility replace_input="0"/>
        <ShowInMenu category="Outcrop"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="MeasureModel" label="Measure Model" class="vtkOutcropMeasureModel">
      <Documentation short_help="A distance on the real triangles of a Far Voxels model.">
        Measures between two points on a Far Voxels model, or where two sets of parts come nearest.
        The output is a line with the cell arrays Distance and Offset.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <InputArrayDomain name="file" attribute_type="field" number_of_components="2"/>
        <Documentation>A Far Voxels model.</Documentation>
      </InputProperty>
      <IntVectorProperty name="Between" command="SetBetweenParts" number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Points"/>
          <Entry value="1" text="Parts"/>
        </EnumerationDomain>
        <Documentation>What to measure between.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Point1" command="SetPoint1" number_of_elements="3" default_values="0 0 0">
        <BoundsDomain name="range" default_mode="min">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </BoundsDomain>
        <Documentation>One end is the point of the model that is nearest to this.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Point2" command="SetPoint2" number_of_elements="3" default_values="0 0 0">
        <BoundsDomain name="range" default_mode="max">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </BoundsDomain>
        <Documentation>The other end is the point of the model that is nearest to this.</Documentation>
      </DoubleVectorProperty>
      <PropertyGroup label="Points" panel_widget="InteractiveLine">
        <Property name="Point1" function="Point1WorldPosition"/>
        <Property name="Point2" function="Point2WorldPosition"/>
        <Property name="Input" function="Input"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility" property="Between" value="0"/>
        </Hints>
      </PropertyGroup>
      <StringVectorProperty name="Parts1" label="Parts 1" command="AddPart1" clean_command="RemoveAllParts1"
                            repeat_command="1" number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>Patterns on the parts at one end.</Documentation>
        <Hints><WidgetHeight number_of_rows="3"/></Hints>
      </StringVectorProperty>
      <PropertyGroup label="Parts 1">
        <Property name="Parts1"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility" property="Between" value="1"/>
        </Hints>
      </PropertyGroup>
      <StringVectorProperty name="Parts2" label="Parts 2" command="AddPart2" clean_command="RemoveAllParts2"
                            repeat_command="1" number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>Patterns on the parts at the other end, of which Parts 1 are left out.</Documentation>
        <Hints><WidgetHeight number_of_rows="3"/></Hints>
      </StringVectorProperty>
      <PropertyGroup label="Parts 2">
        <Property name="Parts2"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility" property="Between" value="1"/>
        </Hints>
      </PropertyGroup>
      <DoubleVectorProperty name="Distance" command="GetDistance" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>The length of the line.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <Representation view="RenderView" type="RulerSourceRepresentation"/>
        <Visibility replace_input="0"/>
        <ShowInMenu category="Outcrop"/>
      </Hints>
    </SourceProxy>

    <SourceProxy name="PartAttributes" label="Part Attributes" class="vtkOutcropPartAttributes">
      <Documentation short_help="Arrays to colour the parts of a Far Voxels model by.">
        Gives the parts of a Far Voxels model cell arrays: the attributes in its file, and the columns
        of a table whose rows name parts.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection" port_index="0">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkPolyData"/>
        </DataTypeDomain>
        <InputArrayDomain name="file" attribute_type="field" number_of_components="2"/>
        <Documentation>A Far Voxels model.</Documentation>
      </InputProperty>
      <InputProperty name="Table" command="SetInputConnection" port_index="1" null_on_empty="1">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <Documentation>A table to join, such as a CSV file that is open.</Documentation>
        <Hints><Optional/></Hints>
      </InputProperty>
      <StringVectorProperty name="NameColumn" label="Name Column" command="SetNameColumn"
                            number_of_elements="1" default_values="">
        <Documentation>
          The table's column with names, paths or patterns of parts. If empty, it is the first.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Attributes" command="AddAttribute" clean_command="RemoveAllAttributes"
                            repeat_command="1" number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>The attributes to read from the model's file. Without any, all are read.</Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Attributes (all if empty)"><Property name="Attributes"/></PropertyGroup>
      <Hints>
        <RepresentationType view="RenderView" type="Far Voxels"/>
        <ShowInMenu category="Outcrop"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>

  <ProxyGroup name="representations">
    <RepresentationProxy name="FarVoxelRepresentation" class="vtkOutcropFarVoxelRepresentation"
                         base_proxygroup="internal_representations"
                         base_proxyname="OutcropRepresentationBase"
                         processes="client|renderserver|dataserver">
      <Documentation>
        Shows a .farvox model as triangles near the camera and as voxels further away, and loads
        only what is seen.
      </Documentation>

      <DoubleVectorProperty name="FarVoxelPixelError" label="Pixel Error"
                            command="SetFarVoxelPixelError" number_of_elements="1" default_values="1">
        <DoubleRangeDomain name="range" min="0" max="8"/>
        <Documentation>
          About how large a voxel is on the screen, in pixels: at most 1.4 times this. 0 draws triangles throughout.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="FarVoxelColors" label="Colors" command="SetFarVoxelColors"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Model"/>
          <Entry value="1" text="Solid Color"/>
          <Entry value="2" text="Levels"/>
        </EnumerationDomain>
        <Documentation>
          Without an array under Coloring: the model's own colours, or the solid colour. Levels
          gives each level of the octree a hue, strong for voxels and pale for triangles.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FarVoxelOutlines" label="Outlines" command="SetFarVoxelOutlines"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Draws dark lines round the parts, which tells those of one colour apart.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FarVoxelMemoryBudget" label="Memory Budget (MB)"
                         command="SetFarVoxelMemoryBudget" number_of_elements="1" default_values="512">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>
          The most memory for the model. All copies of a model share the largest of their budgets.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FarVoxelGpuBudget" label="GPU Budget (MB)"
                         command="SetFarVoxelGpuBudget" number_of_elements="1" default_values="512">
        <IntRangeDomain name="range" min="1"/>
        <Documentation>
          The most memory on the GPU. All models in a view share the largest of their budgets.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FarVoxelRenderer" label="Renderer" command="SetFarVoxelRenderer"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="OpenGL"/>
          <Entry value="2" text="Software"/>
        </EnumerationDomain>
        <Documentation>
          What draws the model: OpenGL, or Outcrop on all cores. Automatic takes OpenGL if there is
          a GPU.
        </Documentation>
      </IntVectorProperty>

      <StringVectorProperty name="FarVoxelHiddenParts" label="Hidden Parts" command="AddHiddenPart"
                            clean_command="RemoveAllHiddenParts" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>
          Patterns on the names and paths of the parts that are not shown; * and ? are wildcards.
        </Documentation>
        <Hints><WidgetHeight number_of_rows="3"/></Hints>
      </StringVectorProperty>
      <StringVectorProperty name="FarVoxelIsolatedParts" label="Isolated Parts" command="AddIsolatedPart"
                            clean_command="RemoveAllIsolatedParts" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>
          If there are any patterns, only the parts that match one are shown as solid.
        </Documentation>
        <Hints><WidgetHeight number_of_rows="3"/></Hints>
      </StringVectorProperty>
      <StringVectorProperty name="FarVoxelGhostedParts" label="Ghosted Parts" command="AddGhostedPart"
                            clean_command="RemoveAllGhostedParts" repeat_command="1"
                            number_of_elements="0" number_of_elements_per_command="1">
        <Documentation>
          Patterns on the parts that are shown faintly, unless they are isolated or hidden.
        </Documentation>
        <Hints><WidgetHeight number_of_rows="3"/></Hints>
      </StringVectorProperty>
      <IntVectorProperty name="FarVoxelClip" label="Clip" command="SetFarVoxelClip"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="None"/>
          <Entry value="1" text="Plane"/>
          <Entry value="2" text="Box"/>
        </EnumerationDomain>
        <Documentation>Shows only what is behind a plane, or within a box.</Documentation>
      </IntVectorProperty>
      <OutcropShapeProperty name="FarVoxelClipPlane" label="Clip Plane" command="SetFarVoxelClipPlane"
                            si_class="vtkSIProxyProperty" panel_widget="outcrop_section_shape">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="Plane"/>
        </ProxyListDomain>
        <Documentation>What its normal points to is cut away. It is in the coordinates of the data.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="FarVoxelClip" value="1"/>
        </Hints>
      </OutcropShapeProperty>
      <OutcropShapeProperty name="FarVoxelClipBox" label="Clip Box" command="SetFarVoxelClipBox"
                            si_class="vtkSIProxyProperty" panel_widget="outcrop_section_shape">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="SectionBox"/>
        </ProxyListDomain>
        <Documentation>What lies outside it is cut away. It is in the coordinates of the data.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="FarVoxelClip" value="2"/>
        </Hints>
      </OutcropShapeProperty>

      <IntVectorProperty name="FarVoxelRefining" command="GetFarVoxelRefining" information_only="1"/>
      <IntVectorProperty name="FarVoxelSplatted" command="GetFarVoxelSplatted" information_only="1"/>
      <DoubleVectorProperty name="FarVoxelCacheBytes" command="GetFarVoxelCacheBytes"
                            information_only="1"/>
      <DoubleVectorProperty name="FarVoxelGpuBytes" command="GetFarVoxelGpuBytes"
                            information_only="1"/>
      <DoubleVectorProperty name="FarVoxelNodesLoaded" command="GetFarVoxelNodesLoaded"
                            information_only="1"/>
      <DoubleVectorProperty name="FarVoxelNodesLoading" command="GetFarVoxelNodesLoading"
                            information_only="1"/>
      <DoubleVectorProperty name="FarVoxelVoxelsDrawn" command="GetFarVoxelVoxelsDrawn"
                            information_only="1"/>
      <DoubleVectorProperty name="FarVoxelTrianglesDrawn" command="GetFarVoxelTrianglesDrawn"
                            information_only="1"/>
    </RepresentationProxy>

    <Extension name="GeometryRepresentation">
      <RepresentationType subproxy="FarVoxelRepresentation" text="Far Voxels"/>
      <SubProxy>
        <Proxy name="FarVoxelRepresentation" proxygroup="representations"
               proxyname="FarVoxelRepresentation"/>
        <ShareProperties subproxy="SurfaceRepresentation">
          <Exception name="Input"/>
          <Exception name="Visibility"/>
        </ShareProperties>
        <LinkProperties>
          <Property name="InteractiveFrameTime" with_property="InteractiveFrameTime"/>
        </LinkProperties>
        <ExposedProperties>
          <PropertyGroup label="Far Voxels">
            <Property name="FarVoxelPixelError"/>
            <Property name="FarVoxelColors"/>
            <Property name="FarVoxelOutlines"/>
            <Property name="FarVoxelClip"/>
            <Property name="FarVoxelClipPlane"/>
            <Property name="FarVoxelClipBox"/>
            <Property name="FarVoxelMemoryBudget" panel_visibility="advanced"/>
            <Property name="FarVoxelGpuBudget" panel_visibility="advanced"/>
            <Property name="FarVoxelRenderer" panel_visibility="advanced"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Far Voxels"/>
            </Hints>
          </PropertyGroup>
          <PropertyGroup label="Hidden Parts">
            <Property name="FarVoxelHiddenParts"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Far Voxels"/>
            </Hints>
          </PropertyGroup>
          <PropertyGroup label="Isolated Parts">
            <Property name="FarVoxelIsolatedParts"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Far Voxels"/>
            </Hints>
          </PropertyGroup>
          <PropertyGroup label="Ghosted Parts">
            <Property name="FarVoxelGhostedParts"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Far Voxels"/>
            </Hints>
          </PropertyGroup>
          <Property name="FarVoxelRefining" panel_visibility="never"/>
          <Property name="FarVoxelSplatted" panel_visibility="never"/>
          <Property name="FarVoxelCacheBytes" panel_visibility="never"/>
          <Property name="FarVoxelGpuBytes" panel_visibility="never"/>
          <Property name="FarVoxelNodesLoaded" panel_visibility="never"/>
          <Property name="FarVoxelNodesLoading" panel_visibility="never"/>
          <Property name="FarVoxelVoxelsDrawn" panel_visibility="never"/>
          <Property name="FarVoxelTrianglesDrawn" panel_visibility="never"/>
        </ExposedProperties>
      </SubProxy>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
