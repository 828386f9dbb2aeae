// One pair of shaders, and the shapes that wait to be drawn with it.
#pragma once

#include <array>
#include <initializer_list>
#include <string>
#include <vector>

#include "app/scene/geometry.hpp"

namespace treeplane {

/// Each shape is an instance of a four-vertex strip, described by a few vec4 attributes.
class Primitive {
public:
    using Attribute = std::array<double, 4>;

    /// From shaders/NAME.vert and shaders/NAME.frag. Throws std::runtime_error if the driver rejects them.
    Primitive(const std::string& name, unsigned attributes);
    ~Primitive();
    Primitive(const Primitive&) = delete;
    Primitive& operator=(const Primitive&) = delete;

    void add(std::initializer_list<Attribute> attributes);
    /// Draws what has been added, and forgets it.
    void flush(Vec framebuffer);

private:
    unsigned attributes_;
    unsigned program_;
    unsigned vertex_array_ = 0;
    unsigned buffer_ = 0;
    std::vector<float> waiting_;
};

}  // namespace treeplane
