#pragma once

#include "Representations/Common/BlockLookBuffer.h"
#include "Representations/Common/WireTexture.h"
#include "Representations/Common/vtkOutcropMapper.h"
#include "Representations/Wireframe/LimitBuffer.h"
#include "Representations/Wireframe/WireBuffers.h"

/// Draws faces with their outlines in one pass, from a mipmapped texture of half a line. It is all
/// of Textured Wireframe, and the outside of a cut-out.
class vtkOutcropSkinMapper : public vtkOutcropMapper
{
public:
  static vtkOutcropSkinMapper* New();
  vtkTypeMacro(vtkOutcropSkinMapper, vtkOutcropMapper);

  /// Made from the blocks. Null frees its memory.
  void SetSkin(std::shared_ptr<const outcrop::WireMesh> skin);
  const outcrop::WireMesh* GetSkin() const { return this->Skin.get(); }

  virtual std::size_t GetGpuBytes() const;
  bool DrawsFaces() const override { return true; }

protected:
  vtkOutcropSkinMapper() = default;
  ~vtkOutcropSkinMapper() override;

  void Draw(const outcrop::Drawing& drawing) override;
  outcrop::Box GetDrawnBounds() const override;
  void FreeGpuMemory() override;

  /// All of the skin, or with `part` only that.
  void DrawSkin(const outcrop::Drawing& drawing, const outcrop::CutSkin* part,
    const outcrop::SectionLimits& limits);

private:
  std::shared_ptr<const outcrop::WireMesh> Skin;
  std::optional<outcrop::WireBuffers> SkinBuffers;
  std::optional<outcrop::WireTexture> Lines;
  std::optional<outcrop::LimitBuffer> SkinLimits;
  std::optional<outcrop::BlockLookBuffer> SkinLooks;
};
