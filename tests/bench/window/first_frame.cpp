// Preloaded into a program, this ends it as soon as its first frame is on the screen.
#include <dlfcn.h>
#include <unistd.h>

extern "C" void glfwSwapBuffers(void* window) {
    reinterpret_cast<void (*)(void*)>(dlsym(RTLD_NEXT, "glfwSwapBuffers"))(window);
    _exit(0);
}
