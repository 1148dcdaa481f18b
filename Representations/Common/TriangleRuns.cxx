#include "Representations/Common/TriangleRuns.h"

#include <numeric>

namespace outcrop
{
namespace
{

thread_local std::size_t cornersSent = 0;

const void* offsetOfIndex(std::size_t index)
{
  // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
  return reinterpret_cast<const void*>(index * sizeof(GLuint));
}

} // namespace

void TriangleRuns::add(std::size_t firstIndex, std::size_t indices)
{
  if (counts_.empty() || firstIndex != end_)
  {
    counts_.push_back(0);
    offsets_.push_back(offsetOfIndex(firstIndex));
  }
  counts_.back() += static_cast<GLsizei>(indices);
  end_ = firstIndex + indices;
}

void TriangleRuns::draw() const
{
  glMultiDrawElements(GL_TRIANGLES, counts_.data(), GL_UNSIGNED_INT, offsets_.data(),
    static_cast<GLsizei>(counts_.size()));
  cornersSent = std::accumulate(counts_.begin(), counts_.end(), cornersSent);
}

void drawIndexed(std::size_t firstIndex, std::size_t indices)
{
  glDrawElements(
    GL_TRIANGLES, static_cast<GLsizei>(indices), GL_UNSIGNED_INT, offsetOfIndex(firstIndex));
  cornersSent += indices;
}

void drawUnindexed(std::size_t firstVertex, std::size_t vertices)
{
  glDrawArrays(GL_TRIANGLES, static_cast<GLint>(firstVertex), static_cast<GLsizei>(vertices));
  cornersSent += vertices;
}

std::size_t trianglesSent()
{
  return cornersSent / 3;
}

} // namespace outcrop
