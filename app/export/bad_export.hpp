// How an export is refused.
#pragma once

#include <stdexcept>

namespace treeplane {

/// A request that cannot be met as it stands. The text is a sentence for the user.
class BadExport : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace treeplane
