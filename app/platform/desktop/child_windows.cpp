// The program and all that it starts are in one job object, which ends them when it is closed: also when this
// process ends by Ctrl-C, or is killed.
#ifdef _WIN32

#include <fmt/format.h>
#include <windows.h>

#include <array>
#include <memory>
#include <thread>

#include "app/platform/desktop/child_process.hpp"
#include "core/base/decode.hpp"
#include "core/base/file.hpp"

namespace treeplane {
namespace {

using Handle = std::unique_ptr<void, decltype([](HANDLE handle) { CloseHandle(handle); })>;

[[noreturn]] void fail_to_start(const std::string& name) {
    const DWORD error = GetLastError();
    throw CannotStart(name, error == ERROR_BAD_EXE_FORMAT ? "it is not a program for this system."
                                                          : fmt::format("Windows gives error {}.", error));
}

/// Only the program's end is inherited.
struct Channel {
    Channel(bool we_write, const std::string& name) {
        HANDLE reading = nullptr;
        HANDLE writing = nullptr;
        if (!CreatePipe(&reading, &writing, nullptr, 1U << 16U)) fail_to_start(name);
        ours.reset(we_write ? writing : reading);
        theirs.reset(we_write ? reading : writing);
        SetHandleInformation(theirs.get(), HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    }

    Handle ours;
    Handle theirs;
};

Handle new_job(const std::string& name) {
    Handle job(CreateJobObjectW(nullptr, nullptr));
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    if (!job ||
        !SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits))
        fail_to_start(name);
    return job;
}

/// It is in the job before it runs, and inherits nothing but its three streams.
Handle start_in(HANDLE job, const std::vector<std::string>& command, std::array<HANDLE, 3> streams) {
    const std::filesystem::path file = program_named(command[0]);
    std::wstring line = path_from(windows_command_line(command)).native();
    SIZE_T size = 0;
    InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
    std::vector<char> attributes(size);
    STARTUPINFOEXW startup{};
    startup.StartupInfo.cb = sizeof startup;
    startup.StartupInfo.dwFlags = STARTF_USESTDHANDLES;
    startup.StartupInfo.hStdInput = streams[0];
    startup.StartupInfo.hStdOutput = streams[1];
    startup.StartupInfo.hStdError = streams[2];
    startup.lpAttributeList = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(attributes.data());
    if (!InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0, &size)) fail_to_start(command[0]);
    const std::unique_ptr<_PROC_THREAD_ATTRIBUTE_LIST, decltype(&DeleteProcThreadAttributeList)> list(
        startup.lpAttributeList, DeleteProcThreadAttributeList);

    // The mode is inherited, and keeps a crash from waiting in a dialog.
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    PROCESS_INFORMATION started{};
    if (!UpdateProcThreadAttribute(list.get(), 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, streams.data(),
                                   sizeof streams, nullptr, nullptr) ||
        !CreateProcessW(file.c_str(), line.data(), nullptr, nullptr, TRUE,
                        CREATE_SUSPENDED | CREATE_NEW_PROCESS_GROUP | EXTENDED_STARTUPINFO_PRESENT, nullptr,
                        nullptr, &startup.StartupInfo, &started))
        fail_to_start(command[0]);
    Handle process(started.hProcess);
    const Handle thread(started.hThread);
    if (!AssignProcessToJobObject(job, process.get())) {
        TerminateProcess(process.get(), 1);
        throw CannotStart(command[0], "Windows will not put it in a job, by which it could be stopped.");
    }
    ResumeThread(thread.get());
    return process;
}

/// Reads to the end. If `add` has had enough, the job is ended.
template <class Add>
void collect(HANDLE from, HANDLE job, Add add) {
    std::array<char, 16384> bytes{};
    for (DWORD count = 0; ReadFile(from, bytes.data(), static_cast<DWORD>(bytes.size()), &count, nullptr);) {
        if (!add(std::string_view(bytes.data(), count))) TerminateJobObject(job, 1);
    }
}

std::string cause_of(DWORD status) {
    if (status == EXCEPTION_ACCESS_VIOLATION) return "an access violation";
    if (status == EXCEPTION_STACK_OVERFLOW) return "a stack overflow";
    if (status == EXCEPTION_INT_DIVIDE_BY_ZERO) return "a division by zero";
    return status < 0x80000000U ? fmt::format("exit status {}", status)
                                : fmt::format("exit status {:#x}", status);
}

/// Empty if there is none.
std::filesystem::path searched_for(const std::string& name, const wchar_t* extension) {
    std::wstring found(32768, L'\0');
    found.resize(SearchPathW(nullptr, path_from(name).c_str(), extension, static_cast<DWORD>(found.size()),
                             found.data(), nullptr));
    return found;
}

}  // namespace

/// Windows would hand a batch file to cmd.exe, which is a shell, and reads the arguments by rules of its own.
std::filesystem::path program_named(const std::string& name) {
    for (const std::string& whole : {name, name + ".exe"}) {
        std::filesystem::path file = searched_for(whole, nullptr);
        const std::string extension = lower_case(path_text(file.extension()));
        if (extension == ".exe" || extension == ".com") return file;
    }
    if (searched_for(name, L".bat").empty() && searched_for(name, L".cmd").empty())
        throw CannotStart(name, "there is no such program.");
    throw CannotStart(
        name, "it is not an .exe, and there is no shell. Name its interpreter first, as in `python kd.py`.");
}

trial::Run run_child(const std::vector<std::string>& command, std::string_view input, double seconds) {
    Channel in(true, command.at(0));
    Channel out(false, command[0]);
    Channel err(false, command[0]);
    const Handle job = new_job(command[0]);
    const Handle process =
        start_in(job.get(), command, {in.theirs.get(), out.theirs.get(), err.theirs.get()});
    for (Channel* channel : {&in, &out, &err}) channel->theirs.reset();

    // These pipes cannot be polled. Each thread ends when the job's processes have closed theirs.
    ChildOutput output;
    std::array threads{
        std::thread([&] {
            DWORD count = 0;
            WriteFile(in.ours.get(), input.data(), static_cast<DWORD>(input.size()), &count, nullptr);
            in.ours.reset();
        }),
        std::thread(
            [&] { collect(out.ours.get(), job.get(), [&](auto bytes) { return output.add_out(bytes); }); }),
        std::thread(
            [&] { collect(err.ours.get(), job.get(), [&](auto bytes) { return output.add_err(bytes); }); })};
    const bool ended =
        WaitForSingleObject(process.get(), static_cast<DWORD>(seconds * 1000)) == WAIT_OBJECT_0;
    DWORD status = 0;
    GetExitCodeProcess(process.get(), &status);
    TerminateJobObject(job.get(), 1);
    for (std::thread& thread : threads) thread.join();

    if (!ended) return output.run(trial::Ending::hung, "");
    return status == 0 ? output.run(trial::Ending::finished, "")
                       : output.run(trial::Ending::crashed, cause_of(status));
}

}  // namespace treeplane

#endif
