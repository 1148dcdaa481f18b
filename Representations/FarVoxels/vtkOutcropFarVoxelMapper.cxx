#include "Representations/FarVoxels/vtkOutcropFarVoxelMapper.h"

#include "Core/Common/Hash.h"
#include "Filters/Common/Ranks.h"
#include "Representations/Common/Lighting.h"
#include "Representations/FarVoxels/FarVoxelPalette.h"
#include "Representations/FarVoxels/FarVoxelScene.h"

#include <vtkActor.h>
#include <vtkObjectFactory.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

#include <map>

using namespace outcrop;
using namespace outcrop::farvox;

struct vtkOutcropFarVoxelMapper::Model
{
  MeshBlock block;
  CacheUser* nodes;
  /// Into the coordinates of the data, from those relative to the model's origin.
  AffineMap place;
  /// Its place among the mapper's blocks.
  std::size_t number;

  /// For the solid parts, and for each other layer that has any.
  std::map<Layer, Sieve> sieves{};
  std::shared_ptr<const PartList> parts{};
  /// Of the parts that are shown.
  Boxf bounds{};

  /// In the pass that is being drawn.
  BlockLook look{};
  Palette palette{};
  std::optional<std::uint64_t> paletteKey{};
  Illumination illumination{};
  std::vector<bool> wasSeen{};
  std::optional<Camera> camera{};

  const FarvoxFile& file() const { return nodes->cache().file(); }
  bool isSifted() const { return sieves.at(Layer::Solid).isActive() || sieves.size() > 1; }
  const Hierarchy& hierarchy() const { return nodes->cache().hierarchy(); }
  bool hasScalar(const ArrayChoice& array) const
  {
    return array.name == hierarchy().info.scalarName &&
      array.isOnPoints() != hierarchy().info.isScalarOnCells;
  }
  ModelView placedIn(ModelView view) const
  {
    view.viewFromModel = view.viewFromModel * Matrix::fromRows(place);
    return view;
  }
};

namespace
{

/// Nothing for a transform that flattens the model.
std::optional<Camera> cameraOf(const ModelView& view)
{
  const bool isSound =
    std::isnormal(view.viewFromModel.determinant()) && view.width > 0 && view.height > 0;
  return isSound ? std::optional(view.camera()) : std::nullopt;
}

Illumination illuminationOf(vtkRenderer& renderer, vtkProperty& material, bool hasOwnColor)
{
  const Lighting::Values values = Lighting(renderer, material).values(hasOwnColor);
  Illumination illumination{ {}, values.ambient.as<float>(), values.diffuse.as<float>(),
    values.specular.as<float>(), static_cast<float>(material.GetSpecularPower()) };
  for (const auto& [color, direction] : values.lights)
  {
    illumination.lights.push_back({ -direction.as<float>(), color.as<float>() });
  }
  return illumination;
}

/// Adds what one copy shows where it is the nearest. content(label) tells what a pixel stands for.
template <typename Content>
void addLabels(const ShownCopy& copy, const Content& content, PixelSurvey& survey)
{
  SplatPicture picture;
  splat({ copy }, false, picture);
  const PixelRect& area = picture.area;
  const PixelRect& used = picture.main.used;
  for (int row = used.bottom; row < used.top; ++row)
  {
    for (int column = used.left; column < used.right; ++column)
    {
      const auto& [color, nearness] =
        picture.main.pixels[static_cast<std::size_t>(row - area.bottom) * (area.right - area.left) +
          column - area.left];
      const std::size_t pixel = static_cast<std::size_t>(row) * survey.view.width + column;
      const double distance = survey.view.distanceAt(1 - nearness * 0x1p-30);
      if (color[3] != 0 && !(survey.distances[pixel] <= distance))
      {
        survey.distances[pixel] = distance;
        survey.contents[pixel] = content(color[0] | color[1] << 8 | color[2] << 16);
      }
    }
  }
}

ShownCopy shownCopyOf(const NodeChoice& choice, const ModelView& view, const Palette& palette,
  const Illumination& illumination)
{
  const Matrix& toView = view.viewFromModel;
  return { choice, &palette, &illumination, { toView.row(0), toView.row(1), toView.row(2) } };
}

/// What the budget leaves for nodes, after the hierarchy, the parts' boxes and the frame's buffers.
std::size_t budgetForNodes(std::size_t budget, const Hierarchy& hierarchy)
{
  const std::size_t fixed = hierarchy.recordCount() * 240 +
    hierarchy.partCount * (pointsPerPart(hierarchy.partCount) * 40 + 70) + budget / 6;
  return std::max(budget - std::min(fixed, budget), budget / 4);
}

} // namespace

vtkStandardNewMacro(vtkOutcropFarVoxelMapper);

vtkOutcropFarVoxelMapper::vtkOutcropFarVoxelMapper() = default;

vtkOutcropFarVoxelMapper::~vtkOutcropFarVoxelMapper()
{
  this->DropModels();
}

std::vector<std::string> vtkOutcropFarVoxelMapper::TakeModels()
{
  std::map<const CacheUser*, ReviewedParts> reviews;
  // A model that has only moved keeps what is loaded of it.
  auto earlier = std::exchange(this->Caches, {});
  const std::vector<Model> before = std::exchange(this->Models, {});
  this->Modified();
  for (const MeshBlock& block : this->GetBlocks().blocks)
  {
    const std::optional<PlacedModel> found = placedModel(*block.data);
    if (!found)
    {
      continue;
    }
    const auto usesIt = [&](const auto& user)
    { return user && &user->cache() == found->cache.get(); };
    auto user = std::find_if(this->Caches.begin(), this->Caches.end(), usesIt);
    if (user == this->Caches.end())
    {
      const auto known = std::find_if(earlier.begin(), earlier.end(), usesIt);
      user = this->Caches.insert(user,
        known == earlier.end() ? std::make_unique<CacheUser>(found->cache) : std::move(*known));
    }
    Model model{ block, user->get(), found->place,
      static_cast<std::size_t>(&block - this->GetBlocks().blocks.data()) };
    const ReviewedParts& parts =
      reviews.try_emplace(model.nodes, model.file(), this->Review).first->second;
    model.bounds = parts.bounds.value_or(model.hierarchy().nodes[0].ownedBounds);
    // The sieves need the parts' boxes.
    model.parts = parts.isTranslucent.empty() ? parts.list : model.file().parts();
    for (const auto& [layer, flags] : { std::pair(Layer::Solid, &parts.isSolid),
           std::pair(Layer::Translucent, &parts.isTranslucent),
           std::pair(Layer::Ghost, &parts.isGhost) })
    {
      if (layer == Layer::Solid || !flags->empty())
      {
        model.sieves.try_emplace(layer, model.file()).first->second.showParts(*flags);
      }
    }
    this->Models.push_back(std::move(model));
  }
  if (this->Models.empty())
  {
    this->DropModels();
    return {};
  }
  std::vector<std::string> unmatched = reviews.begin()->second.unmatchedPatterns;
  for (const auto& review : reviews)
  {
    const std::vector<std::string>& own = review.second.unmatchedPatterns;
    const std::set<std::string> lacking(own.begin(), own.end());
    unmatched.erase(std::remove_if(unmatched.begin(), unmatched.end(),
                      [&](const std::string& pattern) { return lacking.count(pattern) == 0; }),
      unmatched.end());
  }
  return unmatched;
}

void vtkOutcropFarVoxelMapper::ClipModels(bool clips)
{
  for (Model& model : this->Models)
  {
    const std::vector<Affine> planes =
      clips ? this->Review.planesFor(model.place) : std::vector<Affine>();
    for (auto& [layer, sieve] : model.sieves)
    {
      sieve.clip(planes);
    }
  }
}

bool vtkOutcropFarVoxelMapper::LacksReserves() const
{
  return std::any_of(this->Models.begin(), this->Models.end(),
    [](const Model& model)
    {
      return model.sieves.at(Layer::Solid).isActive() && model.hierarchy().reserves.empty() &&
        model.hierarchy().statistics.droppedVoxels > 0;
    });
}

void vtkOutcropFarVoxelMapper::DropModels()
{
  if (this->Scene)
  {
    std::exchange(this->Scene, nullptr)->leave(*this);
  }
  this->Models.clear();
  this->Caches.clear();
}

void vtkOutcropFarVoxelMapper::JoinScene(vtkRenderer& renderer)
{
  if (!this->Models.empty())
  {
    this->Scene = FarVoxelScene::join(renderer, *this);
  }
}

Box vtkOutcropFarVoxelMapper::GetDrawnBounds() const
{
  Box bounds;
  for (const Model& model : this->Models)
  {
    bounds.add(model.bounds.empty() ? Box() : placed(model.place, model.bounds));
  }
  return bounds;
}

vtkDataSet* vtkOutcropFarVoxelMapper::GetBoxes(std::optional<unsigned int> flatIndex) const
{
  const auto found = std::find_if(this->Models.begin(), this->Models.end(),
    [&](const Model& model) { return !flatIndex || model.block.flatIndex == flatIndex; });
  return found == this->Models.end() ? nullptr : found->block.data;
}

void vtkOutcropFarVoxelMapper::UpdatePalette(Model& model, const Coloring& coloring)
{
  using Source = Palette::Source;
  const ModelInfo& info = model.hierarchy().info;
  const Colors colors = this->Options.colors;
  if (model.look.color && colors != Colors::Levels)
  {
    const auto [red, green, blue] =
      (255 * *model.look.color + Vec3{ 0.5, 0.5, 0.5 }).as<std::uint8_t>();
    model.palette = { Source::Part, { model.hierarchy().partCount, { red, green, blue, 255 } } };
    model.paletteKey = combineHash(model.hierarchy().partCount, red | green << 8 | blue << 16);
    return;
  }
  if (colors == Colors::Levels || coloring.kind() == Coloring::Kind::Solid)
  {
    model.palette = {};
    model.paletteKey.reset();
    model.palette.source = colors == Colors::Levels ? Source::Node
      : colors == Colors::Model && info.hasColors   ? Source::Model
                                                    : Source::Plain;
    return;
  }
  const std::uint64_t key = combineHash(combineHash(coloring.valuesKey(), coloring.tableKey()),
    combineHash(this->GetMTime(), model.block.flatIndex));
  if (model.paletteKey != key)
  {
    model.palette = paletteOfArray(model.hierarchy(), model.block, this->GetColorSettings());
    model.paletteKey = key;
  }
}

void vtkOutcropFarVoxelMapper::Draw(const Drawing& drawing)
{
  bool hasWork = false;
  for (Model& model : this->Models)
  {
    model.look = drawing.looks.empty() ? BlockLook() : drawing.looks[model.number];
    hasWork = hasWork || model.look.opacity != 0;
    this->UpdatePalette(model, drawing.coloring);
  }
  if (this->Scene && hasWork)
  {
    this->Scene->draw(*this, drawing.actor);
  }
}

std::optional<PixelSurvey> vtkOutcropFarVoxelMapper::SurveyValues(
  vtkRenderer& renderer, vtkActor& actor, const ArrayChoice& array, int /*component*/)
{
  // Any other array has one value for each part.
  if (std::none_of(this->Models.begin(), this->Models.end(),
        [&](const Model& model) { return model.hasScalar(array); }))
  {
    return std::nullopt;
  }
  this->Surveyed = array;
  return this->TakeSurvey(renderer, actor, Coloring(this->GetBlocks(), this->GetColorSettings()),
    Drawing::Purpose::Values);
}

void vtkOutcropFarVoxelMapper::FillSurvey(const Drawing& drawing, PixelSurvey& survey)
{
  // Whichever process draws a part, the first has its cell.
  if (this->Options.isShared && !isFirstRank())
  {
    return;
  }
  this->BeginLoading(true);
  const Illumination unlit;
  for (Model& model : this->Models)
  {
    const ModelView view = model.placedIn(drawing.view);
    const auto camera = cameraOf(view);
    if (!camera || (!drawing.looks.empty() && drawing.looks[model.number].opacity == 0))
    {
      continue;
    }
    const bool hasValues =
      drawing.purpose == Drawing::Purpose::Values && model.hasScalar(this->Surveyed);
    const Palette palette{ hasValues ? Palette::Source::Scalar : Palette::Source::Part };
    const auto choiceOf = [&](Sieve& sieve)
    { return NodeChoice(*model.nodes, *camera, this->Options.pixelError, &sieve); };
    ShownCopy copy = shownCopyOf(choiceOf(model.sieves.at(Layer::Solid)), view, palette, unlit);
    copy.isLabelled = true;
    copy.leastScalar = hasValues
      ? static_cast<float>(rangeOf(meshBlocks(model.block.data), this->Surveyed, 0)[0])
      : 0;
    const auto content = [&](std::uint32_t label) -> double
    {
      if (drawing.purpose == Drawing::Purpose::Cells)
      {
        return static_cast<double>(model.block.firstCell + label);
      }
      return hasValues ? copy.scalarOf(label) : NAN;
    };
    addLabels(copy, content, survey);
    if (model.sieves.count(Layer::Translucent) > 0)
    {
      copy.choice = choiceOf(model.sieves.at(Layer::Translucent));
      addLabels(copy, content, survey);
    }
  }
  this->EndFrame();
}

void vtkOutcropFarVoxelMapper::BeginLoading(bool waits)
{
  std::size_t active = 0;
  for (const Model& model : this->Models)
  {
    active += model.isSifted() ? model.sieves.size() : 0;
  }
  // What is sifted stands in for the nodes, which get the room that it leaves.
  const std::size_t forSieves = this->Options.memoryBudget / 3 * 2;
  std::size_t sifted = 0;
  for (Model& model : this->Models)
  {
    for (auto& [layer, sieve] : model.sieves)
    {
      sifted += sieve.beginFrame(forSieves / std::max<std::size_t>(active, 1));
    }
  }
  for (const auto& user : this->Caches)
  {
    const std::size_t share = (this->Options.memoryBudget - sifted) / this->Caches.size();
    user->beginFrame(budgetForNodes(share, user->cache().hierarchy()), waits);
  }
}

void vtkOutcropFarVoxelMapper::BeginFrame(
  vtkRenderer& renderer, vtkActor& actor, std::vector<FarVoxelCopy>& copies)
{
  this->BeginLoading(this->Options.waits);
  for (Model& model : this->Models)
  {
    if (model.look.opacity == 0)
    {
      continue;
    }
    const ModelView view = model.placedIn({ renderer, actor });
    const std::optional<Camera> before = std::exchange(model.camera, cameraOf(view));
    if (!model.camera)
    {
      continue;
    }
    model.illumination = illuminationOf(
      renderer, *actor.GetProperty(), model.palette.source != Palette::Source::Plain);
    const double error = this->Options.pixelError * this->GetCoarseness().errorFactor;
    for (auto& [layer, sieve] : model.sieves)
    {
      ShownCopy shown = shownCopyOf(
        { *model.nodes, *model.camera, error, &sieve }, view, model.palette, model.illumination);
      shown.opacity = layer == Layer::Ghost ? 0.25F : 1;
      shown.hasOutlines = this->Options.hasOutlines && layer == Layer::Solid;
      copies.push_back(
        { shown, view, &actor, this, model.look.opacity.value_or(actor.GetProperty()->GetOpacity()),
          model.paletteKey.value_or(0), &model.wasSeen, this->Options.waits ? std::nullopt : before,
          layer });
    }
  }
}

void vtkOutcropFarVoxelMapper::EndFrame()
{
  for (const auto& user : this->Caches)
  {
    user->endFrame();
    const std::vector<std::string> damage = user->cache().takeDamage();
    if (!damage.empty())
    {
      vtkWarningMacro(<< damage.front()
                      << (damage.size() > 1
                             ? " So are " + std::to_string(damage.size() - 1) + " more."
                             : "")
                      << " Coarser voxels are drawn there. Copy or build the file again.");
    }
  }
}
