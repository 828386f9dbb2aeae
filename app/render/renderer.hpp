// Draws scenes with OpenGL, through the shaders in shaders/.
#pragma once

#include "app/render/glyph_atlas.hpp"
#include "app/render/primitive.hpp"
#include "app/scene/scene.hpp"

namespace treeplane {

/// Where a scene goes, in the pixels of the framebuffer.
struct Placement {
    Vec origin;
    double scale = 1;  ///< Pixels to a unit of the scene.
    Vec framebuffer;
    Rect limit;  ///< Nothing is drawn outside this.
};

/// Needs a current OpenGL 3.3 context for its whole life.
class Renderer {
public:
    Renderer() = default;
    ~Renderer();
    Renderer(const Renderer&) = delete;
    Renderer& operator=(const Renderer&) = delete;

    /// Leaves the blending, the scissor box and the bindings changed.
    void draw(const Scene& scene, const Placement& placement);

private:
    Vec pixel(Vec place) const { return placement_.origin + place * placement_.scale; }
    void add(const Area& area);
    void add(const Line& line);
    void add(const Marker& marker);
    void add(const Text& text);
    void add(const Shading& shading);
    void clip_to(const Rect& rect) const;
    void flush();

    Primitive cells_{"cell", 5};
    Primitive lines_{"line", 3};
    Primitive points_{"point", 4};
    Primitive glyphs_{"glyph", 3};
    Primitive shadings_{"shading", 2};
    unsigned shades_texture_ = 0;
    GlyphAtlas atlas_;
    Placement placement_;
};

}  // namespace treeplane
