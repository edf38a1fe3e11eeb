"""Programs that make one kind of call many times, with the picture that each must end on."""

import random
import string
from collections.abc import Callable
from dataclasses import dataclass, field

VALUE = 215  # of the volatile that every field shows
NAME = "Kettle"  # the string in RAM
SHAPES = ((5, 1), (5, 0), (4, 0), (6, 2), (3, 0))  # width and decimals


@dataclass
class Program:
    """The same calls with ctlcd and in plain C, and the rows that they leave."""

    display: str = "character_lcd"
    declarations: list[str] = field(default_factory=list)
    calls: list[str] = field(default_factory=list)
    c_calls: list[str] = field(default_factory=list)
    rows: list[str] = field(default_factory=lambda: ["", ""])
    boards: list[list[str]] = field(default_factory=lambda: [[]])  # flags of `ctlcd run`, for each run

    def shows(self, column: int, row: int, text: str) -> None:
        old = self.rows[row].ljust(column)
        self.rows[row] = old[:column] + text + old[column + len(text):]

    def source(self) -> str:
        head = ['#include "growth/displays.hpp"', f"bench::{self.display} lcd;", *self.declarations]
        return "\n".join([*head, "int main() {", "lcd.begin();", *self.calls, "mark_done();", "}", ""])

    def c_source(self) -> str:
        head = ['#include "plain_c/text.h"', "int main(void) {", "lcd_begin();"]
        return "\n".join([*head, *self.c_calls, "mark_done();", "}", ""])


def label(number: int) -> str:
    """Nine characters, different for each number."""
    return "".join(random.Random(number).choices(string.ascii_letters, k=6)) + f"{number:3}"


@dataclass
class Reading:
    """A label and a number."""

    number: int

    def __post_init__(self) -> None:
        self.width, self.decimals = SHAPES[self.number % len(SHAPES)]

    def literal(self) -> str:
        precision = f".{self.decimals}" if self.decimals else ""
        return f'"{label(self.number)}{{:{self.width}{precision}}}"_lcd'

    def in_c(self, column: int, row: int) -> str:
        return f'at({column}, {row}); text(PSTR("{label(self.number)}")); number(value, {self.width}, {self.decimals});'

    def text(self) -> str:
        return f"{label(self.number)}{VALUE / 10**self.decimals:{self.width}.{self.decimals}f}"


def literals(count: int) -> Program:
    program = Program()
    for number in range(count):
        column, row = number % 7, number % 2
        program.calls.append(f'lcd.print_at({column}, {row}, "{label(number)}"_lcd);')
        program.c_calls.append(f'at({column}, {row}); text(PSTR("{label(number)}"));')
        program.shows(column, row, label(number))
    return program


def formats(count: int) -> Program:
    program = Program()
    for number in range(count):
        column, row, reading = number // 2 % 2, number % 2, Reading(number)
        program.calls.append(f"lcd.print_at({column}, {row}, {reading.literal()}, value);")
        program.c_calls.append(reading.in_c(column, row))
        program.shows(column, row, reading.text())
    return program


def formats_on(display: str, *flags: str, then: str = "") -> Callable[[int], Program]:
    def make(count: int) -> Program:
        plain = formats(count)
        return Program(display, calls=[*plain.calls, then], rows=plain.rows, boards=[list(flags)])

    return make


def formats_in_a_font(count: int) -> Program:
    """It writes no hardware text. The unit tests and gfx_text check the dots."""
    font = "constexpr auto font = ctlcd::fonts::proportional.with<' ', '~'>();"
    calls = [f"lcd.draw_text(font, {n % 3 * 80}, {n // 3 * 12}, {Reading(n).literal()}, value);" for n in range(count)]
    return Program("graphic_lcd", [font], calls, rows=[], boards=[["--panel", "ts240128d", "--wiring", "8080"]])


def layouts(count: int) -> Program:
    program = Program()
    for calls in (program.calls, program.c_calls):
        calls.append(f"for (choice = 0; choice != {count}; ++choice) switch (choice) {{")
    for number in range(count):
        upper, lower, name = Reading(2 * number), Reading(2 * number + 1), f"screen_{number}"
        program.declarations.append(f"auto {name} = ctlcd::layout({upper.literal()}, {lower.literal()});")
        program.calls.append(f"case {number}: {name}.draw(lcd); {name}.update(lcd, value, value); break;")
        program.c_calls.append(f"case {number}: clear(); {upper.in_c(0, 0)} {lower.in_c(0, 1)} break;")
        program.rows = [upper.text(), lower.text()]
    for calls in (program.calls, program.c_calls):
        calls.append("}")
    return program


def menu_rows(count: int) -> Program:
    program = Program()
    for number in range(count):
        wide, narrow = 11 - number, 4 + number % 5 // 2
        wide -= narrow - 4
        literal = f'"{{}}{{:{wide}.{wide}}}{{:{narrow}}}"_lcd'
        program.calls.append(f"lcd.print_at(0, choice, {literal}, marker, ctlcd::utf8(name), value);")
        program.c_calls.append(f"at(0, choice); put(marker); padded(name, {wide}); number(value, {narrow}, 0);")
        program.shows(0, 0, f">{NAME:{wide}.{wide}}{VALUE:{narrow}}")
    return program


def marquees(count: int) -> Program:
    program = Program()
    for number in range(count):
        column, row, width = number % 7, number % 2, 4 + number % 5
        program.declarations.append(
            f'auto news_{number} = ctlcd::marquee<{column}, {row}, {width}>("{label(number)}"_lcd);'
        )
        program.calls.append(f"news_{number}.update(lcd);")
        program.shows(column, row, label(number)[:width])
    return program


def backpacks(count: int) -> Program:
    """Each display in turn is the one that is connected."""
    reading = Reading(0)
    program = Program("backpack_lcd<0x27>", rows=[reading.text()], boards=[])
    for number in range(count):
        address, name = hex(0x27 - number), f"lcd_{number}" if number else "lcd"
        if number:
            program.declarations.append(f"bench::backpack_lcd<{address}> {name};")
            program.calls.append(f"{name}.begin();")
        program.calls.append(f"{name}.print_at(0, 0, {reading.literal()}, value);")
        program.boards.append(["--wiring", f"i2c,address={address}"])
    return program


@dataclass
class Workload:
    name: str
    make: Callable[[int], Program]
    few: int
    many: int
    budget: int | None = None
    is_portable: bool = False  # measured with every build, and not only the first


WORKLOADS = (
    Workload("literal", literals, 20, 200, 20, is_portable=True),
    Workload("format", formats, 20, 200, 32, is_portable=True),
    Workload("layout", layouts, 5, 50, 76, is_portable=True),
    Workload("row", menu_rows, 2, 8, 60, is_portable=True),
    Workload("display", backpacks, 1, 4, 100),
    Workload("marquee", marquees, 5, 15),
    Workload("format, console", formats_on("console_lcd", "--wiring", "i2c"), 10, 30),
    Workload("format, buffered", formats_on("buffered_lcd", then="bench::flush(lcd);"), 10, 30),
    Workload("format, graphic", formats_on("graphic_lcd", "--panel", "ts240128d", "--wiring", "8080"), 10, 30),
    Workload("format, in a font", formats_in_a_font, 10, 30),
)
