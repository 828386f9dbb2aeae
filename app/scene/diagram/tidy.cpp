// Reingold and Tilford: from the leaves up, push each subtree as close to its left siblings as their contours
// allow, and centre the parent over its children.
#include "app/scene/diagram/layout.hpp"

namespace treeplane {
namespace {

/// The left and right edges of a subtree at each level, from its own centre. The deepest level is first.
using Flanks = std::vector<std::pair<double, double>>;

/// Sets the children's offsets from their parent, and returns their joint flanks.
Flanks join(std::span<Placed> children, std::span<Flanks> flanks, double least) {
    Flanks joint = std::move(flanks[0]);
    children[0].at.x = 0;
    for (std::size_t child = 1; child < children.size(); ++child) {
        Flanks next = std::move(flanks[child]);
        const std::size_t shared = std::min(joint.size(), next.size());
        double offset = children[child - 1].at.x + least;
        for (std::size_t i = 1; i <= shared; ++i)
            offset = std::max(offset, joint[joint.size() - i].second - next[next.size() - i].first);
        children[child].at.x = offset;
        for (auto& edges : next) edges = {edges.first + offset, edges.second + offset};
        for (std::size_t i = 1; i <= shared; ++i) {
            next[next.size() - i].first = joint[joint.size() - i].first;
            joint[joint.size() - i].second = next[next.size() - i].second;
        }
        if (next.size() > joint.size()) joint = std::move(next);
    }
    const double middle = children.back().at.x / 2;
    for (Placed& child : children) child.at.x -= middle;
    for (auto& edges : joint) edges = {edges.first - middle, edges.second - middle};
    return joint;
}

}  // namespace

double place_tidily(std::vector<Placed>& placed, const std::vector<double>& reaches, double least) {
    std::vector<Flanks> flanks(placed.size());
    std::size_t end = placed.size();
    for (std::size_t i = placed.size(); i-- > 0;) {
        std::size_t first = end;
        while (first > i + 1 && placed[first - 1].parent == i) --first;
        if (first < end)
            flanks[i] = join(std::span(placed).subspan(first, end - first),
                             std::span(flanks).subspan(first, end - first), least);
        end = first;
        flanks[i].emplace_back(-reaches[i], reaches[i]);
    }
    double left = 0;
    double right = 0;
    for (const auto& edges : flanks[0]) {
        left = std::min(left, edges.first);
        right = std::max(right, edges.second);
    }
    placed[0].at.x = -left;
    for (std::size_t i = 1; i < placed.size(); ++i) placed[i].at.x += placed[placed[i].parent].at.x;
    return right - left;
}

}  // namespace treeplane
