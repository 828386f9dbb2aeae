// What a link to the page opens. How that is spelt in an address is the page's affair.
#pragma once

#include <optional>
#include <string>

#include "app/session/session.hpp"

namespace treeplane {

struct WorkLink {
    std::string lesson;       ///< A built-in one. If this is empty, the script counts.
    std::string script = {};  ///< Or the text of a file of exercises.
    /// Both from 1, or 0 if not given. Without a command, the step is one of the command on which it opens.
    std::size_t command = 0;
    std::size_t step = 0;
    bool operator==(const WorkLink&) const = default;
};

/// To the exercise on show; or else to the work, at the present step. Nothing, if that was cancelled.
std::optional<WorkLink> link_to_work(Session& session);

}  // namespace treeplane
