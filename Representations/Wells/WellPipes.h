#pragma once

#include <functional>
#include <optional>
#include <string>

class vtkPolyData;

namespace outcrop::wells
{

/// Whether it is lines with names, and nothing else.
bool isOfWells(vtkPolyData& data);

struct PipeOptions
{
  std::function<bool(const std::string&)> isHidden;
  /// The z at which paths start, if they come from higher up or are a simulator's.
  std::optional<double> top;
  bool withConnections;
  const char* colorArray;
};

/// Leaves out those that are hidden, adds a vertex for each connection, and
/// gives all their colours.
void shapePipes(vtkPolyData& wells, const PipeOptions& options);

} // namespace outcrop::wells
