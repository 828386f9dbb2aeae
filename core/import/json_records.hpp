// JSON objects as the rows of a table, with a column for each key.
#pragma once

#include <unordered_map>

#include "core/import/json_tree.hpp"
#include "core/import/table.hpp"

namespace treeplane {

/// Gathers one row's cells at a time. New keys become new columns after those that the table has.
class JsonRecord {
public:
    explicit JsonRecord(Table& table) : table_(table) {}

    /// Starts a row. Nested values get columns such as `place.x` and `at.1`.
    void read(std::optional<JsonValue> object);
    void set(std::size_t column, std::string_view cell);
    /// Adds the row to the table. It can be changed and added again.
    void add(std::size_t line);

private:
    void flatten(JsonValue value);

    Table& table_;
    std::unordered_map<std::string, std::size_t> columns_;
    std::string path_;
    std::vector<std::string_view> cells_;
};

}  // namespace treeplane
