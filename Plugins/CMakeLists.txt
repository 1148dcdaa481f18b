file(GLOB proxies CONFIGURE_DEPENDS XML/*.xml)

set(interfaces)
set(sources)
if(OUTCROP_BUILD_GUI)
  foreach(widget IN ITEMS
      outcrop_condition:pqOutcropConditionWidget
      outcrop_detail_slider:pqOutcropDetailSlider
      outcrop_index_range:pqOutcropIndexRange
      outcrop_name_list:pqOutcropNameList
      outcrop_results_offer:pqOutcropResultsOffer
      outcrop_section_shape:pqOutcropSectionShapeWidget
      outcrop_source_selector:pqOutcropSourceSelector
      outcrop_swing:pqOutcropSwingWidget)
    string(REPLACE ":" ";" widget "${widget}")
    list(POP_FRONT widget type class)
    paraview_plugin_add_property_widget(KIND WIDGET TYPE ${type} CLASS_NAME ${class}
      INTERFACES interface SOURCES generated)
    list(APPEND interfaces ${interface})
    list(APPEND sources ${generated})
  endforeach()
  foreach(class IN ITEMS
      pqOutcropCaseBehavior pqOutcropDeadlockGuard pqOutcropFilterBehavior pqOutcropFarVoxelBehavior
      pqOutcropSectionBehavior pqOutcropSliderBehavior)
    paraview_plugin_add_auto_start(CLASS_NAME ${class}
      STARTUP onStartup SHUTDOWN onShutdown INTERFACES interface SOURCES generated)
    list(APPEND interfaces ${interface})
    list(APPEND sources ${generated})
  endforeach()
  foreach(class IN ITEMS pqOutcropToolBar pqOutcropReservoirToolBar)
    paraview_plugin_add_toolbar(CLASS_NAME ${class} INTERFACES interface SOURCES generated)
    list(APPEND interfaces ${interface})
    list(APPEND sources ${generated})
  endforeach()
  foreach(class IN ITEMS pqOutcropStatisticsDock pqOutcropPartsDock pqOutcropCellDock)
    paraview_plugin_add_dock_window(CLASS_NAME ${class} DOCK_AREA Right
      INTERFACES interface SOURCES generated)
    list(APPEND interfaces ${interface})
    list(APPEND sources ${generated})
  endforeach()
  file(GLOB widgets CONFIGURE_DEPENDS Qt/*.h Qt/*.cxx Workbench/*.h Workbench/*.cxx)
  list(APPEND sources ${widgets})
endif()

paraview_add_plugin(Outcrop
  VERSION "${PROJECT_VERSION}"
  MODULES Outcrop::Filters Outcrop::Readers Outcrop::Representations
  MODULE_FILES
    "${PROJECT_SOURCE_DIR}/Filters/vtk.module"
    "${PROJECT_SOURCE_DIR}/Readers/vtk.module"
    "${PROJECT_SOURCE_DIR}/Representations/vtk.module"
  SERVER_MANAGER_XML ${proxies}
  UI_INTERFACES ${interfaces}
  SOURCES ${sources})
outcrop_keep_out_of_unity(Outcrop)

if(OUTCROP_BUILD_GUI)
  target_include_directories(Outcrop PRIVATE Qt Workbench "${PROJECT_SOURCE_DIR}")
  target_link_libraries(Outcrop PRIVATE ParaView::pqApplicationComponents Outcrop::Core)
  outcrop_warnings(Outcrop)
endif()
