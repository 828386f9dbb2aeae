// A texture of shades, stretched over a rectangle.
layout(location = 0) in vec4 corners;
layout(location = 1) in vec4 ink;

out vec2 in_texture;
flat out vec4 ink_colour;

void main() {
    in_texture = corner_of(gl_VertexID);
    ink_colour = premultiplied(ink);
    gl_Position = to_clip_space(mix(corners.xy, corners.zw, in_texture));
}
