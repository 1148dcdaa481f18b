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
    </RepresentationProxy>
  </ProxyGroup>
</ServerManagerConfiguration>
