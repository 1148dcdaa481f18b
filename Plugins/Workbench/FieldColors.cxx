#include "FieldColors.h"

#include "CaseQuestions.h"
#include "Core/Reservoir/Grid/Units.h"
#include "ProxyEdits.h"
#include "ViewPlaces.h"

#include <pqDataRepresentation.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqUndoStack.h>
#include <pqView.h>
#include <vtkCommand.h>
#include <vtkPVArrayInformation.h>
#include <vtkSMPVRepresentationProxy.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSettings.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMTransferFunctionManager.h>
#include <vtkSMTransferFunctionProxy.h>
#include <vtkSMViewProxy.h>
#include <vtkWeakPointer.h>

#include <QColor>
#include <QMap>
#include <QPointer>
#include <QRegularExpression>

#include <array>
#include <cmath>

namespace outcrop
{
namespace
{

/// The pattern is of the whole keyword, which may have an ending of ours.
bool isArray(const QString& name, const char* pattern)
{
  return QRegularExpression(
    QString("^(%1)(_FRACTURE)?(_MEAN|_MIN|_MAX|_P10|_P50|_P90)?$").arg(pattern))
    .match(name)
    .hasMatch();
}

/// Whether it has ParaView's own colours, and the user has saved none.
bool isUntouched(vtkSMProxy& colors, const QString& array)
{
  const auto colorsOf = [](vtkSMProxy* table)
  {
    std::vector<double> points = vtkSMPropertyHelper(table, "RGBPoints").GetDoubleArray();
    for (std::size_t value = 0; value < points.size(); value += 4)
    {
      points[value] = 0;
    }
    return points;
  };
  return colorsOf(&colors) ==
    colorsOf(
      colors.GetSessionProxyManager()->GetPrototypeProxy("lookup_tables", "PVLookupTable")) &&
    colors.GetProperty("IndexedLookup")->IsValueDefault() &&
    colors.GetProperty("UseLogScale")->IsValueDefault() &&
    !vtkSMSettings::GetInstance()->HasSetting(
      (".array_lookup_tables." + array).toUtf8().constData());
}

void appendColor(QVariantList& list, const QColor& color)
{
  list << color.redF() << color.greenF() << color.blueF();
}

/// Evenly over a range, or over its logarithms.
Settings rampOver(const QStringList& colors, std::array<double, 2> range, bool isLogarithmic)
{
  QVariantList points;
  for (int index = 0; index < colors.size(); ++index)
  {
    const double share = index / (colors.size() - 1.0);
    points << (isLogarithmic ? range[0] * std::pow(range[1] / range[0], share)
                             : range[0] + (range[1] - range[0]) * share);
    appendColor(points, QColor(colors[index]));
  }
  return { { "RGBPoints", points }, { "UseLogScale", isLogarithmic ? 1 : 0 },
    { "ColorSpace", "RGB" } };
}

Settings categoriesOf(pqOutputPort* port, const QString& array, QStringList values)
{
  static const QStringList palette{ "#4e9ad4", "#f29a3d", "#63b85a", "#e05c5c", "#a584d1",
    "#ecd44e", "#5cc9c0", "#ee9ac5", "#a87b5f", "#b4b4b4" };
  std::sort(values.begin(), values.end(),
    [](const QString& a, const QString& b) { return a.toDouble() < b.toDouble(); });
  QMap<QString, QString> names;
  for (const QString& code : valuesOf(port, array + "_Names"))
  {
    names[code.section('=', 0, 0)] = code.section('=', 1);
  }
  QStringList labels;
  QVariantList colors;
  for (int index = 0; index < values.size(); ++index)
  {
    labels << values[index] << names.value(values[index], values[index]);
    const auto round = static_cast<int>(index / palette.size());
    appendColor(colors, QColor(palette[index % palette.size()]).darker(100 + 45 * round));
  }
  return { { "IndexedLookup", 1 }, { "Annotations", labels }, { "IndexedColors", colors } };
}

Settings colorsFor(pqOutputPort* port, vtkPVArrayInformation& array, std::array<double, 2> range)
{
  const QString name = QString::fromUtf8(array.GetName());
  const QStringList rainbow{ "#3b4cc0", "#2f9bea", "#35d6c3", "#7bdc4f", "#f5e139", "#f98e22",
    "#d7301f" };
  const QStringList oil{ "#e6dfc8", "#b5d977", "#4aae4c", "#0b6b35" };
  const QStringList gas{ "#e6dfc8", "#fcae6b", "#ef4a33", "#a50f15" };
  const QStringList water{ "#e6dfc8", "#93cde0", "#3d8fd1", "#1c4a9e" };
  const auto withMode = [](Settings settings, int mode)
  {
    settings.emplace_back("AutomaticRescaleRangeMode", mode);
    return settings;
  };
  constexpr int fixed = vtkSMTransferFunctionManager::NEVER;
  constexpr int growing = vtkSMTransferFunctionManager::GROW_ON_APPLY_AND_TIMESTEP;
  if (holdsWholeNumbers(array) && !isArray(name, "I|J|K"))
  {
    if (const QStringList values = valuesOf(port, name); !values.isEmpty() && values.size() <= 30)
    {
      return withMode(categoriesOf(port, name, values), fixed);
    }
  }
  if (isArray(name, "SOIL|SGAS|SWAT"))
  {
    return withMode(
      rampOver(name[1] == 'O' ? oil : (name[1] == 'G' ? gas : water), { 0, 1 }, false), fixed);
  }
  if (isArray(name, "(PERM|TRAN)(X|Y|Z|R|THT)") && range[1] > 0)
  {
    const double high = std::pow(10, std::ceil(std::log10(range[1])));
    const double low = std::pow(10, std::floor(std::log10(range[0] > 0 ? range[0] : high / 1e4)));
    return withMode(
      rampOver(rainbow, { std::clamp(low, high / 1e6, high / 10), high }, true), fixed);
  }
  return withMode(
    rampOver(
      isArray(name, "(Oil|Hydrocarbon) Column") ? oil : (name == "Gas Column" ? gas : rainbow),
      range, false),
    growing);
}

void labelLegend(vtkSMProxy& legend, pqOutputPort* port, const QString& name,
  std::array<double, 2> range, bool isLogarithmic, bool isChange)
{
  const QString unit = unitOf(port, name);
  const QString title =
    name + (isChange ? " difference" : "") + (unit.isEmpty() ? "" : " (" + unit + ")");
  if (title != name && textOf(&legend, "Title") == name)
  {
    setProperties(&legend, { { "Title", title } });
  }
  const double most = std::max(-range[0], range[1]);
  const bool isNarrow = range[1] - range[0] < most / 20;
  QString format = isLogarithmic || isNarrow || most > 1e7 ? ".6g" : (most >= 100 ? ".0f" : ".3g");
  // ParaView 6.1 has another syntax.
  format = textOf(&legend, "RangeLabelFormat").startsWith('{') ? "{:" + format + '}' : '%' + format;
  suggestProperties(&legend,
    { { "AutomaticLabelFormat", 0 }, { "LabelFormat", format }, { "RangeLabelFormat", format },
      { "AddRangeLabels",
        range[0] != 0 && std::abs(range[0]) < most / 1e4 && !isLogarithmic ? 0 : 1 } });
}

void styleColors(pqDataRepresentation& shown)
{
  auto* proxy = vtkSMPVRepresentationProxy::SafeDownCast(shown.getProxy());
  vtkPVArrayInformation* array = proxy ? proxy->GetArrayInformationForColorArray() : nullptr;
  vtkSMProxy* colors = shown.getLookupTableProxy();
  pqOutputPort* port = shown.getOutputPortFromInput();
  std::array<double, 2> range{};
  if (!array || !colors || !port || !shown.getView() || array->GetNumberOfComponents() != 1 ||
    array->GetDataType() == VTK_STRING ||
    !vtkSMTransferFunctionProxy::GetRange(colors, range.data()))
  {
    return;
  }
  const QString name = QString::fromUtf8(array->GetName());
  const bool isChange =
    isDifference(port) && !holdsWholeNumbers(*array) && !isArray(name, "Top|Base|Thickness");
  BEGIN_UNDO_EXCLUDE();
  if (isUntouched(*colors, name))
  {
    isChange ? suggestProperties(colors,
                 { { "AutomaticRescaleRangeMode",
                   vtkSMTransferFunctionManager::GROW_ON_APPLY_AND_TIMESTEP } })
             : setProperties(colors, colorsFor(port, *array, range));
  }
  vtkSMTransferFunctionProxy::GetRange(colors, range.data());
  if (vtkSMProxy* legend = vtkSMTransferFunctionProxy::FindScalarBarRepresentation(
        colors, shown.getView()->getViewProxy()))
  {
    labelLegend(*legend, port, name, range,
      vtkSMPropertyHelper(colors, "UseLogScale").GetAsInt() != 0, isChange);
    if (shown.getView() == withRole<pqView>("Well Section"))
    {
      // The tracks take the whole width.
      suggestProperties(legend,
        { { "AutoOrient", 0 }, { "Orientation", "Horizontal" },
          { "WindowLocation", "Lower Center" }, { "ScalarBarLength", 0.5 },
          { "ScalarBarThickness", 10 }, { "TitleFontSize", 12 }, { "LabelFontSize", 12 } });
    }
  }
  END_UNDO_EXCLUDE();
  shown.renderViewEventually();
}

void showLegend(pqDataRepresentation& shown, bool isShown)
{
  if (auto* proxy = vtkSMPVRepresentationProxy::SafeDownCast(shown.getProxy());
      proxy && shown.getView() && proxy->GetUsingScalarColoring())
  {
    proxy->SetScalarBarVisibility(shown.getView()->getViewProxy(), isShown);
  }
}

void separateColors(pqDataRepresentation& shown)
{
  auto* proxy = vtkSMPVRepresentationProxy::SafeDownCast(shown.getProxy());
  if (!proxy || !proxy->GetUsingScalarColoring())
  {
    return;
  }
  const vtkSMPropertyHelper array(proxy, "ColorArrayName");
  const std::string name = array.GetInputArrayNameToProcess();
  vtkSMProxy* shared = shown.getLookupTableProxy();
  vtkSMPropertyHelper(proxy, "UseSeparateColorMap").Set(1);
  proxy->SetScalarColoring(name.c_str(), array.GetInputArrayAssociation());
  proxy->RescaleTransferFunctionToDataRange();
  vtkNew<vtkSMTransferFunctionManager>()->HideScalarBarIfNotNeeded(
    shared, shown.getView()->getViewProxy());
}

/// The ternary legend takes the place of the ordinary one.
class TernaryWatcher : public QObject
{
public:
  TernaryWatcher(pqDataRepresentation& shown, vtkSMProperty& ternary)
    : QObject(&shown)
    , Shown(shown)
    , Ternary(&ternary)
    , Observer(ternary.AddObserver(vtkCommand::ModifiedEvent, this, &TernaryWatcher::follow))
  {
  }
  ~TernaryWatcher() override { this->Ternary->RemoveObserver(this->Observer); }

private:
  void follow() { showLegend(this->Shown, vtkSMPropertyHelper(this->Ternary).GetAsInt() == 0); }

  pqDataRepresentation& Shown;
  vtkSmartPointer<vtkSMProperty> Ternary;
  unsigned long Observer;
};

/// ParaView changes the legend only in the active view, and not in those that follow it.
void replaceLegend(pqDataRepresentation& shown, vtkSMProxy* colorsBefore)
{
  vtkSMProxy* view = shown.getView() ? shown.getView()->getProxy() : nullptr;
  if (view && colorsBefore && colorsBefore != shown.getLookupTableProxy() && shown.isVisible())
  {
    BEGIN_UNDO_EXCLUDE();
    if (vtkNew<vtkSMTransferFunctionManager>()->HideScalarBarIfNotNeeded(colorsBefore, view))
    {
      showLegend(shown, true);
    }
    END_UNDO_EXCLUDE();
  }
}

/// An annotation of the display, which a state file keeps.
constexpr const char* fieldColorsKey = "OutcropFieldColors";

void watchArray(pqDataRepresentation* shown)
{
  constexpr const char* flag = "outcropColored";
  if (shown->property(flag).toBool())
  {
    return;
  }
  shown->setProperty(flag, true);
  // Queued, so that it comes after ParaView has fitted the range and shown the legend.
  QObject::connect(
    shown, &pqDataRepresentation::colorArrayNameModified, shown,
    [shown, colors = vtkWeakPointer<vtkSMProxy>(shown->getLookupTableProxy())]() mutable
    {
      replaceLegend(*shown, colors);
      colors = shown->getLookupTableProxy();
      styleColors(*shown);
    },
    Qt::QueuedConnection);
  if (vtkSMProperty* ternary = shown->getProxy()->GetProperty("ReservoirTernary"))
  {
    new TernaryWatcher(*shown, *ternary);
  }
}

} // namespace

QString unitOf(pqOutputPort* port, const QString& array)
{
  // The system has to be asked of the server.
  if (!reservoir::hasUnit(array.toStdString()))
  {
    return {};
  }
  return QString::fromStdString(
    reservoir::unitOf(array.toStdString(), valuesOf(port, "UnitSystem").value(0).toStdString(),
      valuesOf(port, "LengthUnit").value(0).toStdString()));
}

void colorLike(pqDataRepresentation* shown, pqDataRepresentation* model)
{
  auto* from = model ? vtkSMPVRepresentationProxy::SafeDownCast(model->getProxy()) : nullptr;
  auto* to = vtkSMPVRepresentationProxy::SafeDownCast(shown->getProxy());
  if (from && to && from->GetUsingScalarColoring())
  {
    const vtkSMPropertyHelper array(from, "ColorArrayName");
    to->SetScalarColoring(array.GetInputArrayNameToProcess(), array.GetInputArrayAssociation());
  }
}

void followArrayOf(pqDataRepresentation* shown, pqDataRepresentation* model)
{
  if (!model)
  {
    return;
  }
  QObject::connect(
    model, &pqDataRepresentation::colorArrayNameModified, shown,
    [shown, model = QPointer(model)]
    {
      auto* proxy = vtkSMPVRepresentationProxy::SafeDownCast(shown->getProxy());
      if (proxy && model && colorArrayOf(shown) != colorArrayOf(model))
      {
        BEGIN_UNDO_EXCLUDE();
        colorLike(shown, model);
        proxy->RescaleTransferFunctionToDataRange();
        END_UNDO_EXCLUDE();
      }
    },
    Qt::QueuedConnection);
}

void colorAsField(pqDataRepresentation* shown)
{
  if (!shown || shown->getProxy()->HasAnnotation(fieldColorsKey))
  {
    return;
  }
  shown->getProxy()->SetAnnotation(fieldColorsKey, "1");
  if (isDifference(shown->getOutputPortFromInput()))
  {
    separateColors(*shown);
  }
  showLegend(*shown, true);
  styleColors(*shown);
  watchArray(shown);
}

void keepFieldColors(pqDataRepresentation* shown, bool isUndone)
{
  if (shown->getProxy()->HasAnnotation(fieldColorsKey))
  {
    watchArray(shown);
    if (isUndone)
    {
      // A legend that Undo has brought back is not drawn until it is shown anew.
      BEGIN_UNDO_EXCLUDE();
      showLegend(*shown, false);
      showLegend(*shown,
        shown->isVisible() &&
          vtkSMPropertyHelper(shown->getProxy(), "ReservoirTernary", true).GetAsInt() == 0);
      END_UNDO_EXCLUDE();
      styleColors(*shown);
    }
  }
}

} // namespace outcrop
