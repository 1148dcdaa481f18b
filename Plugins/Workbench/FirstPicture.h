#pragma once

#include "Core/Geometry/Box.h"

class pqDataRepresentation;
class pqOutputPort;
class pqPipelineSource;
class pqRenderView;

namespace outcrop
{

Box boundsOf(pqOutputPort* port);

/// Lines, light, the date, colours and the legend, for a new display of a case or of what is made
/// of it.
void dressDisplay(pqDataRepresentation* shown);

/// Has a case list its wells of all steps.
void includeLaterWells(pqPipelineSource* source);

/// After a view has been split.
void keepWidthInSight(pqRenderView* view, double aspectBefore);

/// For a case that is new in a view. If it is alone there, the view gets a Z scale and a tilt.
void showFirstPicture(pqPipelineSource* source, pqRenderView* view);

/// Has the wells in a view start a little above its reservoirs.
void levelWellHeads(pqRenderView* view);

/// A parallel view of a box, which fills it but for a share at each side. It can then only be moved
/// and zoomed.
void frameFlat(pqRenderView* view, const Box& box, Vec3 sight, Vec3 up, double margin);

/// The width of a view over its height, once its frame has been laid out.
double aspectOf(pqRenderView* view);

} // namespace outcrop
