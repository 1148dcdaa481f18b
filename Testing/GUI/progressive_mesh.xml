<?xml version="1.0"?>
<pqevents>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menu_View"/>
  <pqevent object="pqClientMainWindow/menubar/menu_View"
           command="activate" arguments="Python Shell"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="import progressive_mesh_checks as checks"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.start()"/>

  <!-- Apply the filter, and then move its slider, which needs no Apply. -->
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menuFilters"/>
  <pqevent object="pqClientMainWindow/menubar/menuFilters/Outcrop"
           command="activate" arguments="ProgressiveMesh"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/PropertiesFrame/ProxyPanel/Detail/Field"
           command="set_string" arguments="0.5"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.half_is_kept()"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/PropertiesFrame/ProxyPanel/Detail/Slider"
           command="set_int" arguments="-50"/>
  <pqcheck object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/PropertiesFrame/ProxyPanel/Detail/Count"
           property="text" arguments="800 of 8,000 triangles"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/PropertiesFrame/ProxyPanel/Detail/Slider"
           command="set_int" arguments="-100"/>
  <pqevent object="pqClientMainWindow/MainControlsToolbar/actionUndo"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.one_undo_takes_back_one_move()"/>

  <!-- Collapse the selected edge, and undo a second edit. -->
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.select_an_edge()"/>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menuFilters"/>
  <pqevent object="pqClientMainWindow/menubar/menuFilters/Outcrop"
           command="activate" arguments="EditEdges"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_edge_is_gone()"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/PropertiesFrame/ProxyPanel/Operation/ComboBox"
           command="activated" arguments="Flip"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/MainControlsToolbar/actionUndo"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.undo_brings_the_collapse_back()"/>

  <!-- Choose the representation, and place a region. -->
  <pqevent object="pqClientMainWindow/representationToolbar/displayRepresentation/comboBox"
           command="activated" arguments="Progressive Mesh"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ProgressiveRefinement/ComboBox"
           command="activated" arguments="Region"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_region_has_a_handle()"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ProgressiveRegion/Editor/radius"
           command="set_string" arguments="20"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.a_larger_region_gets_all_triangles()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.report()"/>
</pqevents>
