#include "cli/conversion.hpp"

#include "header/names.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/strings.hpp"

#include <iostream>

namespace ctlcd::tool {

std::string conversion::constant_name(const std::string& title, const std::string& kind) const {
    if (name.empty()) {
        return name_like(title, kind);
    }
    check_name(name);
    return name;
}

void conversion::run(std::size_t most_bytes,
                     const std::function<std::string(std::string_view)>& header_of) const {
    if (!output.empty() && is_same_file(file, output)) {
        throw input_error("--output would overwrite the file that is to be converted");
    }
    const std::vector<std::uint8_t> bytes = read_file(file, most_bytes);
    std::string header;
    try {
        header = header_of({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
    } catch (const input_error& error) {
        throw input_error("cannot convert " + in_quotes(file) + ": " + error.what());
    }
    if (!output.empty()) {
        write_file(output, header);
    } else if (!(std::cout << header << std::flush)) {
        throw input_error("cannot write to standard output");
    }
}

} // namespace ctlcd::tool
