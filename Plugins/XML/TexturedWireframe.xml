<ServerManagerConfiguration>
  <ProxyGroup name="representations">
    <RepresentationProxy name="TexturedWireframeRepresentation"
                         class="vtkOutcropTexturedWireframeRepresentation"
                         base_proxygroup="internal_representations"
                         base_proxyname="OutcropDeformableBase"
                         processes="client|renderserver|dataserver">
      <Documentation>
        Shows a surface, or the outer faces of a volume, with the edges of its cells. The lines are
        anti-aliased, and fade where cells shrink below a few pixels.
      </Documentation>

      <!-- It takes its value from the Surface representation's. -->
      <IntVectorProperty name="Interpolation" command="SetInterpolation"
                         number_of_elements="1" default_values="1"/>

      <IntVectorProperty name="TexturedWireframeBuilds" command="GetTexturedWireframeBuilds"
                         information_only="1"/>
      <DoubleVectorProperty name="TexturedWireframeGpuBytes" command="GetTexturedWireframeGpuBytes"
                            information_only="1"/>
    </RepresentationProxy>
  </ProxyGroup>

  <ProxyGroup name="internal_representations">
    <!-- The base of the representations of every kind of data set. -->
    <Extension name="PVRepresentationBase">
      <RepresentationType subproxy="TexturedWireframeRepresentation" text="Textured Wireframe"/>
      <SubProxy>
        <Proxy name="TexturedWireframeRepresentation" proxygroup="representations"
               proxyname="TexturedWireframeRepresentation"/>
        <ShareProperties subproxy="SurfaceRepresentation">
          <Exception name="Input"/>
          <Exception name="Visibility"/>
        </ShareProperties>
        <LinkProperties>
          <Property name="InteractiveFrameTime" with_property="InteractiveFrameTime"/>
          <Property name="IsolineValues" with_property="IsolineValues"/>
          <Property name="IsolineCount" with_property="IsolineCount"/>
          <Property name="IsolineColor" with_property="IsolineColor"/>
          <Property name="IsolineWidth" with_property="IsolineWidth"/>
          <Property name="MagnifyLines" with_property="MagnifyLines"/>
          <Property name="DeformationArray" with_property="DeformationArray"/>
          <Property name="DeformationScale" with_property="DeformationScale"/>
          <Property name="DeformationPhase" with_property="DeformationPhase"/>
        </LinkProperties>
        <ExposedProperties>
          <Property name="TexturedWireframeBuilds" panel_visibility="never"/>
          <Property name="TexturedWireframeGpuBytes" panel_visibility="never"/>
        </ExposedProperties>
      </SubProxy>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
