// A library to preload, which lets ParaView 5.11 read VTK XML files with appended data.
//
// At <AppendedData>, VTK hands expat a few made-up bytes that close the document, and expects
// them to be parsed at once. An expat with reparse deferral waits for more input instead, so VTK
// goes on to feed it the binary data. This turns deferral off on VTK's parsers and on no others.

#include <dlfcn.h>

#include <cstring>
#include <initializer_list>

namespace
{

// Expat is neither included nor linked, so that the cure brings no library into any process.
using CreateParser = void* (*)(const char* encoding);
using SetDeferral = unsigned char (*)(void* parser, unsigned char enabled);

/// The expat function that `caller`, a library's path, would get if the cure were not loaded.
void* expatFunction(const char* name, const char* caller)
{
  if (void* function = dlsym(RTLD_NEXT, name))
  {
    return function;
  }
  // RTLD_NEXT misses an expat that came in with a privately loaded library. After a tail call
  // the caller is not the library that links expat, hence the second guess.
  for (const char* library : { caller, "libexpat.so.1" })
  {
    void* handle = dlopen(library, RTLD_LAZY | RTLD_NOLOAD);
    if (handle == nullptr)
    {
      continue;
    }
    void* function = dlsym(handle, name);
    dlclose(handle);
    if (function != nullptr && function != dlsym(RTLD_DEFAULT, name))
    {
      return function;
    }
  }
  return nullptr;
}

bool isVtkXmlParser(const char* library)
{
  const char* lastSlash = std::strrchr(library, '/');
  return std::strstr(lastSlash != nullptr ? lastSlash : library, "libvtkIOXMLParser") != nullptr;
}

} // namespace

extern "C" void* XML_ParserCreate(const char* encoding)
{
  Dl_info info{};
  const char* caller = dladdr(__builtin_return_address(0), &info) != 0 ? info.dli_fname : "";

  const auto create = reinterpret_cast<CreateParser>(expatFunction("XML_ParserCreate", caller));
  void* parser = create != nullptr ? create(encoding) : nullptr;
  if (parser != nullptr && isVtkXmlParser(caller))
  {
    if (void* setDeferral = expatFunction("XML_SetReparseDeferralEnabled", caller))
    {
      reinterpret_cast<SetDeferral>(setDeferral)(parser, 0);
    }
  }
  return parser;
}
