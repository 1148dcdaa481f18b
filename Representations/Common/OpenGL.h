#pragma once

// The one place that names VTK's OpenGL loader, which differs between releases.
#if __has_include(<vtk_glad.h>)
#include <vtk_glad.h>
#else
#include <vtk_glew.h>
#endif
