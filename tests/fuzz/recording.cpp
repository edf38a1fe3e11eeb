// Recordings, through to all that `ctlcd decode` prints.
#include "decode/decoder.hpp"
#include "property.hpp"

#include <sys/mman.h>
#include <unistd.h>
#include <zip.h>

#include <sstream>

using namespace ctlcd::tool;

namespace {

// Few changes get past a ZIP file's checksums. So an input that starts as a session's metadata does
// is zipped here: the metadata up to a form feed, and then the samples in two pieces.
std::string zipped(std::string_view input) {
    const std::size_t end = std::min(input.find('\f'), input.size() - 1);
    const std::string_view samples = input.substr(end + 1);
    const std::pair<const char*, std::string_view> members[] = {
        {"metadata", input.substr(0, end)},
        {"logic-1-1", samples.substr(0, samples.size() / 2)},
        {"logic-1-2", samples.substr(samples.size() / 2)}};
    zip_source_t* const bytes = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_t* const archive = zip_open_from_source(bytes, ZIP_TRUNCATE, nullptr);
    zip_source_keep(bytes);
    for (const auto& [name, contents] : members) {
        const zip_int64_t index = zip_file_add(
            archive, name, zip_source_buffer(archive, contents.data(), contents.size(), 0), 0);
        zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    std::string file(input.size() + 1024, '\0');
    zip_source_open(bytes);
    file.resize(static_cast<std::size_t>(zip_source_read(bytes, file.data(), file.size())));
    zip_source_close(bytes);
    zip_source_free(bytes);
    return file;
}

std::string path_of(std::string_view contents) {
    static const int file = memfd_create("recording", 0);
    fuzz::require(ftruncate(file, 0) == 0 &&
                      pwrite(file, contents.data(), contents.size(), 0) == std::ssize(contents),
                  "the input can be written");
    return "/proc/self/fd/" + std::to_string(file);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    const std::string_view input(reinterpret_cast<const char*>(bytes), size);
    const std::string path =
        input.starts_with("[global]") ? path_of(zipped(input)) : path_of(input);
    std::optional<decoder> board;
    fuzz::succeeds_or_refuses([&] { board.emplace(path, decode_options{}); });
    if (board) {
        // A refusal from here on would come after some output, and so ends the program.
        std::ostringstream list;
        duration last{};
        board->play(
            [&](duration time) {
                fuzz::require(time >= last && time <= board->length(), "changes come in order");
                last = time;
            },
            &list);
        const std::string text = list.str() + board->summary() + board->notes() +
                                 board->violations().describe() + board->failures();
        fuzz::require(text.find_first_of("\x1B\r") == std::string::npos,
                      "the file cannot steer the terminal");
    }
    return 0;
}
