#pragma once

#include "Core/Files/FileWatch.h"
#include "Core/Formats/Deck/DeckNumbers.h"
#include "Core/Formats/Deck/DeckText.h"
#include "Core/Geometry/Box.h"
#include "Core/Reservoir/Grid/ReservoirModel.h"

#include <map>

namespace outcrop::reservoir::deck
{

/// Cells from 0, both ends included.
using CellBox = Box3<int>;

/// A value for each cell, in file order; NaN where none was given.
struct Property
{
  std::string name;
  Buffer<float> values;
  bool isDiscrete = false;
  Place place;
  /// It has been given box by box, so cells may have been left out.
  bool isPieced = false;
};

/// What a simulator's input files have said so far, whatever their format.
class Deck
{
public:
  explicit Deck(std::string firstPath);

  /// Throws an Error if it differs from an earlier one, or from the arrays that came before it.
  void setSize(const GridSize& given, const Place& place);
  const std::optional<GridSize>& size() const { return size_; }
  const GridSize& requireSize(const Place& place) const;
  /// Without the layers of the fractures. Throws an Error if there is no size.
  GridSize shownSize() const;
  bool hasShape() const;

  /// How many values an array needs at this point: COORD, ZCORN, or a property in the current box.
  /// Nothing while the size is unknown.
  std::optional<std::uint64_t> countOf(const std::string& name) const;
  /// Throws an Error unless the count is that one.
  void requireCount(const std::string& name, std::uint64_t count, const Place& place) const;

  void setPillars(Numbers<double> numbers, const Place& place);
  /// ZCORN, or a property in the current box.
  void assign(const std::string& name, Numbers<float> numbers, const Place& place);
  /// Replaces each value in `cells`.
  void edit(const std::string& name, const CellBox& cells, const Place& place,
    const std::function<float(float value, std::size_t cell)>& change);

  /// Gives the cells without a value that of the top layer, as OPM Flow does once it has read a
  /// porosity or a permeability.
  void spreadTopLayer(const std::string& name);

  /// As find(), for values that are about to be used. It may take the property from `inherited`,
  /// work out PORV, or fill what was left out from the cells above.
  Property* findOrInherit(const std::string& name, const Place& place);
  const Property* find(const std::string& name) const;
  Property* find(const std::string& name);
  CellBox wholeGrid() const { return { { 0, 0, 0 }, size_.value().counts() - Vec3i{ 1, 1, 1 } }; }

  /// For an array that is too long or too short to be shown.
  void warnOfMisfit(const std::string& name, std::uint64_t count, const Place& place);
  /// Each `kind` of warning is given once.
  void warn(const std::string& kind, const Place& place, const std::string& rest);

  std::string path;
  /// The values that a property has before the deck speaks of it; none if it is new.
  std::function<Buffer<float>(const std::string& name)> inherited;
  std::optional<CellBox> box;
  std::vector<Property> properties;
  /// How often values have been assigned or edited.
  std::size_t changes = 0;
  std::shared_ptr<const Buffer<double>> pillars;
  std::shared_ptr<Buffer<float>> depths;
  /// DXV and the like, which have a value for each row or pillar.
  std::map<std::string, Property> lists;
  /// From GDFILE.
  std::optional<CornerPointGeometry> geometry;
  bool isRadial = false;
  /// The second half of the layers is then the fractures.
  bool hasDualPorosity = false;
  /// DPGRID: the fractures take what they lack from the matrix.
  bool copiesMatrix = false;
  /// It has a RUNSPEC, unlike a geologist's GRDECL.
  bool isForSimulator = false;
  /// MINPV.
  double leastPoreVolume = 0;
  /// The array of regions for records that name none.
  std::string usualRegions = "FLUXNUM";
  /// MULTREGP: by the number of a region, its array and the factor.
  std::map<int, std::pair<std::string, float>> regionMultipliers;
  bool isInEditSection = false;
  /// Those of the section GRID, while the section EDIT is read.
  std::map<std::string, Property> gridMultipliers;
  /// Every file that was read. Geometry is read from the `gridFile` later.
  std::vector<FileWatch> files;
  std::optional<FileWatch> gridFile;
  std::string unitSystem;
  MapKeywords map;
  std::vector<FaultRecord> faults;
  CodeNames codeNames;
  std::vector<CellLink> links;
  std::vector<std::string> warnings;

private:
  bool mayBeShort(const std::string& name, std::uint64_t count) const;
  void fillFromAbove(Property& property) const;
  Property& obtain(const std::string& name, const Place& place);

  std::optional<GridSize> size_;
  /// Of the arrays that came before the size.
  std::map<std::string, std::pair<std::uint64_t, Place>> unchecked_;
  std::vector<std::string> warned_;
};

/// The shape that a deck gives by corner points or by cell sizes, for the layers of `size`. It
/// shares the deck's arrays. Throws an Error that says what is missing.
CornerPointGeometry geometryOf(Deck& deck, const GridSize& size);
/// The same, but a radial grid stays in radii and angles.
CornerPointGeometry unturnedGeometryOf(const Deck& deck, const GridSize& size);

/// The grid and properties of a deck. With a `base`, that model with the deck's properties added.
std::unique_ptr<ReservoirModel> modelOf(Deck deck, std::unique_ptr<ReservoirModel> base = {});

} // namespace outcrop::reservoir::deck
