#include "table.hpp"

#include <sstream>

namespace bench {
namespace {

const row heading{"Workload",          "Flash (budget)", "RAM (budget)", "Stack",
                  "Time, us (budget)", "Limit, us",      "Best peer"};

std::string cell(figure value, figure budget = {}) {
    const std::string text = value ? std::to_string(*value) : "";
    return budget ? text + " (" + std::to_string(*budget) + ")" : text;
}

figure leading_number(const std::string& text) {
    std::uint64_t value = 0;
    return std::istringstream(text) >> value ? figure{value} : figure{};
}

} // namespace

grid table_of(const std::vector<result>& results) {
    grid rows{heading};
    for (const auto& [task, measured] : results) {
        rows.push_back({task.name, cell(measured.flash, task.budget.flash),
                        cell(measured.ram, task.budget.ram), cell(measured.stack),
                        cell(measured.time, task.budget.time), cell(task.limit), task.best_peer});
    }
    return rows;
}

std::map<std::string, figures> recorded_in(const std::string& page) {
    std::map<std::string, figures> recorded;
    for (const row& cells : rows_in(page, heading)) {
        recorded[cells[0]] = {leading_number(cells[1]), leading_number(cells[2]),
                              leading_number(cells[3]), leading_number(cells[4])};
    }
    return recorded;
}

} // namespace bench
