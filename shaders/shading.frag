uniform sampler2D shades;

in vec2 in_texture;
flat in vec4 ink_colour;
out vec4 colour;

void main() {
    colour = ink_colour * texture(shades, in_texture).r;
}
