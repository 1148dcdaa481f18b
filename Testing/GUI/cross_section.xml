<?xml version="1.0"?>
<pqevents>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menu_View"/>
  <pqevent object="pqClientMainWindow/menubar/menu_View"
           command="activate" arguments="Python Shell"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="import cross_section_checks as checks"/>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menuSources"/>
  <pqevent object="pqClientMainWindow/menubar/menuSources/Alphabetical"
           command="activate" arguments="SphereSource"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menuSources"/>
  <pqevent object="pqClientMainWindow/menubar/menuSources/Alphabetical"
           command="activate" arguments="RTAnalyticSource"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.no_handle_before_it_is_chosen()"/>

  <!-- Choose the representation, and type an origin. -->
  <pqevent object="pqClientMainWindow/representationToolbar/displayRepresentation/comboBox"
           command="activated" arguments="Cross Section"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.chosen()"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/SectionPlane/Editor/originZ"
           command="set_string" arguments="1"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.typed_origin_moves_plane_and_handle()"/>

  <!-- Drag the plane. -->
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mousePress" arguments="(0.5,0.32,1,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseMove" arguments="(0.495,0.34,0,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseMove" arguments="(0.49,0.36,0,1,0)"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.follows_before_the_button_is_released()"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseRelease" arguments="(0.49,0.36,1,0,0)"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.stays_afterwards()"/>

  <!-- Another drag to undo, as the Python shell clears the undo stack. -->
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mousePress" arguments="(0.49,0.36,1,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseMove" arguments="(0.495,0.34,0,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseMove" arguments="(0.51,0.3,0,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseRelease" arguments="(0.51,0.3,1,0,0)"/>
  <pqevent object="pqClientMainWindow/MainControlsToolbar/actionUndo"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.one_undo_takes_the_drag_back()"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/SectionPlane/Editor/useZNormal"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.normal_button_turns_the_plane()"/>

  <!-- Show the mesh on the sphere. -->
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/SectionShape/ComboBox"
           command="activated" arguments="Surface"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.surface_is_chosen_from_the_pipeline()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.report()"/>
</pqevents>
