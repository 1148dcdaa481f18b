#include "Representations/Reservoir/vtkOutcropReservoirMapper.h"

#include "EmbeddedShaders.h"
#include "Filters/Reservoir/Saturations.h"
#include "Representations/Common/ExportedSurface.h"
#include "Representations/Common/Lighting.h"
#include "Representations/Frames/Driver.h"

#include <vtkObjectFactory.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkProperty.h>

using namespace outcrop;
using namespace outcrop::reservoir;

vtkStandardNewMacro(vtkOutcropReservoirMapper);

vtkOutcropReservoirMapper::Buffers::Buffers(const ReservoirScene& scene)
  : Source(scene)
  , Property(scene)
{
  if (scene.meshlets)
  {
    this->Meshlets.emplace(*scene.meshlets);
  }
  else
  {
    this->Skin.emplace(scene.skin);
  }
}

vtkOutcropReservoirMapper::~vtkOutcropReservoirMapper()
{
  this->ReleaseGpu();
}

void vtkOutcropReservoirMapper::SetScene(std::shared_ptr<const ReservoirScene> scene)
{
  this->ReleaseGpu();
  this->Scene = std::move(scene);
  this->SkinScene = nullptr;
  this->Modified();
}

void vtkOutcropReservoirMapper::FreeGpuMemory()
{
  this->Gpu.reset();
}

std::size_t vtkOutcropReservoirMapper::GetTrianglesDrawn() const
{
  const Buffers* gpu = this->Gpu.get();
  return !gpu ? 0 : gpu->Skin ? gpu->Skin->trianglesDrawn() : gpu->Meshlets->trianglesDrawn();
}

std::size_t vtkOutcropReservoirMapper::GetGpuBytes() const
{
  const Buffers* gpu = this->Gpu.get();
  return !gpu ? 0
              : (gpu->Skin ? gpu->Skin->bytes() : gpu->Meshlets->bytes()) + gpu->Property.bytes();
}

void vtkOutcropReservoirMapper::FillExport(vtkPolyData& surface)
{
  Buffer<std::uint32_t> cells;
  for (std::size_t row = 0; this->Scene && row < this->Scene->shown.size(); ++row)
  {
    const Slot start = startOfRow(row);
    forEachBit(this->Scene->shown[row],
      [&](int x)
      {
        cells.push_back(
          this->Scene->topology->index().cellAt({ start.block, { x, start.at.y, start.at.z } }));
      });
  }
  if (!this->Chosen.Ternary)
  {
    return this->FillExportWithFaces(surface, &cells);
  }
  fillExportedSurface(surface, this->GetBlocks(), &cells, false,
    [&](const Buffer<std::uint32_t>& items)
    {
      const Buffer<float> shares = ternaryColors(this->GetBlocks(), items);
      const auto byte = [&](std::size_t index) {
        return static_cast<unsigned char>(
          shares[index] > 0 ? 255 * std::min(shares[index], 1.0F) : 0);
      };
      Buffer<Rgba> colors(items.size());
      for (std::size_t item = 0; item < items.size(); ++item)
      {
        colors[item] = { byte(4 * item), byte(4 * item + 1), byte(4 * item + 2), 255 };
      }
      return colors;
    });
}

Box vtkOutcropReservoirMapper::GetDrawnBounds() const
{
  return this->Scene ? this->Scene->bounds() : Box();
}

bool vtkOutcropReservoirMapper::HasOpaqueColors() const
{
  return this->Chosen.Ternary || this->Superclass::HasOpaqueColors();
}

const ReservoirScene& vtkOutcropReservoirMapper::SceneFor(const Drawing& drawing)
{
  // A GPU draws this many patches sooner than the processor rasterises a frame.
  constexpr std::size_t fewForGpu = 1'000'000;
  const ReservoirScene& scene = *this->Scene;
  if (!scene.meshlets ||
    (MeshletGeometry::canDraw(drawing) && (driver::isSoftware() || scene.patchCount > fewForGpu)))
  {
    return scene;
  }
  if (!this->SkinScene)
  {
    this->SkinScene =
      ReservoirScene::build(ReservoirCells(this->GetBlocks(), this->Chosen.IndexArrays),
        scene.topology, scene.shown, false, false, outcrop::Progress());
  }
  return *this->SkinScene;
}

void vtkOutcropReservoirMapper::Draw(const Drawing& drawing)
{
  if (!this->Scene || this->Scene->bricks.cells().empty())
  {
    return;
  }
  const ReservoirScene& scene = this->SceneFor(drawing);
  if (!this->Gpu || &this->Gpu->Source != &scene)
  {
    this->Gpu.reset();
    this->Gpu = std::make_unique<Buffers>(scene);
  }
  vtkProperty& material = drawing.material;
  const Style& style = this->Chosen;
  ShaderOptions options = OptionsOf(drawing);
  // At full resolution each triangle is lit as flat, as Surface does.
  options.insert({ { "WIREFRAME", material.GetEdgeVisibility() },
    { "FAULTS_ONLY", style.FaultsOnly }, { "LINE_CONTRAST", style.LineContrast },
    { "SMOOTH_NORMALS", style.PixelError > 0 && !scene.meshlets },
    { "SMOOTH_COLORS", style.Smooth }, { "BRICK_RIM", scene.bricks.rim() } });
  // Small triangles are shaded in whole blocks of pixels, so work is cheaper at their vertices.
  options["VERTEX_LIGHTING"] = options["SMOOTH_NORMALS"] && !options["SPECULAR"] &&
    !options["POSITIONAL_LIGHTS"] && drawing.isOpaque && isWholeIn(scene.bounds(), drawing.view);

  PropertyTexture& property = this->Gpu->Property;
  const bool isTernary = style.Ternary && drawing.isPicture();
  if (drawing.purpose == Drawing::Purpose::Cells)
  {
    property.label(cellLabels(this->GetBlocks().cellCount), options);
  }
  else if (isTernary)
  {
    property.colorTernary(this->GetBlocks(), this->GetBlocksVersion(), options);
  }
  else
  {
    property.color(drawing.coloring, ReservoirCells(this->GetBlocks(), style.IndexArrays),
      this->GetBlocksVersion(), options);
  }
  // Regions have no values between them.
  options["ISOLINES"] *= isTernary ? 0 : options["SMOOTH_VALUES"];
  if (style.FaultsOnly && !scene.meshlets)
  {
    property.addFaults();
  }

  Shader shader(scene.meshlets ? shaders::vertPixelRect : shaders::vertReservoir,
    scene.meshlets ? shaders::fragMeshlets : shaders::fragReservoir, options, drawing.window, *this,
    drawing.actor);
  SetUniforms(shader, drawing);
  if (isTernary)
  {
    Lighting(drawing.renderer, material).setUniforms(shader, true);
  }
  property.setUniforms(shader);
  this->Gpu->Lines.setUniforms(shader, drawing.lineWidth());
  this->Gpu->Looks.setUniforms(shader, drawing, this->GetBlocks(), scene.bricks.cells());
  const DetailSettings detail{ style.PixelError * drawing.coarseness.errorFactor,
    drawing.isDragged ? style.InteractiveTriangles : 0 };
  scene.meshlets
    ? this->Gpu->Meshlets->draw(shader, drawing, detail, style.FaultsOnly)
    : this->Gpu->Skin->draw(shader, drawing.window, drawing.view, detail, drawing.isOpaque);
}
