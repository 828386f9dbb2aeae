uniform sampler2D atlas;

in vec2 in_atlas;
flat in vec4 ink_colour;

out vec4 colour;

void main() {
    colour = ink_colour * texture(atlas, in_atlas).r;
}
