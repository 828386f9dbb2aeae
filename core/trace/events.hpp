// What algorithms report. An event is a fact, and one step of the story: core/explain turns it into words and
// marks. It is reported after the changes that it tells of.
#pragma once

#include "core/trace/common_events.hpp"
#include "core/trace/entry_events.hpp"
#include "core/trace/grid_events.hpp"
#include "core/trace/kd_events.hpp"
#include "core/trace/point_quad_events.hpp"
#include "core/trace/range_events.hpp"

namespace treeplane {
namespace event {

/// The end of a command. What there is to say is in its Outcome.
struct Concluded {};

}  // namespace event

/// Facts come in families, each of which is told in a file of its own.
using Event = std::variant<event::Concluded, event::OfSearch, event::OfExtreme, event::OfDelete,
                           event::OfBuild, event::OfScapegoat, event::OfLeaves, event::OfReinsertion,
                           event::OfQuery, event::OfReplacement, event::OfBestFirst, event::OfGrid,
                           event::OfGridQuery, event::OfEntrySearch, event::OfEntryInsert, event::OfSplit,
                           event::OfCondensing, event::OfPacking, event::OfRangeBuild, event::OfRangeSearch>;

template <class Fact, class Family>
inline constexpr bool is_in_family = false;
template <class Fact, class... Facts>
inline constexpr bool is_in_family<Fact, std::variant<Facts...>> = (std::is_same_v<Fact, Facts> || ...);

/// The event as that kind of fact, whatever its family; or null, if it is another.
template <class Fact, std::size_t Family = 0, class AnEvent>
auto* fact_of(AnEvent& event) {
    if constexpr (is_in_family<Fact, std::variant_alternative_t<Family, Event>>) {
        return std::get_if<Fact>(std::get_if<Family>(&event));
    } else {
        return fact_of<Fact, Family + 1>(event);
    }
}

template <class... Facts>
bool is_one_of(const Event& event) {
    return ((fact_of<Facts>(event) != nullptr) || ...);
}

}  // namespace treeplane
