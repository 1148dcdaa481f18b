<ServerManagerConfiguration>
  <ProxyGroup name="internal_representations">
    <!-- These take their values from the Surface representation's properties of the same names,
         which are the ones that the user sees. Their defaults must equal those. -->
    <RepresentationProxy name="OutcropRepresentationBase"
                         processes="client|renderserver|dataserver">
      <InputProperty name="Input" command="SetInputConnection"/>
      <StringVectorProperty name="ColorArrayName" command="SetInputArrayToProcess"
                            number_of_elements="5" element_types="0 0 0 0 2"/>
      <ProxyProperty name="LookupTable" command="SetLookupTable"/>
      <StringVectorProperty name="BlockSelectors" command="AddBlockSelector"
                            clean_command="RemoveAllBlockSelectors" repeat_command="1"
                            number_of_elements="1" default_values="/"/>
      <StringVectorProperty name="BlockColors" command="SetBlockColor"
                            clean_command="RemoveAllBlockColors" repeat_command="1"
                            number_of_elements_per_command="4" element_types="2 1 1 1"/>
      <StringVectorProperty name="BlockOpacities" command="SetBlockOpacity"
                            clean_command="RemoveAllBlockOpacities" repeat_command="1"
                            number_of_elements_per_command="2" element_types="2 1"/>
      <IntVectorProperty name="Visibility" command="SetVisibility"
                         number_of_elements="1" default_values="1"/>
      <IntVectorProperty name="ForceUseCache" command="SetForceUseCache" is_internal="1"
                         number_of_elements="1" default_values="0"/>
      <DoubleVectorProperty name="ForcedCacheKey" command="SetForcedCacheKey" is_internal="1"
                            number_of_elements="1" default_values="none"/>
      <IntVectorProperty name="MapScalars" command="SetMapScalars"
                         number_of_elements="1" default_values="1"/>
      <IntVectorProperty name="InterpolateScalarsBeforeMapping" command="SetInterpolateScalarsBeforeMapping"
                         number_of_elements="1" default_values="1"/>
      <IntVectorProperty name="BlockColorsDistinctValues" command="SetBlockColorsDistinctValues"
                         number_of_elements="1" default_values="7"/>
      <IntVectorProperty name="Pickable" command="SetPickable"
                         number_of_elements="1" default_values="1"/>
      <DoubleVectorProperty name="Ambient" command="SetAmbient"
                            number_of_elements="1" default_values="0"/>
      <DoubleVectorProperty name="Diffuse" command="SetDiffuse"
                            number_of_elements="1" default_values="1"/>
      <DoubleVectorProperty name="Specular" command="SetSpecular"
                            number_of_elements="1" default_values="0"/>
      <DoubleVectorProperty name="SpecularPower" command="SetSpecularPower"
                            number_of_elements="1" default_values="100"/>
      <DoubleVectorProperty name="Opacity" command="SetOpacity"
                            number_of_elements="1" default_values="1"/>
      <DoubleVectorProperty name="LineWidth" command="SetLineWidth"
                            number_of_elements="1" default_values="1"/>
      <DoubleVectorProperty name="AmbientColor" command="SetAmbientColor"
                            number_of_elements="3" default_values="1 1 1"/>
      <DoubleVectorProperty name="DiffuseColor" command="SetDiffuseColor"
                            number_of_elements="3" default_values="1 1 1"/>
      <DoubleVectorProperty name="SpecularColor" command="SetSpecularColor"
                            number_of_elements="3" default_values="1 1 1"/>
      <DoubleVectorProperty name="EdgeColor" command="SetEdgeColor"
                            number_of_elements="3" default_values="0 0 0.5"/>
      <DoubleVectorProperty name="Position" command="SetPosition"
                            number_of_elements="3" default_values="0 0 0"/>
      <DoubleVectorProperty name="Scale" command="SetScale"
                            number_of_elements="3" default_values="1 1 1"/>
      <DoubleVectorProperty name="Orientation" command="SetOrientation"
                            number_of_elements="3" default_values="0 0 0"/>
      <DoubleVectorProperty name="Origin" command="SetOrigin"
                            number_of_elements="3" default_values="0 0 0"/>
      <DoubleVectorProperty name="UserTransform" command="SetUserTransform" argument_is_array="1"
                            number_of_elements="16" default_values="1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1"/>
      <!-- These are linked to the display's own, below. -->
      <DoubleVectorProperty name="IsolineValues" command="AddIsolineValue"
                            clean_command="RemoveAllIsolineValues" repeat_command="1"
                            number_of_elements_per_command="1"/>
      <IntVectorProperty name="IsolineCount" command="SetIsolineCount"
                         number_of_elements="1" default_values="0"/>
      <DoubleVectorProperty name="IsolineColor" command="SetIsolineColor"
                            number_of_elements="3" default_values="0 0 0"/>
      <DoubleVectorProperty name="IsolineWidth" command="SetIsolineWidth"
                            number_of_elements="1" default_values="1.5"/>
      <IntVectorProperty name="MagnifyLines" command="SetMagnifyLines"
                         number_of_elements="1" default_values="0"/>
      <DoubleVectorProperty name="InteractiveFrameTime" command="SetInteractiveFrameTime"
                            number_of_elements="1" default_values="33"/>
    </RepresentationProxy>

    <RepresentationProxy name="OutcropDeformableBase" base_proxygroup="internal_representations"
                         base_proxyname="OutcropRepresentationBase"
                         processes="client|renderserver|dataserver">
      <StringVectorProperty name="DeformationArray" command="SetDeformationArray"
                            number_of_elements="1" default_values="None"/>
      <DoubleVectorProperty name="DeformationScale" command="SetDeformationScale"
                            number_of_elements="1" default_values="1"/>
      <DoubleVectorProperty name="DeformationPhase" command="SetDeformationPhase"
                            number_of_elements="1" default_values="0"/>
    </RepresentationProxy>

    <!-- What a display has once, for several of Outcrop's representations. -->
    <Extension name="PVRepresentationBase">
      <StringVectorProperty name="DeformationArray" label="Deformation Array"
                            number_of_elements="1" default_values="None">
        <ArrayListDomain name="array_list" input_domain_name="input_array_point"
                         attribute_type="Vectors" none_string="None">
          <RequiredProperties>
            <Property name="Input" function="Input"/>
          </RequiredProperties>
        </ArrayListDomain>
        <Hints>
          <NoDefault/>
        </Hints>
        <Documentation>A vector on the points, such as a displacement, by which they are moved.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="DeformationScale" label="Deformation Scale" animateable="1"
                            number_of_elements="1" default_values="1">
        <OutcropDeformationDomain name="range"/>
        <Documentation>Multiplies the Deformation Array.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="DeformationPhase" label="Deformation Phase" animateable="1"
                            panel_widget="outcrop_swing" number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0" max="360"/>
        <Documentation>
          In degrees. The deformation is multiplied by its cosine, so one turn swings a mode shape
          there and back.
        </Documentation>
      </DoubleVectorProperty>
      <PropertyGroup label="Deformation">
        <Property name="DeformationArray"/>
        <Property name="DeformationScale"/>
        <Property name="DeformationPhase"/>
        <Hints>
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="or">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Cross Section"/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Textured Wireframe"/>
            </Expression>
          </PropertyWidgetDecorator>
        </Hints>
      </PropertyGroup>

      <IntVectorProperty name="IsolineCount" label="Isoline Count" animateable="1"
                         number_of_elements="1" default_values="0">
        <IntRangeDomain name="range" min="0" max="40"/>
        <Documentation>
          Without Isoline Values, this many lines divide the colour range evenly.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="IsolineValues" label="Isoline Values" animateable="1"
                            repeat_command="1" number_of_elements_per_command="1">
        <DoubleRangeDomain name="range"/>
        <Documentation>Lines are drawn where the coloured array has these values.</Documentation>
        <Hints>
          <WidgetHeight number_of_rows="3"/>
        </Hints>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="IsolineColor" label="Isoline Color" panel_visibility="advanced"
                            panel_widget="color_selector_with_palette"
                            number_of_elements="3" default_values="0 0 0">
        <DoubleRangeDomain name="range" min="0 0 0" max="1 1 1"/>
        <Documentation>The colour of the isolines.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="IsolineWidth" label="Isoline Width" panel_visibility="advanced"
                            number_of_elements="1" default_values="1.5">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>In pixels.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="MagnifyLines" label="Magnify Lines" panel_visibility="advanced"
                         number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Isolines and the cells' edges grow with a screenshot that is larger than the view, as text does.
        </Documentation>
      </IntVectorProperty>
      <PropertyGroup label="Isolines">
        <Property name="IsolineCount"/>
        <Property name="IsolineValues"/>
        <Property name="IsolineColor"/>
        <Property name="IsolineWidth"/>
        <Property name="MagnifyLines"/>
        <Hints>
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="or">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Cross Section"/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Reservoir"/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Textured Wireframe"/>
            </Expression>
          </PropertyWidgetDecorator>
        </Hints>
      </PropertyGroup>

      <DoubleVectorProperty name="InteractiveFrameTime" label="Interactive Frame Time"
                            panel_visibility="advanced" number_of_elements="1" default_values="33">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The milliseconds that a frame should take while the camera, a handle or a slider is dragged.
          A slower view gets coarser until the drag ends. 0 never coarsens it.
        </Documentation>
        <Hints>
          <PropertyWidgetDecorator type="CompositeDecorator">
            <Expression type="or">
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Cross Section"/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Far Voxels"/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Progressive Mesh"/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Reservoir"/>
              <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
                                       property="Representation" value="Textured Wireframe"/>
            </Expression>
          </PropertyWidgetDecorator>
        </Hints>
      </DoubleVectorProperty>
    </Extension>
  </ProxyGroup>
</ServerManagerConfiguration>
