#pragma once

#include "Core/Geometry/Box.h"
#include "Representations/Common/PixelSurvey.h"

#include <vtkMapper.h>
#include <vtkWeakPointer.h>

#include <memory>

class vtkPolyData;

namespace outcrop
{
class FrameDirector;
class SelectionPasses;
} // namespace outcrop

/// What Outcrop's mappers share: their input's blocks and colours, the life of GPU memory, surveys
/// and selection, and turning an exception into one message.
class vtkOutcropMapper : public vtkMapper
{
public:
  vtkAbstractTypeMacro(vtkOutcropMapper, vtkMapper);

  /// The data whose arrays give the colours.
  void SetBlocks(outcrop::MeshBlocks blocks);
  const outcrop::MeshBlocks& GetBlocks() const { return this->Blocks; }
  /// Changes with every SetBlocks().
  std::uint64_t GetBlocksVersion() const { return this->BlocksVersion; }
  outcrop::ColorSettings& GetColorSettings() { return this->ColorChoice; }
  /// By composite index.
  void SetBlockLooks(std::vector<outcrop::BlockLook> looks) { this->Looks = std::move(looks); }
  /// Whether lines grow with a screenshot that is larger than the view.
  void SetMagnifyLines(bool magnify) { this->MagnifyLines = magnify; }

  /// Before each frame. The director may be null.
  void JoinFrame(std::shared_ptr<outcrop::FrameDirector> director, bool isDragged);
  const std::shared_ptr<outcrop::FrameDirector>& GetDirector() const { return this->Director; }
  /// Of the frame that is being drawn, or else of the last one.
  outcrop::raster::Coarseness GetCoarseness() const;

  /// In the last pass, through TriangleRuns.h.
  std::size_t GetTrianglesSent() const { return this->TrianglesSent; }

  /// Of the last frame's view, between frames. If that fails, it says why and covers nothing.
  outcrop::PixelSurvey SurveyCells(vtkRenderer& renderer, vtkActor& actor);
  /// The same for a component of an array, or with -1 its magnitude. Nothing if what is drawn are
  /// simply the values of the cells.
  virtual std::optional<outcrop::PixelSurvey> SurveyValues(
    vtkRenderer& renderer, vtkActor& actor, const outcrop::ArrayChoice& array, int component);

  /// Whether it draws the faces of the input's cells, and so their points.
  virtual bool DrawsFaces() const { return false; }

  void Render(vtkRenderer* renderer, vtkActor* actor) override;
  void ReleaseGraphicsResources(vtkWindow* window) override;
  bool HasOpaqueGeometry() override;
  bool HasTranslucentPolygonalGeometry() override;
  bool GetSupportsSelection() override { return true; }

  using vtkMapper::GetBounds;
  double* GetBounds() override;

  vtkOutcropMapper(const vtkOutcropMapper&) = delete;
  void operator=(const vtkOutcropMapper&) = delete;

protected:
  vtkOutcropMapper();
  ~vtkOutcropMapper() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;

  /// May throw. Nothing is drawn then until the mapper or the values it colours by change.
  virtual void Draw(const outcrop::Drawing& drawing) = 0;
  /// The same for a survey, which by default is drawn like a picture.
  virtual void FillSurvey(const outcrop::Drawing& drawing, outcrop::PixelSurvey& survey);
  /// The polygons for an exported scene. By default it throws an Error that says that there are
  /// none.
  virtual void FillExport(vtkPolyData& surface);
  static void RefuseExport();
  /// Those are the outer faces of some cells of the blocks, or with null of all.
  void FillExportWithFaces(vtkPolyData& surface, const outcrop::Buffer<std::uint32_t>* cells);
  virtual outcrop::Box GetDrawnBounds() const = 0;
  virtual bool HasOpaqueColors() const;
  /// The values in curved cells may truly lie beyond those of their points.
  virtual bool DrawsCurvedCells() const { return false; }

  /// ParaView keeps the near plane a thousandth as far away as the far end of the bounds. If what
  /// is drawn within them comes nearer than that, it is drawn again for the space before that
  /// plane.
  virtual bool ReachesBeforeNearPlane(const outcrop::ModelView& /*view*/) const { return false; }

  /// Called with the context current. A subclass's destructor must call ReleaseGpu().
  virtual void FreeGpuMemory() = 0;
  void ReleaseGpu();

  /// Between frames.
  outcrop::PixelSurvey TakeSurvey(vtkRenderer& renderer, vtkActor& actor,
    const outcrop::Coloring& coloring, outcrop::Drawing::Purpose purpose);

  /// For the colours and the lights.
  static outcrop::ShaderOptions OptionsOf(const outcrop::Drawing& drawing);
  static void SetUniforms(outcrop::Shader& shader, const outcrop::Drawing& drawing);

  /// Has `buffers` hold the colours, the values or the labels of the cells.
  template <typename Buffers>
  void UploadColors(Buffers& buffers, const outcrop::Drawing& drawing) const
  {
    drawing.purpose == outcrop::Drawing::Purpose::Cells
      ? buffers.label(outcrop::cellLabels(this->Blocks.cellCount))
      : buffers.color(drawing.coloring, this->BlocksVersion);
  }

private:
  outcrop::BlockLook LookOf(const outcrop::MeshBlock& block) const;
  outcrop::Drawing Plan(vtkRenderer& renderer, vtkActor& actor, const outcrop::ModelView& view,
    const outcrop::Coloring& coloring, outcrop::Drawing::Purpose purpose) const;
  std::vector<outcrop::ModelView> SlabsOf(const outcrop::ModelView& view) const;
  void DrawPicture(outcrop::Drawing drawing);
  void Attempt(const outcrop::Drawing& drawing, const std::function<void()>& work);

  outcrop::MeshBlocks Blocks;
  std::uint64_t BlocksVersion = 0;
  outcrop::ColorSettings ColorChoice;
  std::vector<outcrop::BlockLook> Looks;
  std::shared_ptr<outcrop::FrameDirector> Director;
  bool Dragged = false;
  bool MagnifyLines = false;
  /// From the selector's first pass until the next picture.
  std::unique_ptr<outcrop::SelectionPasses> Selection;
  /// Whose context has the GPU memory.
  vtkWeakPointer<vtkWindow> Window;
  bool HasDrawn = false;
  std::size_t TrianglesSent = 0;
  /// The state in which drawing last failed.
  std::uint64_t FailedState = 0;
};
