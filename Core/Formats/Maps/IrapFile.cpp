// The header has 19 numbers: -996 and the rows; the extent in x and y, and the steps; the columns,
// the rotation and the point that it is about; seven that are unused. As text the steps come before
// the extent. The binary form is big-endian, in Fortran's records.

#include "Core/Common/Error.h"
#include "Core/Common/Text.h"
#include "Core/Files/NumberText.h"
#include "Core/Files/OutputFile.h"
#include "Core/Formats/Eclipse/BigEndian.h"
#include "Core/Formats/Maps/RasterFormats.h"

#include <array>

namespace outcrop::maps
{
namespace
{

using reservoir::eclipse::appendBigEndian;
using reservoir::eclipse::bigEndian;

constexpr float undefinedInText = 9999900;
constexpr float undefinedInBinary = 1e30F;
constexpr std::size_t irapHeaderBytes = 100;

/// RMS marks them in either way, in both forms.
float irapValue(double stored)
{
  return stored == undefinedInText || !(std::abs(stored) < 0.999e30) ? NAN
                                                                     : static_cast<float>(stored);
}

Lattice turnedAbout(Lattice lattice, double x, double y)
{
  const Vec3 first =
    Lattice{ x, y, lattice.x - x, lattice.y - y, lattice.rotation, 2, 2 }.node(1, 1);
  lattice.x = first.x;
  lattice.y = first.y;
  return lattice;
}

std::string irapText(const Raster& raster)
{
  const Lattice& at = raster.lattice;
  std::string words;
  for (const std::vector<double>& line :
    std::vector<std::vector<double>>{ { -996, at.rows, at.along, at.across },
      { at.x, at.x + (at.columns - 1) * at.along, at.y, at.y + (at.rows - 1) * at.across },
      { at.columns, at.rotation, at.x, at.y }, std::vector<double>(7) })
  {
    for (const double number : line)
    {
      appendNumber(words, number) += ' ';
    }
    words.back() = '\n';
  }
  for (std::size_t node = 0; node < raster.values.size(); ++node)
  {
    const float value = raster.values[node];
    appendNumber(words, std::isfinite(value) ? value : undefinedInText) +=
      node % 6 == 5 ? '\n' : ' ';
  }
  words.back() = '\n';
  return words;
}

std::string irapBytes(const Raster& raster)
{
  const Lattice& at = raster.lattice;
  std::string bytes;
  const auto add = [&](auto... values) { (appendBigEndian(bytes, values), ...); };
  const auto single = [](double value) { return static_cast<float>(value); };
  add(32, -996, static_cast<int>(raster.rows), single(at.x),
    single(at.x + (at.columns - 1) * at.along), single(at.y),
    single(at.y + (at.rows - 1) * at.across), single(at.along), single(at.across), 32);
  add(16, static_cast<int>(raster.columns), single(at.rotation), single(at.x), single(at.y), 16);
  add(28, 0, 0, 0, 0, 0, 0, 0, 28);
  const auto rowBytes = static_cast<int>(4 * raster.columns);
  for (std::size_t row = 0; row < raster.rows; ++row)
  {
    add(rowBytes);
    std::for_each_n(&raster.values[row * raster.columns], raster.columns,
      [&](float value) { add(std::isfinite(value) ? value : undefinedInBinary); });
    add(rowBytes);
  }
  return bytes;
}

} // namespace

bool isBinaryIrap(const InputFile& file)
{
  std::array<char, 8> start{};
  file.read(0, std::min<std::uint64_t>(file.size(), start.size()), start.data());
  return bigEndian<int>(start.data()) == 32 && bigEndian<int>(&start[4]) == -996;
}

Raster readBinaryIrap(const InputFile& file, const Progress& progress)
{
  if (file.size() < irapHeaderBytes)
  {
    file.refuseAsCut(irapHeaderBytes);
  }
  Buffer<char> bytes(irapHeaderBytes);
  file.read(0, bytes.size(), bytes.data());
  const auto real = [&](std::size_t item) -> double { return bigEndian<float>(&bytes[4 * item]); };
  const auto whole = [&](std::size_t item) -> double { return bigEndian<int>(&bytes[4 * item]); };
  if (const double least = irapHeaderBytes + 4 * std::max(whole(11), 0.0) * whole(2);
      least > static_cast<double>(file.size()))
  {
    file.refuseAsCut(static_cast<std::uint64_t>(least));
  }
  Raster raster(turnedAbout({ real(3), real(5), real(7), real(8), real(12), whole(11), whole(2) },
                  real(13), real(14)),
    file.path() + ": ");
  const std::size_t count = raster.columns * raster.rows;
  for (std::uint64_t offset = irapHeaderBytes; raster.values.size() < count; offset += bytes.size())
  {
    progress.report(static_cast<double>(offset) / static_cast<double>(file.size()));
    const auto take = [&](std::uint64_t size)
    {
      if (offset + size > file.size())
      {
        file.refuseAsCut(offset + size);
      }
      bytes.resize(size);
      file.read(offset, size, bytes.data());
    };
    take(4);
    const std::size_t length = bigEndian<std::uint32_t>(bytes.data());
    const bool fits = length % 4 == 0 && length / 4 <= count - raster.values.size();
    take(fits ? length + 8 : 4);
    if (!fits || bigEndian<std::uint32_t>(&bytes[length + 4]) != length)
    {
      throw Error(text(file.path(), ", byte ", grouped(offset),
        ": a record has the wrong length. The file is damaged."));
    }
    for (std::size_t item = 1; item <= length / 4; ++item)
    {
      raster.values.push_back(irapValue(real(item)));
    }
  }
  return raster;
}

Raster readTextIrap(LineScanner& lines, const Progress& progress)
{
  std::array<double, 19> header{};
  std::size_t word = 0;
  for (double& number : header)
  {
    if (word == lines.words().size())
    {
      word = 0;
      lines.next();
    }
    number = lines.number(word++);
  }
  Raster raster(
    turnedAbout({ header[4], header[6], header[2], header[3], header[9], header[8], header[1] },
      header[10], header[11]),
    lines.place(1));
  const auto takeLine = [&]
  {
    for (; word < lines.words().size(); ++word)
    {
      raster.values.push_back(irapValue(lines.number(word)));
    }
    word = 0;
  };
  takeLine();
  readRasterValues(lines, raster, takeLine, progress);
  return raster;
}

void writeIrap(const std::string& path, const Raster& raster, bool asText)
{
  requireMemory(raster.values.size() * (asText ? 32 : 8), path);
  OutputFile file(path);
  file.append(asText ? irapText(raster) : irapBytes(raster));
  file.commit();
}

} // namespace outcrop::maps
