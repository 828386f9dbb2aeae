#include "core/import/vocabulary.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <unordered_map>

#include "core/base/decode.hpp"

namespace treeplane {
namespace {

constexpr std::array<std::pair<WordUse, std::string_view>, 7> words_by_use{{
    {WordUse::joins,
     "and then also finally lastly next followed plus & + → und et sowie puis luego en och og ve и и/или "
     "затем 和 与 與 及 以及 然后 然後 と 와 과 및 그리고"},
    {WordUse::links, "is are at be has have with located lies coordinates coordinate position location - ↦"},
    {WordUse::makes,
     "point2 point3 point2d point3d point2f point3f pointf pointtype pt vec vec2 vec3 vector vector2 vector3 "
     "vector2d vector3d vector2f pvector array asarray tensor tuple list pair make_pair make_tuple coord "
     "multipoint latlng"},
    {WordUse::adds,
     "insert inserts inserting inserted insertion insertions add adding put given consider contains "
     "containing among store stores storing stored build building construct constructing plot suppose"},
    {WordUse::asks,
     "delete deleting deleted deletion remove removing removed search searching find finding query queries "
     "target nearest closest neighbour neighbor neighbours neighbors knn range rectangle box circle radius "
     "within between distance world region bounding bounded boundary corners spanning covering"},
    {WordUse::pads,
     "a an the this that these those each all both following below above points pts node nodes key keys "
     "item items element elements record records value values data dataset set sequence city cities of to "
     "for from in into on onto by as it its them we you i our your let assume please now first second "
     "third last one order ordered sequentially respectively successively initially empty tree trees kd "
     "k-d kd-tree kdtree k-d-tree 2-d 2d 3-d 3d 2d-tree 2-d-tree two-dimensional 2-dimensional "
     "3-dimensional plane space quadtree quad-tree quad octree pr range-tree r-tree what which where how if "
     "when after "
     "before not do does use using take draw show resulting result listed shown problem question exercise "
     "homework example part step input output answer e.g. i.e. named called labelled labeled around near "
     "about inside centre center centred centered perform compute give results visited examined"},
    {WordUse::pads, words_for_point},
}};

std::unordered_map<std::string_view, WordUse> index_of_uses() {
    std::unordered_map<std::string_view, WordUse> index;
    for (auto [use, words] : words_by_use) {
        while (!words.empty()) {
            const std::string_view word = words.substr(0, words.find(' '));
            index.emplace(word, use);
            words.remove_prefix(std::min(word.size() + 1, words.size()));
        }
    }
    return index;
}

}  // namespace

WordUse use_of(std::string_view word) {
    static const std::unordered_map<std::string_view, WordUse> index = index_of_uses();
    if (word == "new") return WordUse::makes;  // But not the `New` of `New York`.
    const std::string lower = lower_case(word);
    if (const auto found = index.find(lower); found != index.end()) return found->second;
    // `np.array`, `tree.insert`, `std::make_pair`
    const std::size_t dot = lower.find_last_of(".:");
    if (dot == std::string::npos || dot + 1 == lower.size()) return WordUse::other;
    const auto found = index.find(std::string_view(lower).substr(dot + 1));
    if (found == index.end()) return WordUse::other;
    return found->second == WordUse::adds || found->second == WordUse::asks ? found->second : WordUse::makes;
}

bool is_label(std::string_view word) {
    if (word.empty() || (!is_ascii_letter(word[0]) && static_cast<unsigned char>(word[0]) < 0x80))
        return false;
    std::string_view rest = word.substr(first_characters(word, 1).size());
    if (rest.starts_with('_')) return true;
    while (!rest.empty()) {
        const std::string_view mark = first_characters(rest, 1);
        if (std::string_view("0123456789'’′₀₁₂₃₄₅₆₇₈₉").find(mark) == std::string_view::npos) return false;
        rest.remove_prefix(mark.size());
    }
    return true;
}

std::optional<int> number_in_words(std::string_view word) {
    constexpr std::array<std::string_view, 12> words{"one",   "two",   "three", "four", "five",   "six",
                                                     "seven", "eight", "nine",  "ten",  "eleven", "twelve"};
    const auto found = std::find(words.begin(), words.end(), word);
    return found == words.end() ? std::nullopt : std::optional(static_cast<int>(found - words.begin()) + 1);
}

bool is_among(std::string_view word, std::string_view words) {
    for (std::size_t at = words.find(word); !word.empty() && at != std::string_view::npos;
         at = words.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) return true;
    }
    return false;
}

}  // namespace treeplane
