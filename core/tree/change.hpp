// Every way in which a tree can change. Each change has an inverse, which is how steps play backward.
#pragma once

#include <cstdint>
#include <limits>
#include <variant>

#include "core/tree/storage/point_store.hpp"

namespace treeplane {

using NodeId = std::uint32_t;
inline constexpr NodeId no_node = std::numeric_limits<NodeId>::max();

/// Which child of a node. Bit i is set on the high side of the node's i-th cut, so 0 is left and 1 is right.
/// In a group it only counts the children.
using Branch = std::uint32_t;

/// A place where a node can hang. The default is that of the root.
struct Slot {
    NodeId parent = no_node;
    Branch branch = 0;

    bool operator==(const Slot&) const = default;
};

/// One entry of a node that is a list of entries: a point of a leaf, or else a child.
struct Member {
    PointId point = no_point;
    NodeId node = no_node;

    bool is_point() const { return point != no_point; }
    bool operator==(const Member&) const = default;
};

namespace change {

struct Link {
    Slot slot;
    NodeId before;
    NodeId after;
    Link inverse() const { return {slot, after, before}; }
};

struct Overwrite {
    NodeId node;
    PointId before;
    PointId after;
    Overwrite inverse() const { return {node, after, before}; }
};

/// A leaf gains or loses a point.
struct Hold {
    NodeId leaf;
    PointId point;
    bool held;
    Hold inverse() const { return {leaf, point, !held}; }
};

/// A point joins or leaves the set of stored points.
struct Store {
    PointId point;
    bool stored;
    Store inverse() const { return {point, !stored}; }
};

/// The same in a static tree, which is then built again. That build is put off until the nodes are looked at.
struct Restock {
    PointId point;
    bool stored;
    Restock inverse() const { return {point, !stored}; }
};

struct Peak {
    std::uint32_t before;
    std::uint32_t after;
    Peak inverse() const { return {after, before}; }
};

/// A node's stored box, by its number among all that the tree has made.
struct Rebox {
    NodeId node;
    std::uint32_t before;
    std::uint32_t after;
    Rebox inverse() const { return {node, after, before}; }
};

/// A word joins or leaves an axis, and those after it move along.
struct Word {
    WordId word;
    std::uint8_t axis;
    bool known;
    Word inverse() const { return {word, axis, !known}; }
};

/// A list of entries gains or loses one: a point or a child, by the kind of node. Those after it move along.
struct Enlist {
    NodeId node;
    Branch position;
    std::uint32_t entry;
    bool listed;
    Enlist inverse() const { return {node, position, entry, !listed}; }
};

/// A node takes the next number, by which people know it, or gives that back.
struct Number {
    NodeId node;
    bool given;
    Number inverse() const { return {node, !given}; }
};

}  // namespace change

using Change = std::variant<change::Link, change::Overwrite, change::Hold, change::Store, change::Peak,
                            change::Rebox, change::Word, change::Enlist, change::Number, change::Restock>;

}  // namespace treeplane
