#include "Core/Formats/Eclipse/EclipseRecords.h"
#include "Testing/Core/Common/InstructionSets.h"
#include "Testing/Core/Reservoir/EclipseFiles.h"

#include <cmath>
#include <numeric>
#include <random>
#include <sys/stat.h>

namespace outcrop::testing
{

using namespace reservoir;

using eclipse::RecordFile;

class EclipseRecords : public FileTest
{
protected:
  RecordFile open(const std::string& bytes) const { return { write("FILE", bytes), {} }; }
  std::string refusal(const std::string& bytes) const
  {
    return errorOf([&] { open(bytes).requireWhole(); });
  }
};

TEST_F(EclipseRecords, BytesSpeltOutByHandAreRead)
{
  using namespace std::string_literals;
  const RecordFile file = open("\0\0\0\x10PORO    \0\0\0\x02REAL\0\0\0\x10"
                               "\0\0\0\x08\x3F\x80\0\0\xC0\x20\0\0\0\0\0\x08"s);
  ASSERT_EQ(file.records().size(), 1U);
  EXPECT_EQ(file.load<float>(*file.find("PORO"), 0, 2), (Buffer<float>{ 1, -2.5 }));
}

TEST_F(EclipseRecords, AnyRangeOfAnyLengthOfRecordIsReadAcrossItsBlocks)
{
  std::mt19937 random(1);
  for (const std::size_t count : { 0, 1, 999, 1000, 1001, 2000, 70'001 })
  {
    std::vector<std::int32_t> values(count);
    std::iota(values.begin(), values.end(), -5);
    const RecordFile file =
      open(integers("A", values) + reals("B", { values.begin(), values.end() }) +
        doubles("C", { values.begin(), values.end() }));
    ASSERT_EQ(file.records().size(), 3U);
    for (int trial = 0; trial < 10; ++trial)
    {
      const std::size_t first = trial == 0 ? 0 : random() % (count + 1);
      const std::size_t length = trial == 0 ? count : random() % (count - first + 1);
      const Buffer<double> expected(values.begin() + first, values.begin() + first + length);
      for (const eclipse::Record& record : file.records())
      {
        ASSERT_EQ(file.load<double>(record, first, length), expected) << record.name << count;
      }
    }
  }
}

TEST_F(EclipseRecords, FlagsAreOfValuesAboveZeroInAnyTypeAndOnEachInstructionSet)
{
  const std::array<float, 9> kinds{ 0, -0.0F, 1e-42F, -1e-42F, 2.5, -2.5, INFINITY, -INFINITY,
    NAN };
  const std::array<std::int32_t, 9> codes{ 0, 1, 2, 3, -1, 256, INT32_MIN, INT32_MAX, 1 << 24 };
  std::mt19937 random(1);
  std::vector<float> values;
  std::vector<std::int32_t> whole;
  std::array<Buffer<std::uint8_t>, 3> expected;
  for (int item = 0; item < 40'003; ++item)
  {
    const std::size_t kind = random() % 9;
    values.push_back(kinds[kind]);
    whole.push_back(codes[kind]);
    expected[0].push_back("001010100"[kind] - '0');
    expected[1].push_back("011101011"[kind] - '0');
    expected[2].push_back("001100010"[kind] - '0');
  }
  const RecordFile file = open(
    reals("A", values) + doubles("B", { values.begin(), values.end() }) + integers("C", whole));
  onEachInstructionSet(
    [&]
    {
      const auto expect = [&](const char* name, std::optional<std::int32_t> bits, int list)
      {
        EXPECT_EQ(file.loadFlags(*file.find(name), 7, values.size() - 7, bits, {}),
          Buffer<std::uint8_t>(expected[list].begin() + 7, expected[list].end()))
          << name << list;
      };
      expect("A", {}, 0);
      expect("B", {}, 0);
      expect("C", {}, 1);
      expect("C", INT32_MAX, 1);
      expect("C", 2, 2);
    });
  EXPECT_TRUE(says(errorOf([&] { file.loadFlags(*file.find("A"), 0, 1, 1, {}); }), "integers"));
}

TEST_F(EclipseRecords, TextComesWithoutPaddingAtAnyWidth)
{
  std::vector<std::string> names(106, "A");
  names.back() = "OP 1";
  const RecordFile file =
    open(words("ZWEL", names) + header("LONG", 1, "C012") + blocks("ELEVEN LONG ", 12));
  EXPECT_EQ(file.word(*file.find("ZWEL"), 105), "OP 1");
  EXPECT_EQ(file.word(*file.find("ZWEL"), 106), "");
  EXPECT_EQ(file.word(*file.find("LONG"), 0), "ELEVEN LONG");
}

TEST_F(EclipseRecords, FormattedRecordsAreReadInAnyRange)
{
  std::string text = " 'COUNT   '  2500 'INTE'\r\n";
  for (int value = 0; value < 2500; ++value)
  {
    text += std::to_string(value - 7) + (value % 6 == 5 ? "\r\n" : "  ");
  }
  const RecordFile file = open(text +
    "\n 'FINE    ' 2 'DOUB'\n 0.25D+01 -0.1-100\n 'FLAGS   ' 2 'LOGI'\n T F\n 'MARK    ' 0 'MESS'\n"
    " 'ZWEL    ' 3 'CHAR'\n 'OP 1    ' '        ' 'B       '");
  ASSERT_EQ(file.records().size(), 5U);
  EXPECT_EQ(file.load<float>(file.records()[0], 1999, 3), (Buffer<float>{ 1992, 1993, 1994 }));
  EXPECT_EQ(file.load<double>(file.records()[1], 0, 2), (Buffer<double>{ 2.5, -0.1e-100 }));
  EXPECT_EQ(file.load<std::int32_t>(file.records()[2], 0, 2), (Buffer<std::int32_t>{ 1, 0 }));
  EXPECT_EQ(file.word(file.records()[4], 0), "OP 1");
  EXPECT_EQ(file.word(file.records()[4], 2), "B");
}

TEST_F(EclipseRecords, FormattedDamageIsNamedWithItsLine)
{
  const std::string good = " 'A       ' 2 'REAL'\n 0.1E+01 0.2E+01\n";
  EXPECT_TRUE(says(refusal(good + " 'B' 1 'QUAD'\n"), "FILE:3: B .* type \"QUAD\""));
  EXPECT_TRUE(says(refusal(good + " 0.3E+01\n" + good), "FILE:3: a record should start"));
  EXPECT_TRUE(says(refusal(" 'B' 3 'INTE'\n 1 2\n" + good), "FILE:1: B has 2 of its 3"));
  for (std::size_t size = 2; size < good.size() - 1; ++size)
  {
    EXPECT_TRUE(says(refusal(good.substr(0, size)), "FILE:1: .* cut short")) << size;
  }
}

TEST_F(EclipseRecords, BothSpellingsOfTrueAreOne)
{
  const RecordFile file = open(numbers<std::int32_t>("FLAGS", "LOGI", { -1, 0, 1 }));
  EXPECT_EQ(file.load<std::int32_t>(file.records()[0], 0, 3), (Buffer<std::int32_t>{ 1, 0, 1 }));
}

TEST_F(EclipseRecords, AFileCutAnywhereKeepsItsCompleteRecords)
{
  const std::string first = integers("A", { 1, 2 });
  const std::string bytes = first + reals("B", { 3 });
  for (std::size_t size = 0; size < bytes.size(); ++size)
  {
    const RecordFile file = open(bytes.substr(0, size));
    EXPECT_EQ(file.records().size(), size < first.size() ? 0U : 1U) << size;
    EXPECT_EQ(file.cut().has_value(), size != first.size()) << size;
  }
}

TEST_F(EclipseRecords, DamageIsNamedWithItsPlace)
{
  const std::string good = integers("A", { 1 });
  EXPECT_TRUE(says(refusal(""), "FILE: the file is empty"));
  EXPECT_TRUE(says(refusal("SPECGRID\n"), "FILE, byte 0: this is text"));
  EXPECT_TRUE(says(refusal(std::string("\x10\0\0\0FILEHEAD", 12)), "little-endian"));
  EXPECT_TRUE(says(refusal(good + "rubbish"), "byte 36: no record starts after A"));
  EXPECT_TRUE(says(refusal(good + header("B", 0, "QUAD")), "byte 36: B .* type \"QUAD\""));
  EXPECT_TRUE(says(refusal(good + header("B", -7, "REAL")), "byte 36: B .* -7 values"));
  EXPECT_TRUE(says(refusal(good + header("B", 2, "C000")), "byte 36: B .* 2 values"));
  EXPECT_TRUE(says(refusal(header("B", INT32_MAX, "DOUB")), "2,147,483,647 .* ends at byte 24"));
}

TEST_F(EclipseRecords, ValuesOfAnotherKindOrPastTheEndAreRefused)
{
  const RecordFile file = open(reals("A", { 1 }));
  const eclipse::Record& record = file.records()[0];
  EXPECT_TRUE(says(errorOf([&] { file.load<std::int32_t>(record, 0, 1); }), "not hold integers"));
  EXPECT_TRUE(says(errorOf([&] { file.word(record, 0); }), "not hold text"));
  EXPECT_TRUE(says(errorOf([&] { file.load<float>(record, 1, 1); }), "needs at least 2"));
}

TEST_F(EclipseRecords, AFileThatShrinksAfterOpeningGivesAnError)
{
  const RecordFile file = open(reals("A", { 1, 2, 3 }));
  std::filesystem::resize_file(file.path(), 30);
  EXPECT_TRUE(says(errorOf([&] { file.load<float>(file.records()[0], 0, 3); }), "become shorter"));
}

TEST_F(EclipseRecords, RecordsBeyondFourGigabytesAreFound)
{
  // A hole in the file stands for 600,000 blocks of doubles.
  const std::string name = write("FILE", header("BIG", 600'000'000, "DOUB"));
  std::filesystem::resize_file(name, 24 + std::uint64_t{ 600'000 } * 8008);
  std::ofstream(name, std::ios::binary | std::ios::app) << reals("LAST", { 7 });
  const RecordFile file(name, {});
  EXPECT_EQ(file.load<float>(file.records().at(1), 0, 1), Buffer<float>{ 7 });
}

TEST_F(EclipseRecords, WhatIsNoFileIsRefusedWithoutWaiting)
{
  ASSERT_EQ(mkfifo(path("PIPE").c_str(), 0600), 0);
  const auto error = [&](const char* name) { return errorOf([&] { RecordFile(path(name), {}); }); };
  EXPECT_TRUE(says(error("PIPE"), "PIPE: is not a regular file"));
  EXPECT_TRUE(says(error("."), "is not a regular file"));
  EXPECT_TRUE(says(error("NONE"), "NONE: cannot be opened"));
}

} // namespace outcrop::testing
