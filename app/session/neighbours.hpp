// One more neighbour.
#pragma once

#include "app/session/session.hpp"

namespace treeplane {

/// Whether a nearest search is on show.
bool shows_nearest(Session& session);

/// Runs that search again with k one greater. Best first, the old search is the start of the new one, so the
/// steps go on from where it stopped.
void ask_for_another_neighbour(Session& session);

}  // namespace treeplane
