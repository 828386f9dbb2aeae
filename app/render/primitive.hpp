// One pair of shaders, and the shapes that wait to be drawn with it.
#pragma once

#include <array>
#include <initializer_list>
#include <string>
#include <vector>

#include "app/scene/geometry.hpp"

namespace treeplane {

/// Each shape is a quadrilateral, described by a few vec4 attributes that its four vertices all carry.
/// Instances would say that once, but a software driver draws them at a third of the speed.
class Primitive {
public:
    using Attribute = std::array<double, 4>;

    /// From shaders/NAME.vert and shaders/NAME.frag, with `PATTERNED` defined if it is to draw dashes or
    /// hatching. A software driver runs every line of a shader for every pixel, so plain shapes go without.
    Primitive(std::string name, unsigned attributes, bool patterned = false)
        : name_(std::move(name)), attributes_(attributes), patterned_(patterned) {}
    ~Primitive();
    Primitive(const Primitive&) = delete;
    Primitive& operator=(const Primitive&) = delete;

    void add(std::initializer_list<Attribute> attributes);
    /// Draws what has been added, and forgets it. The shaders are compiled at their first use.
    /// Throws std::runtime_error if the driver rejects them.
    void flush(Vec framebuffer);

private:
    void compile();
    void index(std::size_t shapes);

    std::string name_;
    unsigned attributes_;
    bool patterned_;
    unsigned program_ = 0;
    unsigned indices_ = 0;
    std::size_t indexed_ = 0;  // So many shapes.
    unsigned vertex_array_ = 0;
    unsigned buffer_ = 0;
    std::vector<float> waiting_;
};

}  // namespace treeplane
