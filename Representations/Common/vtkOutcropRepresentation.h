#ifndef vtkOutcropRepresentation_h
#define vtkOutcropRepresentation_h

#include "vtkOutcropRepresentationsModule.h"

#include <vtkNew.h>
#include <vtkPVDataRepresentation.h>
#include <vtkSmartPointer.h>

#include <array>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace outcrop
{
struct MeshBlocks;
class Progress;
} // namespace outcrop
class vtkActor;
class vtkOutcropMapper;
class vtkScalarsToColors;

/// What Outcrop's representations share: the protocol with the view, the animation cache, and the
/// properties of the Display panel. The data stays on the process that has it, and is drawn there.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropRepresentation : public vtkPVDataRepresentation
{
public:
  vtkAbstractTypeMacro(vtkOutcropRepresentation, vtkPVDataRepresentation);

  int ProcessViewRequest(
    vtkInformationRequestKey* request, vtkInformation* inInfo, vtkInformation* outInfo) override;
  void SetVisibility(bool visible) override;
  void MarkModified() override;
  vtkDataObject* GetRenderedDataObject(int port) override;

  using Superclass::SetInputArrayToProcess;
  void SetInputArrayToProcess(
    int index, int port, int connection, int association, const char* name) override;
  void SetLookupTable(vtkScalarsToColors* table);
  void SetMapScalars(bool map);
  void SetInterpolateScalarsBeforeMapping(bool interpolate);
  void SetBlockColorsDistinctValues(int count);

  ///@{
  /// ColorSettings::Isolines describes these.
  void AddIsolineValue(double value);
  void RemoveAllIsolineValues();
  void SetIsolineCount(int count);
  void SetIsolineColor(double red, double green, double blue);
  void SetIsolineWidth(double pixels);
  void SetMagnifyLines(bool magnify);
  ///@}

  /// The milliseconds to aim for while something is dragged. 0 never coarsens the view.
  vtkSetMacro(InteractiveFrameTime, double);
  /// How many pixels of the window, along a side, the last frame shaded as one.
  double GetShadedPixelSize();

  void AddBlockSelector(const char* selector);
  void RemoveAllBlockSelectors();
  void SetBlockColor(const char* selector, double red, double green, double blue);
  void RemoveAllBlockColors();
  void SetBlockOpacity(const char* selector, double opacity);
  void RemoveAllBlockOpacities();

  void SetAmbient(double share);
  void SetDiffuse(double share);
  void SetSpecular(double share);
  void SetSpecularPower(double power);
  void SetAmbientColor(double red, double green, double blue);
  void SetDiffuseColor(double red, double green, double blue);
  void SetSpecularColor(double red, double green, double blue);
  void SetEdgeColor(double red, double green, double blue);
  void SetOpacity(double opacity);
  void SetLineWidth(double pixels);
  void SetPickable(bool pickable);

  void SetPosition(double x, double y, double z);
  void SetScale(double x, double y, double z);
  void SetOrientation(double x, double y, double z);
  void SetOrigin(double x, double y, double z);
  void SetUserTransform(const double matrix[16]);

  vtkOutcropRepresentation(const vtkOutcropRepresentation&) = delete;
  void operator=(const vtkOutcropRepresentation&) = delete;

  /// See vtkOutcropMapper::GetTrianglesSent().
  double GetTrianglesSent();

#ifndef __VTK_WRAP__
  /// A subclass's constructor gives the actor its mapper.
  vtkActor* GetActor() const;
  vtkOutcropMapper* GetMapper() const;
#endif

protected:
  vtkOutcropRepresentation();
  ~vtkOutcropRepresentation() override;

  bool AddToView(vtkView* view) override;
  bool RemoveFromView(vtkView* view) override;
  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestUpdateExtent(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

  /// The input of a port at the time that is shown; null if there is none on this process.
  vtkDataObject* GetShownInput(int port) const;

  /// Brings the mapper up to date, on every process at once. `hasNewBlocks` says that it has been
  /// given other blocks since the last call.
  virtual void Prepare(bool hasNewBlocks) = 0;

  /// Before each frame, on the processes that draw it. A handle can move without an update.
  virtual void PrepareFrame() {}

#ifndef __VTK_WRAP__
  /// What the mapper gets of the input's blocks.
  virtual outcrop::MeshBlocks ShapeBlocks(outcrop::MeshBlocks blocks);
#endif
  /// Has the next update call ShapeBlocks() again.
  void ForgetBlocks()
  {
    this->HasStaleBlocks = true;
  }

  /// Frees all that Prepare() has made.
  virtual void Release() = 0;

  /// Runs long work with a progress bar. False if the user stopped it, or if it failed, which gives
  /// one error that starts with the representation's name.
  bool RunWithProgress(const char* name, const std::function<void(const outcrop::Progress&)>& work);

  /// Gives a warning, unless it has been given since the representation was last shown: an
  /// animation would repeat it at every step. Those of one `kind` count as the same.
  void WarnOnce(const std::string& message, const char* kind = nullptr);

  /// Whether a want of cells is worth a message: not if the user has hidden the blocks that have
  /// some, nor on one of several processes.
  bool ShouldHaveCells() const;

private:
  void UpdateMapper();
  void UpdateBlockLooks();
  void JoinFrame();
  void ReleaseMapper();

  vtkNew<vtkActor> Actor;
  std::vector<std::string> BlockSelectors{ "/" };
  std::vector<std::string> ColorSelectors;
  std::vector<std::array<double, 3>> BlockColors;
  std::vector<std::string> OpacitySelectors;
  std::vector<double> BlockOpacities;
  bool HasNewLooks = false;
  bool HasStaleBlocks = false;
  int BlockColorsDistinctValues = 7;
  double InteractiveFrameTime = 33;
  /// Of the work since the last frame.
  double WorkSeconds = 0;

  /// The inputs of all ports, by the view's cache key. It has several while an animation is cached.
  std::map<double, std::vector<vtkSmartPointer<vtkDataObject>>> Inputs;
  /// What the mapper's blocks were taken from.
  vtkSmartPointer<vtkDataObject> MappedInput;
  std::vector<std::string> MappedSelectors;
  std::set<std::string> GivenMessages;
};

#endif
