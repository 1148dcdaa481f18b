#include "Representations/vtkOutcropFarVoxelMapper.h"

#include "Core/Common/Hash.h"
#include "Representations/FarVoxelPalette.h"
#include "Representations/FarVoxelScene.h"
#include "Representations/Lighting.h"

#include <vtkHardwareSelector.h>
#include <vtkObjectFactory.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

using namespace outcrop;

struct vtkOutcropFarVoxelMapper::Model
{
  MeshBlock block;
  farvox::CacheUser* nodes;
  /// Into the coordinates of the data, from those relative to the model's origin.
  Matrix place;

  farvox::Palette palette{};
  std::optional<std::uint64_t> paletteKey{};
  farvox::Illumination illumination{};
  std::vector<bool> wasSeen{};
  std::optional<farvox::Viewpoint> viewpoint{};

  const farvox::Hierarchy& hierarchy() const { return nodes->cache().hierarchy(); }
};

namespace
{

/// Nothing for a transform that flattens the model.
std::optional<farvox::Viewpoint> viewpointOf(const ModelView& view, double modelSize)
{
  const Matrix& toView = view.viewFromModel;
  const Matrix columns = toView.transposed();
  const double scale =
    std::max({ length(columns.row(0)), length(columns.row(1)), length(columns.row(2)) });
  if (!std::isnormal(toView.determinant()) || view.width <= 0 || view.height <= 0)
  {
    return std::nullopt;
  }
  const Matrix clip = view.clipFromView * toView;
  const double pixels = std::max(view.width * std::abs(view.clipFromView.row(0).x),
    view.height * std::abs(view.clipFromView.row(1).y));
  return farvox::Viewpoint{ { clip.wholeRow(0), clip.wholeRow(1), clip.wholeRow(2),
                              clip.wholeRow(3) },
    view.width, view.height, scale * pixels / 2,
    toView.inverse().point({ 0, 0, view.isParallel ? 1e6 * scale * modelSize : 0 }) };
}

farvox::Illumination illuminationOf(vtkRenderer& renderer, vtkProperty& material, bool hasOwnColor)
{
  const Lighting::Values values = Lighting(renderer, material).values(hasOwnColor);
  farvox::Illumination illumination{ {}, values.ambient.as<float>(), values.diffuse.as<float>(),
    values.specular.as<float>(), static_cast<float>(material.GetSpecularPower()) };
  for (const auto& [color, direction] : values.lights)
  {
    illumination.lights.push_back({ -direction.as<float>(), color.as<float>() });
  }
  return illumination;
}

/// A part's number is that of its cell in the input.
void labelParts(vtkHardwareSelector& selector, unsigned int flatIndex, farvox::ShownCopy& copy)
{
  const float* color = selector.GetPropColorValue();
  const auto byte = [&](int channel) { return std::lround(255 * color[channel]) << 8 * channel; };
  switch (selector.GetCurrentPass())
  {
    case vtkHardwareSelector::COMPOSITE_INDEX_PASS:
      copy.label = flatIndex;
      break;
    case vtkHardwareSelector::PROCESS_PASS:
      // Whichever process draws a part, the first has its cell.
      copy.label = 1;
      break;
    case vtkHardwareSelector::CELL_ID_LOW24:
      copy.labelPerPart = 1;
      [[fallthrough]];
    case vtkHardwareSelector::CELL_ID_HIGH24:
      copy.label = 0;
      break;
    default:
      copy.label = byte(0) | byte(1) | byte(2);
  }
}

/// What the budget leaves for nodes, after the hierarchy, the parts' boxes and the frame's buffers.
std::size_t budgetForNodes(std::size_t budget, const farvox::Hierarchy& hierarchy)
{
  const std::size_t fixed =
    hierarchy.nodes.size() * 160 + hierarchy.info.parts.size() * 450 + budget / 6;
  return std::max(budget - std::min(fixed, budget), budget / 4);
}

} // namespace

vtkStandardNewMacro(vtkOutcropFarVoxelMapper);

vtkOutcropFarVoxelMapper::vtkOutcropFarVoxelMapper() = default;

vtkOutcropFarVoxelMapper::~vtkOutcropFarVoxelMapper()
{
  this->DropModels();
}

void vtkOutcropFarVoxelMapper::TakeModels()
{
  // A model that has only moved keeps what is loaded of it.
  auto earlier = std::exchange(this->Caches, {});
  this->Models.clear();
  this->Modified();
  for (const MeshBlock& block : this->GetBlocks().blocks)
  {
    const std::optional<PlacedModel> placed = placedModel(*block.data);
    if (!placed)
    {
      continue;
    }
    const auto usesIt = [&](const auto& user)
    { return user && &user->cache() == placed->cache.get(); };
    auto user = std::find_if(this->Caches.begin(), this->Caches.end(), usesIt);
    if (user == this->Caches.end())
    {
      const auto known = std::find_if(earlier.begin(), earlier.end(), usesIt);
      user = this->Caches.insert(user,
        known == earlier.end() ? std::make_unique<farvox::CacheUser>(placed->cache)
                               : std::move(*known));
    }
    Model model{ block, user->get(), {} };
    for (int index = 0; index < 12; ++index)
    {
      const Affine& row = placed->place[index / 4];
      model.place.elements[index] = index % 4 == 3 ? row.constant : row.slope[index % 4];
    }
    this->Models.push_back(std::move(model));
  }
  if (this->Models.empty())
  {
    this->DropModels();
  }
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
    for (int corner = 0; corner < 8; ++corner)
    {
      bounds.add(
        model.place.point(model.hierarchy().nodes[0].ownedBounds.corner(corner).as<double>()));
    }
  }
  return bounds;
}

const char* vtkOutcropFarVoxelMapper::GetPartName(unsigned int flatIndex, std::size_t part) const
{
  for (const Model& model : this->Models)
  {
    if (model.block.flatIndex == flatIndex && part < model.hierarchy().info.parts.size())
    {
      return model.hierarchy().info.parts[part].name.c_str();
    }
  }
  return nullptr;
}

void vtkOutcropFarVoxelMapper::UpdatePalette(Model& model, const Coloring& coloring)
{
  using Source = farvox::Palette::Source;
  const farvox::ModelInfo& info = model.hierarchy().info;
  const Colors colors = this->Options.colors;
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
    model.palette = paletteOfArray(info, model.block, this->GetColorSettings());
    model.paletteKey = key;
  }
}

void vtkOutcropFarVoxelMapper::Draw(
  vtkRenderer& /*renderer*/, vtkActor& actor, const Coloring& coloring)
{
  for (Model& model : this->Models)
  {
    this->UpdatePalette(model, coloring);
  }
  if (this->Scene)
  {
    this->Scene->draw(*this, actor);
  }
}

void vtkOutcropFarVoxelMapper::BeginFrame(
  vtkRenderer& renderer, vtkActor& actor, std::vector<FarVoxelCopy>& copies)
{
  for (const auto& user : this->Caches)
  {
    const std::size_t share = this->Options.memoryBudget / this->Caches.size();
    user->beginFrame(budgetForNodes(share, user->cache().hierarchy()), this->Options.waits);
  }
  vtkHardwareSelector* selector = renderer.GetSelector();
  for (Model& model : this->Models)
  {
    ModelView view(renderer, actor);
    view.viewFromModel = view.viewFromModel * model.place;
    const std::optional<farvox::Viewpoint> before =
      std::exchange(model.viewpoint, viewpointOf(view, model.hierarchy().cube.side));
    if (!model.viewpoint)
    {
      continue;
    }
    model.illumination = selector ? farvox::Illumination()
                                  : illuminationOf(renderer, *actor.GetProperty(),
                                      model.palette.source != farvox::Palette::Source::Plain);
    const Matrix& toView = view.viewFromModel;
    farvox::ShownCopy shown{ { *model.nodes, *model.viewpoint, this->Options.pixelError },
      &model.palette, &model.illumination, { toView.row(0), toView.row(1), toView.row(2) }, {}, 0 };
    if (selector)
    {
      labelParts(*selector, model.block.flatIndex, shown);
    }
    copies.push_back({ shown, view, &actor, this, model.paletteKey.value_or(0), &model.wasSeen,
      this->Options.waits ? std::nullopt : before });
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
