<ServerManagerConfiguration>
  <ProxyGroup name="representations">
    <RepresentationProxy name="ProgressiveRepresentation" class="vtkOutcropProgressiveRepresentation"
                         base_proxygroup="internal_representations"
                         base_proxyname="OutcropRepresentationBase"
                         processes="client|renderserver|dataserver">
      <Documentation>
        Shows a surface, or the outer faces of a volume, with only the detail that the view or a region
        needs.
      </Documentation>

      <IntVectorProperty name="ProgressiveRefinement" label="Refine By"
                         command="SetProgressiveRefinement"
                         number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="View"/>
          <Entry value="1" text="Region"/>
        </EnumerationDomain>
        <Documentation>
          Where the detail goes: to what the camera sees, or into a sphere.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="ProgressivePixelError" label="Pixel Error"
                            command="SetProgressivePixelError"
                            number_of_elements="1" default_values="1">
        <DoubleRangeDomain name="range" min="0" max="8"/>
        <Documentation>
          How far the surface may be off on the screen, in pixels. 0 draws full resolution.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="ProgressiveRefinement" value="0"/>
        </Hints>
      </DoubleVectorProperty>
      <OutcropShapeProperty name="ProgressiveRegion" label="Region" command="SetProgressiveRegion"
                            si_class="vtkSIProxyProperty" panel_widget="outcrop_section_shape">
        <ProxyListDomain name="proxy_list">
          <Proxy group="implicit_functions" name="SectionSphere"/>
        </ProxyListDomain>
        <Documentation>The sphere that gets full detail, in the coordinates of the data.</Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="ProgressiveRefinement" value="1"/>
        </Hints>
      </OutcropShapeProperty>
      <DoubleVectorProperty name="ProgressiveOutsideDetail" label="Outside Detail"
                            command="SetProgressiveOutsideDetail"
                            number_of_elements="1" default_values="0.01"
                            panel_widget="outcrop_detail_slider">
        <DoubleRangeDomain name="range" min="0" max="1"/>
        <Documentation>
          The fraction of the triangles that is kept outside the region.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                   property="ProgressiveRefinement" value="1"/>
        </Hints>
      </DoubleVectorProperty>
      <IntVectorProperty name="ProgressiveTriangleBudget" label="Triangle Budget"
                         command="SetProgressiveTriangleBudget"
                         number_of_elements="1" default_values="0">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          The most triangles to draw; those that matter least are left out. 0 sets no limit.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ProgressiveWireframe" label="Wireframe"
                         command="SetProgressiveWireframe"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Draws the edges of the triangles, with the Edge Color and the Line Width.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ProgressiveGeomorphs" label="Geomorphs"
                         command="SetProgressiveGeomorphs"
                         number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Lets new vertices slide into place as they are needed, so that the shape never jumps.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="ProgressiveColorTolerance" label="Color Tolerance"
                            command="SetProgressiveColorTolerance"
                            number_of_elements="1" default_values="0.05">
        <DoubleRangeDomain name="range" min="0" max="1"/>
        <Documentation>
          Detail is also kept where colours differ by more than this share of a channel. With 1,
          only the shape counts.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="ProgressiveFrozen" label="Frozen" command="SetProgressiveFrozen"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Keeps the present triangles, so that they can be looked at from elsewhere.
        </Documentation>
      </IntVectorProperty>

      <!-- It takes its value from the Surface representation's. -->
      <IntVectorProperty name="Interpolation" command="SetInterpolation"
                         number_of_elements="1" default_values="1"/>

      <DoubleVectorProperty name="ProgressiveTrianglesDrawn" command="GetProgressiveTrianglesDrawn"
                            information_only="1"/>
      <DoubleVectorProperty name="ProgressiveMemoryBytes" command="GetProgressiveMemoryBytes"
                            information_only="1"/>
      <DoubleVectorProperty name="ProgressiveGpuBytes" command="GetProgressiveGpuBytes"
                            information_only="1"/>
      <DoubleVectorProperty name="ProgressiveChanges" command="GetProgressiveChanges"
                            information_only="1"/>
      <IntVectorProperty name="ProgressiveBuilds" command="GetProgressiveBuilds"
                         information_only="1"/>
    </RepresentationProxy>
  </ProxyGroup>

  <ProxyGroup name="internal_representations">
    <!-- The base of the representations of every kind of data set. -->
    <Extension name="PVRepresentationBase">
      <RepresentationType subproxy="ProgressiveRepresentation" text="Progressive Mesh"/>
      <SubProxy>
        <Proxy name="ProgressiveRepresentation" proxygroup="representations"
               proxyname="ProgressiveRepresentation"/>
        <ShareProperties subproxy="SurfaceRepresentation">
          <Exception name="Input"/>
          <Exception name="Visibility"/>
        </ShareProperties>
        <LinkProperties>
          <Property name="InteractiveFrameTime" with_property="InteractiveFrameTime"/>
        </LinkProperties>
        <ExposedProperties>
          <PropertyGroup label="Progressive Mesh">
            <Property name="ProgressiveRefinement"/>
            <Property name="ProgressivePixelError"/>
            <Property name="ProgressiveRegion"/>
            <Property name="ProgressiveOutsideDetail"/>
            <Property name="ProgressiveTriangleBudget"/>
            <Property name="ProgressiveWireframe"/>
            <Property name="ProgressiveGeomorphs" panel_visibility="advanced"/>
            <Property name="ProgressiveColorTolerance" panel_visibility="advanced"/>
            <Property name="ProgressiveFrozen" panel_visibility="advanced"/>
            <Hints>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Progressive Mesh"/>
            </Hints>
          </PropertyGroup>
          <Property name="ProgressiveTrianglesDrawn" panel_visibility="never"/>
          <Property name="ProgressiveMemoryBytes" panel_visibility="never"/>
          <Property name="ProgressiveGpuBytes" panel_visibility="never"/>
          <Property name="ProgressiveChanges" panel_visibility="never"/>
          <Property name="ProgressiveBuilds" panel_visibility="never"/>
        </ExposedProperties>
      </SubProxy>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
