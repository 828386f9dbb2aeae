#include <fmt/format.h>

#include <map>
#include <set>

#include "app/export/bad_export.hpp"
#include "app/export/painter.hpp"
#include "app/export/tex_text.hpp"
#include "app/export/writers.hpp"

namespace treeplane {
namespace {

/// pdflatex holds a whole picture in a memory of fixed size, which twice this much code overflows.
constexpr std::size_t most_bytes = 2'000'000;

// LaTeX makes \@nodocument harmless at \begin{document}, which is how the file knows that it is being \input.
constexpr std::string_view tex_opening =
    R"(% A figure from Treeplane. Compile it with pdflatex, or \input it after \usepackage{{tikz}}.
% It is as wide as the line, so a minipage around it sets its size.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\tpfinish{{}}%
\else
  \documentclass{{article}}
  \usepackage[paperwidth={}bp,paperheight={}bp,margin=0pt]{{geometry}}
  \usepackage{{tikz}}
  \pagestyle{{empty}}
  \def\tpfinish{{\end{{document}}}}
  \begin{{document}}
\fi
\ifdefined\tpunit\else\newdimen\tpunit\newbox\tpbox\fi
\begingroup
\tpunit=\dimexpr\linewidth*100/{}\relax
)";

// Computer Modern has only some sizes, so text is set at 10 pt and scaled. It is smaller and narrower than
// Inter.
constexpr std::string_view text_macro =
    R"(% \tptext{size}{width}{family}{series}{text} fits the text to that width, and centres a short one.
\def\tptext#1#2#3#4#5{%
  \pgfmathsetmacro\tpscale{#1*\tpunit*0.11}%
  \sbox\tpbox{\scalebox{\tpscale}{\fontsize{10}{12}\usefont{OT1}{#3}{#4}{n}\def\ttdefault{cmtt}#5}}%
  \ifdim\wd\tpbox>#2\tpunit \resizebox{#2\tpunit}{\height}{\usebox\tpbox}%
  \else\ifdim#2pt<\dimexpr#1pt*6\relax \makebox[#2\tpunit]{\usebox\tpbox}%
  \else\usebox\tpbox\fi\fi}%
)";

// Quick paths leave a picture without a size, and so with its origin on the baseline.
constexpr std::string_view glyph_macros =
    R"(% \tpglyph{name} draws a character that Computer Modern lacks, from its outline below.
\def\tpglyph#1{\csname tpglyph#1\endcsname}%
\def\tpoutline#1#2#3{\expandafter\def\csname tpglyph#1\endcsname{%
  \hbox to#2pt{\vrule height7pt width0pt\pgfpicture#3\pgfusepathqfill\endpgfpicture\hss}}}%
\def\tpmove#1 #2;{\pgfpathqmoveto{#1pt}{#2pt}}%
\def\tpline#1 #2;{\pgfpathqlineto{#1pt}{#2pt}}%
\def\tpcurve#1 #2 #3 #4 #5 #6;{\pgfpathqcurveto{#1pt}{#2pt}{#3pt}{#4pt}{#5pt}{#6pt}}%
)";

/// In points, so that \tptext brings it to the size that it has in the window.
constexpr double tex_em = 1 / 0.11;

std::string place_in_glyph(Vec place) {
    return pair_of({place.x * tex_em, -place.y * tex_em});
}

std::string glyph_code(const std::string& name, const Glyph& glyph) {
    constexpr PathSyntax macros{.move = "%\n  \\tpmove {};",
                                .line = "\\tpline {};",
                                .curve = "\\tpcurve {} {} {};",
                                .place = place_in_glyph};
    return fmt::format("\\tpoutline{{{}}}{{{}}}{{{}}}%\n", name, decimal(glyph.advance * tex_em),
                       macros.code_of(glyph.path));
}

std::string coordinate(Vec place) {
    return fmt::format("({},{})", decimal(place.x), decimal(place.y));
}

/// A contour a line, since TeX cannot read a line of any length.
constexpr PathSyntax tikz_syntax{.move = "{}",
                                 .line = " -- {}",
                                 .curve = " .. controls {} and {} .. {}",
                                 .close = " -- cycle",
                                 .between_contours = "\n  ",
                                 .place = coordinate};

class TikzPainter : public Painter {
public:
    void begin_clip(const Rect& rect) override {
        body_ +=
            "\\begin{scope}\n\\clip " + coordinate(rect.min) + " rectangle " + coordinate(rect.max) + ";\n";
    }

    void end_clip() override { body_ += "\\end{scope}\n"; }

    void draw(const Path& path, Colour fill, const Pen& pen) override {
        std::string options = fill.a > 0 ? option("fill", fill) : "";
        if (pen.shows()) {
            if (!options.empty()) options += ",";
            options += option("draw", pen.colour);
            options +=
                ",line width=" + decimal(pen.width) + "\\tpunit" + (pen.round_ends ? "" : ",line cap=butt");
        }
        body_ += "\\path[" + options + "] " + tikz_syntax.code_of(path) + ";\n";
    }

    void write(const Text& text, Vec start) override {
        const bool mono = is_mono(text.font);
        const auto drawn = [&](char32_t character) {
            const std::string name =
                fmt::format("{}-{:X}", static_cast<int>(text.font), std::uint32_t{character});
            const auto [entry, fresh] = glyphs_.try_emplace(name);
            if (fresh) entry->second = glyph_code(name, glyph_of(text.font, character));
            glyph_bytes_ += entry->second.size();
            return "\\tpglyph{" + name + "}";
        };
        body_ += fmt::format("\\node[{}] at {} {{\\tptext{{{}}}{{{}}}{{{}}}{{{}}}{{{}}}}};\n",
                             option("text", text.colour), coordinate(start), decimal(text.size),
                             decimal(std::max(text.width(), 1.0)), mono ? "cmtt" : "cmss",
                             is_bold(text.font) && !mono ? "bx" : "m", tex_text(text.text, drawn));
    }

    const std::string& body() const { return body_; }

    /// With a glyph counted each time that it is used, as TeX must hold it.
    std::size_t expanded_size() const { return body_.size() + glyph_bytes_; }

    std::string definitions() const {
        std::string code(glyphs_.empty() ? "" : glyph_macros);
        for (const auto& [name, definition] : glyphs_) code += definition;
        for (const std::string& digits : colours_)
            code += fmt::format("\\definecolor{{tp{0}}}{{HTML}}{{{0}}}%\n", digits);
        return code;
    }

private:
    /// `what` is "fill", "draw" or "text".
    std::string option(std::string_view what, Colour colour) {
        const std::string solid = fmt::format("{}=tp{}", what, *colours_.insert(hex_digits(colour)).first);
        return colour.a < 1 ? fmt::format("{},{} opacity={}", solid, what, decimal(colour.a)) : solid;
    }

    std::string body_;
    std::set<std::string> colours_;
    std::map<std::string, std::string> glyphs_;
    std::size_t glyph_bytes_ = 0;
};

}  // namespace

std::string tikz_of(const Page& page) {
    TikzPainter painter;
    paint(page, painter);
    if (painter.expanded_size() > most_bytes)
        throw BadExport(
            "This figure has more shapes than pdflatex can hold. Export a .pdf or .png, and include that.");
    // The paper is a hair taller than the picture, or rounding could push the picture on to a second one.
    const Vec paper = page.size * (page.scale * points_per_pixel) + Vec{0, 0.2};
    std::string code = fmt::format(tex_opening, decimal(paper.x), decimal(paper.y),
                                   std::lround(std::ceil(page.size.x * 100)));
    code += std::string(text_macro) + painter.definitions();
    code +=
        "\\noindent\\begin{tikzpicture}[x=\\tpunit,y=-\\tpunit,line cap=round,line join=round,\n"
        "  every node/.style={anchor=base west,inner sep=0pt,outer sep=0pt}]\n";
    code += "\\useasboundingbox (0,0) rectangle " + coordinate(page.size) + ";\n" + painter.body();
    return code + "\\end{tikzpicture}%\n\\endgroup\n\\tpfinish\n";
}

}  // namespace treeplane
