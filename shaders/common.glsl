// Put before every shader. Positions are in pixels, from the top left corner of the framebuffer.
precision highp float;

uniform vec2 framebuffer;

vec4 to_clip_space(vec2 position) {
    return vec4((position / framebuffer * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}

// Each shape is four vertices. This is a vertex's corner, from (0, 0) to (1, 1).
vec2 corner_of(int vertex) {
    return vec2(vertex & 1, vertex >> 1 & 1);
}

// How much of a pixel is inside a shape, from the signed distance to its edge.
float coverage(float outside_by) {
    return clamp(0.5 - outside_by, 0.0, 1.0);
}

// How much of a pixel is on a dash, so far along a line. Dashes are centred on multiples of the period.
float dashes(float along, float dash, float period) {
    return coverage(abs(mod(along + period / 2.0, period) - period / 2.0) - dash / 2.0);
}

// Colours are blended with their opacity multiplied in.
vec4 premultiplied(vec4 colour) {
    return vec4(colour.rgb * colour.a, colour.a);
}
