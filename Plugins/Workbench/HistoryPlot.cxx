#include "HistoryPlot.h"

#include "Core/Common/RoundNumbers.h"
#include "Core/Geometry/Box.h"
#include "Core/Reservoir/Grid/Date.h"

#include <QPainter>

namespace outcrop
{

HistoryPlot::HistoryPlot(QWidget* parent)
  : QWidget(parent)
{
  this->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
  this->setMaximumHeight(260);
}

void HistoryPlot::setCurve(const QString& title, const QList<QPointF>& points, double now)
{
  title_ = title;
  points_ = points;
  now_ = now;
  this->update();
}

void HistoryPlot::paintEvent(QPaintEvent* /*event*/)
{
  Box box;
  for (const QPointF& point : points_)
  {
    box.add(Vec3{ point.x(), point.y(), 0 });
  }
  if (box.empty())
  {
    return;
  }
  const double step = roundStep(
    std::max({ box.size().y, 1e-3 * std::abs(box.high.y), box.size().y > 0 ? 0.0 : 1.0 }) / 4);
  const double first = std::floor(box.low.y / step);
  const int steps = std::max(static_cast<int>(std::ceil(box.high.y / step) - first), 1);
  const double days = std::max(box.size().x, 1.0);

  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.fillRect(this->rect(), this->palette().base());
  const QFontMetrics metrics = this->fontMetrics();
  const int line = metrics.height();
  const auto labelOf = [&](int tick)
  { return QString::number((first + tick) * step + 0.0, 'g', 7); };
  const int left =
    std::max(metrics.horizontalAdvance(labelOf(1)), metrics.horizontalAdvance(labelOf(steps))) + 14;
  const QRectF area = QRectF(this->rect()).adjusted(left, 1.7 * line, -16, -1.4 * line);
  const auto place = [&](double day, double value)
  {
    return QPointF(area.left() + (day - box.low.x) / days * area.width(),
      area.bottom() - (value / step - first) / steps * area.height());
  };
  const auto mark = [&](
                      const QLineF& across, const QRectF& room, int alignment, const QString& label)
  {
    painter.setPen(QColor(128, 128, 128, 70));
    painter.drawLine(across);
    painter.setPen(this->palette().text().color());
    painter.drawText(room, alignment, label);
  };
  mark({}, QRectF(0, 2, this->width(), line), Qt::AlignCenter, title_);
  for (int tick = 0; tick <= steps; ++tick)
  {
    const double y = place(0, (first + tick) * step).y();
    mark({ area.left(), y, area.right(), y }, { 0, y - line, left - 5.0, 2.0 * line },
      Qt::AlignRight | Qt::AlignVCenter, labelOf(tick));
  }
  for (const auto& [day, label] :
    reservoir::dateTicks(box.low.x, box.low.x + days, static_cast<int>(area.width() / (4 * line))))
  {
    const double x = place(day, 0).x();
    mark({ x, area.top(), x, area.bottom() }, { x - 60, area.bottom() + 3, 120, 1.0 * line },
      Qt::AlignCenter, QString::fromStdString(label));
  }
  painter.setPen(QPen(QColor(230, 130, 20), 1, Qt::DashLine));
  painter.drawLine(QLineF(place(now_, 0).x(), area.top(), place(now_, 0).x(), area.bottom()));
  QPolygonF curve;
  for (const QPointF& point : points_)
  {
    curve << place(point.x(), point.y());
  }
  const QColor ink(30, 110, 200);
  painter.setPen(QPen(ink, 2));
  painter.drawPolyline(curve);
  painter.setPen(QPen(ink, curve.size() < 40 ? 6 : 2, Qt::SolidLine, Qt::RoundCap));
  painter.drawPoints(curve);
}

} // namespace outcrop
