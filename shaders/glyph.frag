uniform sampler2D atlas;

in vec2 in_atlas;
flat in vec4 ink_colour;

out vec4 colour;

void main() {
    // The power makes up for blending without gamma, which thins small type.
    colour = ink_colour * pow(texture(atlas, in_atlas).r, 0.85);
}
