// Font files, through to the header that `ctlcd font` writes.
#include "property.hpp"
#include "typeface/font_file.hpp"

using namespace ctlcd::tool;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    fuzz::succeeds_or_refuses([&] {
        const std::string_view file(reinterpret_cast<const char*>(bytes), size);
        const std::string header = header_for(read_font(file, {}, {{"all"}, {}}), "it");
        const std::string comments = header.substr(0, header.find("\n#pragma once"));
        fuzz::require(std::ranges::count(comments, '\n') == 2 &&
                          comments.find_first_of("\\\r") == std::string::npos,
                      "the font's own words stay in their comments");
    });
    return 0;
}
