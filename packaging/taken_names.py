"""Writes the list of names that `ctlcd image` and `ctlcd font` must not give to a constant.

It asks avr-g++ which names do not compile beside avr-libc and Arduino.h. Run it when those gain names.
"""

import re
import subprocess
import textwrap
from pathlib import Path

LIST = Path(__file__).parent.parent / "tools/header/taken_names.inc"
CORE = Path("/usr/share/arduino/hardware/arduino/avr")
LIBC = """
    alloca.h assert.h ctype.h errno.h inttypes.h limits.h math.h setjmp.h stdio.h stdlib.h string.h time.h
    avr/eeprom.h avr/interrupt.h avr/pgmspace.h avr/power.h avr/sleep.h avr/wdt.h util/atomic.h util/delay.h""".split()
BOARDS = {"atmega328p": "standard", "atmega2560": "mega", "atmega32u4": "leonardo"}
OTHER_CHIPS = """
    atmega8 atmega32 atmega128 atmega1284p attiny13 attiny84 attiny85 attiny841 attiny1634 attiny2313""".split()
NAME = re.compile(r"\b[A-Za-z]\w*", re.ASCII)


def compile_text(command: list[str], text: str, check: bool = True) -> "subprocess.CompletedProcess[str]":
    return subprocess.run([*command, "-x", "c++", "-"], input=text, capture_output=True, text=True, check=check)


def including(headers: list[str]) -> str:
    return "".join(f"#include <{header}>\n" for header in headers)


def macros(command: list[str], text: str) -> set[str]:
    """Without those that take arguments, which leave a constant's name alone."""
    return set(re.findall(r"^#define ([A-Za-z]\w*)(?: |$)", compile_text([*command, "-dM", "-E"], text).stdout, re.M))


def declared(command: list[str], text: str, candidates: set[str]) -> set[str]:
    """The candidates at which the compiler objects to a constant."""
    names = sorted(candidates)
    trial = "struct _Trial {};\n#line 1 \"trial\"\n" + "".join(f"extern const _Trial {name};\n" for name in names)
    messages = compile_text([*command, "-fsyntax-only"], text + trial, check=False).stderr
    return {names[int(line) - 1] for line in re.findall(r"^trial:(\d+):\d+: (?:error|warning)", messages, re.M)}


def words(command: list[str], text: str) -> set[str]:
    return set(NAME.findall(compile_text([*command, "-E", "-P"], text).stdout))


def main() -> None:
    taken: set[str] = set()
    for chip in OTHER_CHIPS:
        taken |= macros(["avr-g++", f"-mmcu={chip}"], including(["avr/io.h"]))
    for chip, variant in BOARDS.items():
        command = ["avr-g++", f"-mmcu={chip}", "-std=gnu++14", "-Os", "-DF_CPU=16000000L", "-DARDUINO=10819",
                   "-DDECIMAL_DIG=9", "-DUSB_VID=0", "-DUSB_PID=0", f"-I{CORE}/cores/arduino",
                   f"-I{CORE}/variants/{variant}", f"-I{CORE}/libraries/Wire/src", f"-I{CORE}/libraries/SPI/src"]
        text = including([*LIBC, "Arduino.h", "Wire.h", "SPI.h"])
        defined = macros(command, text)
        taken |= defined | declared(command, text, words(command, text) - defined)

    folded = {re.sub(r"\d+", "#", name) if name.isupper() else name for name in taken}
    lines = textwrap.wrap(" ".join(sorted(folded)), 116)
    LIST.write_text("// Written by packaging/taken_names.py. In a name of capitals, # stands for any number.\n"
                    + "".join(f'" {line}"\n' for line in lines) + '" "\n')


if __name__ == "__main__":
    main()
