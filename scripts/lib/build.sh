# shellcheck shell=bash
# The build folders: build/host, build/avr and build/arm. Sourcing this moves to the project's root.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit 1
# shellcheck source=scripts/lib/packages.sh
source scripts/lib/packages.sh

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || {
        echo "$output" >&2
        return 1
    }
}

# AVR_CXX names another avr-g++. Its avr-gcc and avr-gcc-ar must lie beside it.
avr_compiler_file() {
    local compiler
    compiler=$(command -v "${AVR_CXX:-avr-g++}") || {
        echo "There is no AVR compiler at '${AVR_CXX:-avr-g++}'." >&2
        return 1
    }
    printf "[binaries]\ncpp = '%s'\nc = '%s'\nar = '%s'\n" \
        "$compiler" "${compiler%g++}gcc" "${compiler%g++}gcc-ar"
}

# Sources are found by folder, so a new or removed file calls for configuring again.
list_of_files() {
    find bench cross examples tests tools -type f | LC_ALL=C sort
}

configure() {
    local folder=build/$1 options=(-Ddevelopment=true) compiler inputs
    mkdir -p build
    case $1 in
    host) options+=(-Dtools=true) ;;
    arm) options+=(--buildtype=plain --cross-file cross/arm.ini) ;;
    avr)
        compiler=$(avr_compiler_file)
        if [[ $compiler != "$(cat build/avr-compiler.ini 2>/dev/null)" ]]; then
            rm -rf "$folder"
            echo "$compiler" >build/avr-compiler.ini
        fi
        options+=(--buildtype=plain --cross-file cross/avr.ini --cross-file build/avr-compiler.ini)
        ;;
    esac
    inputs=$(echo "${options[@]}" && list_of_files)
    if [[ -e $folder/build.ninja ]]; then
        # Meson rewrites cmd_line.txt when someone changes an option.
        if [[ $inputs == "$(cat "$folder/inputs" 2>/dev/null)" &&
            ! $folder/meson-private/cmd_line.txt -nt $folder/inputs ]]; then
            quietly ninja -C "$folder" build.ninja
            return
        fi
        options+=(--reconfigure)
    fi
    quietly meson setup "$folder" "${options[@]}"
    echo "$inputs" >"$folder/inputs"
}

# Usage: build host|avr|arm [PATTERN]. The pattern picks among Ninja's targets.
build() {
    local targets=()
    echo "Building for $1 ..." >&2
    configure "$1"
    if (($# > 1)); then
        mapfile -t targets < <(ninja -C "build/$1" -t targets all | cut -d: -f1 | grep -E "$2")
    fi
    quietly ninja -C "build/$1" -j "$(nproc)" "${targets[@]}"
}

# Writes the fonts of the benchmarks into build/fonts. Only a header that differs is replaced, so that
# nothing is compiled again for it.
convert_fonts() {
    local name
    build host '^tools/ctlcd$'
    mkdir -p build/fonts
    for name in helvR10 helvB24; do
        build/host/tools/ctlcd font "/usr/share/fonts/X11/100dpi/$name.pcf.gz" --name "$name" -o build/fonts/latest
        cmp -s build/fonts/latest "build/fonts/$name.hpp" || mv build/fonts/latest "build/fonts/$name.hpp"
    done
}
