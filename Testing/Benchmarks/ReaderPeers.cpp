// Usage: OutcropReaderPeers corners|parse|summary FILE
// Prints the seconds that OPM takes, and a sum by which to check the result.

#include <opm/input/eclipse/Deck/Deck.hpp>
#include <opm/input/eclipse/Parser/Parser.hpp>
#include <opm/io/eclipse/EGrid.hpp>
#include <opm/io/eclipse/ESmry.hpp>

#include <algorithm>
#include <chrono>
#include <iomanip>
#include <iostream>
#include <numeric>

namespace
{

/// Of the depths of the active cells' corners, found on all threads.
double sumOfCorners(const std::string& path)
{
  Opm::EclIO::EGrid grid(path);
  grid.load_grid_data();
  double sum = 0;
#pragma omp parallel for reduction(+ : sum)
  for (int cell = 0; cell < grid.activeCells(); ++cell)
  {
    std::array<std::array<double, 8>, 3> corners{};
    grid.getCellCorners(grid.ijk_from_active_index(cell), corners[0], corners[1], corners[2]);
    sum = std::accumulate(corners[2].begin(), corners[2].end(), sum);
  }
  return sum;
}

double sumOfPorosity(const std::string& path)
{
  const Opm::Deck deck = Opm::Parser().parseFile(path);
  const std::vector<double>& values = deck["PORO"].back().getRawDoubleData();
  return std::accumulate(values.begin(), values.end(), 0.0);
}

/// Of the oil rates of the wells W0 to W9.
double sumOfRates(const std::string& path)
{
  const Opm::EclIO::ESmry summary(path);
  std::vector<std::string> names(10);
  std::generate(
    names.begin(), names.end(), [well = 0]() mutable { return "WOPR:W" + std::to_string(well++); });
  summary.loadData(names);
  double sum = 0;
  for (const std::string& name : names)
  {
    sum = std::accumulate(summary.get(name).begin(), summary.get(name).end(), sum);
  }
  return sum;
}

} // namespace

int main(int count, char** words)
try
{
  if (count != 3)
  {
    throw std::invalid_argument("Usage: OutcropReaderPeers corners|parse|summary FILE");
  }
  const auto start = std::chrono::steady_clock::now();
  const std::string work = words[1];
  const double sum =
    (work == "corners" ? sumOfCorners : (work == "parse" ? sumOfPorosity : sumOfRates))(words[2]);
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::cout << std::setprecision(15) << taken.count() << ' ' << sum << '\n';
}
catch (const std::exception& error)
{
  std::cerr << error.what() << '\n';
  return 1;
}
