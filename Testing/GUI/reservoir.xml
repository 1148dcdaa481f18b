<?xml version="1.0"?>
<pqevents>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menu_View"/>
  <pqevent object="pqClientMainWindow/menubar/menu_View"
           command="activate" arguments="Python Shell"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="import reservoir_checks as checks"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.start_tracing()"/>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menuSources"/>
  <pqevent object="pqClientMainWindow/menubar/menuSources/Alphabetical"
           command="activate" arguments="SampleReservoir"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_grid_opens_as_a_reservoir_with_its_wells()"/>

  <!-- Choose layers with the sliders. -->
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirKRange/First/Slider"
           command="set_int" arguments="5"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirKRange/Last/Slider"
           command="set_int" arguments="3"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.one_slider_has_pushed_the_other()"/>

  <!-- Stretch everything, and undo a second stretch. -->
  <pqevent object="pqClientMainWindow/OutcropToolBar/ZScale"
           command="set_double" arguments="6"/>
  <pqevent object="pqClientMainWindow/OutcropToolBar/ZScale"
           command="set_double" arguments="9"/>
  <pqevent object="pqClientMainWindow/MainControlsToolbar/actionUndo"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.grid_and_wells_have_one_scale()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.show_the_axes()"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_axes_have_true_depths_and_plain_northings()"/>

  <!-- The sections of the toolbar. -->
  <pqevent object="pqClientMainWindow/OutcropToolBar/Fence"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.a_fence_is_shown()"/>
  <pqevent object="pqClientMainWindow/OutcropToolBar/Cutout"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/MainControlsToolbar/actionUndo"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.a_fence_is_shown()"/>
  <pqevent object="pqClientMainWindow/OutcropToolBar/Wells"
           command="activate" arguments="SampleReservoir1"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_wells_are_followed_and_the_trace_does_the_same()"/>

  <!-- The statistics, of two more representations. -->
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.select_the_case()"/>
  <pqevent object="pqClientMainWindow/representationToolbar/displayRepresentation/comboBox"
           command="activated" arguments="Textured Wireframe"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_wireframe_is_drawn()"/>
  <pqevent object="pqClientMainWindow/representationToolbar/displayRepresentation/comboBox"
           command="activated" arguments="Reservoir"/>
  <pqevent object="pqClientMainWindow/OutcropToolBar/Statistics"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/menubar"
           command="pause" arguments="1500"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.scripts_get_the_numbers_of_the_dock()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.put_a_cone_in_place_of_the_first_case()"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_axes_read_z_again()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.report()"/>
</pqevents>
