// Four or eight numbers side by side, on Highway. Like all of Highway's headers that hold vector
// code, this one is compiled once for each instruction set, and so has no `#pragma once`. A source
// that uses it includes <hwy/foreach_target.h>; Core/Formats/Eclipse/BigEndian.cpp is a short one.
//
// The number of lanes does not depend on the processor: a narrow one takes several vectors. So sums
// are made in one order everywhere, and files have the same bytes wherever they are written.

#if defined(OUTCROP_SIMD_H) == defined(HWY_TARGET_TOGGLE)
#ifdef OUTCROP_SIMD_H
#undef OUTCROP_SIMD_H
#else
#define OUTCROP_SIMD_H
#endif

#include <hwy/highway.h>

#include <array>
#include <cstdint>
#include <cstring>

/// Marks a function that holds an inner loop, so that all it calls becomes part of it. Templates
/// from elsewhere, such as Vector3, would otherwise be compiled for the least processor.
#undef OUTCROP_KERNEL
#if HWY_TARGET == HWY_SCALAR || HWY_IS_DEBUG_BUILD
#define OUTCROP_KERNEL
#else
#define OUTCROP_KERNEL HWY_FLATTEN
#endif

/// A function's body, whose result has `value` for each `part`.
#define OUTCROP_EACH_PART(Result, value)                                                           \
  Result result;                                                                                   \
  for (std::size_t part = 0; part < Result::partCount; ++part)                                     \
  {                                                                                                \
    result.parts[part] = (value);                                                                  \
  }                                                                                                \
  return result

HWY_BEFORE_NAMESPACE();
namespace outcrop::simd::HWY_NAMESPACE
{

namespace hn = hwy::HWY_NAMESPACE;

/// `T` is float or std::int32_t. A comparison gives -1 in the lanes where it holds, and 0
/// elsewhere.
template <typename T, std::size_t Count>
struct Lanes
{
  using Tag = hn::CappedTag<T, Count>;
  using Ints = Lanes<std::int32_t, Count>;
  static constexpr std::size_t perPart = hn::MaxLanes(Tag());
  static constexpr std::size_t partCount = Count / perPart;

  Lanes() = default;
  /// Not defaulted, so that lanes are passed in memory to whatever is not inlined. In registers,
  /// code for AVX and code without it would look for them in different places.
  Lanes(const Lanes& other) { *this = other; }
  Lanes& operator=(const Lanes& other) // NOLINT(bugprone-unhandled-self-assignment)
  {
    for (std::size_t part = 0; part < partCount; ++part)
    {
      parts[part] = other.parts[part];
    }
    return *this;
  }
  ~Lanes() = default;

  Lanes(T all)
  {
    for (auto& part : parts)
    {
      part = hn::Set(Tag(), all);
    }
  }
  Lanes(T first, T second, T third, T fourth)
  {
    static_assert(Count == 4);
#if HWY_TARGET == HWY_SCALAR
    *this = load(std::array{ first, second, third, fourth }.data());
#else
    // Not through memory, where a load must wait for several smaller stores to finish.
    const auto pair = [](T a, T b) HWY_ATTR
    { return hn::InterleaveLower(Tag(), hn::Set(Tag(), a), hn::Set(Tag(), b)); };
    parts[0] = hn::ConcatLowerLower(Tag(), pair(third, fourth), pair(first, second));
#endif
  }

  /// 0, 1, 2 and so on.
  static Lanes numbers()
  {
    static constexpr std::array<T, 8> all{ 0, 1, 2, 3, 4, 5, 6, 7 };
    return load(all.data());
  }

  static Lanes load(const T* from)
  {
    OUTCROP_EACH_PART(Lanes, hn::LoadU(Tag(), from + part * perPart));
  }
  void store(T* to) const
  {
    for (std::size_t part = 0; part < partCount; ++part)
    {
      hn::StoreU(parts[part], Tag(), to + part * perPart);
    }
  }
  /// To read lane after lane from.
  std::array<T, Count> all() const
  {
    std::array<T, Count> values;
    store(values.data());
    return values;
  }
  T operator[](int lane) const
  {
    return all()[lane];
  }
  Lanes with(int lane, T value) const
  {
    return select(Ints::numbers() == lane, value, *this);
  }

  // GCC does not give friends the instruction set of the code round them, hence HWY_ATTR.
  friend HWY_ATTR Lanes operator+(const Lanes& a, const Lanes& b)
  {
    OUTCROP_EACH_PART(Lanes, hn::Add(a.parts[part], b.parts[part]));
  }
  friend HWY_ATTR Lanes operator-(const Lanes& a, const Lanes& b)
  {
    OUTCROP_EACH_PART(Lanes, hn::Sub(a.parts[part], b.parts[part]));
  }
  friend HWY_ATTR Lanes operator*(const Lanes& a, const Lanes& b)
  {
    OUTCROP_EACH_PART(Lanes, hn::Mul(a.parts[part], b.parts[part]));
  }
  friend HWY_ATTR Lanes operator/(const Lanes& a, const Lanes& b)
  {
    OUTCROP_EACH_PART(Lanes, hn::Div(a.parts[part], b.parts[part]));
  }
  friend HWY_ATTR Lanes operator&(const Lanes& a, const Lanes& b)
  {
    OUTCROP_EACH_PART(Lanes, hn::And(a.parts[part], b.parts[part]));
  }
  Lanes operator-() const
  {
    OUTCROP_EACH_PART(Lanes, hn::Neg(parts[part]));
  }
  Lanes operator~() const
  {
    OUTCROP_EACH_PART(Lanes, hn::Not(parts[part]));
  }
  Lanes operator<<(int bits) const
  {
    OUTCROP_EACH_PART(Lanes, hn::ShiftLeftSame(parts[part], bits));
  }
  Lanes operator>>(int bits) const
  {
    OUTCROP_EACH_PART(Lanes, hn::ShiftRightSame(parts[part], bits));
  }
  Lanes& operator+=(const Lanes& other)
  {
    return *this = *this + other;
  }
  Lanes& operator-=(const Lanes& other)
  {
    return *this = *this - other;
  }
  Lanes& operator*=(const Lanes& other)
  {
    return *this = *this * other;
  }

  friend HWY_ATTR Ints operator==(const Lanes& a, const Lanes& b)
  {
    OUTCROP_EACH_PART(Ints, widened(hn::Eq(a.parts[part], b.parts[part])));
  }
  friend HWY_ATTR Ints operator<(const Lanes& a, const Lanes& b)
  {
    OUTCROP_EACH_PART(Ints, widened(hn::Lt(a.parts[part], b.parts[part])));
  }
  friend HWY_ATTR Ints operator>(const Lanes& a, const Lanes& b)
  {
    return b < a;
  }
  friend HWY_ATTR Ints operator<=(const Lanes& a, const Lanes& b)
  {
    if constexpr (std::is_integral_v<T>)
    {
      return ~(b < a);
    }
    else
    {
      OUTCROP_EACH_PART(Ints, widened(hn::Le(a.parts[part], b.parts[part])));
    }
  }

  /// `isFirst` comes from comparisons.
  friend HWY_ATTR Lanes select(const Ints& isFirst, const Lanes& first, const Lanes& second)
  {
    OUTCROP_EACH_PART(Lanes,
      hn::IfThenElse(hn::MaskFromVec(hn::BitCast(Tag(), isFirst.parts[part])), first.parts[part],
        second.parts[part]));
  }

  /// These two give `b` if either is NaN, as x86 does by itself.
  friend HWY_ATTR Lanes least(const Lanes& a, const Lanes& b)
  {
#if HWY_ARCH_X86 && HWY_TARGET < HWY_EMU128
    OUTCROP_EACH_PART(Lanes, hn::Min(a.parts[part], b.parts[part]));
#else
    return select(a < b, a, b);
#endif
  }
  friend HWY_ATTR Lanes most(const Lanes& a, const Lanes& b)
  {
#if HWY_ARCH_X86 && HWY_TARGET < HWY_EMU128
    OUTCROP_EACH_PART(Lanes, hn::Max(a.parts[part], b.parts[part]));
#else
    return select(a > b, a, b);
#endif
  }
  /// NaN gives `low`.
  friend HWY_ATTR Lanes clamped(const Lanes& value, T low, T high)
  {
    return least(most(value, low), high);
  }
  friend HWY_ATTR Lanes magnitude(const Lanes& value)
  {
    OUTCROP_EACH_PART(Lanes, hn::Abs(value.parts[part]));
  }
  friend HWY_ATTR Lanes squareRoot(const Lanes& value)
  {
    OUTCROP_EACH_PART(Lanes, hn::Sqrt(value.parts[part]));
  }

  /// These two are for values that an int can hold.
  friend HWY_ATTR Ints truncated(const Lanes& value)
  {
    OUTCROP_EACH_PART(Ints, toInts(value.parts[part]));
  }
  friend HWY_ATTR Ints roundUp(const Lanes& value)
  {
    OUTCROP_EACH_PART(Ints, toInts(hn::Ceil(value.parts[part])));
  }

  hn::Vec<Tag> parts[partCount];

private:
  /// On x86 Highway's conversion has four more instructions, for values that are out of range.
  static auto toInts(hn::Vec<Tag> floats)
  {
#if HWY_ARCH_X86 && HWY_TARGET < HWY_EMU128
    using Result = hn::Vec<typename Ints::Tag>;
    if constexpr (perPart == 8)
    {
      return Result{ _mm256_cvttps_epi32(floats.raw) };
    }
    else
    {
      return Result{ _mm_cvttps_epi32(floats.raw) };
    }
#else
    return hn::ConvertTo(typename Ints::Tag(), floats);
#endif
  }

  static auto widened(hn::Mask<Tag> holds)
  {
    return hn::BitCast(typename Ints::Tag(), hn::VecFromMask(Tag(), holds));
  }
};

using Float4 = Lanes<float, 4>;
using Float8 = Lanes<float, 8>;
using Int4 = Lanes<std::int32_t, 4>;
using Int8 = Lanes<std::int32_t, 8>;

template <std::size_t Count>
Lanes<float, Count> asFloats(const Lanes<std::int32_t, Count>& value)
{
  using Floats = Lanes<float, Count>;
  OUTCROP_EACH_PART(Floats, hn::ConvertTo(typename Floats::Tag(), value.parts[part]));
}

inline Int8 bitsOf(const Float8& value)
{
  OUTCROP_EACH_PART(Int8, hn::BitCast(Int8::Tag(), value.parts[part]));
}

/// Four bytes, signed or not.
template <typename Byte>
Float4 widen(const Byte* bytes)
{
  const hn::Rebind<Byte, Float4::Tag> narrow;
  OUTCROP_EACH_PART(Float4,
    hn::ConvertTo(Float4::Tag(),
      hn::PromoteTo(Int4::Tag(), hn::LoadU(narrow, bytes + part * Float4::perPart))));
}

/// Values beyond 0 and 255 become those.
inline void storeBytes(const Int4& value, std::uint8_t* bytes)
{
  const hn::Rebind<std::uint8_t, Int4::Tag> narrow;
  for (std::size_t part = 0; part < Int4::partCount; ++part)
  {
    hn::StoreU(hn::DemoteTo(narrow, value.parts[part]), narrow, bytes + part * Int4::perPart);
  }
}

/// A bit for each lane in which a comparison holds.
template <std::size_t Count>
unsigned laneBits(const Lanes<std::int32_t, Count>& holds)
{
  using Ints = Lanes<std::int32_t, Count>;
  unsigned bits = 0;
  for (std::size_t part = 0; part < Ints::partCount; ++part)
  {
    std::array<std::uint8_t, 8> own{};
    hn::StoreMaskBits(typename Ints::Tag(), hn::MaskFromVec(holds.parts[part]), own.data());
    bits |= unsigned{ own[0] } << part * Ints::perPart;
  }
  return bits;
}

/// The first two lanes of each.
inline Float4 firstPairs(const Float4& a, const Float4& b)
{
#if HWY_TARGET == HWY_SCALAR
  return { a[0], a[1], b[0], b[1] };
#else
  OUTCROP_EACH_PART(Float4, hn::ConcatLowerLower(Float4::Tag(), b.parts[0], a.parts[0]));
#endif
}

/// Lane `Lane` in all four.
template <int Lane>
Float4 repeated(const Float4& value)
{
#if HWY_TARGET == HWY_SCALAR
  return value[Lane];
#else
  OUTCROP_EACH_PART(Float4, hn::Broadcast<Lane>(value.parts[0]));
#endif
}

/// Combines all lanes, always in the same order: the lower half with the upper, again and again.
template <typename T, std::size_t Count, typename Combine>
T reduced(const Lanes<T, Count>& value, const Combine& combine)
{
  using Four = Lanes<T, 4>;
  if constexpr (Count == 8)
  {
    const std::array<T, 8> all = value.all();
    return reduced(combine(Four::load(all.data()), Four::load(all.data() + 4)), combine);
  }
  else
  {
#if HWY_TARGET == HWY_SCALAR
    const Four two = combine(value, Four{ value[2], value[3], value[0], value[1] });
    return combine(two, Four(two[1]))[0];
#else
    Four other;
    other.parts[0] = hn::Shuffle1032(value.parts[0]);
    const Four two = combine(value, other);
    other.parts[0] = hn::Shuffle2301(two.parts[0]);
    return hn::GetLane(combine(two, other).parts[0]);
#endif
  }
}

template <typename T, std::size_t Count>
T sumOfLanes(const Lanes<T, Count>& value)
{
  return reduced(value, [](const auto& a, const auto& b) { return a + b; });
}

template <typename T, std::size_t Count>
T leastLane(const Lanes<T, Count>& value)
{
  return reduced(value, [](const auto& a, const auto& b) { return least(b, a); });
}

template <typename T, std::size_t Count>
T mostLane(const Lanes<T, Count>& value)
{
  return reduced(value, [](const auto& a, const auto& b) { return most(a, b); });
}

/// Of eight records, the four words of 32 bits from byte `first` on, with a record in each lane.
template <typename Record>
std::array<Float8, 4> columns(const std::array<const Record*, 8>& records, std::size_t first)
{
  const auto at = [&](std::size_t lane)
  { return reinterpret_cast<const std::uint8_t*>(records[lane]) + first; };
  std::array<Float8, 4> result;
  for (std::size_t part = 0; part < Float8::partCount; ++part)
  {
#if HWY_TARGET == HWY_SCALAR
    for (std::size_t word = 0; word < 4; ++word)
    {
      std::memcpy(&result[word].parts[part].raw, at(part) + 4 * word, 4);
    }
#else
    const Float8::Tag tag;
    const hn::Full128<std::uint8_t> bytes;
    hn::Vec<Float8::Tag> rows[4];
    for (std::size_t row = 0; row < 4; ++row)
    {
      rows[row] = hn::BitCast(tag,
#if HWY_MAX_BYTES > 16
        hn::Combine(
          hn::Twice<decltype(bytes)>(), hn::LoadU(bytes, at(row + 4)), hn::LoadU(bytes, at(row)))
#else
        hn::LoadU(bytes, at(4 * part + row))
#endif
      );
    }
    const auto lowEven = hn::InterleaveLower(tag, rows[0], rows[2]);
    const auto lowOdd = hn::InterleaveLower(tag, rows[1], rows[3]);
    const auto highEven = hn::InterleaveUpper(tag, rows[0], rows[2]);
    const auto highOdd = hn::InterleaveUpper(tag, rows[1], rows[3]);
    result[0].parts[part] = hn::InterleaveLower(tag, lowEven, lowOdd);
    result[1].parts[part] = hn::InterleaveUpper(tag, lowEven, lowOdd);
    result[2].parts[part] = hn::InterleaveLower(tag, highEven, highOdd);
    result[3].parts[part] = hn::InterleaveUpper(tag, highEven, highOdd);
#endif
  }
  return result;
}

} // namespace outcrop::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
