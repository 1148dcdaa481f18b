#ifndef vtkOutcropReservoirRepresentation_h
#define vtkOutcropReservoirRepresentation_h

#include "Representations/Common/vtkOutcropRepresentation.h"

#include <memory>

/// Shows a grid of hexahedra with I, J and K at the detail that the view needs, with filters on the
/// indices and on the values of an array.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropReservoirRepresentation
  : public vtkOutcropRepresentation
{
public:
  static vtkOutcropReservoirRepresentation* New();
  vtkTypeMacro(vtkOutcropReservoirRepresentation, vtkOutcropRepresentation);

  void SetReservoirPixelError(double pixels);
  void SetReservoirInteractiveTriangles(int count);
  /// 0 none, 1 all lines, 2 faults only.
  void SetReservoirWireframe(int mode);
  void SetReservoirSmoothing(bool smooth);
  void SetReservoirTernary(bool ternary);
  /// Lines are darker or lighter than their cell, in place of the edge colour.
  void SetReservoirLineContrast(bool hasContrast);
  void SetReservoirDate(bool isShown);
  void SetReservoirLegendColor(double red, double green, double blue);

  void SetReservoirIArray(const char* name) { this->SetIndexArray(0, name); }
  void SetReservoirJArray(const char* name) { this->SetIndexArray(1, name); }
  void SetReservoirKArray(const char* name) { this->SetIndexArray(2, name); }

  /// An end that is 0 is open.
  void SetReservoirIRange(int first, int last) { this->SetRange(0, first, last); }
  void SetReservoirJRange(int first, int last) { this->SetRange(1, first, last); }
  void SetReservoirKRange(int first, int last) { this->SetRange(2, first, last); }

  void SetReservoirISlices(const char* list) { this->SetSlices(0, list); }
  void SetReservoirJSlices(const char* list) { this->SetSlices(1, list); }
  void SetReservoirKSlices(const char* list) { this->SetSlices(2, list); }

  /// A condition on cell arrays, such as `SOIL > 0.4 and FIPNUM in (1, 3)`.
  void SetReservoirFilter(const char* condition);
  /// Of cells. An empty name, or "None", turns the filter off.
  void SetReservoirFilterArray(const char* name);
  void SetReservoirFilterRange(double low, double high);

  /// Of the last frame.
  double GetReservoirTriangles();
  double GetReservoirGpuBytes();
  /// How often the visible faces have been found anew.
  vtkGetMacro(ReservoirBuilds, int);

protected:
  vtkOutcropReservoirRepresentation();
  ~vtkOutcropReservoirRepresentation() override;

  void Prepare(bool hasNewBlocks) override;
  void PrepareFrame() override;
  void Release() override;

private:
  void SetIndexArray(int axis, const char* name);
  void SetRange(int axis, int first, int last);
  void SetSlices(int axis, const char* list);
  void PrepareTopology();
  void PrepareScene();

  int ReservoirBuilds = 0;

  struct Settings;
  struct State;
  std::unique_ptr<Settings> Chosen;
  std::unique_ptr<State> Prepared;
};

#endif
