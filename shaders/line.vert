// A segment with round ends, solid or dashed.
layout(location = 0) in vec4 ends;
layout(location = 1) in vec4 stroke;
layout(location = 2) in vec4 style;  // Width, dash, period.

out vec2 local;  // Along the line from its start, and across it.
flat out vec4 stroke_colour;
flat out vec4 shape;

void main() {
    vec2 corner = corner_of(gl_VertexID);
    float span = distance(ends.xy, ends.zw);
    vec2 along = span > 0.0 ? (ends.zw - ends.xy) / span : vec2(1.0, 0.0);
    float reach = style.x / 2.0 + 1.0;
    local = mix(vec2(-reach), vec2(span + reach, reach), corner);
    stroke_colour = premultiplied(stroke);
    shape = vec4(style.xyz, span);
    gl_Position = to_clip_space(ends.xy + along * local.x + vec2(-along.y, along.x) * local.y);
}
