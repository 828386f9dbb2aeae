// The trials, which are aimed at the known mistakes. A seed gives the same ones on every platform.
#pragma once

#include "core/tree/rules.hpp"
#include "core/trial/protocol.hpp"

namespace treeplane::trial {

struct Plan {
    Rules rules;
    Ops ops = Ops::all();
    std::uint64_t seed = 1;
};

/// No coordinate is greater in size, so that a squared distance is exact in 32 bits, even as a float.
inline constexpr Whole greatest_coordinate = 1000;

/// The first is a lone insert. The others grow from small to large.
std::size_t trial_count();
Trial nth_trial(const Plan& plan, std::size_t number);

/// Short trials, for telling one mistake from another.
std::size_t probe_count();
Trial nth_probe(const Plan& plan, std::size_t number);

/// Without the lines that insert a repeat, delete an absent point, ask what has no answer, or go too far out.
/// Under `delete=max-always`, also without the deletes that choose among ties, since those may strand a
/// point.
Trial made_fair(const Trial& trial, const Rules& rules);

}  // namespace treeplane::trial
