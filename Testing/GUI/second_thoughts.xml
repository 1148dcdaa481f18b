<?xml version="1.0"?>
<pqevents>
  <pqevent object="pqClientMainWindow/menubar"
           command="activate" arguments="menu_View"/>
  <pqevent object="pqClientMainWindow/menubar/menu_View"
           command="activate" arguments="Python Shell"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="import second_thoughts_checks as checks"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.write_a_run()"/>
  <pqevent object="pqClientMainWindow/MainControlsToolbar/actionOpenData"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/FileOpenDialog"
           command="filesSelected" arguments="$PARAVIEW_TEST_ROOT/A.EGRID"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Accept"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/VCRToolbar/actionVCRNextFrame"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/Delete"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/MainControlsToolbar/actionUndo"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.a_deleted_case_comes_back_as_it_was()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.give_a_condition()"/>
  <pqevent object="pqClientMainWindow/propertiesDock/propertiesPanel/scrollArea/qt_scrollarea_viewport/scrollAreaWidgetContents/DisplayFrame/ProxyPanel/ReservoirFilter/Row0/Low/Slider"
           command="set_int" arguments="50"/>
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/Map"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/MainControlsToolbar/actionUndo"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/MainControlsToolbar/actionRedo"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_map_follows_the_condition_also_after_redo()"/>
  <pqevent object="pqClientMainWindow/VCRToolbar/actionVCRFirstFrame"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/Difference"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.select_the_case()"/>
  <pqevent object="pqClientMainWindow/variableToolbar/displayColor/Variables"
           command="activated" arguments="SWAT"/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_difference_shows_the_same_array_at_the_last_step()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.select_the_difference()"/>
  <pqevent object="pqClientMainWindow/OutcropReservoirToolBar/Map"
           command="activate" arguments=""/>
  <pqevent object="pqClientMainWindow" command="pause" arguments="400"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.the_map_of_a_difference_takes_the_place_of_the_first()"/>
  <pqevent object="pqClientMainWindow/pythonShellDock/pythonShell/consoleWidget"
           command="executeCommand" arguments="checks.report()"/>
</pqevents>
