// A bounded priority queue: the k best of what it has been given.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace treeplane {

/// A short queue is kept sorted, which is quickest. A long one is a heap with the worst on top, so that
/// adding to it takes log k steps and not k.
template <class Item, class Better>
class BoundedQueue {
public:
    BoundedQueue(std::size_t k, Better better) : k_(k), better_(better) {
        items_.reserve(std::min(k, longest_sorted));
    }

    bool full() const { return items_.size() == k_; }
    const Item& worst() const { return is_heap() ? items_.front() : items_.back(); }

    /// In a full queue, the item takes the place of the worst.
    void add(const Item& item) {
        if (full()) {
            if (is_heap()) std::pop_heap(items_.begin(), items_.end(), better_);
            items_.pop_back();
        }
        items_.push_back(item);
        if (is_heap()) {
            std::push_heap(items_.begin(), items_.end(), better_);
            return;
        }
        auto place = items_.end() - 1;
        for (; place != items_.begin() && better_(item, place[-1]); --place) *place = place[-1];
        *place = item;
    }

    /// The best first. Nothing can be added after this.
    const std::vector<Item>& sorted() {
        if (is_heap()) std::sort(items_.begin(), items_.end(), better_);
        return items_;
    }

private:
    static constexpr std::size_t longest_sorted = 64;

    bool is_heap() const { return k_ > longest_sorted; }

    std::size_t k_;
    Better better_;
    std::vector<Item> items_;
};

}  // namespace treeplane
