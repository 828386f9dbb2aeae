// Choosing a file to open, or a name to save under.
#pragma once

#include "app/session/documents.hpp"
#include "app/ui/ui.hpp"

namespace treeplane {

class FileDialog {
public:
    FileDialog(const question::File& asked, const Ui& ui);

    /// Fills the current ImGui window. Returns the file, once it is chosen.
    std::optional<std::filesystem::path> draw(const Ui& ui, TextField& name_field);

private:
    struct Item {
        std::string name;
        bool folder = false;
        std::uintmax_t bytes = 0;
    };

    void enter(const std::filesystem::path& folder);
    bool draw_folder(const Ui& ui);
    void draw_places(const Ui& ui);
    /// True if a file was double-clicked.
    bool draw_items(const Ui& ui);
    /// The name that is below or above the typed one in the list.
    std::string neighbour(int direction);
    std::optional<std::filesystem::path> resolve();
    void make_folder();

    bool saving_;
    bool name_only_;  // The browser chooses the folder.
    std::vector<Place> places_;
    std::filesystem::path home_;
    std::vector<std::string> endings_;
    bool all_files_ = false;
    std::filesystem::path folder_;
    std::vector<Item> items_;
    std::string name_;
    std::string offered_name_;    // It comes back after the name of a folder.
    std::optional<int> to_show_;  // A row to scroll to.
    std::string problem_;
    std::filesystem::path to_replace_;  // The user has been warned about this file.
};

}  // namespace treeplane
