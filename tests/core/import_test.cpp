#include "core/import/import.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;
using namespace std::string_literals;

namespace {

/// "A(1,2) (3,4)", then each warning after a bar; or the error.
std::string read(const std::string& bytes, const Request& request = {}) {
    try {
        const PointList points = read_points(decode_text(bytes), request);
        std::string text;
        for (std::size_t i = 0; i < points.size(); ++i)
            text += fmt::format("{}{}{}", i > 0 ? " " : "", points.name(i), place_text(points[i], ","));
        for (const std::string& warning : points.warnings.sentences()) text += " | " + warning;
        return text;
    } catch (const std::runtime_error& error) {
        return "error: "s + error.what();
    }
}

void check_all_give(const std::string& expected, const std::vector<std::string>& files) {
    for (const std::string& file : files) {
        CAPTURE(file);
        CHECK(read(file) == expected);
    }
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string all;
    for (std::size_t i = 0; i < times; ++i) all += text;
    return all;
}

std::string as_utf16(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        const auto low = static_cast<char>(unit & 0xFFU);
        const auto high = static_cast<char>(unit >> 8U);
        bytes += big_endian ? std::string{high, low} : std::string{low, high};
    }
    return bytes;
}

}  // namespace

TEST_CASE("import: lines of numbers") {
    check_all_give(
        "(2,3) (5,-4.5)",
        {"2 3\n5 -4.5\n", "2\n   2    3 \n 5 -4.5", "2\t\t3\n\t5\t-4.5", "2,3\n5,-4.5", "2\t3\n5\t-4.5",
         "2;3\n5;-4,5", "2 3\n5 -4,5", "2 , 3\n5 , -45e-1", "# two points\n2 3 # first\n// next\n5 -4.5",
         "My 2 points of 2024\nx y\n2 3\n5 -4.5", "# lat lon\n3 2\n-4.5 5", "```text\n2 3\n5 -4.5\n```\n",
         "| y | x |\n|---|---|\n| 3 | 2 |\n| -4.5 | 5 |", "２ ３\n５ －４．５"});
    CHECK(read("New York 9 3\nOslo 1 2") == "New York(9,3) Oslo(1,2)");
    CHECK(read("1 2 A\n3 4\n5 6") == "A(1,2) (3,4) (5,6)");
    CHECK(read("5\n1\n9") == "(5) (1) (9)");
    CHECK(read("4 5 6\n1 2 3") == "(4,5,6) (1,2,3)");
}

TEST_CASE("import: columns are found by name") {
    check_all_give(
        "A(2,3) B(5,4)",
        {"name,x,y\nA,2,3\nB,5,4", "Y,X,Name\n3,2,A\n4,5,B", "code,Lat,Long,cnt\nA,3,2,70\nB,4,5,80",
         "kind,LATITUDE,lng,label\nk,3,2,A\nk,4,5,B", "X,site_name,lat,lon\n1,A,3,2\n2,B,4,5",
         "town,pos_y (m),pos_x (m)\nA,3,2\nB,4,5", "id,town,width,height\n7,A,2,3\n9,B,5,4",
         "#,name,x,y,z\n1,A,2,3,\n2,B,5,4,", "A,2,3\nB,5,4"});
    CHECK(read("x\ty\tin\tout\n1\t2\t5\t\n3\t4\t\t6") == "(1,2) (3,4)");
    CHECK(read("z,y,x\n1,2,3") == "(3,2,1)");
    CHECK(read("f1,f2,f3\n7,8,9") == "(7,8,9)");
    CHECK(read(",0,1\n0,2,3\n1,5,4\n2,9,6") == "(2,3) (5,4) (9,6)");
}

TEST_CASE("import: a table gives the same points however it was saved") {
    const std::u16string wide = u"\uFEFFname\tx\ty\r\nZürich\t-1.5\t2\r\nB\t3\t1234.5\r\n";
    check_all_give(
        "Zürich(-1.5,2) B(3,1234.5)",
        {"\xEF\xBB\xBFname,x,y\nZürich,-1.5,2\nB,3,1234.5\n", as_utf16(wide, false), as_utf16(wide, true),
         "name,x,y\r\nZ\xFCrich,-1.5,2\r\nB,3,1234.5\r\n", "name,x,y\rZürich,-1.5,2\rB,3,1234.5",
         "name;x;y\nZürich;-1,5;2\nB;3;1.234,5", "sep=;\nname;x;y\nZürich;-1,5;2\nB;3;1\u00A0234,5",
         "\"name\",\"x\",\"y\"\n\"Zürich\",\"-1,5\",\"2\"\n\"B\",\"3\",\"1234,5\"",
         " name , x , y ,\n\n Zürich\u00A0, -1.5 ,2,\n  \n,,,\nB,3, \"1,234.5\" ,\n,,,\n",
         "Towns, 2024\nRows,2\n\nname,x,y\nZürich,−1.5,2\nB,3,1234.5"});
    CHECK(read("name,x,y\nZürich,1,2\nG\xE9n,3,4") == "Zürich(1,2) Gén(3,4)");
    CHECK(has(read("name,x,y\n\xCC\xEE\xF1\xEA\xE2\xE0,1,2"), "Line 2: The name `Ìîñêâà` looks garbled"));
}

TEST_CASE("import: quotes") {
    CHECK(read("name,x,y\n\"a, \"\"b\"\"\",1,2\n\"two\nlines\",3,4\nC,,5") ==
          "a, \"b\"(1,2) two\nlines(3,4) | Line 5: There is nothing in `x`. The row is skipped.");
    CHECK(read("name,x,y\n\"A,1,2\n\"B\",3,4") == "\"A(1,2) B(3,4)");
    CHECK(read("“New York” 1 2\n\"Route 66\" 3 4") == "New York(1,2) Route 66(3,4)");
}

TEST_CASE("import: TSPLIB") {
    const std::string head = "NAME : t\nDIMENSION: 2\nEDGE_WEIGHT_TYPE : EUC_2D\n";
    CHECK(read(head + "NODE_COORD_SECTION\n 1 2e0 3\n 2 5 4\nDEMAND_SECTION\n1 7\nEOF") == "(2,3) (5,4)");
    CHECK(read(head + "NODE_COORD_SECTION\n1 2 3 4\n2 5 6 7\n") == "(2,3,4) (5,6,7)");
    CHECK(read(head + "NODE_COORD_SECTION\n1 2 3\nEOF") ==
          "(2,3) | Line 2: DIMENSION is 2, but the file has 1 row.");
    CHECK(
        has(read(head + "NODE_COORD_SECTION\n1 2 3\n2 5\n"), "(2,3) | Line 6: Found 2 values; expected 3."));
    CHECK(has(read(head + "EDGE_WEIGHT_SECTION\n0 1\n1 0\n"),
              "error: this TSPLIB file has no NODE_COORD_SECTION"));
}

TEST_CASE("import: points in brackets") {
    check_all_give("(2,3) (5,4)", {"[(2,3), (5,4)]", "{{2, 3}, {5, 4}}", "(2 3)\n(5 4)",
                                   "points = [\n  (2, 3),  # first (of 2)\n  (5, 4),\n]",
                                   "int points[2][2] = {{2, 3}, {5, 4}};", "Point(2,3), Point(5,4)",
                                   "Insert these: (2,3) and (5,4).", "1. (2,3)\n2. (5,4)",
                                   "(lat, lon)\n(3,2)\n(4,5)", "[2,3]\n[5,4]"});
    check_all_give("A(20,20) New York(10,30)",
                   {"A (20, 20), New York (10, 30)", "A = (20,20); \"New York\" = (10,30)",
                    "A(20|20)\nNew York(10|30)", "[('A', 20, 20), ('New York', 10, 30)]",
                    R"([("A", (20,20)), ("New York", (10,30))])", R"({"A": (20,20), "New York": (10,30)})"});
    CHECK(read("(1,5; 2), (−3; 4,25)") == "(1.5,2) (-3,4.25)");
    CHECK(has_in_order(read("(1,2),\n(3,4,5), (6,7),\n(8,9"),
                       {"(1,2) (6,7) | Line 2: Found 3 values; expected 2.", "Line 3: `8` is not within"}));
}

TEST_CASE("import: JSON") {
    check_all_give("(2,3) (5,4)",
                   {"[[2,3],[5,4]]", R"([["y","x"],[3,2],[4,5]])", R"([{"x":2,"y":3},{"y":"4","x":5.0}])",
                    R"({"title":"t","points":[[2,3],[5,4]]})", R"({"x":[2,5],"y":[3,4]})",
                    R"([{"place":{"lat":3,"lon":2}},{"place":{"lat":4,"lon":5}}])",
                    "// two\n[{x: 2, y: 3}, /* and */ {'x': 5, 'y': 4},]"});
    check_all_give("é(2,3) B(5,4)", {R"([{"name":"\u00e9","at":[2,3]},{"at":[5,4],"name":"B"}])",
                                     R"({"é":[2,3],"B":[5,4]})", R"([["é",2,3],["B",[5,4]]])"});
    CHECK(has_in_order(
        read(
            "[\n{\"x\":1,\"y\":2},\n{\"x\":null,\"y\":2},\n{\"x\":NaN,\"y\":2},\n7,\n{\"x\":1e999,\"y\":2}]"),
        {"(1,2) | Line 3: There is nothing in `x`", "Line 4: (nan, 2)", "Line 5: This item",
         "Line 6: (inf, 2)"}));
    CHECK(has(read("[{\"x\":1,\"y\":2}\n{\"x\":3,\"y\":4}]"), "error: line 2: the JSON is not valid at `{`"));
    CHECK(has(read("[{\"x\":1,\"y\":2}"), "ends before all its brackets are closed"));
    CHECK(has(read("[1,2,3,4]"), "one flat list"));
    CHECK(has(read(R"({"a":[[1,2]],"b":[[3,4]]})"), "several lists"));
}

TEST_CASE("import: GeoJSON") {
    CHECK(read(R"({"properties": {"centre": [0, 0]}, "features": [
        {"properties": {"kind": "k", "name": "A"}, "geometry": {"coordinates": [2, 3], "type": "Point"}},
        {"geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}},
        {"geometry": null},
        {"geometry": {"type": "MultiPoint", "coordinates": [[5, 4], [9, 6]]}, "properties": null}
        ], "type": "FeatureCollection"})") ==
          "A(2,3) (5,4) (9,6) | Line 3: This geometry is a `LineString`, not a Point. The row is skipped."
          " | Line 4: This feature has no coordinates. The row is skipped.");
    CHECK(read(R"({"type":"Point","coordinates":[1,2,3]})") == "(1,2,3)");
    CHECK(has(read(R"({"type":"MultiPoint","coordinates":[[1,2,3],[4,5]]})"),
              "(1,2) (4,5) | Only some points"));
}

TEST_CASE("import: no row is dropped silently") {
    CHECK(has_in_order(
        read("name,x,y\n,m,m\nA,1,2\nB,,2\nC,n/a,2\nD,inf,2\nE,1e101,2\nF, G,1,2\n#1,3,4\nH,5\nTotal,9,9"),
        {"A(1,2) | Line 2: `m` in `x` is not a number", "Line 4: There is nothing in `x`", "Line 5: `n/a`",
         "Line 6: (inf, 2) is past the limit", "Line 7: (1e+101, 2)", "Line 8: Found 4 values; expected 3",
         "Line 9: `#1,3,4` starts like a comment", "Line 10: There is nothing in `y`",
         "Line 11: This looks like a row of totals"}));
    CHECK(has(read("1,oops\n2,3\n4,5"), "(2,3) (4,5) | Line 1: `oops` in column 2"));
    CHECK(has(read("3\n1 2\n3 4"), "Line 1: This is taken as a count of 3 points, but the file has 2 rows"));
    CHECK(has(read("3 2\n1 1\n5 5\n7 7"),
              "Line 1: This is read as a point, but it may be the number of points"));
    CHECK(has(read("Town name lat lon\nA 1 2\nB 3 4"),
              "Line 1: This looks like a header that puts y before x"));
    const std::string many = read("x,y\n1,2\n" + repeated("1,?\n", 1020));
    CHECK(many.ends_with(
        "Line 22: `?` in `y` is not a number. The row is skipped. | And 1,000 more warnings."));
}

TEST_CASE("import: an ambiguous file says how to settle it") {
    const std::string ids = "1 5 6\n2 7 8\n3 1 1";
    CHECK(has(read(ids), "Add `columns=2,3` for an id, or `columns=1,2,3` for x"));
    CHECK(read(ids, {{"2", "3"}, "1"}) == "1(5,6) 2(7,8) 3(1,1)");

    const std::string people = "who,age,height,weight\nA,1,2,3";
    CHECK(has(read(people), "error: 3 columns hold numbers"));
    CHECK(read(people, {{"Weight", "age"}}) == "A(3,1)");
    CHECK(read(people, {{"2", "3"}, "none"}) == "(1,2)");
    CHECK(has(read(people, {{"age", "size"}}),
              "no column `size`; expected a number from 1 to 4, or one of `who`,"));
    CHECK(has(read(people, {{"age", "2"}}), "`age` is chosen for two axes"));
    CHECK(has(read("lat,count\n1,2"), "`lat` names one axis, but no column names the other"));
    CHECK(has(read("from_x,from_y,to_x,to_y\n1,2,3,4"), "both `from_x` and `to_x` could be x"));
    CHECK(has(read("A,1\nB,2"), "only column 2 holds numbers"));

    const std::string grouped = "x\ty\n1,234\t5";
    CHECK(has(read(grouped), "line 2: `1,234` is 1234 with a decimal point, but 1.234 with a decimal comma"));
    CHECK(read(grouped, {{}, "", Decimal::point}) == "(1234,5)");
    CHECK(read(grouped, {{}, "", Decimal::comma}) == "(1.234,5)");
    CHECK(read("x;y\n1,234;5") == "(1.234,5)");
    CHECK(read("x;y\n1.234;5,5") ==
          "(1234,5.5) | Line 2: `1.234` is read as 1234, since line 2 has a decimal comma.");
    CHECK(has(read("2,3 5,4\n9,6 4,7"), "`2,3` may be one number or a whole point"));
    CHECK(read("2,3 5,4\n9,6 4,7", {{}, "", Decimal::comma}) == "(2.3,5.4) (9.6,4.7)");
    CHECK(has(read("(1,5, 2,5)"), "some commas may be decimal marks"));
}

TEST_CASE("import: the table shows what was understood, and the choice can be changed") {
    const Table table = read_table("Airports\n\ncode,lat,long,cnt\nA,1,2,30\n\nB,4,5,60\n");
    CHECK(table.format == "CSV");
    CHECK(table.columns == std::vector<std::string>{"code", "lat", "long", "cnt"});
    CHECK(table.notes == std::vector<std::string>{"Line 1 is taken as a title."});
    REQUIRE(table.rows.size() == 2);
    CHECK(table.rows.line(1) == 6);
    CHECK(table.rows.cell(1, 3) == "60");
    CHECK(table.guess.coordinates == std::vector<std::size_t>{2, 1});
    CHECK(table.guess.name == 0);

    const PointList points = points_of(table, {{3, 1}});
    CHECK(points.axes == std::vector<std::string>{"cnt", "lat"});
    CHECK(place_text(points[1]) == "(60, 4)");
    CHECK(points.line(1) == 6);
    CHECK_THROWS_AS(points_of(table, {{0, 4}}), ImportError);
}

TEST_CASE("import: what is no point file is refused by name") {
    CHECK(read(" \n") == "error: it is empty");
    CHECK(has(read("x,y\n"), "error: it holds no points"));
    CHECK(has(read("Dear all,\nno class today.\n"), "error: it holds no points"));
    CHECK(has(read("\x89PNG\r\n\x1A\n\0\0\0\rIHDR"s), "error: this is a binary file"));
    for (const char* opening : {"[", "{\"a\":", "(", "{"})
        CHECK(has(read(repeated(opening, 100'000)), "nested deeper than the limit of 100"));
    const std::string line(max_row_bytes + 1, '7');
    for (const std::string& text : {line, "1 2\n" + line, "[" + line + "]", "(1,2) (" + line + ")"})
        CHECK(has(read(text), "longer than the limit of 1 MB"));
    CHECK(has(read(repeated("1,", 2000)), "limit of 1,000 columns"));
}

TEST_CASE("import: brackets of every kind nest 100 deep, and no deeper") {
    const std::vector<std::pair<const char*, const char*>> kinds{
        {"(", ")"},      {"[", "]"}, {"{", "}"}, {"<", ">"}, {"（", "）"}, {"\\left(", "\\right)"},
        {"\\text{", "}"}};
    for (const auto& kind : kinds) {
        INFO(kind.first);
        const auto nested = [&](std::size_t levels) {
            return repeated(kind.first, levels - 1) + "(1,2)" + repeated(kind.second, levels - 1);
        };
        for (const char* before : {"", "(3,4) ", "Insert the points "}) {
            CHECK(has(read(before + nested(100)), "(1,2)"));
            CHECK(has(read(before + nested(101)), "nested deeper than the limit of 100"));
        }
    }
    CHECK(has(read(repeated("[(", 50) + "{1,2}" + repeated(")]", 50)), "nested deeper"));
    CHECK(has(read(repeated("cout << (1,2)\n", 200)), "(1,2)"));
    CHECK_THROWS_AS(parse_line("insert " + repeated("(", 101) + "1,2" + repeated(")", 101)), SyntaxError);
}
