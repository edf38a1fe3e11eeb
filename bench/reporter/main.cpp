// Usage: report BUILD_FOLDER PAGE [--record]
#include "table.hpp"

#include <algorithm>
#include <fstream>
#include <iostream>
#include <sstream>

namespace bench {
namespace {

using problems = std::vector<std::string>;

figures measure(const workload& task, const std::string& builds, problems& found) {
    ctlcd::tool::session board(builds + "/" + task.firmware, task.options);
    if (board.run() != ctlcd::tool::cpu_state::finished) {
        found.push_back(task.name + " does not finish");
        return {};
    }
    if (!task.shows_right_picture(board)) {
        found.push_back(task.name + " shows the wrong picture");
    }
    if (!board.violations().empty()) {
        found.push_back(task.name + " breaks rules:\n" + board.violations().describe());
    }
    const auto time = task.time ? task.time(board) : board.time_between_marks(1, 2);
    return {board.mcu().flash_bytes(), board.mcu().ram_bytes(), board.mcu().peak_stack_bytes(),
            std::chrono::ceil<std::chrono::microseconds>(time).count()};
}

void compare(const result& run, const figures& bounds, const std::string& kind, problems& found) {
    const std::pair<const char*, figure figures::*> measures[] = {{"flash", &figures::flash},
                                                                  {"RAM", &figures::ram},
                                                                  {"stack", &figures::stack},
                                                                  {"time", &figures::time}};
    for (const auto& [name, member] : measures) {
        if (bounds.*member && run.measured.*member > bounds.*member) {
            found.push_back(run.task.name + ": " + name + " is " +
                            std::to_string(*(run.measured.*member)) + ", worse than the " + kind +
                            " " + std::to_string(*(bounds.*member)));
        }
    }
}

const row heading_of_calls{"Call", "Time, us"};

grid time_calls(const std::string& builds, problems& found) {
    const char* const names[] = {
#define TIMED(name, ...) name,
#include "../gfx_calls.inc"
    };
    ctlcd::tool::session board(builds + "/avr/bench/gfx_calls.elf",
                               {.panel = "ts240128d", .wiring = "8080"});
    grid rows{heading_of_calls};
    for (const std::string name : names) {
        const bool starts = board.run_to_mark(1);
        const auto start = board.mcu().now();
        if (!starts || !board.run_to_mark(2) || !board.violations().empty()) {
            found.push_back("a call fails or breaks a rule, at " + name + " or before");
            break;
        }
        rows.push_back(
            {name,
             std::to_string(
                 std::chrono::ceil<std::chrono::microseconds>(board.mcu().now() - start).count())});
    }
    return rows;
}

void compare_calls(const grid& measured, const grid& recorded, problems& found) {
    for (auto call = measured.begin() + 1; call != measured.end(); ++call) {
        const auto old =
            std::ranges::find(recorded, call->front(), [](const row& cells) { return cells[0]; });
        if (old == recorded.end() || std::stoul(call->back()) > std::stoul(old->back())) {
            found.push_back(call->front() + " has no recorded time, or is slower than that");
        }
    }
}

problems report(const std::string& builds, const std::string& page_path, bool records) {
    std::ostringstream page;
    page << std::ifstream(page_path).rdbuf();
    const auto recorded = recorded_in(page.str());

    problems found;
    std::vector<result> results;
    for (const workload& task : all_workloads()) {
        results.push_back({task, measure(task, builds, found)});
        compare(results.back(), task.budget, "budget of", found);
        if (records) {
            continue;
        }
        if (recorded.contains(task.name)) {
            compare(results.back(), recorded.at(task.name), "recorded", found);
        } else {
            found.push_back(task.name + " has no recorded figures: run scripts/bench --record");
        }
    }

    const grid table = table_of(results);
    const grid calls = time_calls(builds, found);
    if (!records) {
        compare_calls(calls, rows_in(page.str(), heading_of_calls), found);
    }
    std::cout << formatted(table) << '\n' << formatted(calls);
    if (records && found.empty()) {
        std::ofstream(page_path) << with_grid(with_grid(page.str(), table), calls);
    }
    return found;
}

} // namespace
} // namespace bench

int main(int count, char** words) try {
    const std::vector<std::string> arguments(words + 1, words + count);
    const bool records = arguments.size() == 3 && arguments[2] == "--record";
    if (arguments.size() != 2 && !records) {
        throw std::runtime_error("the only option is --record");
    }
    const auto problems = bench::report(arguments[0], arguments[1], records);
    for (const std::string& problem : problems) {
        std::cerr << problem << '\n';
    }
    return problems.empty() ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << "bench: " << error.what() << '\n';
    return 2;
}
