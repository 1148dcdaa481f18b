#include <gtest/gtest.h>

#include <cstdlib>

namespace
{

/// It ends the program at once: CTest would take GoogleTest's word "SKIPPED" over the exit status.
class SkipsFail : public testing::EmptyTestEventListener
{
  void OnTestPartResult(const testing::TestPartResult& result) override
  {
    if (result.skipped())
    {
      std::cerr << "With CI=true no test may be skipped: " << result.message() << '\n';
      std::_Exit(EXIT_FAILURE);
    }
  }
};

} // namespace

int main(int count, char** words)
{
  testing::InitGoogleTest(&count, words);
  if (const char* isCi = std::getenv("CI"); isCi && std::string(isCi) == "true")
  {
    testing::UnitTest::GetInstance()->listeners().Append(new SkipsFail);
  }
  return RUN_ALL_TESTS();
}
