in vec2 local;
flat in vec4 stroke_colour;
flat in vec4 shape;  // Width, dash, period, length.

out vec4 colour;

void main() {
    float from_axis = length(vec2(local.x - clamp(local.x, 0.0, shape.w), local.y));
    float inked = coverage(from_axis - shape.x / 2.0);
#ifdef PATTERNED
    inked *= dashes(local.x - shape.y / 2.0, shape.y, shape.z);
#endif
    colour = stroke_colour * inked;
}
