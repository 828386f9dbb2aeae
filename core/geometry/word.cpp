#include "core/geometry/word.hpp"

#include <fmt/format.h>
#include <utf8.h>

#include <deque>
#include <mutex>
#include <new>
#include <unordered_map>

namespace treeplane {
namespace {

constexpr unsigned id_bits = 26;  // And as many for the seat, which fills the 52 of a double's fraction.
constexpr std::uint32_t id_mask = (1U << id_bits) - 1;

/// Every text that has been a coordinate. It only grows, so a view of a text stays valid.
struct Dictionary {
    std::mutex lock;
    std::deque<std::string> texts{1};  // No word has the id 0.
    std::unordered_map<std::string_view, WordId> ids;
};

Dictionary& dictionary() {
    static Dictionary only;
    return only;
}

/// For the Latin-1, Greek and Cyrillic alphabets.
std::u32string in_small_letters(std::string_view text) {
    std::u32string letters = utf8::utf8to32(utf8::replace_invalid(std::string(text)));
    for (char32_t& letter : letters) {
        const auto among = [letter](char32_t first, char32_t last) {
            return letter >= first && letter <= last;
        };
        if (among(U'A', U'Z') || among(U'À', U'Ö') || among(U'Ø', U'Þ') || among(U'Α', U'Ω') ||
            among(U'А', U'Я'))
            letter += U'a' - U'A';
    }
    return letters;
}

}  // namespace

bool has_words(Coordinates place) {
    return std::any_of(place.begin(), place.end(), is_word);
}

bool has_open_bound(Coordinates place) {
    return std::find(place.begin(), place.end(), no_bound) != place.end();
}

double word_for(std::string_view text) {
    Dictionary& all = dictionary();
    const std::lock_guard held(all.lock);
    if (const auto known = all.ids.find(text); known != all.ids.end()) return seated_word(known->second, 0);
    if (all.texts.size() > id_mask) throw std::bad_alloc();
    const auto id = static_cast<WordId>(all.texts.size());
    all.ids.emplace(all.texts.emplace_back(text), id);
    return seated_word(id, 0);
}

std::string_view word_text(double word) {
    Dictionary& all = dictionary();
    const std::lock_guard held(all.lock);
    return id_of_word(word) < all.texts.size() ? std::string_view(all.texts[id_of_word(word)]) : "";
}

WordId id_of_word(double word) {
    return static_cast<WordId>(bits_of(word)) & id_mask;
}

Seat seat_of(double word) {
    return static_cast<Seat>(bits_of(word) >> id_bits) & id_mask;
}

double seated_word(WordId id, Seat seat) {
    const std::uint64_t bits = bits_of(no_bound) | std::uint64_t{seat & id_mask} << id_bits | id;
    double word = 0;
    std::memcpy(&word, &bits, sizeof word);
    return word;
}

bool case_decides(double a, double b) {
    if (!is_word(a) || !is_word(b) || id_of_word(a) == id_of_word(b)) return false;
    const std::string_view first = std::min(word_text(a), word_text(b));
    const std::string_view second = std::max(word_text(a), word_text(b));
    return in_small_letters(first) >= in_small_letters(second);
}

std::string in_quotes(std::string_view text) {
    std::string result = "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\') {
            result += {'\\', c};
        } else if (c == '\n') {
            result += "\\n";
        } else if (static_cast<unsigned char>(c) < 0x20 || c == 0x7f) {
            result += fmt::format("\\x{:02x}", static_cast<int>(c));
        } else {
            result += c;
        }
    }
    return result + "\"";
}

}  // namespace treeplane
