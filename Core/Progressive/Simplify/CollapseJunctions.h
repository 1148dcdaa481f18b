// Where sheets meet, each has a vertex of its own at the same site. Such junctions never move. One
// on a plain stretch of a line may merge into the next, in all sheets at once.
//
// These read every sheet at a site, so no other thread may change the mesh meanwhile.

#pragma once

#include "Core/Progressive/Simplify/CollapseMesh.h"

namespace outcrop::progressive
{

/// One sheet's share of an edge on a line where sheets meet.
struct SheetEdge
{
  Fan kept;
  Fan lost;
};

/// Whether all sheets at the junction's site have the same line through it, and no other.
bool liesOnPlainLine(const CollapseMesh& mesh, std::uint32_t junction);

/// The edge from such a junction to the next, in every sheet. None if they cannot all collapse.
std::vector<SheetEdge> sheetEdges(const CollapseMesh& mesh, std::uint32_t kept, std::uint32_t lost);

/// Whether a collapse could bring two junctions together. It reads the two fans alone.
bool mayLinkJunctions(const CollapseMesh& mesh, const Fan& kept, const Fan& lost);

/// Whether a collapse would make an edge or a triangle that another sheet has, or lay one
/// sheet on another. `together` are the
/// collapses that are made with it.
bool repeatsOtherSheet(const CollapseMesh& mesh, const Fan& kept, const Fan& lost,
  const std::vector<SheetEdge>& together = {});

} // namespace outcrop::progressive
