#pragma once

#include "Representations/Sections/SectionSettings.h"
#include "Representations/Sections/SurfaceInput.h"

namespace outcrop::sections
{

/// What is wrong with a section.
struct SectionFault
{
  /// While a handle is dragged, the numbers in a message change and its kind does not.
  enum class Kind
  {
    None,
    DepthsMiss,
    SurfaceMisses,
    FenceMisses,
    FenceHasNoPoint,
    FenceHasOnePoint,
    FenceHasOnePlace,
    FenceRepeatsPoints,
    /// Its message does not depend on where the shape is.
    Other
  };

  Kind kind = Kind::None;
  std::string message;

  bool isNewsAfter(const SectionFault& earlier) const
  {
    return kind == Kind::Other || (kind != Kind::None && kind != earlier.kind);
  }
};

/// Makes what is drawn of a mesh from the settings, anew for every frame. It keeps a cut-out for as
/// long as that stays the same.
class SectionComposer
{
public:
  struct Result
  {
    /// As much as could be made, even if there is a fault.
    Section section;
    SectionFault fault;
    /// Where the surface's marks go, if they are shown.
    std::optional<Matrix> marksPose;
  };

  /// `faces` are the mesh's outer ones, which may be none; with null there is no cut-out. `surface`
  /// may be null unless the settings use it.
  Result compose(const SectionSettings& settings, const Box& mesh, const wireframe::WireMesh* faces,
    const SurfaceInput* surface);

  /// Call it when the faces or the surface have been replaced.
  void forgetCutout() { cutout_ = {}; }

private:
  void addCutout(const SectionSettings& settings, const Box& mesh, const wireframe::WireMesh& faces,
    const SurfaceInput* surface, Section& section);

  /// The rest and the piece, and what they were made from.
  std::array<std::optional<SectionPart>, 2> cutout_;
  std::uint64_t cutoutKey_ = 0;
};

} // namespace outcrop::sections
