#include "header/names.hpp"

#include "support/encodings.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

#include <ctlcd/text/plain_letters.hpp>

#include <algorithm>
#include <filesystem>

namespace ctlcd::tool {
namespace {

constexpr std::string_view reserved_names =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t"
    " char8_t class co_await co_return co_yield compl concept const const_cast consteval constexpr"
    " constinit continue decltype default delete do double dynamic_cast else enum explicit export"
    " extern false float for friend goto if inline int long mutable namespace new noexcept not"
    " not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires"
    " return short signed sizeof static static_assert static_cast struct switch template this"
    " thread_local throw true try typedef typeid typename typeof union unsigned using virtual void"
    " volatile wchar_t while xor xor_eq boost ctlcd main std ";

constexpr std::string_view taken_names =
#include "header/taken_names.inc"
    ;

constexpr bool is_letter(char32_t character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

constexpr bool is_in_name(char32_t character) {
    return is_letter(character) || (character >= '0' && character <= '9') || character == '_';
}

bool is_listed(std::string_view list, const std::string& name) {
    return list.find(" " + name + " ") != std::string_view::npos;
}

bool is_identifier(const std::string& name) {
    return !name.empty() && is_letter(static_cast<unsigned char>(name[0])) &&
           std::ranges::all_of(name, is_in_name) && !is_listed(reserved_names, name);
}

bool is_taken(const std::string& name) {
    const bool is_in_capitals = name == upper_case(name);
    std::string listed;
    for (const char character : name) {
        if (!is_in_capitals || !is_digit(character)) {
            listed += character;
        } else if (!listed.ends_with('#')) {
            listed += '#';
        }
    }
    return is_listed(taken_names, listed);
}

// Latin letters lose their accents. What is neither a letter nor a digit then parts words.
std::string spelling_of(char32_t character) {
    switch (character) {
    case U'ß': return "ss";
    case U'Æ': return "Ae";
    case U'æ': return "ae";
    case U'Œ': return "Oe";
    case U'œ': return "oe";
    default: break;
    }
    if (character >= 0x300 && character <= 0x36F) { // an accent by itself, as macOS stores it
        return "";
    }
    const bool is_latin = character >= U'À' && character <= U'ț';
    const char32_t plain = is_latin ? detail::plainer(character) : character;
    return {is_in_name(plain) ? static_cast<char>(plain) : '_'};
}

} // namespace

void check_name(const std::string& name) {
    if (!is_identifier(name)) {
        throw input_error("--name takes a C++ identifier that starts with a letter and is not "
                          "reserved, not " +
                          in_quotes(name));
    }
    if (is_taken(name)) {
        throw input_error("avr-libc or Arduino.h uses the name " + in_quotes(name) +
                          ": give another --name");
    }
}

std::string name_like(const std::string& title, const std::string& kind) {
    const std::u32string characters = from_utf8_or_latin1(title);
    std::string name;
    for (const char32_t character : characters) {
        const std::string spelling = spelling_of(character);
        if (spelling != "_" || (!name.empty() && name.back() != '_')) {
            name += spelling;
        }
    }
    if (name.ends_with('_')) {
        name.pop_back();
    }
    if (std::ranges::none_of(name, is_letter) &&
        std::ranges::any_of(characters, [](char32_t each) { return each > 0x7F; })) {
        throw input_error("no C++ name can be made of " + in_quotes(title) +
                          ": give one with --name");
    }
    return is_identifier(name) && !is_taken(name) ? name : name.empty() ? kind : kind + "_" + name;
}

std::string title_of_file(const std::string& path) {
    const std::filesystem::path file(path);
    return (file.extension() == ".gz" ? file.stem() : file).stem().string();
}

} // namespace ctlcd::tool
