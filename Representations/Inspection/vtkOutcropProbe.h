#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkObject.h>

#include <cmath>
#include <memory>
#include <string>

class vtkPVView;

/// What a view's last frame shows of meshes and sections at a pixel.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropProbe : public vtkObject
{
public:
  static vtkOutcropProbe* New();
  vtkTypeMacro(vtkOutcropProbe, vtkObject);

  void SetView(vtkPVView* view);
  /// From the lower left corner.
  vtkSetVector2Macro(Pixel, int);

  /// Looks. Every process must call it.
  void Update();

  /// -1 if nothing is there. It counts within its block.
  vtkGetMacro(CellId, double);
  vtkGetMacro(BlockId, int);
  /// In the coordinates of the data, as deformed.
  vtkGetVector3Macro(Position, double);
  /// Of the array that gives the colour, or NaN.
  vtkGetMacro(Value, double);
  const char* GetArrayName() { return this->ArrayName.c_str(); }

protected:
  vtkOutcropProbe();
  ~vtkOutcropProbe() override;

private:
  void ForgetFrame();

  int Pixel[2]{};
  double CellId = -1;
  int BlockId = 0;
  double Position[3]{ NAN, NAN, NAN };
  double Value = NAN;
  std::string ArrayName;

  struct State;
  std::unique_ptr<State> Kept;
};
