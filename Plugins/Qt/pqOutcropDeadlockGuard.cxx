#include "pqOutcropDeadlockGuard.h"

namespace
{

QtMessageHandler nextHandler = nullptr;

void passOnSafeMessages(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
  if (nextHandler && !message.startsWith("QObject::disconnect: wildcard call disconnects from"))
  {
    nextHandler(type, context, message);
  }
}

} // namespace

void pqOutcropDeadlockGuard::onStartup()
{
  // ParaView's own handler, which passes nothing on, comes with the main window.
  this->Started.setSingleShot(true);
  this->Started.start(0);
  QObject::connect(&this->Started, &QTimer::timeout, this,
    []
    {
      if (QT_VERSION_MAJOR >= 6 && !nextHandler)
      {
        nextHandler = qInstallMessageHandler(passOnSafeMessages);
      }
    });
}

void pqOutcropDeadlockGuard::onShutdown()
{
  if (nextHandler)
  {
    const QtMessageHandler last = qInstallMessageHandler(nextHandler);
    if (last != passOnSafeMessages)
    {
      qInstallMessageHandler(last);
    }
  }
}
