// The nearest points, best first.
#include "core/base/lists.hpp"
#include "core/explain/teller.hpp"
#include "core/queries/best_first.hpp"

namespace treeplane {
namespace {

using namespace event;

constexpr std::size_t most_entries_shown = 24;

struct QueueTeller : Teller {
    const NearestQuery& query = std::get<NearestQuery>(*marks.query);
    QueueOrder order{tree, query.centre};
    std::string_view cell = tree.structure().nouns().cell;

    std::string digits(const Queued& entry) const { return distance_digits(tree, order.length_to(entry)); }
    std::string noun(const Queued& entry) const {
        return entry.point != no_point ? "the point " + name(entry.point) : cell_text(tree, entry.node);
    }

    Tray::Item item_for(const Queued& entry, Role role) const {
        if (entry.point != no_point) return {entry.point, digits(entry), role};
        return {no_point, "at " + digits(entry), role, cell_label(tree, entry.node), entry.node};
    }

    void show_queue() const {
        now.reach = marks.dequeued ? Ruler::approximate(order.length_to(*marks.dequeued)) : 0;
        now.tray.title = squares_distances(tree) ? "Queue, by squared distance" : "Queue, nearest first";
        for (std::size_t i = 0; picture && i < std::min(marks.queue.size(), most_entries_shown); ++i)
            now.tray.items.push_back(item_for(marks.ranked_queue[i], Role::plain));
        for (const Queued& entry : marks.queue) {
            if (entry.point != no_point) continue;
            now.frontier.push_back(entry.node);
            if (!picture) break;  // The words ask only whether there is one.
        }
        now.queued = marks.queue.size();
    }

    /// Why an entry came before the one that is now at the front.
    std::string against_next(const Queued& taken) const {
        if (marks.queue.empty()) return "Nothing else is in the queue.";
        const Queued next = marks.ranked_queue.front();
        const auto [own, other] =
            figures_of(order.length_to(taken), order.length_to(next), squares_distances(tree));
        if (compare_exactly(order.length_to(taken), order.length_to(next)) != 0) {
            now.comparisons = {own.digits + " < " + other.digits};
            return fmt::format("It was first in the queue: {}, the distance of the next, {}.",
                               now.comparisons[0], noun(next));
        }
        const bool is_point = taken.point != no_point;
        std::string rule = "the earlier arrival goes first";
        if (is_point && tree.rules().equal == Equal::enter) rule = "whole-point order decides";
        if (is_point != (next.point != no_point))
            rule = is_point ? fmt::format("a point goes before a {}", cell)
                            : fmt::format("a {} goes before a point", cell);
        return fmt::format("It ties with {}, and {}.", noun(next), rule);
    }

    void operator()(const QueueBegan& e) const {
        now.here = Slot{};
        line("start");
        what("Find the {} nearest to {}, best first.", query.k == 1 ? "point" : count_text(query.k, "point"),
             place_text(query.centre));
        why("{} and points wait in one queue, and the nearest is always taken next. {}",
            capitalised(cells_word(tree)),
            e.root == no_node ? "The tree is empty, and so is the queue."
                              : fmt::format("It starts with the root's {}.", cell));
    }

    void operator()(const Dequeued& e) const {
        const Length gap = order.length_to(e.entry);
        const bool is_point = e.entry.point != no_point;
        stand_at(e.entry.node);
        line(is_point ? "answer" : "take");
        now.tray.items.insert(now.tray.items.begin(),
                              item_for(e.entry, is_point ? Role::answer : Role::current));
        if (gap.from != gap.to)
            now.measures.push_back(
                {gap.from, gap.to, digits(e.entry), is_point ? Role::answer : Role::current});
        if (!is_point) {
            what("Take {}, at {}.", noun(e.entry), distance_text(tree, gap));
            now.why = against_next(e.entry);
            return;
        }
        now.point = e.entry.point;
        now.point_role = Role::answer;
        what("Take {}, at {}: it is {}.", noun(e.entry), distance_text(tree, gap),
             marks.answers.size() == 1 ? "the nearest" : fmt::format("neighbour {}", marks.answers.size()));
        why("{}{}", against_next(e.entry),
            now.frontier.empty()
                ? ""
                : fmt::format(" No point in a waiting {0} can be nearer than its {0}.", cell));
    }

    void operator()(const Opened& e) const {
        const auto is_point = [](const Queued& entry) { return entry.point != no_point; };
        const auto points = static_cast<std::size_t>(std::count_if(e.added.begin(), e.added.end(), is_point));
        const std::size_t cells = e.added.size() - points;
        stand_at(e.node);
        line(cells > 0 ? "children" : "points");
        for (Tray::Item& item : now.tray.items) {
            const auto same = [&](const Queued& entry) {
                return entry.point == item.point && (is_point(entry) || entry.node == item.node);
            };
            if (std::any_of(e.added.begin(), e.added.end(), same)) item.role = Role::current;
        }
        std::string joining = points == 1 ? noun(e.added[0]) : points > 1 ? count_text(points, "point") : "";
        if (cells > 0)
            joining +=
                (points > 0 ? " and " : "") + fmt::format("{} smaller {}", count_text(cells),
                                                          cells == 1 ? std::string(cell) : cells_word(tree));
        what("Open it: {} the queue.",
             e.added.empty() ? "nothing joins" : joining + (e.added.size() == 1 ? " joins" : " join"));
        if (points < tree.points_of(e.node).size()) {
            why("Under anchor=exclude, the point at the query's own place does not count.");
        } else if (cells == 0) {
            why("A point must wait for its turn too, as a waiting {} may hold a nearer one.", cell);
            if (now.frontier.empty()) why("No {} is left to open, so the points come out in order.", cell);
        } else {
            why("A {} is keyed by its nearest edge, or by 0 if it holds the query.{}", cell,
                tree.has_entries() ? "" : " An empty one is left out.");
        }
    }
};

}  // namespace

void tell_queue(const Teller& t) {
    QueueTeller{t}.show_queue();
}

void mark(const event::OfBestFirst& event, Marks& marks) {
    std::visit(Match{[&](const QueueBegan& e) {
                         marks.query = e.query;
                         marks.topic = Routine::nearest;
                         marks.best_first = true;
                         if (e.root != no_node) marks.queue = {{.node = e.root}};
                     },
                     [&](const Dequeued& e) {
                         std::erase(marks.queue, e.entry);
                         marks.dequeued = e.entry;
                         marks.entered.insert(e.entry.node);
                         if (e.entry.point != no_point) marks.answers.push_back(e.entry.point);
                     },
                     [&](const Opened& e) {
                         append(marks.queue, e.added);
                         for (const Queued& entry : e.added) {
                             if (entry.point != no_point) marks.examined.insert(entry.point);
                         }
                     }},
               event);
}

void rank(const event::OfBestFirst& event, const Tree& tree, Marks& marks) {
    const QueueOrder order(tree, std::get<NearestQuery>(*marks.query).centre);
    // Of two that tie, neither comes first here, and so they stay in order of arrival.
    const auto first = [&](const Queued& a, const Queued& b) {
        return order.comes_first(order.keyed(a, 0), order.keyed(b, 0));
    };
    std::deque<Queued>& ranked = marks.ranked_queue;
    std::visit(Match{[&](const QueueBegan&) { ranked.assign(marks.queue.begin(), marks.queue.end()); },
                     [&](const Dequeued&) { ranked.pop_front(); },
                     [&](const Opened& e) {
                         // Sorted first, so that the points of a huge leaf go in at the end.
                         std::vector<Queued> added = e.added;
                         std::stable_sort(added.begin(), added.end(), first);
                         for (const Queued& entry : added)
                             ranked.insert(std::upper_bound(ranked.begin(), ranked.end(), entry, first),
                                           entry);
                     }},
               event);
}

void tell(const event::OfBestFirst& event, const Teller& t) {
    std::visit(QueueTeller{t}, event);
}

}  // namespace treeplane
