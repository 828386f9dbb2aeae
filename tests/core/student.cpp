#include "tests/core/student.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <memory>
#include <sstream>

namespace treeplane::test {
namespace {

class StudentTree {
public:
    explicit StudentTree(const std::string& quirks) : quirks_(" " + quirks + " ") {}

    trial::Run run(const std::string& input) {
        std::istringstream in(input);
        try {
            for (std::string op; in >> op;) serve(op, in);
        } catch (const trial::Ending ending) {
            return {has("buffers") ? "" : out_, "Oh \x1b[31mno\xff\n", ending, "exit status 1"};
        }
        if (has("buffers") && !out_.empty()) out_.pop_back();
        return {out_};
    }

private:
    using At = std::array<int, 2>;
    struct Node {
        At at;
        std::array<std::unique_ptr<Node>, 2> child = {};
    };
    using Link = std::unique_ptr<Node>;

    bool has(const char* quirk) const {
        return quirks_.find(" " + std::string(quirk) + " ") != std::string::npos;
    }

    int side(At p, At node, int axis) const {
        if (p[axis] != node[axis]) return p[axis] < node[axis] ? 0 : 1;
        return whole_ ? (p < node ? 0 : 1) : high_;
    }

    static void gather(const Link& u, std::vector<At>& all) {
        if (!u) return;
        all.push_back(u->at);
        for (const Link& child : u->child) gather(child, all);
    }

    /// The least or the greatest. Of several, another each time.
    std::vector<At> extremes(const Link& u, int axis, int end) {
        std::vector<At> all;
        gather(u, all);
        if (all.empty()) throw trial::Ending::crashed;
        std::sort(all.begin(), all.end(),
                  [&](At a, At b) { return std::pair(a[axis], a) < std::pair(b[axis], b); });
        if (end == 1) std::reverse(all.begin(), all.end());
        const At best = all[0];
        std::erase_if(all, [&](At p) { return whole_ ? p != best : p[axis] != best[axis]; });
        std::rotate(all.begin(), all.begin() + static_cast<int>(++turn_ % all.size()), all.end());
        return all;
    }

    void insert(Link& u, At p, int axis) {
        if (!u) {
            u = std::make_unique<Node>(Node{p});
        } else if (!has("insert-one-axis") || p[axis] != u->at[axis]) {
            const int branch = has("insert-strict") ? (p[axis] > u->at[axis] ? 1 : 0) : side(p, u->at, axis);
            insert(u->child[branch], p, has("always-x") ? axis : 1 - axis);
        }
    }

    void remove(Link& u, At p, int axis) {
        if (!u && has("throws-if-absent")) throw trial::Ending::crashed;
        if (!u) return;
        if (u->at != p && (!has("delete-one-axis") || p[axis] != u->at[axis]))
            return remove(u->child[side(p, u->at, axis)], p, 1 - axis);
        Link& left = u->child[1 - high_];
        Link& right = u->child[high_];
        if ((!left && !right) || (has("child-up") && (!left || !right)) || (has("left-child-up") && !right)) {
            u = Link(std::move(left ? left : right));
            return;
        }
        if (!right) {
            if (has("crashes")) throw trial::Ending::crashed;
            if (has("hangs")) throw trial::Ending::hung;
            if (has("floods")) throw trial::Ending::flooded;
            const std::vector<At> greatest = extremes(left, axis, high_);
            if (has("left-max") || has("no-swing") || (has("safe-max") && greatest.size() == 1)) {
                u->at = has("no-swing") ? extremes(left, axis, 1 - high_)[0] : greatest[0];
                return remove(left, u->at, 1 - axis);
            }
            right = std::move(left);
        }
        u->at = extremes(right, has("min-of-next-axis") ? 1 - axis : axis, 1 - high_)[0];
        if (!has("keeps-copy")) remove(right, u->at, 1 - axis);
    }

    bool search(const Link& u, At p, int axis) const {
        if (!u) return false;
        if (u->at == p || (has("search-one-axis") && p[axis] == u->at[axis])) return true;
        const int branch = has("search-strict") ? (p[axis] > u->at[axis] ? 1 : 0) : side(p, u->at, axis);
        return search(u->child[branch], p, 1 - axis);
    }

    int distance(At a, At b) const {
        const int dx = std::abs(a[0] - b[0]);
        const int dy = std::abs(a[1] - b[1]);
        return manhattan_ ? dx + dy : chebyshev_ ? std::max(dx, dy) : dx * dx + dy * dy;
    }

    void nearest(const Link& u, At q, int axis, const Node*& best) const {
        if (!u) return;
        if ((!anchor_ || u->at != q) && (best == nullptr || distance(u->at, q) <= distance(best->at, q)))
            best = u.get();
        const int own = side(q, u->at, axis);
        nearest(u->child[own], q, 1 - axis, best);
        int gap = distance({q[axis], 0}, {u->at[axis], 0});
        if (squares_twice_) gap *= gap;
        if (best == nullptr || (backtracks_ && gap < distance(best->at, q)))
            nearest(u->child[1 - own], q, 1 - axis, best);
    }

    void range(const Link& u, At low, At high, int axis, const std::function<bool(At, int)>& takes) {
        if (!u) return;
        if (high[axis] >= u->at[axis] + (prunes_strictly_ ? 1 : 0))
            range(u->child[1], low, high, 1 - axis, takes);
        if (takes(u->at, axis)) print(u->at);
        if (low[axis] <= u->at[axis]) range(u->child[0], low, high, 1 - axis, takes);
    }

    void print(At p) {
        for (const int value : p) out_ += std::to_string(value) + (floats_ ? ".0\t " : " ");
    }

    void show(const Link& u) {
        if (!u) out_ += "- ";
        if (!u) return;
        print(u->at);
        for (const Link& child : u->child) show(child);
    }

    void box(At low, At high) {
        const int open = has("open-box") ? 1 : 0;
        const bool one_axis = has("box-one-axis");
        range(root_, low, high, first_, [&](At p, int axis) {
            const auto fits = [&](int a) { return low[a] <= p[a] && p[a] <= high[a] - open; };
            return fits(axis) && (one_axis || fits(1 - axis));
        });
    }

    void circle(At c, int r) {
        const int rim = distance({r, 0}, {0, 0}) - (has("open-circle") ? 1 : 0);
        const bool square = has("square-circle");
        range(root_, {c[0] - r, c[1] - r}, {c[0] + r, c[1] + r}, first_, [&](At p, int) {
            if (square)
                return std::abs(p[0] - c[0]) <= r && std::abs(p[1] - c[1]) <= r && distance(p, c) <= rim + 1;
            return distance(p, c) <= rim && (!anchor_ || p != c);
        });
    }

    void serve(const std::string& op, std::istream& in) {
        const auto read = [&] {
            At p{};
            in >> p[0] >> p[1];
            return p;
        };
        if (op == "insert" && has("chatters")) out_ += "inserted\n";
        if (op == "insert") return insert(root_, read(), first_);
        if (op == "delete") return remove(root_, read(), first_);
        const std::size_t before = out_.size();
        if (op == "show") show(root_);
        if (op == "search") {
            const At p = read();
            const bool found = search(root_, p, first_) && (p[0] >= 0 || !has("unsigned"));
            out_ += has("says-true") && found ? "true" : found ? "yes" : "no";
        } else if (op == "min") {
            char axis = 0;
            in >> axis;
            print(extremes(root_, has("min-always-x") ? 0 : axis - 'x', 0)[0]);
        } else if (op == "nearest") {
            const Node* best = nullptr;
            nearest(root_, read(), first_, best);
            print(best != nullptr ? best->at : At{});
        } else if (op == "box") {
            const At low = read();
            box(low, read());
        } else if (op == "circle") {
            const At centre = read();
            int radius = 0;
            in >> radius;
            circle(centre, radius);
        }
        if (out_.size() > before || !has("skips-empty-lines")) out_ += floats_ ? "\r\n" : "\n";
    }

    std::string quirks_;
    int high_ = has("ties-left") ? 0 : 1;  // The side for ties.
    int first_ = has("y-first") ? 1 : 0;
    bool whole_ = has("ties-whole");
    bool anchor_ = has("no-anchor");
    bool manhattan_ = has("manhattan");
    bool chebyshev_ = has("chebyshev");
    bool floats_ = has("floats");
    bool backtracks_ = !has("no-backtracking");
    bool squares_twice_ = has("squares-twice");
    bool prunes_strictly_ = has("prunes-strictly");
    std::size_t turn_ = 0;
    Link root_;
    std::string out_;
};

}  // namespace

trial::Subject student(const std::string& quirks) {
    return {[quirks](const std::string& input, trial::Patience) { return StudentTree(quirks).run(input); }};
}

}  // namespace treeplane::test
