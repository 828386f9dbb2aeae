// Sets of rules that the user keeps under names of their own, for a course that has no preset.
#pragma once

#include "app/session/documents.hpp"

namespace treeplane {

/// What this version does not know in it is passed over.
Rules rules_of(const Mix& mix);
/// The first that has exactly these rules, or null.
const Mix* mix_with(const Rules& rules, const Settings& settings);
/// The title of the course that has these rules; or else the name of such a mix; or "Own rules".
std::string rules_title(const Rules& rules, const Settings& settings);

/// Sets every rule to its value in these.
void take_rules(Session& session, const Rules& rules);
/// Asks for a name. A mix of that name is replaced.
void keep_rules_as_mix(Session& session, Documents& documents, const Rules& rules);

}  // namespace treeplane
