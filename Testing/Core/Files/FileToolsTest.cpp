#include "Core/Common/Error.h"
#include "Core/Files/Checksum.h"
#include "Core/Files/Compression.h"
#include "Core/Files/OutputFile.h"
#include "Testing/Core/Common/TestFolder.h"

#include <gtest/gtest.h>

namespace outcrop
{

TEST(Checksum, IsTheStandardCheckValueWhereverTheBytesAreSplit)
{
  const char* digits = "123456789";
  for (std::size_t split = 0; split <= 9; ++split)
  {
    EXPECT_EQ(checksum(digits + split, 9 - split, checksum(digits, split)), 0xE3069283U);
  }
}

TEST(Compression, OnlyAWholeFrameOfTheRightSizeIsTaken)
{
  const std::string original(5000, 'a');
  const std::vector<char> frame = compress(original.data(), original.size());
  EXPECT_LT(frame.size(), 100U);
  std::string copy(5001, ' ');
  EXPECT_FALSE(decompress(frame.data(), frame.size() - 1, copy.data(), 5000));
  EXPECT_FALSE(decompress(frame.data(), frame.size(), copy.data(), 4999));
  EXPECT_FALSE(decompress(frame.data(), frame.size(), copy.data(), 5001));
  ASSERT_TRUE(decompress(frame.data(), frame.size(), copy.data(), 5000));
  EXPECT_EQ(copy.substr(0, 5000), original);
}

TEST(OutputFile, AnOlderFileStaysUntilTheCommitAndNothingElseIsLeft)
{
  const TestFolder folder;
  const std::string path = folder.write("a", "old");
  {
    OutputFile dropped(path);
    dropped.append("new", 3);
  }
  OutputFile kept(path);
  kept.append("never", 5);
  kept.writeAt(2, "w", 1);
  EXPECT_EQ(folder.read("a"), "old");
  kept.commit();
  EXPECT_EQ(folder.read("a"), "newer");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path("")), {}), 1);
  EXPECT_THROW(OutputFile(folder.path("missing/a")), Error);
  EXPECT_THROW(OutputFile(folder.path("")), Error);
}

} // namespace outcrop
