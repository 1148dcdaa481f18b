#pragma once

// All that the code does differently for one version of ParaView than for another. The build's own
// differences are in CMake/Compatibility.cmake.

#include <vtkCellArray.h>
#include <vtkIdList.h>
#include <vtkIdTypeArray.h>
#include <vtkNew.h>
#include <vtkPlane.h>
#include <vtkUnsignedCharArray.h>
#include <vtkUnstructuredGrid.h>
#include <vtkVersion.h>

#include <vector>

// By the VTK that each has.
#define OUTCROP_SINCE_PARAVIEW_5_13 (VTK_VERSION_NUMBER >= VTK_VERSION_CHECK(9, 3, 20240617))
#define OUTCROP_SINCE_PARAVIEW_6_0 (VTK_VERSION_NUMBER >= VTK_VERSION_CHECK(9, 5, 0))
#define OUTCROP_SINCE_PARAVIEW_6_1 (VTK_VERSION_NUMBER >= VTK_VERSION_CHECK(9, 6, 0))

// 6.1 has moved IsLinear() and GetClassNameFromTypeId() to a class of their own.
#if OUTCROP_SINCE_PARAVIEW_6_1
#include <vtkCellTypeUtilities.h>
#else
#include <vtkCellTypes.h>
#endif

// Until 6.0 only ParaView's subclass of vtkPlane has an offset.
#if !OUTCROP_SINCE_PARAVIEW_6_0
#include <vtkPVPlane.h>
#endif

namespace outcrop
{

#if OUTCROP_SINCE_PARAVIEW_6_1
using CellTypes = vtkCellTypeUtilities;
#else
using CellTypes = vtkCellTypes;
#endif

/// 5.13 has renamed the property that moves a display.
constexpr const char* translationProperty =
  OUTCROP_SINCE_PARAVIEW_5_13 ? "Translation" : "Position";

/// How far the plane of a plane proxy is pushed along its normal.
inline double offsetOf(vtkPlane& plane)
{
#if OUTCROP_SINCE_PARAVIEW_6_0
  return plane.GetOffset();
#else
  auto* pushed = vtkPVPlane::SafeDownCast(&plane);
  return pushed ? pushed->GetOffset() : 0;
#endif
}

/// From 6.1 on, a grid whose cells are all of one type has a constant here, and no bytes.
inline vtkDataArray* cellTypesOf(vtkUnstructuredGrid& grid)
{
#if OUTCROP_SINCE_PARAVIEW_6_1
  return grid.GetCellTypes();
#else
  return grid.GetCellTypesArray();
#endif
}

/// Unlike SetCells() with two arguments, this does not search the types for polyhedra. Those have
/// the faces that they have in `facesFrom`. 5.13 has changed how faces are kept.
inline void setCells(vtkUnstructuredGrid& grid, vtkUnsignedCharArray* types, vtkCellArray* cells,
  vtkUnstructuredGrid* facesFrom = nullptr)
{
#if OUTCROP_SINCE_PARAVIEW_5_13
  grid.SetPolyhedralCells(types, cells,
    facesFrom ? facesFrom->GetPolyhedronFaceLocations() : nullptr,
    facesFrom ? facesFrom->GetPolyhedronFaces() : nullptr);
#else
  grid.SetCells(types, cells, facesFrom ? facesFrom->GetFaceLocations() : nullptr,
    facesFrom ? facesFrom->GetFaces() : nullptr);
#endif
}

/// Reads the faces of a grid's polyhedra. Each thread needs its own. From 5.13 on they are two cell
/// arrays, and GetFaces() is a copy that any call may make anew.
class PolyhedronReader
{
public:
  /// The arrays that hold them; none without polyhedra.
  static std::vector<vtkDataArray*> arraysOf(vtkUnstructuredGrid& grid)
  {
#if OUTCROP_SINCE_PARAVIEW_5_13
    vtkCellArray* faces = grid.GetPolyhedronFaces();
    vtkCellArray* ofCells = grid.GetPolyhedronFaceLocations();
    if (faces && ofCells && faces->GetNumberOfCells() > 0)
    {
      return { faces->GetOffsetsArray(), faces->GetConnectivityArray(), ofCells->GetOffsetsArray(),
        ofCells->GetConnectivityArray() };
    }
#else
    if (grid.GetFaces() && grid.GetFaceLocations())
    {
      return { grid.GetFaces(), grid.GetFaceLocations() };
    }
#endif
    return {};
  }

  /// How many faces and corners of faces all polyhedra have.
  static std::size_t sizeOf(vtkUnstructuredGrid& grid)
  {
    const std::vector<vtkDataArray*> arrays = arraysOf(grid);
    return arrays.empty() ? 0
                          : arrays[0]->GetNumberOfValues() +
        (OUTCROP_SINCE_PARAVIEW_5_13 ? arrays[1]->GetNumberOfValues() : 0);
  }

  /// Calls visit(points, count) for each face of a cell. False if its list of faces is cut short.
  template <typename Visit>
  bool read(vtkUnstructuredGrid& grid, vtkIdType cell, const Visit& visit)
  {
#if OUTCROP_SINCE_PARAVIEW_5_13
    vtkCellArray* faces = grid.GetPolyhedronFaces();
    vtkCellArray* ofCells = grid.GetPolyhedronFaceLocations();
    if (!faces || !ofCells || cell >= ofCells->GetNumberOfCells())
    {
      return true;
    }
    const auto fetch = [](vtkCellArray& lists, vtkIdType index, vtkIdList* ids)
    {
      const bool isWhole = index >= 0 && index < lists.GetNumberOfCells() &&
        lists.GetOffset(index) >= 0 && lists.GetOffset(index) <= lists.GetOffset(index + 1) &&
        lists.GetOffset(index + 1) <= lists.GetNumberOfConnectivityIds();
      isWhole ? lists.GetCellAtId(index, ids) : ids->Reset();
      return isWhole;
    };
    bool isWhole = fetch(*ofCells, cell, faces_);
    for (const vtkIdType face : *faces_)
    {
      isWhole = isWhole && fetch(*faces, face, points_);
      visit(points_->GetPointer(0), points_->GetNumberOfIds());
    }
    return isWhole;
#else
    const vtkIdType* at = grid.GetFaces(cell);
    if (!at)
    {
      return true;
    }
    const vtkIdType* end = grid.GetFaces()->GetPointer(0) + grid.GetFaces()->GetNumberOfValues();
    const auto isCount = [&] { return at < end && *at >= 0 && *at < end - at; };
    if (!isCount())
    {
      return false;
    }
    for (vtkIdType faces = *at++; faces > 0; --faces, at += *at + 1)
    {
      if (!isCount())
      {
        return false;
      }
      visit(at + 1, *at);
    }
    return true;
#endif
  }

#if OUTCROP_SINCE_PARAVIEW_5_13
private:
  vtkNew<vtkIdList> faces_;
  vtkNew<vtkIdList> points_;
#endif
};

} // namespace outcrop
