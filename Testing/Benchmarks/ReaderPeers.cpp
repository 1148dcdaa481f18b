// Usage: OutcropReaderPeers corners|parse FILE
// Prints the seconds that OPM takes, and a sum by which to check the result.

#include <opm/input/eclipse/Deck/Deck.hpp>
#include <opm/input/eclipse/Parser/Parser.hpp>
#include <opm/io/eclipse/EGrid.hpp>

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

} // namespace

int main(int count, char** words)
try
{
  if (count != 3)
  {
    throw std::invalid_argument("Usage: OutcropReaderPeers corners|parse FILE");
  }
  const auto start = std::chrono::steady_clock::now();
  const double sum =
    std::string(words[1]) == "corners" ? sumOfCorners(words[2]) : sumOfPorosity(words[2]);
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::cout << std::setprecision(15) << taken.count() << ' ' << sum << '\n';
}
catch (const std::exception& error)
{
  std::cerr << error.what() << '\n';
  return 1;
}
