// A marker: a disc, a pill, a box or a diamond, filled and outlined.
layout(location = 0) in vec4 place;  // The centre, and half the size.
layout(location = 1) in vec4 fill;
layout(location = 2) in vec4 stroke;
layout(location = 3) in vec4 style;  // The corner radius (negative for a diamond), width, dash, period.

out vec2 local;
flat out vec2 half_size;
flat out vec4 fill_colour;
flat out vec4 stroke_colour;
flat out vec4 shape;

void main() {
    vec2 reach = place.zw + style.y + 1.0;
    // A search circle can be far larger than the window.
    vec2 position = clamp(place.xy + reach * (corner_of(gl_VertexID) * 2.0 - 1.0), vec2(0.0), framebuffer);
    local = position - place.xy;
    half_size = place.zw;
    fill_colour = premultiplied(fill);
    stroke_colour = premultiplied(stroke);
    shape = style;
    gl_Position = to_clip_space(position);
}
