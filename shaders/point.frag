in vec2 local;
flat in vec2 half_size;
flat in vec4 fill_colour;
flat in vec4 stroke_colour;
flat in vec4 shape;  // The corner radius (negative for a diamond), width, dash, period.

out vec4 colour;

const float quarter_turn = 1.5707963;

// The dashes of one quarter of a rounded box, stretched so that a whole number of them fits.
float outline_dashes(vec2 folded, vec2 straight, float radius) {
    vec2 past = folded - straight;
    float quarter = straight.x + radius * quarter_turn + straight.y;
    float along = past.x > 0.0 && past.y > 0.0 ? straight.x + radius * atan(past.x, past.y)
                : past.y > past.x              ? folded.x
                                               : quarter - folded.y;
    float period = quarter / max(1.0, round(quarter / shape.w));
    return dashes(along, period * shape.z / shape.w, period);
}

void main() {
    vec2 folded = abs(local);
    float radius = min(shape.x, min(half_size.x, half_size.y));
    vec2 past = folded - half_size + radius;
    float outside_by = radius < 0.0 ? (folded.x + folded.y - half_size.x) * 0.7071
                                    : length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - radius;

    float inked = shape.y > 0.0 ? coverage(abs(outside_by) - shape.y / 2.0) : 0.0;
#ifdef PATTERNED
    inked *= outline_dashes(folded, half_size - radius, radius);
#endif
    vec4 outline = stroke_colour * inked;
    colour = outline + fill_colour * coverage(outside_by) * (1.0 - outline.a);
}
