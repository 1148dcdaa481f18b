#pragma once

#include "Core/Sections/Shapes/SectionSurface.h"

#include <array>
#include <string>

namespace outcrop::sections
{

/// Text, lines, or both, that go with a section: the name and the path of a well, or an axis.
struct Mark
{
  /// Where the text stands, from the first point. The values are those of the array LabelSide.
  enum class Side
  {
    Above = 0,
    Below = 1,
    Left = 2
  };

  /// What it stands for. The values are those of the array LabelInk.
  enum class Ink
  {
    Plain = 0,
    /// Its label is a well's name, which stands once in a view.
    Well = 1,
    /// The curves of a log.
    Model = 2,
    Measured = 3
  };

  /// A polyline, or one point for text alone.
  std::vector<Vec3> points;
  std::string label;
  Side side = Side::Above;
  Ink ink = Ink::Plain;
};

/// A section surface of quadrilaterals, as the section filters make it.
struct QuadSection
{
  std::vector<Vec3> points;
  /// Where the mesh is sampled for each point.
  std::vector<Vec3> cutCoordinates;
  /// For each point: how far along its line or well it is.
  std::vector<double> distances;
  /// For each point, or empty.
  std::vector<Vec3> normals;
  std::vector<std::array<std::uint32_t, 4>> quads;
  std::vector<Mark> marks;

  void addPoint(Vec3 drawn, Vec3 sampled, double distance);

  /// Joins the last `rows` x `columns` points, which were added row by row.
  void joinLast(std::size_t rows, std::size_t columns);

  /// An axis from `from` to `to`, along which values run evenly from `first` to `last`. Its ticks
  /// reach out by `tick`, and have round numbers.
  void addAxis(Vec3 from, Vec3 to, double first, double last, Vec3 tick, Mark::Side side,
    const std::string& title);
};

} // namespace outcrop::sections
