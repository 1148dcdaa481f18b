<?xml version="1.0"?>
<pqevents>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menu_View"/>
  <pqevent object="pqClientMainWindow/menubar/menu_View"
           command="activate" arguments="Python Shell"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="import section_shapes_checks as checks"/>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menuSources"/>
  <pqevent object="pqClientMainWindow/menubar/menuSources/Alphabetical"
           command="activate" arguments="RTAnalyticSource"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/representationToolbar/displayRepresentation/comboBox"
           command="activated" arguments="Cross Section"/>

  <!-- Drag the middle point of a fence. -->
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/SectionShape/ComboBox"
           command="activated" arguments="Fence"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.look_down_on_a_stretched_fence()"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mousePress" arguments="(0.5,0.5,1,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseMove" arguments="(0.5,0.45,0,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseMove" arguments="(0.5,0.4,0,1,0)"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_point_follows()"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseRelease" arguments="(0.5,0.4,1,0,0)"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_point_follows()"/>

  <!-- Drag a box. -->
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/SectionShape/ComboBox"
           command="activated" arguments="Cut-out"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.place_a_box()"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mousePress" arguments="(0.5,0.5,1,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseMove" arguments="(0.5,0.45,0,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseMove" arguments="(0.5,0.4,0,1,0)"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_box_follows()"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseRelease" arguments="(0.5,0.4,1,0,0)"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_box_follows()"/>

  <!-- A section filter shows its mesh on itself. -->
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menuFilters"/>
  <pqevent object="pqClientMainWindow/menubar/menuFilters/Outcrop"
           command="activate" arguments="FenceDiagram"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_mesh_is_shown_on_the_diagram()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.report()"/>
</pqevents>
