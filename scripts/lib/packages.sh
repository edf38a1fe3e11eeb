# shellcheck shell=bash
# The Debian packages that the scripts need, and their installation.

# shellcheck disable=SC2034 # used by the scripts that source this one
{
    firmware_packages=(
        g++ pkg-config meson ninja-build libboost-dev
        gcc-avr avr-libc binutils-avr
        gcc-arm-none-eabi libstdc++-arm-none-eabi-dev libnewlib-dev
        libsimavr-dev libelf-dev libunicorn-dev libcli11-dev libstb-dev doctest-dev arduino-core-avr
        libgraphicsmagick1-dev libfreetype-dev zlib1g-dev libgif-dev libzip-dev xfonts-100dpi
    )
    test_packages=(clang cmake make git zip unzip arduino-builder fonts-dejavu-core)
    packaging_packages=(g++ meson ninja-build libboost-dev python3 zip)
    lint_packages=(clang-format clang-tidy libjemalloc2 shellcheck flake8 mypy)
}

is_debian() {
    [[ -r /etc/os-release ]] && grep -qE '^ID(_LIKE)?=.*debian' /etc/os-release
}

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

need_packages() {
    if ! is_debian; then
        echo "This is not Debian. Make sure that you have the equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} != 0)) || return 0

    echo "Installing missing packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here: install them as root, then run this again." >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}
