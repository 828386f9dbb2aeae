// One glyph, from the atlas.
layout(location = 0) in vec4 corners;
layout(location = 1) in vec4 atlas_corners;
layout(location = 2) in vec4 ink;

out vec2 in_atlas;
flat out vec4 ink_colour;

void main() {
    vec2 corner = corner_of(gl_VertexID);
    in_atlas = mix(atlas_corners.xy, atlas_corners.zw, corner);
    ink_colour = premultiplied(ink);
    gl_Position = to_clip_space(mix(corners.xy, corners.zw, corner));
}
