#pragma once

#include "vtkOutcropRepresentationsModule.h"

#include <vtkObject.h>
#include <vtkWeakPointer.h>

#include <string>

class vtkAlgorithm;
class vtkDataObject;

/// Tells the GUI a little of what a source last gave, wherever that is. Every process must be
/// asked. An answer has lines, and tabs between their fields.
class VTKOUTCROPREPRESENTATIONS_EXPORT vtkOutcropDataQuery : public vtkObject
{
public:
  static vtkOutcropDataQuery* New();
  vtkTypeMacro(vtkOutcropDataQuery, vtkObject);

  void SetSource(vtkAlgorithm* source);
  vtkSetMacro(Port, int);

  /// The different values of a cell array, in order, or else those of a field array. None for
  /// numbers of which there are over 100.
  void AskValues(const char* array);
  /// A line with the name and the value of each array, and one for the cell's Centre.
  void AskCell(int process, int cell);
  /// x, y and z of a few thousand of its points.
  void AskPoints();
  /// A table's heading and rows.
  void AskTable();

  const char* GetAnswer() { return this->Answer.c_str(); }

protected:
  vtkOutcropDataQuery();
  ~vtkOutcropDataQuery() override;

private:
  vtkDataObject* GetData() const;

  vtkWeakPointer<vtkAlgorithm> Source;
  int Port = 0;
  std::string Answer;
};
