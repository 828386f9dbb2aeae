#include <cairo-ft.h>
#include <cairo-pdf.h>
#include <utf8.h>

#include <memory>
#include <stdexcept>

#include "app/export/painter.hpp"
#include "app/export/writers.hpp"
#include "core/trace/progress.hpp"

namespace treeplane {
namespace {

void check(cairo_status_t status) {
    if (status != CAIRO_STATUS_SUCCESS)
        throw std::runtime_error(std::string("The PDF could not be made: ") + cairo_status_to_string(status));
}

/// Cairo's caches hold on to a face for as long as they like, so these last as long as the program.
class Faces {
public:
    cairo_font_face_t* of(Font font) {
        cairo_font_face_t*& face = faces_.at(static_cast<std::size_t>(font));
        if (face != nullptr) return face;
        const std::string_view file = font_file(font);
        FT_Face loaded = nullptr;
        if ((library_ == nullptr && FT_Init_FreeType(&library_) != 0) ||
            FT_New_Memory_Face(library_, reinterpret_cast<const FT_Byte*>(file.data()),
                               static_cast<FT_Long>(file.size()), 0, &loaded) != 0)
            throw std::runtime_error("The PDF could not be made: a font could not be read.");
        face = cairo_ft_font_face_create_for_ft_face(loaded, FT_LOAD_NO_HINTING);
        return face;
    }

private:
    FT_Library library_ = nullptr;
    std::array<cairo_font_face_t*, 4> faces_{};
};

class PdfPainter : public Painter {
public:
    explicit PdfPainter(cairo_t* cairo) : cairo_(cairo) {}

    void begin_clip(const Rect& rect) override {
        cairo_save(cairo_);
        cairo_rectangle(cairo_, rect.min.x, rect.min.y, rect.width(), rect.height());
        cairo_clip(cairo_);
    }

    void end_clip() override { cairo_restore(cairo_); }

    void draw(const Path& path, Colour fill, const Pen& pen) override {
        for (const Contour& contour : path) trace(contour);
        if (fill.a > 0) {
            use(fill);
            cairo_fill_preserve(cairo_);
        }
        if (pen.shows()) {
            use(pen.colour);
            cairo_set_line_width(cairo_, pen.width);
            cairo_set_line_join(cairo_, CAIRO_LINE_JOIN_ROUND);
            cairo_set_line_cap(cairo_, pen.round_ends ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
            cairo_stroke_preserve(cairo_);
        }
        cairo_new_path(cairo_);
    }

    /// The glyphs are the window's own. Each goes with its character, so that text can be copied and
    /// searched.
    void write(const Text& text, Vec start) override {
        static Faces faces;
        std::vector<cairo_glyph_t> glyphs;
        std::vector<cairo_text_cluster_t> clusters;
        const char* next = text.text.data();
        for (const auto& [glyph, x] : glyphs_of(text.text, text.font)) {
            const char* const character = next;
            utf8::unchecked::next(next);
            glyphs.push_back({static_cast<unsigned long>(glyph), start.x + x * text.size, start.y});
            clusters.push_back({static_cast<int>(next - character), 1});
        }
        use(text.colour);
        cairo_set_font_face(cairo_, faces.of(text.font));
        cairo_set_font_size(cairo_, text.size);
        const int count = static_cast<int>(glyphs.size());
        cairo_show_text_glyphs(cairo_, text.text.data(), static_cast<int>(text.text.size()), glyphs.data(),
                               count, clusters.data(), count, {});
    }

private:
    void use(Colour colour) { cairo_set_source_rgba(cairo_, colour.r, colour.g, colour.b, colour.a); }

    void trace(const Contour& contour) {
        cairo_move_to(cairo_, contour.start.x, contour.start.y);
        for (const auto& [to, controls] : contour.pieces) {
            if (controls) {
                const auto& [first, second] = *controls;
                cairo_curve_to(cairo_, first.x, first.y, second.x, second.y, to.x, to.y);
            } else {
                cairo_line_to(cairo_, to.x, to.y);
            }
        }
        if (contour.closed) cairo_close_path(cairo_);
    }

    cairo_t* cairo_;
};

cairo_status_t append(void* bytes, const unsigned char* data, unsigned length) noexcept {
    try {
        static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), length);
        return CAIRO_STATUS_SUCCESS;
    } catch (const std::bad_alloc&) {
        return CAIRO_STATUS_NO_MEMORY;
    }
}

void add_page(cairo_surface_t* surface, const Page& page) {
    const double scale = page.scale * points_per_pixel;
    cairo_pdf_surface_set_size(surface, page.size.x * scale, page.size.y * scale);
    const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> cairo(cairo_create(surface), cairo_destroy);
    cairo_scale(cairo.get(), scale, scale);
    PdfPainter painter(cairo.get());
    paint(page, painter);
    cairo_show_page(cairo.get());
    check(cairo_status(cairo.get()));
}

}  // namespace

std::string pdf_of(const Slides& slides) {
    std::string bytes;
    const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface(
        cairo_pdf_surface_create_for_stream(append, &bytes, 1, 1), cairo_surface_destroy);
    // The latest version that pdflatex includes without a warning.
    cairo_pdf_surface_restrict_to_version(surface.get(), CAIRO_PDF_VERSION_1_5);
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATOR, "Treeplane");
    OuterMeter meter("Drawing pages", slides.count, 1);
    for (std::size_t i = 0; i < slides.count; ++i, meter.advance()) {
        const Page page = slides.at(i);
        if (i == 0)
            cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_TITLE,
                                           printable(page.title).c_str());
        add_page(surface.get(), page);
    }
    cairo_surface_finish(surface.get());
    check(cairo_surface_status(surface.get()));
    return bytes;
}

}  // namespace treeplane
