#pragma once

#include <pqPropertyWidget.h>

/// In the panel of a deck that has been run: a button that opens its results instead.
class pqOutcropResultsOffer : public pqPropertyWidget
{
  Q_OBJECT

public:
  pqOutcropResultsOffer(vtkSMProxy* reader, vtkSMProperty* offer, QWidget* parent);
};
