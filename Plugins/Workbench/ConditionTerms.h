#pragma once

#include <QStringList>

#include <cmath>

namespace outcrop
{

/// One of the things that a condition joins by "and".
struct ConditionTerm
{
  enum class Kind
  {
    /// Anything that has no row of its own.
    Words,
    Range,
    Choice,
    Distance
  };

  Kind kind = Kind::Words;
  /// The words, the array, or what distance() is called with.
  QString subject;
  /// NaN leaves that end open.
  double low = NAN;
  double high = NAN;
  QStringList values{};
  /// Whether each end is itself within.
  bool hasLow = true;
  bool hasHigh = true;

  QString text() const;
};

QList<ConditionTerm> termsOf(const QString& condition);
QString conditionOf(const QList<ConditionTerm>& terms);

} // namespace outcrop
