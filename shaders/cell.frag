in vec2 position;
flat in vec4 fill_colour;
flat in vec4 hatch_colour;
flat in vec2 hatching;

out vec4 colour;

void main() {
#ifdef PATTERNED
    vec4 stripe = hatch_colour * dashes((position.x + position.y) * 0.7071, hatching.y, hatching.x);
    colour = stripe + fill_colour * (1.0 - stripe.a);
#else
    colour = fill_colour;
#endif
}
