// Parsed JSON that remembers its line numbers, with no allocation for each value.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace treeplane {

class JsonValue;

/// It also takes what JavaScript and Python print for the same data: comments, a comma after the last item,
/// single quotes, bare keys, NaN.
class JsonTree {
public:
    enum class Kind : std::uint8_t { scalar, array, object };

    /// Throws ImportError past a limit. Faulty syntax only makes the tree invalid.
    explicit JsonTree(std::string_view text);

    bool valid() const { return fault_.empty(); }
    JsonValue root() const;

    /// Whether invalid text had got as far as a key and its colon, and did not fail at a round bracket.
    bool meant_as_json() const { return meant_as_json_; }
    /// Throws the ImportError that tells of the fault.
    [[noreturn]] void refuse() const;

private:
    friend class JsonValue;
    class Builder;

    /// In preorder. A node's key runs from `key` to `text`, and its text from there to the next node's key.
    struct Node {
        std::uint32_t line;
        std::uint32_t key;
        std::uint32_t text;
        std::uint32_t end;  // The first node that is not within this one.
        Kind kind;
    };
    std::vector<Node> nodes_;
    std::string strings_;
    std::string fault_;
    std::size_t fault_line_ = 0;
    bool meant_as_json_ = false;
};

/// A view of one value. A `for` loop over it gives its items or members.
class JsonValue {
public:
    JsonValue(const JsonTree& tree, std::size_t index) : tree_(&tree), index_(index) {}

    bool is_array() const { return node().kind == JsonTree::Kind::array; }
    bool is_object() const { return node().kind == JsonTree::Kind::object; }
    bool is_scalar() const { return node().kind == JsonTree::Kind::scalar; }
    bool empty() const { return node().end == index_ + 1; }
    std::size_t line() const { return node().line; }
    /// Its key in the object that holds it.
    std::string_view key() const;
    /// A string's content, or a number as it was written. Empty for null, arrays and objects.
    std::string_view text() const;
    std::optional<JsonValue> member(std::string_view key) const;

    JsonValue begin() const { return {*tree_, index_ + 1}; }
    JsonValue end() const { return {*tree_, node().end}; }
    JsonValue operator*() const { return *this; }
    void operator++() { index_ = node().end; }
    bool operator==(const JsonValue&) const = default;

private:
    const JsonTree::Node& node() const { return tree_->nodes_[index_]; }

    const JsonTree* tree_;
    std::size_t index_;
};

}  // namespace treeplane
