#include "Core/Formats/Fem/RstElementResults.h"

#include "Core/Common/Parallel.h"
#include "Core/Fem/NodeMeans.h"

namespace outcrop::fem
{
namespace
{

constexpr std::size_t anglesRecord = 9;
constexpr std::size_t temperatureRecord = 16;

struct RstQuantity
{
  /// Among an element's records.
  std::size_t record;
  /// At each corner. Those after the field's own are not used.
  std::size_t items;
  Field field;
};

const std::vector<RstQuantity>& rstQuantities()
{
  static const std::vector<RstQuantity> all{ { 2, 6, Field::tensor("Stress") },
    { 5, 7, Field::tensor("Strain") }, { 6, 7, Field::tensor("PlasticStrain") },
    { 7, 7, Field::tensor("CreepStrain") }, { 8, 8, Field::tensor("ThermalStrain") },
    { 10, 3, Field::vector("HeatFlux") }, { temperatureRecord, 1, Field::scalar("Temperature") } };
  return all;
}

/// Null for an element's record that is read.
const char* nameOfUnread(std::size_t record)
{
  static const std::map<std::size_t, const char*> names{ { 1, "nodal forces of elements" },
    { 3, "energies" }, { 4, "gradients" }, { 14, "nonlinear data" }, { 17, "surface stresses" },
    { 20, "contact results" }, { 23, "state variables" } };
  const bool isRead = record == anglesRecord ||
    std::any_of(rstQuantities().begin(), rstQuantities().end(),
      [&](const RstQuantity& own) { return own.record == record; });
  return isRead ? nullptr : (names.count(record) > 0 ? names.at(record) : "other data of elements");
}

int dimensionOf(const RstElementType& type)
{
  return type.shape ? factsOf(*type.shape).dimension : 0;
}

bool isRstShell(const RstElementType& type)
{
  const std::array<int, 9> shells{ 43, 63, 91, 93, 99, 143, 163, 181, 281 };
  return std::find(shells.begin(), shells.end(), type.number) != shells.end();
}

/// Where the values of the first corner are. Nothing if the record has an unknown layout.
std::optional<std::size_t> firstItem(
  const RstElementType& type, std::size_t size, std::size_t sheet, bool isBottom)
{
  if (!isRstShell(type))
  {
    return size == sheet ? std::optional<std::size_t>(0) : std::nullopt;
  }
  // Each layer has its bottom, its top and perhaps its middle.
  const std::size_t sheets = size / sheet;
  const std::size_t above = type.hasMiddle ? 2 : 1;
  return sheets == 0 ? std::nullopt
                     : std::optional(isBottom || sheets <= above ? 0 : (sheets - above) * sheet);
}

Tensor inGlobalAxes(
  const double* items, int components, bool isStrain, const std::optional<Axes>& axes)
{
  Tensor own{};
  std::copy_n(items, components, own.begin());
  own = components == 6 && isStrain ? withHalfShears(own) : own;
  if (axes && components == 3)
  {
    const Vec3 global = axes->toGlobal(Vec3{ own[0], own[1], own[2] });
    return { global.x, global.y, global.z };
  }
  return axes && components == 6 ? axes->toGlobal(own) : own;
}

} // namespace

RstElementResults::RstElementResults(
  RstRecords& file, const RstGeometry& geometry, std::int64_t index)
  : file_(file)
  , geometry_(geometry)
  , index_(file.read(index, 2 * geometry.typeOfElements.size()))
{
}

bool RstElementResults::moveTo(std::size_t element)
{
  const std::int64_t pointer = index_.pointer(2 * element, 2 * element + 1);
  if (pointer == 0 || dimensionOf(*geometry_.typeOfElements[element]) < 2)
  {
    return false;
  }
  file_.read(index_.start + pointer, 256, pointers_);
  return true;
}

std::vector<Field> RstElementResults::fields(std::set<std::string>& others)
{
  std::vector<Field> found;
  std::set<const RstElementType*> seen;
  for (std::size_t element = 0; element < geometry_.typeOfElements.size(); ++element)
  {
    const RstElementType* type = geometry_.typeOfElements[element];
    if (seen.count(type) > 0 || !moveTo(element))
    {
      continue;
    }
    seen.insert(type);
    for (std::size_t record = 0; record < std::min<std::size_t>(pointers_.size(), 25); ++record)
    {
      if (const char* name = nameOfUnread(record); name && pointers_.whole(record) != 0)
      {
        others.insert(name);
      }
    }
    for (const auto& [record, items, field] : rstQuantities())
    {
      if (pointers_.whole(record) != 0)
      {
        found.push_back(field);
        if (isRstShell(*type) && field.size() == 6)
        {
          found.push_back(Field::tensor(field.name + "Bottom"));
        }
      }
    }
  }
  return found;
}

Buffer<float> RstElementResults::read(
  const Field& field, std::size_t stressItems, Results& results, const Progress& progress)
{
  const auto quantity = std::find_if(rstQuantities().begin(), rstQuantities().end(),
    [&](const RstQuantity& own) { return field.name.rfind(own.field.name, 0) == 0; });
  if (quantity == rstQuantities().end())
  {
    return results.blank(field);
  }
  const bool isStress = quantity == rstQuantities().begin();
  const bool isTemperature = quantity->record == temperatureRecord;
  const std::size_t items = isStress ? stressItems : quantity->items;
  NodeMeans means(results.mesh, field.size());
  const bool isBottom = field.name != quantity->field.name;
  RstRecord values;
  RstRecord angles;
  std::size_t unread = 0;
  const std::size_t count = geometry_.typeOfElements.size();
  for (std::size_t element = 0; element < count; ++element)
  {
    if (element % chunkSize == 0)
    {
      progress.report(static_cast<double>(element) / static_cast<double>(count));
    }
    const RstElementType& type = *geometry_.typeOfElements[element];
    if (!moveTo(element) || pointers_.whole(quantity->record) == 0)
    {
      unread += dimensionOf(type) == 1 && isStress ? 1 : 0;
      continue;
    }
    // A pointer below 0 stands for a record of that many zeros.
    const auto load = [&](std::size_t which, RstRecord& record)
    {
      const std::int32_t pointer = pointers_.whole(which);
      pointer > 0 ? file_.read(pointers_.start + pointer, 1 << 18, record)
                  : record.items.assign(std::min(-pointer, 1 << 18), 0);
    };
    load(quantity->record, values);
    load(anglesRecord, angles);
    const std::size_t corners = factsOf(type.shape.value_or(Shape::Point)).corners;
    const bool hasAllNodes =
      isTemperature && !isRstShell(type) && values.size() >= static_cast<std::size_t>(type.nodes);
    const std::size_t nodes = hasAllNodes ? type.nodes : corners;
    const std::optional<std::size_t> first = isTemperature && values.size() >= nodes
      ? 0
      : firstItem(type, values.size(), nodes * items, isBottom);
    unread += first ? 0 : 1;
    const std::int32_t* points = &geometry_.points[geometry_.firstPoints[element]];
    for (std::size_t node = 0; first && node < nodes; ++node)
    {
      // The corners that a brick has at one node count once.
      if (points[node] == absent || std::find(points, points + node, points[node]) != points + node)
      {
        continue;
      }
      const std::size_t turn = angles.size() >= 3 * nodes ? 3 * node : 0;
      const bool isTurned = angles.size() >= 3 &&
        (angles.items[turn] != 0 || angles.items[turn + 1] != 0 || angles.items[turn + 2] != 0);
      const std::optional<Axes> axes = isTurned ? std::optional(Axes::turned(angles.items[turn],
                                                    angles.items[turn + 1], angles.items[turn + 2]))
                                                : std::nullopt;
      means.add(points[node],
        inGlobalAxes(&values.items[*first + node * items], field.size(), !isStress, axes).data());
    }
  }
  if (unread > 0)
  {
    results.skipped["beams or layered solids in " + quantity->field.name] = unread;
  }
  return means.values();
}

} // namespace outcrop::fem
