#pragma once

#include "Core/Common/Buffer.h"
#include "Core/Reservoir/Analysis/CellColumn.h"
#include "Core/Reservoir/Grid/FluidTables.h"

#include <optional>

namespace outcrop::reservoir
{

struct FluidState
{
  std::size_t cells;
  CellColumn pressure;
  /// PVTNUM.
  std::optional<CellColumn> regions;
  /// RS for oil, RV for gas.
  std::optional<CellColumn> ratio;
};

/// For each cell, a fluid's 1 / B, or the rock's pore volume over that at its reference pressure.
/// It interpolates as OPM Flow does. Nothing if there is no table, or the state lacks an array that
/// the tables need.
std::optional<Buffer<float>> expansionOf(
  FluidPoint::Substance substance, const FluidTables& tables, const FluidState& state);

/// Whether the substance's tables have a ratio that is not 0.
bool dissolvesAnother(FluidPoint::Substance substance, const FluidTables& tables);

} // namespace outcrop::reservoir
