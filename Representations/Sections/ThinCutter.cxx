#include "Representations/Sections/ThinCutter.h"

#include "Core/Sections/Shapes/ThinCuts.h"
#include "Filters/Wireframe/ThinConversion.h"

namespace outcrop::sections
{

void ThinCutter::setMesh(const MeshBlocks& input, GeometryKey geometry)
{
  if (cells_ != geometry.cells)
  {
    *this = {};
    mesh_ = wireframe::toThinMesh(input, true);
    cells_ = geometry.cells;
  }
  positions_ = wireframe::positionsIn(input, mesh_.points);
  bounds_ = wireframe::finiteBoundsOf(positions_);
  shape_.reset();
}

void ThinCutter::addStrokes(Section& section, const Box& bounds)
{
  if (mesh_.empty())
  {
    return;
  }
  if (const std::uint64_t shape = shapeKeyOf(section); shape_ != shape)
  {
    shape_.reset();
    strokes_.clear();
    for (const SectionPart& part : section.parts)
    {
      // A cut-out has its shells among its faces. A diagram is not where the beams are.
      const auto* posed = std::get_if<PosedSurface>(&part.shape);
      const bool isDiagram = posed && !posed->surface->cutCoordinates.empty();
      strokes_.push_back(std::make_shared<const wireframe::Strokes>(part.faces
          ? wireframe::beamsOf(mesh_, positions_, part.sides, part.isPiece)
          : cutThinMesh(mesh_, positions_,
              isDiagram ? std::vector<Polygon>() : sampledPolygons(part, bounds))));
    }
    shape_ = shape;
  }
  for (std::size_t part = 0; part < strokes_.size(); ++part)
  {
    section.parts[part].strokes = strokes_[part];
  }
}

} // namespace outcrop::sections
