#pragma once

#include <QToolBar>

#include <functional>
#include <memory>

class QMenu;

namespace outcrop
{
class FenceSketch;
class ViewClicks;
} // namespace outcrop

/// A reservoir engineer's everyday jobs, for the selected case. It appears with the first case.
class pqOutcropReservoirToolBar : public QToolBar
{
  Q_OBJECT

public:
  explicit pqOutcropReservoirToolBar(QWidget* parent = nullptr);
  ~pqOutcropReservoirToolBar() override;

private Q_SLOTS:
  void updateState();

private:
  QAction* addButton(
    const char* name, const QString& label, const QString& tip, const std::function<void()>& act);
  QMenu* addMenuButton(const char* name, const QString& label, const QString& tip);
  void listWells();
  void listRuns();
  void drawFence(bool isDrawing);

  QMenu* Wells;
  QMenu* Runs;
  QAction* Curves;
  QAction* Fence;
  outcrop::ViewClicks* Clicks;
  std::unique_ptr<outcrop::FenceSketch> Sketch;
  bool HasAppeared = false;
};
