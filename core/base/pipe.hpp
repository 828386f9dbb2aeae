// Reading a named pipe. Opened as a file is, it would wait for a writer that may never come.
#pragma once

#if !defined(_WIN32) && !defined(__EMSCRIPTEN__)
#define TREEPLANE_NAMED_PIPES

#include <filesystem>
#include <span>

namespace treeplane {

class NamedPipe {
public:
    /// Throws UnreadableFile.
    explicit NamedPipe(const std::filesystem::path& path);
    ~NamedPipe();
    NamedPipe(const NamedPipe&) = delete;
    NamedPipe& operator=(const NamedPipe&) = delete;

    /// How many bytes came; 0 at the end. A writer may take as long as it likes, but it must open the pipe
    /// within two seconds. Throws UnreadableFile or Cancelled.
    std::size_t read(std::span<char> block);

private:
    int descriptor_;
    bool had_writer_ = false;
};

}  // namespace treeplane

#endif
