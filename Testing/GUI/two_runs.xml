<?xml version="1.0"?>
<pqevents>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menu_View"/>
  <pqevent object="pqClientMainWindow/menubar/menu_View"
           command="activate" arguments="Python Shell"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="import two_runs_checks as checks"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.write_two_runs()"/>
  <pqevent object="pqClientMainWindow/MainControlsToolbar/actionOpenData"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/FileOpenDialog"
           command="filesSelected" arguments="$PARAVIEW_TEST_ROOT/A.EGRID"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/CompareButton"
           command="mousePress" arguments="1,1,0,5,5"/>
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/CompareMenu"
           command="activate" arguments="Open Another Run..."/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/FileOpenDialog"
           command="filesSelected" arguments="$PARAVIEW_TEST_ROOT/B.EGRID"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirKRange/First/Slider"
           command="set_int" arguments="2"/>
  <pqevent object="pqClientMainWindow/variableToolbar/displayColor/Variables"
           command="activated" arguments="SWAT"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_second_view_follows_the_first()"/>
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/Difference"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_difference_is_of_the_two()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_trace_keeps_them_linked()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.a_state_keeps_them_linked()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.report()"/>
</pqevents>
