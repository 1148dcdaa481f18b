#pragma once

#include "Filters/FarVoxels/PartBoxes.h"
#include "Representations/Common/vtkOutcropMapper.h"
#include "Representations/FarVoxels/FarVoxelCopy.h"
#include "Representations/FarVoxels/FarVoxelReview.h"

namespace outcrop::farvox
{
class FarVoxelScene;
}

/// The Far Voxels models among the blocks of one input. The renderer's FarVoxelScene draws them.
class vtkOutcropFarVoxelMapper : public vtkOutcropMapper
{
public:
  static vtkOutcropFarVoxelMapper* New();
  vtkTypeMacro(vtkOutcropFarVoxelMapper, vtkOutcropMapper);

  enum class Colors
  {
    Model,
    Solid,
    Levels
  };
  enum class Renderer
  {
    Automatic,
    OpenGl,
    Software
  };
  struct
  {
    double pixelError = 1;
    Colors colors = Colors::Model;
    Renderer renderer = Renderer::Automatic;
    bool hasOutlines = false;
    /// In bytes.
    std::size_t memoryBudget = 0;
    std::size_t gpuBudget = 0;
    /// Whether a frame reads what it lacks from the disk, or makes do with what is there.
    bool waits = true;
    /// Whether the other processes draw the same models, so that this one draws only its share.
    bool isShared = false;
  } Options;
  /// Its patterns count from the next TakeModels() on, and its shapes from the next ClipModels().
  outcrop::farvox::ReviewSettings Review;

  /// Finds the models in the blocks, and returns the patterns that match no part of any. Throws as
  /// placedModel() does.
  std::vector<std::string> TakeModels();
  /// Throws as ReviewSettings does.
  void ClipModels(bool clips);
  /// Whether a model is slow to review, as its file is of version 1.
  bool LacksReserves() const;
  void DropModels();
  /// Before each frame.
  void JoinScene(vtkRenderer& renderer);
  const outcrop::farvox::FarVoxelScene* GetScene() const { return this->Scene; }

  ///@{
  /// For the scene, around its drawing.
  void BeginFrame(
    vtkRenderer& renderer, vtkActor& actor, std::vector<outcrop::farvox::FarVoxelCopy>& copies);
  void EndFrame();
  ///@}

  const std::vector<std::unique_ptr<outcrop::farvox::CacheUser>>& GetCaches() const
  {
    return this->Caches;
  }
  /// Of the model in a block, or without one of the first model. Null if there is none.
  vtkDataSet* GetBoxes(std::optional<unsigned int> flatIndex) const;

  std::optional<outcrop::PixelSurvey> SurveyValues(vtkRenderer& renderer, vtkActor& actor,
    const outcrop::ArrayChoice& array, int component) override;

protected:
  vtkOutcropFarVoxelMapper();
  ~vtkOutcropFarVoxelMapper() override;

  void Draw(const outcrop::Drawing& drawing) override;
  void FillSurvey(const outcrop::Drawing& drawing, outcrop::PixelSurvey& survey) override;
  outcrop::Box GetDrawnBounds() const override;
  void FreeGpuMemory() override {}

private:
  struct Model;
  void UpdatePalette(Model& model, const outcrop::Coloring& coloring);
  void BeginLoading(bool waits);

  std::vector<Model> Models;
  /// Whose values are being surveyed.
  outcrop::ArrayChoice Surveyed;
  /// One for each file, however often it is placed.
  std::vector<std::unique_ptr<outcrop::farvox::CacheUser>> Caches;
  vtkSmartPointer<outcrop::farvox::FarVoxelScene> Scene;
};
