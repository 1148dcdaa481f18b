#pragma once

#include <QTimer>

#include <functional>

namespace outcrop
{

/// From the event loop, unless the context is gone by then. It stands for QTimer::singleShot(),
/// which Clang's analyser takes for a leak.
inline void callLater(QObject* context, const std::function<void()>& work)
{
  auto* timer = new QTimer(context);
  timer->setSingleShot(true);
  QObject::connect(timer, &QTimer::timeout, context, work);
  QObject::connect(timer, &QTimer::timeout, timer, &QObject::deleteLater);
  timer->start(0);
}

} // namespace outcrop
