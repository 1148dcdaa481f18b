#pragma once

class pqPipelineSource;
class pqRenderView;
class pqRepresentation;
class pqView;

namespace outcrop
{

/// That of the selected representation, or else of any that is visible.
double zScaleOf(pqView* view, pqRepresentation* except = nullptr);

/// Stretches all in the view alike, also what is shown later. The camera goes along.
void setZScale(pqRenderView* view, double scale);

/// Whether its z is the depth, and not minus that.
bool isDepthPositive(pqPipelineSource* reservoir);

/// While its view has this display of a case, the Axes Grid reads depth in place of z.
void readDepthOnAxes(pqRepresentation* reservoir);

/// Has the view's Axes Grid read true lengths, unless the user has given it a scale.
void followZScaleWithAxes(pqRenderView* view);

} // namespace outcrop
