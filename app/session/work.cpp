#include "app/session/work.hpp"

#include "app/lessons.hpp"
#include "core/base/decode.hpp"
#include "core/base/file.hpp"

namespace treeplane {

std::string Work::title() const {
    const std::size_t entry = first_entry<command::Title>(workspace, 100);
    return excerpt(entry != 0 ? workspace.entries()[entry].outcome().message : path_text(path.filename()),
                   100);
}

bool Work::is_lesson() const {
    if (std::exchange(searched_revision_, workspace.revision()) == workspace.revision()) return is_lesson_;
    is_lesson_ = std::any_of(workspace.entries().begin(), workspace.entries().end(),
                             [](const Entry& entry) { return makes_a_lesson(entry.command); });
    return is_lesson_;
}

void Work::replace(Workspace revised) {
    workspace = std::move(revised);
    saved_revision_ = kept_revision_ = searched_revision_ = never;
    kept_serials_.clear();
}

void Work::save_as(const std::filesystem::path& file) {
    write_file(file, workspace.document());
    path = file;
    mark_unmodified();
}

double Work::autosave_due() const {
    return autosave_is_behind() || outcome_unknown_ ? pause_until_ : infinity;
}

void Work::send_changes() {
    const std::deque<Entry>& entries = workspace.entries();
    // A history changes only at its end, so whatever comes before a known entry is known too.
    std::size_t known = std::min(kept_serials_.size(), workspace.commands());
    while (known > 0 && kept_serials_[known - 1] != entries[known].serial) --known;
    kept_serials_.resize(known);
    autosave_->keep(workspace.preamble(), known, workspace.lines_from(known + 1));
    for (std::size_t i = known + 1; i <= workspace.commands(); ++i)
        kept_serials_.push_back(entries[i].serial);
}

Autosave& Work::keep(System& system) {
    if (!autosave_) autosave_ = std::make_unique<Autosave>(system);
    if (autosave_is_behind()) send_changes();
    kept_revision_ = workspace.revision();
    return *autosave_;
}

std::optional<std::string> Work::autosave(System& system, double now) {
    if (now < autosave_due()) return std::nullopt;
    outcome_unknown_ = autosave_is_behind();
    pause_until_ = now + system.traits.autosave_pause;
    return keep(system).take_failure();
}

bool Work::autosave_now(System& system) {
    return !modified() || keep(system).flush();
}

void Work::discard_autosave() {
    if (autosave_) autosave_->discard();
    autosave_.reset();
    kept_serials_.clear();
    kept_revision_ = workspace.revision();
    outcome_unknown_ = false;
}

}  // namespace treeplane
