#include "typeface/bdf_rows.hpp"

#include "support/error.hpp"

#include <sstream>

namespace ctlcd::tool {

void check_bdf_rows(std::string_view file) {
    std::size_t width = 0;
    std::size_t height = 0;
    std::size_t rows = 0;
    bool is_in_rows = false;
    for (std::size_t number = 1; !file.empty(); ++number) {
        const std::string_view line = file.substr(0, file.find_first_of("\r\n"));
        file.remove_prefix(line.size());
        file.remove_prefix(file.starts_with("\r\n") ? 2 : file.empty() ? 0 : 1);

        bool is_right = true;
        if (line.starts_with("BBX")) {
            std::istringstream(std::string(line.substr(3))) >> width >> height;
        } else if (line.starts_with("BITMAP")) {
            is_in_rows = true;
            rows = 0;
        } else if (line.starts_with("ENDCHAR")) {
            is_in_rows = false;
            is_right = rows == height || width == 0 || height == 0;
        } else if (is_in_rows && !line.empty() && !line.starts_with("COMMENT")) {
            const std::string_view digits = line.substr(0, line.find_last_not_of(" \t") + 1);
            is_right = digits.size() * 4 >= width &&
                       digits.find_first_not_of("0123456789ABCDEFabcdef") == std::string_view::npos;
            ++rows;
        }
        if (!is_right) {
            throw input_error("it is damaged: at line " + std::to_string(number) +
                              ", a letter's rows do not match its BBX");
        }
    }
}

} // namespace ctlcd::tool
