// What C++20 has no short words for.
#pragma once

#include <algorithm>
#include <span>
#include <string_view>

namespace treeplane {

template <class List, class Item>
bool contains(const List& list, const Item& item) {
    return std::find(list.begin(), list.end(), item) != list.end();
}

template <class List, class More>
void append(List& list, const More& more) {
    list.insert(list.end(), more.begin(), more.end());
}

/// Null if there is none.
template <class Named>
const Named* find_named(std::span<const Named> all, std::string_view name) {
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const Named& one) { return one.name == name; });
    return found == all.end() ? nullptr : &*found;
}

}  // namespace treeplane
