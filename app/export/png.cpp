#include <stb_image_write.h>

#include <stdexcept>

#include "app/export/raster.hpp"
#include "app/export/writers.hpp"

namespace treeplane {

std::string png_of(const Page& page) {
    static_assert(sizeof(Rgb) == 3);
    const Image image = image_of(page);
    std::string bytes;
    const auto append = [](void* to, void* data, int size) {
        static_cast<std::string*>(to)->append(static_cast<const char*>(data), size);
    };
    if (stbi_write_png_to_func(append, &bytes, image.width, image.height, 3, image.pixels.data(), 0) == 0)
        throw std::runtime_error("The PNG could not be made: there is not enough memory.");
    return bytes;
}

}  // namespace treeplane
