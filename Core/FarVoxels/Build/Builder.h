#pragma once

#include "Core/FarVoxels/Model/Node.h"

namespace outcrop::farvox
{

struct BuildOptions
{
  /// The least memory that a build can do with.
  static constexpr std::uint64_t leastMemory = std::uint64_t{ 400 } << 20;

  bool dropsHidden = true;
  std::size_t leafTriangles = 4096;
  /// In voxels. A view of 1024 pixels and 30 degrees shows a voxel as one pixel from 1,900 away;
  /// this leaves room for small windows, wide lenses and larger pixel errors.
  float viewDistance = 400;
  /// In bytes, besides what the source holds. It limits threads and buffers, and has no effect on
  /// the file.
  std::uint64_t memory = std::uint64_t{ 1024 } << 20;
  /// The model is worked through in regions that own at most this many triangles...
  std::size_t regionTriangles = 600'000;
  /// ...which are hidden by their own triangles and by this many of the model's largest.
  std::size_t occluderTriangles = 500'000;
  /// Goes into the file, for telling what it was built from.
  std::uint64_t fingerprint = 0;
};

/// Writes a .farvox file. It throws Error or Aborted, and then leaves an older file as it was.
Statistics build(const TriangleSource& source, ModelInfo info, const std::string& path,
  const BuildOptions& options, const Progress& progress);

/// Differs, but for a chance of one in four billion, between models that give different files.
std::uint64_t fingerprintOf(const TriangleSource& source, const ModelInfo& info,
  const BuildOptions& options, const Progress& progress);

/// A warning of the triangles that a build left out.
std::string describeSkipped(const Statistics& statistics);

} // namespace outcrop::farvox
