#include "grid.hpp"

#include <algorithm>
#include <sstream>

namespace bench {
namespace {

struct extent {
    std::size_t first;
    std::size_t size;
};

extent find_table(const std::string& page, const row& heading) {
    const std::size_t first = page.find("| " + heading[0] + "  ");
    if (first == std::string::npos) {
        throw std::runtime_error("the page has no table that starts with " + heading[0]);
    }
    return {first, std::min(page.find("\n\n", first), page.size() - 1) + 1 - first};
}

} // namespace

std::string formatted(grid rows) {
    row rule(rows[0].size());
    for (const row& cells : rows) {
        for (std::size_t i = 0; i != cells.size(); ++i) {
            rule[i].resize(std::max(rule[i].size(), cells[i].size()), '-');
        }
    }
    rows.insert(rows.begin() + 1, rule);

    std::string table;
    for (const row& cells : rows) {
        for (std::size_t i = 0; i != cells.size(); ++i) {
            table += "| " + cells[i] + std::string(rule[i].size() - cells[i].size() + 1, ' ');
        }
        table += "|\n";
    }
    return table;
}

grid rows_in(const std::string& page, const row& heading) {
    const extent table = find_table(page, heading);
    std::istringstream lines(page.substr(table.first, table.size));
    grid rows;
    for (std::string line; std::getline(lines, line);) {
        std::istringstream fields(line.substr(1));
        for (std::string& text : rows.emplace_back(heading.size())) {
            std::getline(fields, text, '|');
            text.erase(text.find_last_not_of(' ') + 1).erase(0, 1);
        }
    }
    return {rows.begin() + std::min<std::ptrdiff_t>(2, std::ssize(rows)), rows.end()};
}

std::string with_grid(const std::string& page, const grid& rows) {
    const extent old = find_table(page, rows[0]);
    return std::string(page).replace(old.first, old.size, formatted(rows));
}

} // namespace bench
