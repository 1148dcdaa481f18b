#include "Core/Formats/Pmesh/PmeshWriter.h"

#include "Core/Common/Text.h"
#include "Core/Files/OutputFile.h"
#include "Core/Formats/Pmesh/PmeshLayout.h"
#include "Core/Formats/Pmesh/PmeshSources.h"
#include "Core/Formats/Pmesh/PmeshSplits.h"
#include "Core/Geometry/Box.h"

namespace outcrop::progressive
{
namespace
{

CoordinateCode coordinateCodeFor(const ProgressiveMesh& mesh, const PmeshOptions& options)
{
  using Kind = CoordinateCode::Kind;
  if (options.bits == 0 || mesh.positions.empty())
  {
    return { options.isSinglePrecision ? Kind::Float : Kind::Double, {}, 0 };
  }
  Box box;
  for (const Vec3 at : mesh.positions)
  {
    box.add(at);
  }
  const double side = largest(box.size());
  const double steps = std::ldexp(1.0, options.bits) - 1;
  const double step = side > 0 ? side / steps : 1;
  // Coarse levels reach out of the box.
  return { Kind::Lattice, box.low - Vec3{ 1, 1, 1 } * (step * steps), step };
}

pmesh::Header pmeshHeaderFor(const ProgressiveMesh& mesh, const ValueSources& sources,
  const std::vector<ValueArray>& arrays, const PmeshOptions& options)
{
  pmesh::Header header;
  header.vertices = static_cast<std::uint32_t>(mesh.vertexCount(0));
  header.triangles = static_cast<std::uint32_t>(mesh.triangleCount(0));
  header.splits = static_cast<std::uint32_t>(mesh.splits.size());
  header.wholeTriangles = static_cast<std::uint32_t>(mesh.triangles.size());
  header.isSinglePrecision = options.isSinglePrecision ? 1 : 0;
  header.hasSeams = sources.wedges.empty() ? 0 : 1;
  header.code = coordinateCodeFor(mesh, options);
  for (const ValueArray& array : arrays)
  {
    header.arrays.push_back(
      { array.name, array.isOnCells, array.type, array.role, array.components, {} });
  }
  return header;
}

} // namespace

void writePmesh(const std::string& path, const ProgressiveMesh& mesh, const ValueSources& sources,
  const std::vector<ValueArray>& arrays, const PmeshOptions& options, const Progress& progress)
{
  if (options.bits != 0 && (options.bits < 4 || options.bits > 30))
  {
    throw Error(text(path, ": coordinates cannot have ", options.bits,
      " bits. Choose from 4 to 30, or 0 to keep them exactly."));
  }
  OutputFile file(path);
  file.append(pmesh::signature.data(), pmesh::signature.size());
  file.append(&pmesh::version, sizeof(pmesh::version));
  pmesh::Frame frame{ 0, 0 };
  const auto addChunk = [&](const std::string& content)
  {
    if (content.size() > UINT32_MAX)
    {
      throw Error(path + ": the coarsest mesh and its arrays take over 4 GB. Lock fewer vertices.");
    }
    frame = { static_cast<std::uint32_t>(content.size()),
      pmesh::checksumOf(content, frame.checksum) };
    file.append(&frame, sizeof(frame));
    file.append(content.data(), content.size());
  };

  pmesh::Header header = pmeshHeaderFor(mesh, sources, arrays, options);
  pmesh::Fields fields;
  header.transfer(fields);
  addChunk(fields.written());

  SplitCoder geometry(header.code, &mesh);
  SourceCoder rows(mesh, sources);
  for (std::size_t level = 0, count = 0;;)
  {
    const std::size_t firstRow = rows.rowCount();
    const std::size_t firstTriangle = geometry.triangleCount();
    RangeCoder coder;
    if (count == 0)
    {
      geometry.codeBase(coder, header.vertices, header.triangles);
      rows.codeBase(coder, geometry.edges(), header.vertices, header.triangles);
    }
    for (const std::size_t end = level + count; level < end; ++level)
    {
      geometry.codeSplit(coder);
      rows.codeSplit(coder, geometry.edges(), mesh.splits[level], mesh.childOf(level));
    }
    fields = {};
    auto splits = static_cast<std::uint32_t>(count);
    float error = mesh.error(level);
    fields.numbers(splits, error);
    for (const std::string& stream : coder.finish())
    {
      fields.block(stream);
    }
    for (const ValueArray& array : arrays)
    {
      array.isOnCells
        ? fields.putRows(
            array, sources.cells.data() + firstTriangle, geometry.triangleCount() - firstTriangle)
        : fields.putRows(array, rows.rowPoints().data() + firstRow, rows.rowCount() - firstRow);
    }
    addChunk(fields.written());
    if (level == mesh.splits.size())
    {
      break;
    }
    progress.report(static_cast<double>(level) / static_cast<double>(mesh.splits.size()));
    // A file that is cut anywhere loses at most a fifth of the detail that has arrived.
    count = std::min(std::clamp<std::size_t>(mesh.vertexCount(level) / 4, 64, 1 << 16),
      mesh.splits.size() - level);
    while (mesh.isTied(level + count))
    {
      ++count;
    }
  }
  file.commit();
}

} // namespace outcrop::progressive
