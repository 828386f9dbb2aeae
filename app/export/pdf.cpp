#include <fmt/format.h>

#include <map>
#include <set>

#include "app/export/painter.hpp"
#include "app/export/pdf_font.hpp"
#include "app/export/writers.hpp"
#include "app/scene/fonts/characters.hpp"
#include "core/base/progress.hpp"

namespace treeplane {
namespace {

/// What all pages share.
struct Resources {
    std::map<Font, PdfFont> fonts;
    std::set<long> opacities;  ///< In hundredths.

    std::string dictionary(PdfFile& file) const {
        std::string entries = "<< /Font <<";
        for (const auto& [font, used] : fonts)
            entries += fmt::format(" /F{} {}", static_cast<int>(font), used.add_to(file));
        entries += " >>\n/ExtGState <<";
        for (const long opacity : opacities)
            entries +=
                fmt::format(" /A{0} << /CA {1} /ca {1} >>", opacity, static_cast<double>(opacity) / 100);
        return entries + " >> >>";
    }
};

constexpr PathSyntax pdf_syntax{.move = "{} m ", .line = "{} l ", .curve = "{} {} {} c ", .close = "h "};

class PdfPainter : public Painter {
public:
    PdfPainter(Resources& resources, std::string& content) : resources_(resources), content_(content) {}

    void begin_clip(const Rect& rect) override {
        content_ += fmt::format("q {} {} re W n\n", pair_of(rect.min), pair_of(rect.size()));
    }

    void end_clip() override {
        content_ += "Q\n";
        settings_.clear();
    }

    void draw(const Path& path, Colour fill, const Pen& pen) override {
        const std::string code = pdf_syntax.code_of(path);
        if (fill.a > 0) {
            use(fill, "rg");
            content_ += code + "f\n";
        }
        if (pen.shows()) {
            use(pen.colour, "RG");
            set("w", decimal(pen.width));
            set("J", pen.round_ends ? "1" : "0");
            content_ += code + "S\n";
        }
    }

    /// The page's y runs down, so the text is turned over again.
    void write(const Text& text, Vec start) override {
        PdfFont& font = resources_.fonts.try_emplace(text.font, text.font).first->second;
        use(text.colour, "rg");
        content_ += fmt::format("BT /F{} {} Tf 1 0 0 -1 {} Tm {} Tj ET\n", static_cast<int>(text.font),
                                decimal(text.size), pair_of(start), font.encoded(text.text));
    }

private:
    /// Writes nothing if that is in force already.
    void set(std::string_view setting, const std::string& value) {
        std::string& in_force = settings_[setting];
        if (in_force != value) content_ += fmt::format("{} {} ", in_force = value, setting);
    }

    void use(Colour colour, std::string_view setting) {
        const auto [red, green, blue] = channels(colour);
        set(setting, fmt::format("{:.4g} {:.4g} {:.4g}", red / 255.0, green / 255.0, blue / 255.0));
        const long opacity = std::lround(std::min(colour.a, 1.0F) * 100);
        resources_.opacities.insert(opacity);
        set("gs", fmt::format("/A{}", opacity));
    }

    Resources& resources_;
    std::string& content_;
    std::map<std::string_view, std::string> settings_;
};

/// Returns the page's own entries.
std::string draw_page(const Page& page, Resources& resources, PdfFile& file) {
    const double scale = page.scale * points_per_pixel;
    std::string content =
        fmt::format("{0:.6f} 0 0 -{0:.6f} 0 {1} cm 1 j\n", scale, decimal(page.size.y * scale));
    PdfPainter painter(resources, content);
    paint(page, painter);
    return fmt::format("/MediaBox [ 0 0 {} ] /Contents {}", pair_of(page.size * scale),
                       file.add_stream(std::move(content)));
}

}  // namespace

std::string pdf_of(const Slides& slides) {
    PdfFile file;
    const PdfFile::Object all_pages = file.reserve();
    const PdfFile::Object shared = file.reserve();
    Resources resources;
    std::string title;
    std::string pages;
    OuterMeter meter("Drawing pages", slides.count, 1);
    for (std::size_t i = 0; i < slides.count; ++i, meter.advance()) {
        const Page page = slides.at(i);
        if (i == 0) title = printable(page.title);
        pages += file.add(fmt::format("<< /Type /Page /Parent {} /Resources {} {} >>", all_pages.reference(),
                                      shared.reference(), draw_page(page, resources, file))) +
                 "\n";
    }
    file.write(shared, resources.dictionary(file));
    file.write(all_pages, fmt::format("<< /Type /Pages /Count {} /Kids [\n{}] >>", slides.count, pages));
    const std::string catalogue =
        file.add(fmt::format("<< /Type /Catalog /Pages {} >>", all_pages.reference()));
    const std::string properties = file.add(
        fmt::format("<< /Creator (Treeplane) /Title <FEFF{}> >>", utf16_digits(characters_of(title))));
    return file.finish(catalogue, properties);
}

}  // namespace treeplane
