#pragma once

#include "Core/Sections/Shapes/QuadSection.h"
#include "Representations/Common/Matrix.h"

#include <vtkNew.h>
#include <vtkSmartPointer.h>

class vtkActor;
class vtkRenderer;

namespace outcrop::sections
{

class LabelProp;

/// Draws marks: their lines in the scene, and their text over it. Text that would cover earlier
/// text is left out.
class Marks
{
public:
  /// Text that is `isBacked` stands on a plate, so that it can be read on any colour.
  explicit Marks(bool isBacked = false);
  ~Marks();

  void addTo(vtkRenderer& renderer);
  void removeFrom(vtkRenderer& renderer);

  void set(const std::vector<Mark>& marks);
  /// Call it before each frame.
  void place(const Matrix& worldFromMarks, bool isShown);
  void setColor(Vec3 color);
  void setFontSize(int points);

private:
  vtkNew<vtkActor> lines_;
  vtkSmartPointer<LabelProp> labels_;
};

} // namespace outcrop::sections
