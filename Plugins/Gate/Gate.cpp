// Outcrop.so, the file that ParaView opens. The plugin proper lies beside it, and links one build
// of ParaView. Opened in another, it would be passed over in silence, or bring a second VTK into
// the process and crash it. So this file links nothing of ParaView's, and looks before it loads.
//
// It keeps to the C library, since it must load where the C++ library is older than ours.

#include <array>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <dlfcn.h>

namespace
{

using Path = std::array<char, PATH_MAX>;

/// Of the library that has this address, without links.
Path libraryOf(const void* address)
{
  Path path{};
  Dl_info library{};
  if (dladdr(address, &library) == 0 || !realpath(library.dli_fname, path.data()))
  {
    path[0] = '\0';
  }
  return path;
}

/// In a library that is loaded already, or in one that it needs. Otherwise null.
template <typename Function>
Function* findLoaded(const char* library, const char* name)
{
  void* handle = dlopen(library, RTLD_LAZY | RTLD_NOLOAD);
  if (!handle)
  {
    return nullptr;
  }
  void* symbol = dlsym(handle, name);
  dlclose(handle);
  return reinterpret_cast<Function*>(symbol);
}

/// A build may give its libraries names without a version, so VTK is asked too.
bool isOurParaViewRunning()
{
  auto* version = findLoaded<const char*()>(OUTCROP_VTK_LIBRARY, "GetVTKVersion");
  return version && findLoaded<const char*()>(OUTCROP_PARAVIEW_LIBRARY, "GetVTKVersion") &&
    std::strncmp(version(), OUTCROP_VTK_VERSION ".", sizeof(OUTCROP_VTK_VERSION)) == 0;
}

/// Where the running ParaView shows its warnings.
void refuse(const Path& gate, const Path& loader, const char* cause, const char* detail)
{
  std::array<char, std::size_t{ 4 } * PATH_MAX> message{};
  std::snprintf(message.data(), message.size(),
    "Outcrop was not loaded. %s is for ParaView " OUTCROP_PARAVIEW_VERSION
    " as it is in " OUTCROP_PARAVIEW_PREFIX
    ", %s %s. Build Outcrop for this ParaView, or take that file off PV_PLUGIN_PATH.\n",
    gate.data(), cause, detail);
  auto* warn =
    findLoaded<void(const char*)>(loader.data(), "_Z33vtkOutputWindowDisplayWarningTextPKc");
  warn ? warn(message.data()) : static_cast<void>(std::fputs(message.data(), stderr));
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): ParaView asks for this name.
extern "C" __attribute__((visibility("default"))) void* pv_plugin_instance()
{
  const Path gate = libraryOf(reinterpret_cast<const void*>(&isOurParaViewRunning));
  const Path loader = libraryOf(__builtin_return_address(0));
  if (!isOurParaViewRunning())
  {
    refuse(gate, loader, "but the one that is running has", loader.data());
    return nullptr;
  }
  std::array<char, std::size_t{ 2 } * PATH_MAX> plugin{};
  const char* name = std::strrchr(gate.data(), '/');
  std::snprintf(plugin.data(), plugin.size(), "%.*s/" OUTCROP_PLUGIN_FILE,
    name ? static_cast<int>(name - gate.data()) : 0, gate.data());
  void* library = dlopen(plugin.data(), RTLD_NOW | RTLD_GLOBAL);
  void* instance = library ? dlsym(library, "pv_plugin_instance") : nullptr;
  if (!instance)
  {
    refuse(gate, loader, "and the system says:", dlerror());
    return nullptr;
  }
  return reinterpret_cast<void* (*)()>(instance)();
}
