#include "app/ui/structure_list.hpp"

#include "core/explain/wording.hpp"
#include "core/structures/list.hpp"

namespace treeplane {

std::vector<const Structure*> in_menu_order() {
    std::vector<const Structure*> all;
    for (const Family family : {Family::first, Family::variant, Family::next}) {
        std::copy_if(structures().begin(), structures().end(), std::back_inserter(all),
                     [&](const Structure* structure) { return structure->traits().family == family; });
    }
    return all;
}

std::string as_label(std::string_view title) {
    return title.starts_with("k-d") ? std::string(title) : capitalised(std::string(title));
}

bool choose_structure(const Ui& ui, std::string_view title, const Structure*& chosen, DropDown style) {
    if (!ui.drop_down("structure", as_label(title), style)) return false;
    const Structure* const before = chosen;
    Family family = Family::first;
    for (const Structure* structure : in_menu_order()) {
        const Traits& traits = structure->traits();
        if (std::exchange(family, traits.family) != traits.family) {
            ui.rule();
            ui.heading(family == Family::variant ? "Other forms" : "What comes next");
        }
        if (ui.choice(as_label(traits.title), traits.summary, structure == before, 190)) chosen = structure;
    }
    ImGui::EndPopup();
    return chosen != before;
}

}  // namespace treeplane
