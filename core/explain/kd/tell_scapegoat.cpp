// Deciding when to build a k-d tree, or part of it, again.
#include "core/explain/teller.hpp"
#include "core/structures/kd/kd.hpp"

namespace treeplane {
namespace {

using namespace event;

struct ScapegoatTeller : Teller {
    void line(std::string_view name) const { code(scapegoat_pseudocode(), name); }

    /// "depth 5 > 4.51", with enough digits to be true.
    std::string limit_text(std::size_t depth, std::size_t size, bool too_deep) const {
        const double limit = kd::depth_allowed(size, tree.rules().alpha);
        std::string digits;
        for (int decimals = 2; decimals <= 15; ++decimals) {
            digits = fmt::format("{:.{}f}", limit, decimals);
            if ((static_cast<double>(depth) > read_number(digits).value_or(0)) == too_deep) break;
        }
        return fmt::format("{} {} log {} / log(1/{}) ≈ {}", depth, too_deep ? ">" : "≤", size,
                           number_text(tree.rules().alpha), digits);
    }

    void operator()(const DepthTested& e) const {
        stand_at(e.node);
        line("depth");
        tag(e.node, fmt::format("depth {}", e.depth), e.too_deep ? Role::leaving : Role::plain);
        what("{} is at depth {}, which is {} for {}.", name_of(e.node), e.depth,
             e.too_deep ? "too deep" : "fine", count_text(tree.size(), "point"));
        if (e.depth == 0) return why("A tree of one point cannot lean.");
        why("{}. {}", limit_text(e.depth, tree.size(), e.too_deep),
            e.too_deep ? "Some ancestor must be lopsided: walk up to find it." : "Nothing is rebuilt.");
    }

    void operator()(const AncestorWeighed& e) const {
        const std::size_t size = tree.count(e.ancestor);
        stand_at(e.ancestor);
        line(e.too_deep ? "rebuild" : "walk");
        for (NodeId node = e.added; node != e.ancestor; node = tree[node].parent) {
            if (now.tags.size() < 40) tag(node, fmt::format("size {}", tree.count(node)), Role::plain);
        }
        tag(e.ancestor, fmt::format("{}size {}", e.too_deep ? "lopsided: " : "", size),
            e.too_deep ? Role::leaving : Role::current);
        what("The subtree of {} has {}, and {}.", name_of(e.ancestor), count_text(size, "point"),
             e.too_deep ? "is lopsided: it is the scapegoat" : "is even enough");
        why("The new node is {} below it: {}.", count_text(e.depth, "level"),
            limit_text(e.depth, size, e.too_deep));
    }

    void operator()(const Shrank& e) const {
        now.here = Slot{};
        line("shrank");
        what("The tree has shrunk from {} to {}, so all of it is built again.", count_text(e.peak, "point"),
             count_text(tree.size()));
        why("{} < {} × {}: its height may suit its old size, and not its new one.", tree.size(),
            number_text(tree.rules().alpha), e.peak);
    }
};

}  // namespace

void mark(const event::OfScapegoat& /*event*/, Marks& /*marks*/) {}

void tell(const event::OfScapegoat& event, const Teller& t) {
    std::visit(ScapegoatTeller{t}, event);
}

}  // namespace treeplane
