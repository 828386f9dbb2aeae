# Run as a script, at build time: writes OUTPUT, a C++ file that holds the bytes of FILES.
# FILES lists a name and then a path for each, parted by |.
string(REPLACE "|" ";" FILES "${FILES}")
set(arrays "")
set(table "")
set(count 0)
while(FILES)
  list(POP_FRONT FILES name path)
  file(READ ${path} bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND arrays "const unsigned char file${count}[] = {${bytes}};\n")
  string(APPEND table "    {\"${name}\", {reinterpret_cast<const char*>(file${count}), sizeof file${count}}},\n")
  math(EXPR count "${count} + 1")
endwhile()

file(WRITE ${OUTPUT} "#include \"app/embedded.hpp\"
namespace {
${arrays}}
std::span<const treeplane::EmbeddedFile> treeplane::embedded_files() {
  static const EmbeddedFile files[] = {
${table}  };
  return files;
}
")
