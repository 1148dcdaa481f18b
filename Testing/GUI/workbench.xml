<?xml version="1.0"?>
<pqevents>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menu_View"/>
  <pqevent object="pqClientMainWindow/menubar/menu_View"
           command="activate" arguments="Python Shell"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="import workbench_checks as checks"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.run_the_deck()"/>

  <!-- The deck offers its results, which open as a finished picture. -->
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/PropertiesFrame/ProxyPanel/ResultsOffer/Open"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_results_are_shown_tilted_with_wells_and_date()"/>
  <pqevent object="pqClientMainWindow/variableToolbar/displayColor/Variables"
           command="activated" arguments="PERMX"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.permeability_has_a_log_scale()"/>
  <pqevent object="pqClientMainWindow/variableToolbar/displayColor/Variables"
           command="activated" arguments="FIPNUM"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.regions_are_categories()"/>
  <pqevent object="pqClientMainWindow/variableToolbar/displayColor/Variables"
           command="activated" arguments="PRESSURE"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.pressure_has_its_unit()"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirTernary/CheckBox"
           command="set_boolean" arguments="true"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_ternary_legend_stands_alone()"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirTernary/CheckBox"
           command="set_boolean" arguments="false"/>

  <!-- Rows make a condition. -->
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirFilter/Add"
           command="mousePress" arguments="1,1,0,5,5"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirFilter/Choices"
           command="activate" arguments="PRESSURE"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.a_new_row_hides_nothing()"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirFilter/Row0/High/Slider"
           command="set_int" arguments="50"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirFilter/Add"
           command="mousePress" arguments="1,1,0,5,5"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirFilter/Choices"
           command="activate" arguments="FIPNUM"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirFilter/Row1/Ticks/Tick2"
           command="set_boolean" arguments="false"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_rows_have_made_the_condition()"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirFilter/Row1/Remove"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirFilter/Row0/Remove"
           command="activate" arguments=""/>

  <!-- A fence of two clicks. -->
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/DrawFence"
           command="set_boolean" arguments="true"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mousePress" arguments="(0.42,0.5,1,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseRelease" arguments="(0.42,0.5,1,0,0)"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="200"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mousePress" arguments="(0.58,0.5,1,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseRelease" arguments="(0.58,0.5,1,0,0)"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="200"/>
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/DrawFence"
           command="set_boolean" arguments="false"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_fence_stands_on_the_lowest_layer()"/>

  <!-- A cell, a well, its curves and a map. -->
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/Cell"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.look_down_on_a_cell()"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mousePress" arguments="(0.5,0.5,1,1,0)"/>
  <pqevent object="pqClientMainWindow/centralwidget/MultiViewWidget/CoreWidget/qt_tabwidget_stackedwidget/MultiViewWidget1/Container/Frame.0/CentralWidgetFrame/Viewport"
           command="mouseRelease" arguments="(0.5,0.5,1,0,0)"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="200"/>
  <pqevent object="pqClientMainWindow/pqOutcropCellDock/Body/Chart"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_cell_has_its_history()"/>
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/WellButton"
           command="mousePress" arguments="1,1,0,5,5"/>
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/WellMenu"
           command="activate" arguments="OP_1"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_well_is_framed_beside_the_model()"/>
  <pqevent object="pqClientMainWindow/pqOutcropCellDock/Body/Chart"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_well_has_its_curves()"/>
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/Map"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_map_is_seen_from_above()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_trace_does_it_all_again()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.report()"/>
</pqevents>
