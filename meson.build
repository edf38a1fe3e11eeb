project(
  'ctlcd',
  'cpp',
  version: '1.1.0',
  license: 'BSL-1.0',
  meson_version: '>= 0.63',
  default_options: ['cpp_std=gnu++14', 'warning_level=2'],
)

fs = import('fs')
cpp = meson.get_compiler('cpp')

subdir('include')

if not meson.is_subproject()
  subdir('packaging')
endif

development = get_option('development')
# Without `development`, a checkout has the tests that need no other build folder.
tests_are_required = development or get_option('tests').enabled()
has_tests = tests_are_required or (get_option('tests').auto() and not meson.is_subproject() and fs.is_dir('tests'))
target = meson.is_cross_build() ? host_machine.cpu_family() : 'host'

if has_tests or get_option('tools')
  # Sources are found by folder, so that a new one cannot be forgotten.
  list_sources = [find_program('sh'), '-c', 'find "$@" -name "*.cpp" | sed "s|^\\./||" | LC_ALL=C sort', 'sh']
  strict_warnings = ['-Wall', '-Wextra', '-Wconversion', '-Wshadow', '-Werror']
  firmware_flags = ['-Os', '-flto', '-Wl,--gc-sections']
  has_cpp20 = target == 'host' and cpp.has_argument('-std=gnu++20')
endif

if get_option('tools') or (has_tests and has_cpp20)
  subdir('tools')
endif

if development
  subdir('bench')
  subdir('examples')
endif

if has_tests
  subdir('tests')
endif
