// The events of a tree whose nodes are lists of entries. An entry of a node that is being split goes by its
// position there.
#pragma once

#include <variant>
#include <vector>

#include "core/geometry/point.hpp"
#include "core/tree/change.hpp"

namespace treeplane::event {

/// The candidates that no test told apart, the chosen one among them. There is no tie if it is alone.
using Tied = std::vector<std::uint32_t>;

/// The last test that a choice came to.
enum class Decider : std::uint8_t { growth, area, entries };

// ---- Search, and the order in which a query tries children.

struct BoxTested {
    Slot slot;
    NodeId child;
    bool holds;
};
struct LeafMissed {
    NodeId leaf;
    std::vector<PointId> points;
};
struct Ranked {
    NodeId node;
    std::vector<Branch> order;
    std::vector<std::size_t> equals;  ///< For each turn, how many of those that were left were as good.
};

// ---- Insert.

struct GrowthWeighed {
    Slot slot;
};
struct SubtreeChosen {
    Slot slot;
    Decider by;
    Tied tied;
};
struct Enlisted {
    NodeId node;
    Member entry;
};

// ---- Split.

/// Two positions as one candidate.
constexpr std::uint32_t pair_of(Branch first, Branch second) {
    return first << 16U | second;
}
constexpr Branch first_of(std::uint32_t pair) {
    return pair >> 16U;
}
constexpr Branch second_of(std::uint32_t pair) {
    return pair & 0xFFFFU;
}

struct SeedsPicked {
    NodeId node;
    std::uint32_t pair;
    Tied tied;
};
struct NextPicked {
    Branch entry;
    Tied tied;
};
struct Assigned {
    Branch entry;
    std::size_t group;  ///< 0 or 1.
    Decider by;
    bool tied;
};
struct RestAssigned {
    std::size_t group;
    std::vector<Branch> entries;
};
struct NodeSplit {
    NodeId node;
    NodeId sibling;
    bool under_new_root;
};

// ---- Delete.

struct Delisted {
    Slot leaf;
    PointId point;
};
struct FillTested {
    NodeId node;
    bool underfull;
};
struct CutOut {
    NodeId node;
    NodeId parent;
    std::vector<Member> entries;
};
struct Returning {
    Member entry;
};
struct RootShrank {
    NodeId root;
};

// ---- Packing.

struct PackingBegan {
    std::vector<PointId> points;
};
struct Sliced {
    Axis axis;
    std::vector<std::vector<Member>> slabs;  ///< In sorted order. On the last axis, each is a node to be.
};
struct Packed {
    NodeId node;
    bool last;  ///< Of its level.
};
struct LevelPacked {
    std::size_t entries;
    std::size_t count;
    std::size_t height;
    std::vector<Member> nodes;  ///< None, if they are too many to show.
};
struct RootPacked {};

using OfEntrySearch = std::variant<BoxTested, LeafMissed, Ranked>;
using OfEntryInsert = std::variant<GrowthWeighed, SubtreeChosen, Enlisted>;
using OfSplit = std::variant<SeedsPicked, NextPicked, Assigned, RestAssigned, NodeSplit>;
using OfCondensing = std::variant<Delisted, FillTested, CutOut, Returning, RootShrank>;
using OfPacking = std::variant<PackingBegan, Sliced, Packed, LevelPacked, RootPacked>;

}  // namespace treeplane::event
