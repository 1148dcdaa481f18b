#include "Filters/Progressive/SoupConversion.h"

#include "Core/Common/Error.h"
#include "Core/Common/Gather.h"
#include "Core/Common/Text.h"
#include "Filters/Common/CellReader.h"
#include "Filters/Common/PlainArrays.h"
#include "Filters/Wireframe/FaceConversion.h"

#include <vtkCellData.h>
#include <vtkDataArrayRange.h>
#include <vtkFloatArray.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

#include <atomic>
#include <cstring>
#include <map>

namespace outcrop::progressive
{
namespace
{

/// The usual input, whose arrays can be copied as they are.
vtkPolyData* onlyTriangles(const MeshBlocks& input)
{
  auto* surface =
    input.blocks.size() == 1 ? vtkPolyData::SafeDownCast(input.blocks[0].data) : nullptr;
  const bool isPlain = surface && surface->GetPoints() && input.pointCount < noIndex &&
    surface->GetNumberOfPolys() == surface->GetNumberOfCells() && !surface->HasAnyGhostCells() &&
    !surface->GetPointGhostArray() && surface->GetPolys()->IsHomogeneous() == 3;
  return isPlain ? surface : nullptr;
}

void copyTriangles(vtkPolyData& surface, TriangleSoup& soup)
{
  vtkDataArray* points = surface.GetPoints()->GetData();
  const float* floats =
    vtkFloatArray::FastDownCast(points) ? static_cast<float*>(points->GetVoidPointer(0)) : nullptr;
  parallelFor(soup.points.size(),
    [&](std::size_t point)
    {
      std::array<double, 3> at{};
      floats ? static_cast<void>(std::copy_n(floats + 3 * point, 3, at.begin()))
             : points->GetTuple(static_cast<vtkIdType>(point), at.data());
      soup.points[point] = { at[0], at[1], at[2] };
    });
  soup.triangles.resize(surface.GetNumberOfPolys());
  const PlainCorners corners(*surface.GetPolys());
  corners.visit(
    [&](const auto* ids)
    {
      // The simplifier refuses numbers that are too high.
      const auto narrow = [&](std::size_t corner)
      { return static_cast<std::uint32_t>(std::min<std::uint64_t>(ids[corner], noIndex)); };
      parallelFor(soup.triangles.size(),
        [&](std::size_t cell) {
          soup.triangles[cell] = { narrow(3 * cell), narrow(3 * cell + 1), narrow(3 * cell + 2) };
        });
    });
}

void triangulateFaces(const wireframe::FaceSet& set, TriangleSoup& soup)
{
  for (std::size_t point = 0; point < set.points.size(); ++point)
  {
    soup.points[set.sourcePoints[point]] = set.points[point];
  }
  for (const wireframe::FaceSet::Face& face : set.faces)
  {
    const auto add = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c)
    {
      soup.triangles.push_back({ set.sourcePoints[a], set.sourcePoints[b], set.sourcePoints[c] });
      soup.cells.push_back(face.cell);
    };
    if (face.isSplit || face.count == 3)
    {
      set.forFan(face, add);
      continue;
    }
    const std::uint32_t* corners = set.cornersOf(face);
    for (const auto& [a, b, c] : polygonTriangles(set.points, { corners, corners + face.count }))
    {
      add(a, b, c);
    }
  }
}

std::uint32_t blockHolding(
  const std::vector<MeshBlock>& blocks, std::size_t MeshBlock::*first, std::size_t number)
{
  const auto after = std::partition_point(
    blocks.begin(), blocks.end(), [&](const MeshBlock& block) { return block.*first <= number; });
  return static_cast<std::uint32_t>(after - blocks.begin() - 1);
}

std::vector<vtkAbstractArray*> pointValuesOf(vtkDataSet& data)
{
  std::vector<vtkAbstractArray*> arrays;
  for (int index = 0; index < data.GetPointData()->GetNumberOfArrays(); ++index)
  {
    vtkAbstractArray* array = data.GetPointData()->GetAbstractArray(index);
    if (array != data.GetPointGhostArray() &&
      array->GetNumberOfTuples() >= data.GetNumberOfPoints())
    {
      arrays.push_back(array);
    }
  }
  return arrays;
}

bool haveSameTuple(vtkAbstractArray& array, vtkIdType a, vtkIdType b)
{
  const int width = array.GetNumberOfComponents();
  if (array.IsNumeric() && array.HasStandardMemoryLayout() && array.GetDataType() != VTK_BIT)
  {
    return std::memcmp(array.GetVoidPointer(a * width), array.GetVoidPointer(b * width),
             width * array.GetDataTypeSize()) == 0;
  }
  for (int part = 0; part < width; ++part)
  {
    if (array.GetVariantValue(a * width + part) != array.GetVariantValue(b * width + part))
    {
      return false;
    }
  }
  return true;
}

/// `arrays` has a list for each block.
SameValues comparing(
  const MeshBlocks& input, const std::vector<std::vector<vtkAbstractArray*>>& arrays)
{
  return [blocks = input.blocks, arrays](std::uint32_t a, std::uint32_t b)
  {
    const std::uint32_t block = blockHolding(blocks, &MeshBlock::firstPoint, a);
    const auto first = static_cast<vtkIdType>(blocks[block].firstPoint);
    return block == blockHolding(blocks, &MeshBlock::firstPoint, b) &&
      std::all_of(arrays[block].begin(), arrays[block].end(),
        [&](vtkAbstractArray* array) { return haveSameTuple(*array, a - first, b - first); });
  };
}

bool isArrayUsed(const MeshBlocks& input, const ArrayChoice& choice, bool needsNumbers)
{
  const bool isThere = needsNumbers
    ? choice.isNumericIn(input)
    : std::any_of(input.blocks.begin(), input.blocks.end(),
        [&](const MeshBlock& block) { return choice.in(*block.data); });
  if (!isThere && !choice.name.empty() && !input.blocks.empty())
  {
    throw Error(text("The input has no ", choice.isOnPoints() ? "point" : "cell", " array \"",
      choice.name, needsNumbers ? "\" of numbers" : "\"", ". Choose another, or None."));
  }
  return isThere && !choice.name.empty();
}

/// For each point: the value or the magnitude, and for a cell array the mean of its cells'. NaN
/// where there is none.
Buffer<float> valuesAtPoints(const MeshBlocks& input, const ArrayChoice& choice)
{
  ValueReading reading;
  for (const MeshBlock& block : input.blocks)
  {
    const vtkAbstractArray* array = choice.in(*block.data);
    reading.component =
      array && array->GetNumberOfComponents() > 1 ? ValueReading::magnitude : reading.component;
  }
  Buffer<float> values = readValues(input, choice, reading);
  std::replace(values.begin(), values.end(), missingValue, NAN);
  if (choice.isOnPoints())
  {
    return values;
  }
  Buffer<float> means(input.pointCount, NAN);
  Buffer<float> counts(input.pointCount, 0);
  for (const MeshBlock& block : input.blocks)
  {
    CellReader cells(*block.data);
    const vtkIdType points = block.data->GetNumberOfPoints();
    for (vtkIdType cell = 0, end = block.data->GetNumberOfCells(); cell < end; ++cell)
    {
      const float value = values[block.firstCell + cell];
      const auto [ids, count] = cells.points(cell);
      for (const vtkIdType* id = ids; id < ids + count && !std::isnan(value); ++id)
      {
        if (*id >= 0 && *id < points)
        {
          float& mean = means[block.firstPoint + *id];
          const float seen = ++counts[block.firstPoint + *id];
          mean = seen == 1 ? value : mean + (value - mean) / seen;
        }
      }
    }
  }
  return means;
}

/// Equal values get equal numbers, in all blocks. So do all NaNs, and cells without the array.
Buffer<std::uint32_t> materialNumbers(const MeshBlocks& input, const ArrayChoice& choice)
{
  Buffer<std::uint32_t> materials(input.cellCount, 0);
  std::map<std::string, std::uint32_t> numbers;
  for (const MeshBlock& block : input.blocks)
  {
    vtkAbstractArray* array = choice.in(*block.data);
    for (vtkIdType cell = 0; array && cell < block.data->GetNumberOfCells(); ++cell)
    {
      std::uint32_t* material = &materials[block.firstCell + cell];
      if (cell > 0 && haveSameTuple(*array, cell - 1, cell))
      {
        *material = material[-1];
        continue;
      }
      std::string key;
      for (int part = 0, width = array->GetNumberOfComponents(); part < width; ++part)
      {
        const vtkVariant value = array->GetVariantValue(cell * width + part);
        const double number = value.IsNumeric() ? value.ToDouble() + 0.0 : 0;
        key.append(reinterpret_cast<const char*>(&number), sizeof(number));
        key += value.IsNumeric() ? std::string() : value.ToString();
      }
      *material = numbers.emplace(key, numbers.size() + 1).first->second;
    }
  }
  return materials;
}

/// The active texture coordinates, and then all arrays that could be chosen as such. An OBJ file
/// has one for each material.
std::vector<vtkDataArray*> textureArraysOf(vtkDataSet& data)
{
  std::vector<vtkDataArray*> arrays;
  for (vtkAbstractArray* array : pointValuesOf(data))
  {
    const bool isReal = array->GetDataType() == VTK_FLOAT || array->GetDataType() == VTK_DOUBLE;
    const bool isActive = array == data.GetPointData()->GetTCoords();
    if (isActive || (isReal && array->GetNumberOfComponents() == 2))
    {
      arrays.insert(isActive ? arrays.begin() : arrays.end(), vtkDataArray::SafeDownCast(array));
    }
  }
  return arrays;
}

/// Two components may as well be a plane flow, which must not steer the simplification.
bool isSurelyTexture(vtkDataArray& array, vtkDataSet& data)
{
  const std::string name = upperCase(array.GetName() ? array.GetName() : "");
  return &array == data.GetPointData()->GetTCoords() || name.rfind("UV", 0) == 0 ||
    name.rfind("TEX", 0) == 0 || name.rfind("TCOORD", 0) == 0;
}

/// ParaView's OBJ reader gives -1 to the points of other materials.
Vec3 placeInTexture(const std::vector<vtkDataArray*>& arrays, std::size_t point)
{
  std::array<double, 3> at{ -1, -1, 0 };
  for (auto array = arrays.begin(); array != arrays.end() && at[0] == -1 && at[1] == -1; ++array)
  {
    at[1] = 0;
    (*array)->GetTuple(static_cast<vtkIdType>(point), at.data());
  }
  return std::isfinite(at[0] + at[1]) ? Vec3{ at[0], at[1], 0 } : Vec3{};
}

/// Empty if no block has a texture that varies, and 0 for one that may be no texture.
Buffer<TexturePoint> textureOf(const MeshBlocks& input)
{
  Buffer<TexturePoint> texture;
  std::atomic<bool> varies = false;
  for (const MeshBlock& block : input.blocks)
  {
    const std::vector<vtkDataArray*> arrays = textureArraysOf(*block.data);
    if (arrays.empty() || block.data->GetNumberOfPoints() == 0)
    {
      continue;
    }
    texture.resize(input.pointCount, TexturePoint{});
    const bool isSure = isSurelyTexture(*arrays[0], *block.data);
    const Vec3 first = placeInTexture(arrays, 0);
    parallelFor(block.data->GetNumberOfPoints(),
      [&](std::size_t point)
      {
        const Vec3f at = (placeInTexture(arrays, point) - first).as<float>();
        texture[block.firstPoint + point] = isSure ? TexturePoint{ at.x, at.y } : TexturePoint{};
        if (!varies && at != Vec3f{})
        {
          varies = true;
        }
      });
  }
  return varies ? std::move(texture) : Buffer<TexturePoint>();
}

} // namespace

bool hasFloatPoints(const MeshBlocks& input)
{
  return std::all_of(input.blocks.begin(), input.blocks.end(),
    [](const MeshBlock& block)
    {
      auto* set = vtkPointSet::SafeDownCast(block.data);
      return set && set->GetPoints() && set->GetPoints()->GetDataType() == VTK_FLOAT;
    });
}

TriangleSoup toSoup(const MeshBlocks& input, const Progress& progress)
{
  TriangleSoup soup;
  soup.isSinglePrecision = hasFloatPoints(input);
  requireMemory(input.pointCount * sizeof(Vec3), "A copy of its points");
  soup.points.resize(input.pointCount);
  if (vtkPolyData* surface = onlyTriangles(input))
  {
    copyTriangles(*surface, soup);
    return soup;
  }
  triangulateFaces(wireframe::toFaceSet(input, progress), soup);
  soup.blocks.resize(input.blocks.size() > 1 ? soup.cells.size() : 0);
  parallelFor(soup.blocks.size(),
    [&](std::size_t triangle)
    {
      soup.blocks[triangle] =
        blockHolding(input.blocks, &MeshBlock::firstCell, soup.cells[triangle]);
    });
  return soup;
}

bool hasPointValues(const MeshBlocks& input)
{
  return input.blocks.size() > 1 ||
    (!input.blocks.empty() && !pointValuesOf(*input.blocks[0].data).empty());
}

SameValues sameValuesOf(const MeshBlocks& input)
{
  std::vector<std::vector<vtkAbstractArray*>> arrays(input.blocks.size());
  std::transform(input.blocks.begin(), input.blocks.end(), arrays.begin(),
    [](const MeshBlock& block) { return pointValuesOf(*block.data); });
  return comparing(input, arrays);
}

bool holdsNormals(vtkAbstractArray& array, vtkDataSet& data)
{
  const std::string name = upperCase(array.GetName() ? array.GetName() : "");
  return &array == data.GetPointData()->GetNormals() ||
    &array == data.GetPointData()->GetTangents() || name == "NORMAL" || name == "NORMALS" ||
    name == "TANGENT";
}

SameValues sameValuesButNormals(const MeshBlocks& input)
{
  std::vector<std::vector<vtkAbstractArray*>> arrays;
  bool hasBoth = false;
  for (const MeshBlock& block : input.blocks)
  {
    auto& own = arrays.emplace_back(pointValuesOf(*block.data));
    const auto end = std::remove_if(own.begin(), own.end(),
      [&](vtkAbstractArray* array) { return holdsNormals(*array, *block.data); });
    hasBoth = hasBoth || (end != own.begin() && end != own.end());
    own.erase(end, own.end());
  }
  return hasBoth ? comparing(input, arrays) : SameValues();
}

ArrayConstraints::ArrayConstraints(const MeshBlocks& input, const SimplifySettings& settings)
  : texture(settings.keepsTexture ? textureOf(input) : Buffer<TexturePoint>())
{
  if (isArrayUsed(input, settings.locks, true))
  {
    const Buffer<float> flags = valuesAtPoints(input, settings.locks);
    locked.resize(flags.size());
    std::transform(
      flags.begin(), flags.end(), locked.begin(), [](float flag) { return std::abs(flag) > 0; });
  }
  if (isArrayUsed(input, settings.materials, false))
  {
    materials = materialNumbers(input, settings.materials);
  }
  if (isArrayUsed(input, settings.weighed, true) && settings.weight > 0)
  {
    heights = valuesAtPoints(input, settings.weighed);
    float low = INFINITY;
    float high = -INFINITY;
    for (float& value : heights)
    {
      // An infinite value has been read as a very large one.
      value = std::abs(value) < 1e36F ? value : NAN;
      low = std::min(low, value);
      high = std::max(high, value);
    }
    const double scale = high > low ? settings.weight / (1.0 * high - low) : 0;
    for (float& value : heights)
    {
      value = static_cast<float>((1.0 * value - low) * scale);
    }
  }
}

Simplified simplifyBlocks(const MeshBlocks& input, const SimplifyOptions& options,
  ArrayConstraints constraints, const Progress& progress)
{
  TriangleSoup soup = toSoup(input, progress.part(0, 0.05));
  soup.locked = std::move(constraints.locked);
  soup.texture = std::move(constraints.texture);
  soup.heights = std::move(constraints.heights);
  soup.materials = soup.cells.empty() || constraints.materials.empty()
    ? std::move(constraints.materials)
    : gathered(constraints.materials, soup.cells);
  if (hasPointValues(input))
  {
    soup.sameValues = sameValuesOf(input);
  }
  return simplify(std::move(soup), options, progress.part(0.05, 1));
}

} // namespace outcrop::progressive
