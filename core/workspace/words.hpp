// Where the text coordinates of a command meet a tree.
#pragma once

#include <functional>

#include "core/tree/tree.hpp"

namespace treeplane {

/// Refuses a place that has text where `model` has a number, or a number where it has text.
void require_same_kinds(const Tree& tree, Coordinates place, Coordinates model);

/// The place with its words in their seats. Refuses text on an axis of numbers, and the other way round.
Point seated_in(const Tree& tree, const Point& place);

/// `("A",2,3)` is how a program writes A (2,3). It is taken so if it then fits a tree of numbers; or in a
/// tree with no points yet, if the text is a label such as `A` or `P1`.
NamedPoint with_name_set_apart(const Tree& tree, const NamedPoint& point);

/// A copy of the tree that knows the words of so many new places, which must all have its dimensions; or
/// nothing, if the first has no text. Refuses what `seated_in` does, and a tree that cannot hold text.
std::optional<Tree> with_words_of(const Tree& tree, std::size_t count,
                                  const std::function<Coordinates(std::size_t)>& place);

/// The box with these corners, which have been seated. `*` is no lower bound in the first, and no upper bound
/// in the second.
Box box_between(Point a, Point b);

/// A sentence on a point that a person would expect in a box of text, and that is outside it; or nothing.
std::string surprise_in(const Tree& tree, const Box& box);

}  // namespace treeplane
