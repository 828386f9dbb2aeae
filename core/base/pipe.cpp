#include "core/base/pipe.hpp"

#ifdef TREEPLANE_NAMED_PIPES

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "core/base/decode.hpp"
#include "core/base/progress.hpp"

namespace treeplane {

NamedPipe::NamedPipe(const std::filesystem::path& path)
    : descriptor_(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC)) {
    if (descriptor_ < 0)
        throw UnreadableFile("cannot open the file: " + std::generic_category().message(errno));
}

NamedPipe::~NamedPipe() {
    close(descriptor_);
}

std::size_t NamedPipe::read(std::span<char> block) {
    constexpr int patience_ms = 2000;
    constexpr int pause_ms = 100;
    for (int waited = 0; had_writer_ || waited <= patience_ms; waited += had_writer_ ? 0 : pause_ms) {
        // With no writer this gives 0, and with a silent one it fails with EAGAIN.
        const ssize_t count = ::read(descriptor_, block.data(), block.size());
        if (count < 0 && errno != EAGAIN && errno != EINTR)
            throw UnreadableFile("reading the pipe failed part of the way through");
        had_writer_ = had_writer_ || count != 0;
        if (count >= 0 && had_writer_) return static_cast<std::size_t>(count);
        // A writer that came and went without a word leaves only a hang-up.
        pollfd watched{descriptor_, POLLIN, 0};
        if (poll(&watched, 1, pause_ms) > 0) had_writer_ = true;
        stop_if_cancelled();
    }
    throw UnreadableFile("this is a pipe, and nothing is writing to it; start the writer first");
}

}  // namespace treeplane

#endif
