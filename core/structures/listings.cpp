#include "core/structures/listings.hpp"

#include <fmt/format.h>

#include "core/queries/range.hpp"

namespace treeplane::listings {
namespace {

Lines nearest_heading(const Tree& tree, std::size_t k) {
    const bool queue = needs_queue(tree, k);
    return {{queue ? "Q ← empty; r ← ∞; nearest(root)" : "best ← none; r ← ∞; nearest(root)", "start"},
            {queue ? "return Q" : "return best", "done"},
            {"nearest(u):"},
            {"  if u is empty: return"}};
}

/// A longer number would not fit its line.
std::string k_text(std::size_t k) {
    return k < 1'000'000 ? std::to_string(k) : "k";
}

/// Nothing, where a node has one point.
Lines each_point(const Tree& tree) {
    const bool is_sorted = !tree.has_entries();
    return only_if(tree.has_leaves(), {{is_sorted ? "  for each point p of u, by x, y, …:"
                                                  : "  for each point p of u, in order:"}});
}

std::string_view within(const Tree& tree) {
    return tree.rules().equal == Equal::enter ? "≤" : "<";
}

Lines count_lines(const Tree& tree, const std::string& reaches) {
    return {{"n ← 0; count(root)", "start"},
            {"return n", "done"},
            {"count(u):"},
            {"  if u is empty: return"},
            {"  if u's cell is inside R:"},
            {"    n ← n + u.size; return", "report"},
            {tree.has_leaves() ? "  add 1 for each point of u in R" : "  if u.point is in R: n ← n + 1",
             "examine"},
            {"  for each child c, in order:", "back"},
            {reaches},
            {"      count(c)", "enter"},
            {"    else: prune c", "prune"}};
}

Lines edge_note(const Tree& tree, Routine routine) {
    if (tree.structure().prunes_by_line(tree.rules())) return {{"# R includes its edge"}};
    return Lines{{"# R and cells include their edges"}} +
           only_if(stops_at_lines(tree, routine),
                   {{"# but R, if it stops at u's line,"}, {"# meets only that line's own side"}});
}

}  // namespace

Lines search_in_nodes(const Lines& descent) {
    return Lines{{"search(p):"},
                 {"  u ← root", "start"},
                 {"  while u is not empty:"},
                 {"    if u.point = p: return u", "found done"}} +
           descent + Lines{{"  return absent", "missed"}};
}

Lines search_in_leaves(const Lines& descent) {
    return Lines{{"search(p):"}, {"  u ← root", "start"}, {"  while u has children:"}} + descent +
           Lines{{"  if u holds p: return u", "found done"}, {"  return absent", "missed"}};
}

Lines insert_in_nodes(const Lines& descent) {
    return Lines{{"insert(p):"},
                 {"  u ← root", "start"},
                 {"  while u is not empty:"},
                 {"    if u.point = p: stop", Pseudocode{descent}.has("missed") ? "found" : "found missed"}} +
           descent + Lines{{"  put a new node for p there", "put done"}};
}

Lines insert_in_leaves(const Lines& descent, const Lines& before) {
    return Lines{{"insert(p):"}} + before +
           Lines{{"  u ← root, or a new leaf as root", "start"}, {"  while u has children:"}} + descent +
           Lines{{"  if u holds p: stop", "found missed"}, {"  add p to u", "put"}};
}

Lines delete_from_leaf() {
    return {{"delete(p):"}, {"  u ← search(p); if absent, stop", "start"}, {"  take p out of u", "take"}};
}

Lines build_heading() {
    return {{"root ← build(all the points)", "start"},
            {"return root", "done"},
            {"build(P):", "begin"},
            {"  if P is empty: return empty"}};
}

std::string_view first_axis(const Tree& tree) {
    return axis_names[next_axis(tree, {})];
}

Lines axis_choice(const Tree& tree, AxisRule rule, const std::string& indent) {
    if (rule == AxisRule::cycle) {
        return {{fmt::format("{}a ← {} at the root, or else the", indent, first_axis(tree))},
                {indent + "    axis after the parent's"}};
    }
    return {{indent + "a ← the first axis on which P", "axis"},
            {indent + (rule == AxisRule::spread ? "    spreads widest" : "    has the greatest variance")}};
}

bool stops_at_lines(const Tree& tree, Routine routine) {
    const auto holds = [&](Side side) { return tree.structure().holds_ties_on(tree.rules(), 0, side); };
    return routine != Routine::circle && has_open_edges(tree) && holds(Side::low) != holds(Side::high);
}

bool needs_queue(const Tree& tree, std::size_t k) {
    return k > 1 || tree.rules().equal == Equal::enter;
}

Lines nearest_examine(const Tree& tree, std::size_t k) {
    const bool excludes = tree.rules().anchor == Anchor::exclude;
    const char* const p = tree.has_leaves() ? "p" : "u";
    const std::string indent = tree.has_leaves() ? "    " : "  ";
    const std::string unless = excludes ? fmt::format("{} ≠ q", p) : "";
    const Lines loop = each_point(tree);
    if (!needs_queue(tree, k)) {
        return loop +
               Lines{{fmt::format("{}if {}dist(q, {}) < r:", indent, excludes ? unless + " and " : "", p),
                      "examine"},
                     {fmt::format("{}  best ← {}; r ← dist(q, {})", indent, p, p)}};
    }
    return loop + Lines{{fmt::format("{}{}add {} to Q", indent, excludes ? "if " + unless + ": " : "", p),
                         "examine"},
                        {fmt::format("{}keep the first {} of Q", indent, k_text(k))},
                        {fmt::format("{}if full: r ← dist(q, Q.last)", indent)}};
}

Lines nearest_note(const Tree& tree, std::size_t k) {
    return only_if(needs_queue(tree, k),
                   {{tree.rules().equal == Equal::enter ? "# Q is by distance, then x, y, …"
                                                        : "# Q is by distance, then arrival"}});
}

Lines fit_world(const Tree& tree) {
    return tree.setup().world ? Lines{{"  if p is outside the world: stop"}}
                              : Lines{{"  fit the world to p, if need be", "grow"}};
}

Lines nearest_in_order(const Tree& tree, std::size_t k, const Lines& loop) {
    return nearest_heading(tree, k) + nearest_examine(tree, k) + loop +
           Lines{{fmt::format("    if dist(q, c's {}) {} r:", tree.structure().nouns().cell, within(tree))},
                 {"      nearest(c)", "enter"},
                 {"    else: prune c", "prune"}} +
           nearest_note(tree, k);
}

Lines best_first(const Tree& tree, std::size_t k) {
    const std::string cell(tree.structure().nouns().cell);
    const std::string cells = tree.structure().nouns().cells();
    const bool excludes = tree.rules().anchor == Anchor::exclude;
    const bool seeks_ties = tree.rules().equal == Equal::enter;
    return Lines{{"Q ← the root's " + cell + ", if any", "start"},
                 {"while Q is not empty, and fewer"},
                 {fmt::format("    than {} are reported:", k_text(k))},
                 {"  e ← take Q's nearest to q", "take"},
                 {"  if e is a point: report it", "answer"},
                 {"  else, for its node u:"},
                 {fmt::format("    add u's point{} to Q{}", tree.has_leaves() ? "s" : "",
                              excludes ? ", but not q" : ""),
                  "points"},
                 {"    add the " + cell + " of each child", "children"},
                 {"      that has points, in order"},
                 {"return what was reported", "done"},
                 {seeks_ties ? "# of equals: " + cells + " by arrival,"
                             : "# of equals: points, then " + cells + ","},
                 {seeks_ties ? "# then points by x, y, …" : "# each in order of arrival"}} +
           only_if(tree.structure().obeys("bucket") && tree.rules().bucket > 1,
                   {{"# a leaf's points: by x, then y, …"}}) +
           child_order(tree);
}

Lines range(const Tree& tree, Routine routine) {
    const Rules& rules = tree.rules();
    const bool circle = routine == Routine::circle;
    const std::string name = circle ? "circle" : "box";
    const bool by_line = tree.structure().prunes_by_line(rules);
    const std::string reaches = by_line ? "    if R reaches c's side of u:" : "    if R meets c's cell:";
    const Lines root_note = only_if(!tree.structure().has_world(), {{"# the root's cell is all of space"}});
    if (routine == Routine::count) return count_lines(tree, reaches) + root_note + edge_note(tree, routine);
    const bool reports = rules.inside == Inside::report;
    Lines lines{{name + "(root)", "start"},
                {"return what was reported", "done"},
                {name + "(u):"},
                {"  if u is empty: return"}};
    lines = lines +
            only_if(reports, {{"  if u's cell is inside R:"}, {"    report all under u; return", "report"}});
    lines.push_back(
        {tree.has_leaves() ? "  report u's points that are in R" : "  if u.point is in R: report it",
         "examine"});
    lines = lines +
            (circle && rules.order == Order::near_first
                 ? Lines{{"  for each child c, in order, but", "back"}, {"      first that of R's centre:"}}
                 : Lines{{"  for each child c, in order:", "back"}});
    return lines + Lines{{reaches}, {"      " + name + "(c)", "enter"}, {"    else: prune c", "prune"}} +
           only_if(tree.has_leaves() && rules.bucket > 1, {{"# a leaf's points: by x, then y, …"}}) +
           only_if(reports, {{"# all under u: in this same order"}}) + only_if(reports, root_note) +
           only_if(circle && rules.anchor == Anchor::exclude, {{"# R's own centre is never reported"}}) +
           edge_note(tree, routine);
}

Lines nearest_near_and_far(const Tree& tree, std::size_t k, std::string_view is_left) {
    const bool after = tree.rules().examine == Examine::after && tree.structure().obeys("examine");
    const Lines examine = nearest_examine(tree, k);
    const Lines sides = only_if(tree.has_leaves(), {{"  if u is a leaf: return"}}) +
                        Lines{{"  near, far ← u.right, u.left"}, {fmt::format("  if {}: swap", is_left)}};
    const bool by_line = tree.rules().prune == Prune::line;
    const Lines near_side =
        by_line ? Lines{{"  nearest(near)", "near"}}
                : Lines{{fmt::format("  if dist(q, near's cell) {} r:", within(tree)), "near-prune"},
                        {"    nearest(near)", "near-enter"}};
    const Lines far_side{
        {fmt::format("  if dist(q, {}) {} r:", by_line ? "u's line" : "far's cell", within(tree)), "back"},
        {"    nearest(far)", "enter"},
        {"  else: prune far", "prune"}};
    return nearest_heading(tree, k) + only_if(!after, examine) + sides + near_side + only_if(after, examine) +
           far_side + nearest_note(tree, k);
}

Lines extreme_in_order(const Tree& tree, Side side, const Lines& loop) {
    const std::string_view name = routine_word(side);
    const bool low = side == Side::low;
    const char* const p = tree.has_leaves() ? "p" : "u";
    return Lines{{fmt::format("best ← none; b ← {}∞; {}(root)", low ? "" : "-", name), "start"},
                 {"return best", "done"},
                 {fmt::format("{}(u):", name)},
                 {"  if u is empty: return"}} +
           each_point(tree) +
           Lines{{fmt::format("{}if {}[a] {} b: best, b ← {}, {}[a]", tree.has_leaves() ? "   " : "  ", p,
                              low ? "<" : ">", p, p),
                  "examine"}} +
           loop +
           Lines{{fmt::format("    if c's {} reaches {} b:", tree.structure().nouns().cell,
                              low ? "below" : "above")},
                 {fmt::format("      {}(c)", name), "enter"},
                 {"    else: skip c", "prune"}};
}

Lines extreme_by_cells(const Tree& tree, Side side) {
    return extreme_in_order(
        tree, side,
        {{"  for each child c, in order, but", "back"},
         {fmt::format("      those {} on a first:", side == Side::low ? "low" : "high")}});
}

Lines query_by_cells(const Tree& tree, Routine routine, std::size_t k) {
    if (routine == Routine::min || routine == Routine::max)
        return extreme_by_cells(tree, routine == Routine::min ? Side::low : Side::high) + child_order(tree);
    if (routine == Routine::nearest && tree.rules().visit == Visiting::best_first) return best_first(tree, k);
    const bool own_first = routine == Routine::nearest ||
                           (routine == Routine::circle && tree.rules().order == Order::near_first);
    const Lines own_child_first{{"  for each child c, in order, but", "back"}, {"      first that of q:"}};
    return (routine == Routine::nearest ? nearest_in_order(tree, k, own_child_first) : range(tree, routine)) +
           child_order(tree) + only_if(own_first || stops_at_lines(tree, routine), midline_note(tree));
}

Lines child_order(const Tree& tree) {
    std::string order;
    for (const std::uint8_t quadrant : tree.rules().children)
        order.append(" ").append(compass_names[quadrant]);
    return only_if(tree.cuts_per_node() > 1, {{fmt::format("# order:{}; N is {} y", order,
                                                           tree.rules().y == YAxis::up ? "high" : "low")}}) +
           only_if(tree.cuts_per_node() > 2, {{"# the four of low z come first"}});
}

Lines midline_note(const Tree& tree) {
    const Midline midline = tree.rules().midline;
    if (midline == Midline::high) return {{"# on a line counts as the high side"}};
    if (midline == Midline::low) return {{"# on a line counts as the low side"}};
    return {{fmt::format("# on a line counts as low on {},", midline == Midline::low_x ? "x" : "y")},
            {"# and as high on any other axis"}};
}

}  // namespace treeplane::listings
