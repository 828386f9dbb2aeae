// A convex quadrilateral: a cell, or with a corner twice, a triangle.
layout(location = 0) in vec4 first_corners;
layout(location = 1) in vec4 last_corners;
layout(location = 2) in vec4 fill;
layout(location = 3) in vec4 hatch;
layout(location = 4) in vec4 pattern;  // The spacing and the width of the hatching.

out vec2 position;
flat out vec4 fill_colour;
flat out vec4 hatch_colour;
flat out vec2 hatching;

void main() {
    vec2 corner = corner_of(gl_VertexID);
    vec4 edge = corner.y == 0.0 ? first_corners : last_corners.zwxy;
    position = corner.x == 0.0 ? edge.xy : edge.zw;
    fill_colour = premultiplied(fill);
    hatch_colour = premultiplied(hatch);
    hatching = pattern.xy;
    gl_Position = to_clip_space(position);
}
