// The picture behind a remark.
#pragma once

#include <deque>

#include "core/explain/frame.hpp"
#include "core/workspace/entry.hpp"

namespace treeplane {

/// Of one side, at the remark `entries[number]`. It is the last picture of `entries[subject]`; or if that is
/// silent or the remark itself, the tree alone.
Frame remark_frame(const std::deque<Entry>& entries, std::size_t number, std::size_t subject,
                   std::size_t side);

}  // namespace treeplane
