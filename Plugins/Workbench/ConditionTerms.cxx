#include "ConditionTerms.h"

#include <QRegularExpression>

namespace outcrop
{
namespace
{

/// At each such word that is outside brackets and quotes.
QStringList splitAt(const QString& words, const QString& word)
{
  QStringList parts;
  int depth = 0;
  int start = 0;
  auto tokens = QRegularExpression(R"('[^']*'|"[^"]*"|[][()]|[^][\s()'"]+)").globalMatch(words);
  while (tokens.hasNext())
  {
    const QRegularExpressionMatch token = tokens.next();
    const QString own = token.captured();
    depth += own == "(" || own == "[" ? 1 : (own == ")" || own == "]" ? -1 : 0);
    if (depth == 0 && own.compare(word, Qt::CaseInsensitive) == 0)
    {
      parts << words.mid(start, token.capturedStart() - start).trimmed();
      start = static_cast<int>(token.capturedEnd());
    }
  }
  return parts << words.mid(start).trimmed();
}

ConditionTerm termOf(const QString& words)
{
  const QString number = R"(([-+]?[\d.]+(?:[eE][-+]?\d+)?))";
  const QString array = R"(('[^']+'|[A-Za-z_][^][\s(),<>=!"']*))";
  const auto matchOf = [&](const QString& pattern)
  { return QRegularExpression('^' + pattern + '$').match(words); };
  const auto end = [](const QString& own) { return own.isEmpty() ? NAN : own.toDouble(); };
  const QString less = R"(\s*<(=?)\s*)";
  if (const auto near = matchOf(R"(distance\(([^()]*)\))" + less + number); near.hasMatch())
  {
    return { ConditionTerm::Kind::Distance, near.captured(1), NAN, end(near.captured(3)), {}, true,
      near.captured(2) == "=" };
  }
  if (const auto choice = matchOf(array + R"(\s+in\s*\(([-\d\s,]*)\))"); choice.hasMatch())
  {
    return { ConditionTerm::Kind::Choice, choice.captured(1).remove('\''), NAN, NAN,
      choice.captured(2).remove(' ').split(',') };
  }
  if (const auto below = matchOf("(?:" + number + less + ")?" + array + less + number);
      below.hasMatch())
  {
    return { ConditionTerm::Kind::Range, below.captured(3).remove('\''), end(below.captured(1)),
      end(below.captured(5)), {}, below.captured(1).isEmpty() || below.captured(2) == "=",
      below.captured(4) == "=" };
  }
  if (const auto above = matchOf(array + R"(\s*>(=?)\s*)" + number); above.hasMatch())
  {
    return { ConditionTerm::Kind::Range, above.captured(1).remove('\''), end(above.captured(3)),
      NAN, {}, above.captured(2) == "=" };
  }
  return { ConditionTerm::Kind::Words, words };
}

} // namespace

QString ConditionTerm::text() const
{
  const QString array = QRegularExpression(R"(^[A-Za-z_][\w+-]*$)").match(subject).hasMatch()
    ? subject
    : "'" + subject + "'";
  const auto number = [](double value) { return QString::number(value, 'g', 9); };
  const QString upTo = (hasHigh ? " <= " : " < ") + number(high);
  switch (kind)
  {
    case Kind::Distance:
      return "distance(" + subject + ")" + upTo;
    case Kind::Choice:
      return QString("%1 in (%2)").arg(array, values.join(", "));
    case Kind::Range:
      return std::isnan(high)
        ? array + (hasLow ? " >= " : " > ") + number(low)
        : (std::isnan(low) ? "" : number(low) + (hasLow ? " <= " : " < ")) + array + upTo;
    default:
      return subject;
  }
}

QList<ConditionTerm> termsOf(const QString& condition)
{
  QList<ConditionTerm> terms;
  for (const QString& part :
    splitAt(condition, "or").size() > 1 ? QStringList{ condition } : splitAt(condition, "and"))
  {
    if (!part.isEmpty())
    {
      terms << termOf(part);
    }
  }
  return terms;
}

QString conditionOf(const QList<ConditionTerm>& terms)
{
  QStringList parts;
  for (const ConditionTerm& term : terms)
  {
    const QString words = term.text();
    parts << (terms.size() > 1 && splitAt(words, "or").size() > 1 ? '(' + words + ')' : words);
  }
  return parts.join(" and ");
}

} // namespace outcrop
