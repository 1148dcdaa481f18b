#include "Core/Common/Failure.h"

#include "Core/Common/Error.h"
#include "Core/Common/Memory.h"

#include <filesystem>
#include <new>
#include <system_error>

namespace outcrop
{
namespace
{

std::string lackOfMemory()
{
  return "There is not enough free memory for this: " + describe(freeMemory());
}

std::string ownFault(const std::string& detail)
{
  return "Outcrop has met a fault of its own (" + detail +
    "). Please report it, with the data and the settings that show it.";
}

std::string refusalOfSystem(const std::system_error& failure)
{
  if (failure.code() == std::errc::not_enough_memory)
  {
    return lackOfMemory();
  }
  if (failure.code() == std::errc::resource_unavailable_try_again)
  {
    return "No further thread could be started. Raise the limit on processes (ulimit -u) or on "
           "memory (ulimit -v).";
  }
  return std::string("The system refused: ") + failure.what() + ".";
}

} // namespace

std::string describeFailure()
{
  try
  {
    throw;
  }
  catch (const Error& failure)
  {
    return failure.what();
  }
  catch (const Aborted& failure)
  {
    return failure.what();
  }
  catch (const std::bad_alloc&)
  {
    return lackOfMemory();
  }
  catch (const std::length_error&)
  {
    return lackOfMemory();
  }
  catch (const std::filesystem::filesystem_error& failure)
  {
    return (failure.path1().empty() ? "A file or folder" : failure.path1().string()) +
      " cannot be used: " + failure.code().message() + ".";
  }
  catch (const std::system_error& failure)
  {
    return refusalOfSystem(failure);
  }
  catch (const std::exception& failure)
  {
    return ownFault(failure.what());
  }
  catch (...)
  {
    return ownFault("an unknown exception");
  }
}

} // namespace outcrop
