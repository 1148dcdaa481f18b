#pragma once

#include <QPointF>
#include <QWidget>

namespace outcrop
{

/// One curve against dates, small enough for a dock.
class HistoryPlot : public QWidget
{
public:
  explicit HistoryPlot(QWidget* parent);

  /// x is the day, as dayNumber() counts. The day `now` is marked.
  void setCurve(const QString& title, const QList<QPointF>& points, double now);

  QSize minimumSizeHint() const override { return { 220, 150 }; }

protected:
  void paintEvent(QPaintEvent* event) override;

private:
  QString title_;
  QList<QPointF> points_;
  double now_ = 0;
};

} // namespace outcrop
