#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <stdexcept>
#include <string>

namespace outcrop
{

/// A temporary folder, removed with all that it holds.
class TestFolder
{
public:
  TestFolder()
    : root_((std::filesystem::temp_directory_path() / "outcrop-XXXXXX").string())
  {
    if (!mkdtemp(root_.data()))
    {
      throw std::runtime_error("No temporary folder.");
    }
  }
  ~TestFolder()
  {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
  }
  TestFolder(const TestFolder&) = delete;
  TestFolder& operator=(const TestFolder&) = delete;

  std::string path(const std::string& name) const { return root_ + "/" + name; }

  std::string write(const std::string& name, const std::string& bytes) const
  {
    std::filesystem::create_directories(std::filesystem::path(path(name)).parent_path());
    std::ofstream(path(name), std::ios::binary) << bytes;
    return path(name);
  }

  std::string read(const std::string& name) const
  {
    std::ifstream file(path(name), std::ios::binary);
    return { std::istreambuf_iterator<char>(file), {} };
  }

private:
  std::string root_;
};

} // namespace outcrop
