#pragma once

#include "Filters/Reservoir/ReservoirCells.h"
#include "Representations/Common/BlockLookBuffer.h"
#include "Representations/Common/WireTexture.h"
#include "Representations/Common/vtkOutcropMapper.h"
#include "Representations/Reservoir/MeshletGeometry.h"
#include "Representations/Reservoir/PropertyTexture.h"

/// Draws the skin of a reservoir grid at the detail that the view needs, with its cells' values and
/// its lines as textures.
class vtkOutcropReservoirMapper : public vtkOutcropMapper
{
public:
  static vtkOutcropReservoirMapper* New();
  vtkTypeMacro(vtkOutcropReservoirMapper, vtkOutcropMapper);

  /// Null frees all memory.
  void SetScene(std::shared_ptr<const outcrop::reservoir::ReservoirScene> scene);
  const outcrop::reservoir::ReservoirScene* GetScene() const { return this->Scene.get(); }

  struct Style
  {
    outcrop::reservoir::IndexNames IndexArrays;
    double PixelError = 1;
    std::size_t InteractiveTriangles = 0;
    bool FaultsOnly = false;
    bool Ternary = false;
    bool Smooth = false;
    bool LineContrast = false;
  };
  void SetStyle(const Style& style) { this->Chosen = style; }

  bool DrawsFaces() const override { return true; }

  /// Of the last frame.
  std::size_t GetTrianglesDrawn() const;
  std::size_t GetGpuBytes() const;

protected:
  vtkOutcropReservoirMapper() = default;
  ~vtkOutcropReservoirMapper() override;

  void Draw(const outcrop::Drawing& drawing) override;
  void FillExport(vtkPolyData& surface) override;
  outcrop::Box GetDrawnBounds() const override;
  bool HasOpaqueColors() const override;
  void FreeGpuMemory() override;

private:
  /// The scene, or its skin where its meshlets will not do.
  const outcrop::reservoir::ReservoirScene& SceneFor(const outcrop::Drawing& drawing);

  struct Buffers
  {
    explicit Buffers(const outcrop::reservoir::ReservoirScene& scene);

    const outcrop::reservoir::ReservoirScene& Source;
    /// One of these two is set.
    std::optional<outcrop::reservoir::SkinGeometry> Skin;
    std::optional<outcrop::reservoir::MeshletGeometry> Meshlets;
    outcrop::reservoir::PropertyTexture Property;
    outcrop::WireTexture Lines;
    outcrop::BlockLookBuffer Looks;
  };

  std::shared_ptr<const outcrop::reservoir::ReservoirScene> Scene;
  /// Of a scene of meshlets, once it has been needed.
  std::shared_ptr<const outcrop::reservoir::ReservoirScene> SkinScene;
  Style Chosen;
  std::unique_ptr<Buffers> Gpu;
};
