#ifndef pqOutcropDeadlockGuard_h
#define pqOutcropDeadlockGuard_h

#include <QTimer>

/// Drops one warning of Qt's that can freeze ParaView 6.0. ParaView earns it whenever its colour
/// map editor is rebuilt, and Qt 6.10 gives it while holding one of the locks that all objects
/// share. During a command the Python Shell prints it, and its scroll bar may need that very lock.
class pqOutcropDeadlockGuard : public QObject
{
  Q_OBJECT

public:
  using QObject::QObject;

  void onStartup();
  void onShutdown();

private:
  QTimer Started;
};

#endif
