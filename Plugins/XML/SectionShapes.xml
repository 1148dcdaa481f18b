<ServerManagerConfiguration>
  <!-- These have the properties of ParaView's shapes, with defaults that suit a section. -->
  <ProxyGroup name="implicit_functions">
    <Proxy name="SectionFence" label="Section Fence" class="vtkPolyLineSource">
      <InputProperty name="Input" is_internal="1"/>
      <DoubleVectorProperty name="Points" command="SetPoint" set_number_command="SetNumberOfPoints"
                            repeat_command="1" use_index="1" number_of_elements_per_command="3"
                            number_of_elements="6" default_values="0 0 0 1 0 0">
        <BoundsDomain name="range" mode="normal" default_mode="min,min,max,max,max,max">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </BoundsDomain>
        <Documentation>x, y and z of each point. z only places the handles.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="Closed" command="SetClosed" number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Joins the last point to the first.</Documentation>
      </IntVectorProperty>
      <PropertyGroup label="Fence" panel_widget="InteractivePolyLine">
        <Property function="HandlePositions" name="Points"/>
        <Property function="Closed" name="Closed"/>
      </PropertyGroup>
      <Hints>
        <ProxyList><Link name="Input" with_property="Input"/></ProxyList>
      </Hints>
    </Proxy>

    <Proxy name="SectionBox" label="Section Box" class="vtkPVBox">
      <InputProperty name="Input" is_internal="1"/>
      <DoubleVectorProperty name="Position" command="SetPosition" animateable="1"
                            number_of_elements="3" default_values="0 0 0">
        <BoundsDomain name="range" mode="normal" default_mode="mid,mid,min">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </BoundsDomain>
        <Documentation>The corner from which the box extends.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Rotation" command="SetRotation" animateable="1"
                            number_of_elements="3" default_values="0 0 0">
        <DoubleRangeDomain name="range"/>
        <Documentation>Degrees about the x, y and z axes through that corner.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Length" command="SetScale" animateable="1"
                            number_of_elements="3" default_values="1 1 1">
        <BoundsDomain name="range" mode="component_magnitude" default_mode="mid,mid,max">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </BoundsDomain>
        <Documentation>The lengths of the edges.</Documentation>
      </DoubleVectorProperty>
      <PropertyGroup label="Box" panel_widget="InteractiveBox">
        <Property function="Position" name="Position"/>
        <Property function="Rotation" name="Rotation"/>
        <Property function="Scale" name="Length"/>
      </PropertyGroup>
      <Hints>
        <ProxyList><Link name="Input" with_property="Input"/></ProxyList>
      </Hints>
    </Proxy>

    <Proxy name="SectionSphere" label="Section Sphere" class="vtkSphere">
      <InputProperty name="Input" is_internal="1"/>
      <DoubleVectorProperty name="Center" command="SetCenter" animateable="1"
                            number_of_elements="3" default_values="0 0 0">
        <BoundsDomain name="range" mode="normal" default_mode="mid,mid,max">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </BoundsDomain>
        <Documentation>The centre.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Radius" command="SetRadius" animateable="1"
                            number_of_elements="1" default_values="1">
        <BoundsDomain name="range" mode="scaled_extent" scale_factor="0.2" default_mode="max">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </BoundsDomain>
        <Documentation>The radius.</Documentation>
      </DoubleVectorProperty>
      <PropertyGroup label="Sphere" panel_widget="InteractiveSphere">
        <Property function="Center" name="Center"/>
        <Property function="Radius" name="Radius"/>
      </PropertyGroup>
      <Hints>
        <ProxyList><Link name="Input" with_property="Input"/></ProxyList>
      </Hints>
    </Proxy>

    <Proxy name="SectionCylinder" label="Section Cylinder" class="vtkPVCylinder">
      <InputProperty name="Input" is_internal="1"/>
      <DoubleVectorProperty name="Center" command="SetCenter" animateable="1"
                            number_of_elements="3" default_values="0 0 0">
        <BoundsDomain name="range" mode="normal" default_mode="mid">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </BoundsDomain>
        <Documentation>A point on the axis.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Axis" command="SetOrientedAxis" animateable="1"
                            number_of_elements="3" default_values="0 0 1">
        <DoubleRangeDomain name="range"/>
        <Documentation>The direction of the axis.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="Radius" command="SetRadius" animateable="1"
                            number_of_elements="1" default_values="1">
        <BoundsDomain name="range" mode="scaled_extent" scale_factor="0.2" default_mode="max">
          <RequiredProperties><Property function="Input" name="Input"/></RequiredProperties>
        </BoundsDomain>
        <Documentation>The radius.</Documentation>
      </DoubleVectorProperty>
      <PropertyGroup label="Cylinder" panel_widget="InteractiveCylinder">
        <Property function="Center" name="Center"/>
        <Property function="Axis" name="Axis"/>
        <Property function="Radius" name="Radius"/>
        <Property function="Input" name="Input"/>
      </PropertyGroup>
      <Hints>
        <ProxyList><Link name="Input" with_property="Input"/></ProxyList>
      </Hints>
    </Proxy>
  </ProxyGroup>
</ServerManagerConfiguration>
