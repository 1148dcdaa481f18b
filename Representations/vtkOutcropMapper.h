#pragma once

#include "Core/Common/Box.h"
#include "Representations/Coloring.h"

#include <vtkMapper.h>
#include <vtkWeakPointer.h>

class vtkHardwareSelector;
class vtkProperty;

/// What Outcrop's mappers share: their input's blocks and colours, the life of GPU memory, hardware
/// selection, and turning an exception into one message.
class vtkOutcropMapper : public vtkMapper
{
public:
  vtkAbstractTypeMacro(vtkOutcropMapper, vtkMapper);

  /// The data whose arrays give the colours.
  void SetBlocks(outcrop::MeshBlocks blocks);
  const outcrop::MeshBlocks& GetBlocks() const { return this->Blocks; }
  outcrop::ColorSettings& GetColorSettings() { return this->ColorChoice; }

  /// In the last pass, through TriangleRuns.h.
  std::size_t GetTrianglesSent() const { return this->TrianglesSent; }

  void Render(vtkRenderer* renderer, vtkActor* actor) override;
  void ReleaseGraphicsResources(vtkWindow* window) override;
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
  virtual void Draw(vtkRenderer& renderer, vtkActor& actor, const outcrop::Coloring& coloring) = 0;
  virtual outcrop::Box GetDrawnBounds() const = 0;

  /// Called with the context current. A subclass's destructor must call ReleaseGpu().
  virtual void FreeGpuMemory() = 0;
  void ReleaseGpu();

  /// The colour of each cell in the selector's current pass; empty if all have the prop's colour.
  outcrop::Buffer<outcrop::Rgba> GetSelectionColors(vtkHardwareSelector& selector) const;

  /// Has `buffers` hold the colours, or with a selector the labels of its pass.
  template <typename Buffers>
  void UploadColors(Buffers& buffers, const outcrop::Coloring& coloring,
    vtkHardwareSelector* selector, outcrop::ShaderOptions& options) const
  {
    coloring.addOptions(options);
    options["SELECTING"] = selector != nullptr;
    if (!selector)
    {
      buffers.color(coloring, this->BlocksVersion);
      return;
    }
    const outcrop::Buffer<outcrop::Rgba> labels = this->GetSelectionColors(*selector);
    if (!labels.empty())
    {
      buffers.label(labels);
    }
    options["SOLID_COLOR"] = labels.empty();
    options["VALUES_ARE_COLORS"] = 1;
    options["VALUES_ON_POINTS"] = 0;
  }

  /// The colours of faces and edges. With a selector, the solid colour is the one it gave the prop.
  static void SetColorUniforms(outcrop::Shader& shader, const outcrop::Coloring& coloring,
    vtkProperty& material, vtkHardwareSelector* selector);

  /// Changes with every SetBlocks().
  std::uint64_t GetBlocksVersion() const { return this->BlocksVersion; }

private:
  outcrop::MeshBlocks Blocks;
  std::uint64_t BlocksVersion = 0;
  outcrop::ColorSettings ColorChoice;
  /// Whose context has the GPU memory.
  vtkWeakPointer<vtkWindow> Window;
  bool HasDrawn = false;
  std::size_t TrianglesSent = 0;
  /// The state in which drawing last failed.
  std::uint64_t FailedState = 0;
};
