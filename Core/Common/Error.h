#pragma once

#include <stdexcept>

namespace outcrop
{

/// A failure whose text a user can act on: it names the place, the cause and the way out.
class Error : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

/// Thrown out of long work that the user has stopped. It is no failure and needs no message.
class Aborted : public std::runtime_error
{
public:
  Aborted()
    : std::runtime_error("Stopped by the user.")
  {
  }
};

} // namespace outcrop
