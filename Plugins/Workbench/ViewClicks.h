#pragma once

#include <QObject>
#include <QPoint>

#include <functional>

class pqRenderView;

namespace outcrop
{

/// Tells of left clicks in render views that do not move the camera or make a selection.
class ViewClicks : public QObject
{
public:
  /// It is called after the view has dealt with the click. The place is in the view's widget.
  using Listener = std::function<void(pqRenderView& view, QPoint place, bool isDouble)>;

  ViewClicks(QObject* parent, Listener listener);

  void setListening(bool isListening);

protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

private:
  Listener listener_;
  QPoint pressed_;
  bool isDouble_ = false;
};

} // namespace outcrop
