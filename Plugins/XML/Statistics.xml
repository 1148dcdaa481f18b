<ServerManagerConfiguration>
  <ProxyGroup name="misc">
    <Proxy name="OutcropStatistics" class="vtkOutcropStatistics" processes="renderserver">
      <Documentation>What a view's last frame cost, over all processes that render it.</Documentation>
      <ProxyProperty name="View" command="SetView">
        <Documentation>The view. Its frames are timed from when it is set.</Documentation>
      </ProxyProperty>
      <Property name="Update" command="Update">
        <Documentation>Takes the numbers.</Documentation>
      </Property>
      <DoubleVectorProperty name="FrameSeconds" command="GetFrameSeconds" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>How long the last frame took to draw.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="TrianglesDrawn" command="GetTrianglesDrawn" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>By Outcrop's representations.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="VoxelsDrawn" command="GetVoxelsDrawn" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>By the Far Voxels representation.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="MemoryBytes" command="GetMemoryBytes" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>The memory that the rendering processes hold.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="GpuBytes" command="GetGpuBytes" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>The buffers of Outcrop's representations.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="NodesLoading" command="GetNodesLoading" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>The far-voxel nodes that are waiting for the disk.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="ShadedPixelSize" command="GetShadedPixelSize" information_only="1"
                            number_of_elements="1" default_values="1">
        <Documentation>
          How many pixels of the window, along a side, the last frame shaded as one. It is above 1
          only in a drag.
        </Documentation>
      </DoubleVectorProperty>
    </Proxy>

    <Proxy name="OutcropProbe" class="vtkOutcropProbe" processes="renderserver">
      <Documentation>What a view's last frame shows of meshes and sections at a pixel.</Documentation>
      <ProxyProperty name="View" command="SetView">
        <Documentation>The view.</Documentation>
      </ProxyProperty>
      <IntVectorProperty name="Pixel" command="SetPixel" number_of_elements="2" default_values="0 0">
        <Documentation>From the lower left corner.</Documentation>
      </IntVectorProperty>
      <Property name="Update" command="Update">
        <Documentation>Looks at the pixel.</Documentation>
      </Property>
      <DoubleVectorProperty name="CellId" command="GetCellId" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>Within its block; -1 if nothing is there.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="BlockId" command="GetBlockId" information_only="1"
                         number_of_elements="1" default_values="0">
        <Documentation>The composite index of that block.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Position" command="GetPosition" information_only="1"
                            number_of_elements="3" default_values="0 0 0">
        <Documentation>In the coordinates of the data, as deformed.</Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="ArrayName" command="GetArrayName" information_only="1"
                            number_of_elements="1" default_values="">
        <Documentation>The array that gives the colour.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="Value" command="GetValue" information_only="1"
                            number_of_elements="1" default_values="0">
        <Documentation>Its value, or NaN.</Documentation>
      </DoubleVectorProperty>
    </Proxy>

    <Proxy name="OutcropDataQuery" class="vtkOutcropDataQuery" processes="dataserver">
      <Documentation>Tells the GUI a little of what a source last gave.</Documentation>
      <ProxyProperty name="Source" command="SetSource" skip_dependency="1">
        <Documentation>The source.</Documentation>
      </ProxyProperty>
      <IntVectorProperty name="Port" command="SetPort" number_of_elements="1" default_values="0">
        <Documentation>Its output.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="AskValues" command="AskValues" number_of_elements="1" default_values="">
        <Documentation>Asks for the different values of an array.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="AskCell" command="AskCell" number_of_elements="2" default_values="-1 -1">
        <Documentation>Asks for the values of a cell, by its process and its number there.</Documentation>
      </IntVectorProperty>
      <Property name="AskPoints" command="AskPoints">
        <Documentation>Asks for a sample of the points.</Documentation>
      </Property>
      <Property name="AskTable" command="AskTable">
        <Documentation>Asks for all of a table.</Documentation>
      </Property>
      <StringVectorProperty name="Answer" command="GetAnswer" information_only="1"
                            number_of_elements="1" default_values="">
        <Documentation>Lines, with tabs between their fields.</Documentation>
      </StringVectorProperty>
    </Proxy>

    <Proxy name="OutcropDragging" class="vtkOutcropDragging" processes="client|renderserver">
      <Documentation>Tells the views what only the GUI knows.</Documentation>
      <IntVectorProperty name="SliderDown" command="SetSliderDown"
                         number_of_elements="1" default_values="0">
        <Documentation>While it is set, all frames but screenshots count as dragged.</Documentation>
      </IntVectorProperty>
    </Proxy>
  </ProxyGroup>
</ServerManagerConfiguration>
