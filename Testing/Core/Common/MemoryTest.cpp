#include "Core/Common/Memory.h"
#include "Core/Common/Buffer.h"
#include "Core/Common/Error.h"
#include "Core/Common/Failure.h"
#include "Testing/Core/Common/TestFolder.h"

#include <gtest/gtest.h>

#include <sys/resource.h>

namespace outcrop
{
namespace
{

constexpr std::uint64_t mebibyte = 1 << 20;

/// The /proc and /sys of a machine with 6,000 of 8,000 MiB free.
class MockSystem : public ::testing::Test
{
protected:
  MockSystem()
  {
    folder.write("proc/meminfo", "MemTotal: 8192000 kB\nMemFree: 7 kB\nMemAvailable: 6144000 kB\n");
  }

  void setGroups(const std::string& groups, const std::string& mounts) const
  {
    folder.write("proc/self/cgroup", groups);
    folder.write("proc/self/mountinfo", "22 1 8:1 / / rw shared:1 - ext4 /dev/sda1 rw\n" + mounts);
  }
  void setMebibytes(const std::string& name, std::uint64_t count) const
  {
    folder.write("sys/fs/cgroup/" + name, std::to_string(count * mebibyte) + "\n");
  }
  FreeMemory found() const { return freeMemory(folder.path("")); }

  TestFolder folder;
  const std::string unified = "30 22 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw\n";
};

TEST_F(MockSystem, WithoutALimitTheMachineCounts)
{
  setGroups("0::/user.slice\n", unified);
  folder.write("sys/fs/cgroup/user.slice/memory.max", "max\n");
  setMebibytes("user.slice/memory.current", 900);
  EXPECT_EQ(found().bytes, 6000 * mebibyte);
  EXPECT_EQ(describe(found()).find("only 6000 MiB are free of the 8000 that this machine has"), 0U);
}

TEST_F(MockSystem, DockersLimitCountsButNotTheFilesThatItHasCached)
{
  setGroups("0::/\n", unified);
  setMebibytes("memory.max", 1000);
  setMebibytes("memory.current", 990);
  folder.write("sys/fs/cgroup/memory.stat",
    "anon 1\nfile 2\ninactive_file 524288000\nactive_file 104857600\n");
  EXPECT_EQ(found().bytes, (10 + 500 + 100) * mebibyte);
  EXPECT_NE(describe(found()).find("of the 1000 that the container"), std::string::npos);
}

TEST_F(MockSystem, TheTightestGroupOfASlurmJobCountsThoughItIsFarAbove)
{
  setGroups("0::/slurm/job_7/step_0/task_1\n", unified);
  folder.write("sys/fs/cgroup/slurm/job_7/step_0/task_1/memory.max", "max\n");
  setMebibytes("slurm/job_7/step_0/memory.max", 2000);
  setMebibytes("slurm/job_7/step_0/memory.current", 100);
  setMebibytes("slurm/job_7/memory.max", 3000);
  setMebibytes("slurm/job_7/memory.current", 2500);
  setMebibytes("slurm/job_8/memory.max", 1);
  EXPECT_EQ(found().bytes, 500 * mebibyte);
  setMebibytes("slurm/memory.high", 4000);
  setMebibytes("slurm/memory.current", 4001);
  EXPECT_EQ(found().bytes, 0U);
}

TEST_F(MockSystem, Version1IsReadBesideVersion2)
{
  setGroups("5:cpu,cpuacct:/other\n4:memory:/slurm/job_7/step_0\n0::/\n",
    "31 22 0:27 / /sys/fs/cgroup/cpu rw - cgroup cgroup rw,cpu,cpuacct\n"
    "32 22 0:28 / /sys/fs/cgroup/memory rw shared:9 - cgroup cgroup rw,memory\n"
    "33 22 0:29 / /sys/fs/cgroup/unified rw - cgroup2 cgroup2 rw\n");
  folder.write(
    "sys/fs/cgroup/memory/slurm/job_7/step_0/memory.limit_in_bytes", "9223372036854771712\n");
  setMebibytes("memory/slurm/job_7/memory.limit_in_bytes", 700);
  setMebibytes("memory/slurm/job_7/memory.usage_in_bytes", 650);
  folder.write("sys/fs/cgroup/memory/slurm/job_7/memory.stat",
    "inactive_file 0\ntotal_inactive_file 104857600\n");
  EXPECT_EQ(found().bytes, 150 * mebibyte);
}

TEST_F(MockSystem, AContainerThatHasOnlyItsOwnGroupMountedFindsIt)
{
  setGroups("4:memory:/docker/abc/inner\n",
    "32 22 0:28 /docker/abc /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory\n");
  setMebibytes("memory/memory.limit_in_bytes", 512);
  setMebibytes("memory/memory.usage_in_bytes", 12);
  EXPECT_EQ(found().bytes, 500 * mebibyte);
  setMebibytes("memory/inner/memory.limit_in_bytes", 64);
  EXPECT_EQ(found().bytes, 64 * mebibyte);
}

TEST_F(MockSystem, UlimitCountsLessWhatIsTaken)
{
  // So high that it holds up no one, not even a sanitiser.
  constexpr std::uint64_t allowed = std::uint64_t{ 1 } << 50;
  folder.write("proc/self/status",
    "VmSize:\t" + std::to_string((allowed - 30 * mebibyte) >> 10) + " kB\nVmData:\t" +
      std::to_string((allowed - 70 * mebibyte) >> 10) + " kB\n");
  for (const auto resource : { RLIMIT_AS, RLIMIT_DATA })
  {
    rlimit before{};
    getrlimit(resource, &before);
    const rlimit limit{ allowed, before.rlim_max };
    if (setrlimit(resource, &limit) != 0)
    {
      GTEST_SKIP() << "A lower limit is set already.";
    }
    const FreeMemory memory = found();
    setrlimit(resource, &before);
    EXPECT_EQ(memory.bytes, (resource == RLIMIT_AS ? 30 : 70) * mebibyte);
    EXPECT_NE(
      describe(memory).find(resource == RLIMIT_AS ? "ulimit -v" : "ulimit -d"), std::string::npos);
  }
}

template <typename Work>
std::string failureOf(const Work& work)
{
  try
  {
    work();
  }
  catch (...)
  {
    return describeFailure();
  }
  return {};
}

TEST(Failure, EveryKindNamesItsCause)
{
  const std::vector<std::pair<std::string, std::string>> cases{
    { failureOf([] { throw Error("A.EGRID is cut short."); }), "A.EGRID is cut short." },
    { failureOf([] { throw std::bad_alloc(); }), "MiB are free" },
    { failureOf([] { std::vector<double>().reserve(std::vector<char>().max_size()); }),
      "not enough free memory" },
    { failureOf([] { requireMemory(std::uint64_t{ 1 } << 60, "A grid"); }),
      "A grid would need about 1099511627776 MiB of memory, and only" },
    { failureOf([] { return std::filesystem::file_size("no/such.file"); }),
      "no/such.file cannot be used: No such file" },
    { failureOf([] { throw std::system_error(EAGAIN, std::generic_category()); }), "ulimit -u" },
    { failureOf([] { return std::vector<int>().at(0); }), "Please report it" },
  };
  for (const auto& [message, wanted] : cases)
  {
    EXPECT_NE(message.find(wanted), std::string::npos) << message;
  }
}

} // namespace
} // namespace outcrop
