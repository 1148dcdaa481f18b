#pragma once

#include <QPoint>
#include <QString>

#include <array>

class pqRenderView;

namespace outcrop
{

/// The window's pixel, from the lower left, at a place in the view's widget.
std::array<int, 2> pixelAt(pqRenderView& view, QPoint place);

/// In a label of this name. A passing message would be gone with the next one of ParaView's own.
void showInStatusBar(const char* name, const QString& words);

} // namespace outcrop
