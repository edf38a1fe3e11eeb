# Without the `tools` option, the program is there for the tests alone, if its libraries are.
is_wanted = get_option('tools')
is_required = is_wanted or tests_are_required

tool_dependencies = [ctlcd_dep]
foreach name : ['simavr', 'stb', 'unicorn', 'freetype2', 'zlib', 'GraphicsMagick', 'libgif', 'libzip']
  found = dependency(name, include_type: 'system', required: is_required)
  if not found.found()
    subdir_done()
  endif
  tool_dependencies += found
endforeach
if not cpp.has_header('CLI/CLI.hpp', required: is_required)
  subdir_done()
endif

# All but the command line go into a library that the tests share.
runner_sources = run_command(
  list_sources, '.', '!', '-path', './cli/*', '!', '-name', 'main.cpp',
  check: true,
).stdout().split()
command_sources = run_command(list_sources, 'cli', check: true).stdout().split()

tool_warnings = ['-Wconversion', '-Wshadow']
# Optimised whatever the build type, since the tests run many millions of instructions.
tool_options = ['cpp_std=gnu++20', 'optimization=1', 'debug=false']
tool_includes = include_directories('.')

runner_dep = declare_dependency(
  link_with: static_library(
    'runner',
    runner_sources,
    cpp_args: tool_warnings,
    include_directories: tool_includes,
    dependencies: tool_dependencies,
    override_options: tool_options,
    cpp_pch: 'pch/standard.hpp',
    build_by_default: false,
  ),
  include_directories: tool_includes,
  dependencies: tool_dependencies,
)

# CLI11 is slow to optimise, and has no need of it.
ctlcd_program = executable(
  'ctlcd',
  'main.cpp',
  command_sources,
  cpp_args: tool_warnings + ['-DCTLCD_VERSION="@0@"'.format(meson.project_version())],
  dependencies: runner_dep,
  override_options: tool_options + ['optimization=0'],
  build_by_default: is_wanted or development,
  install: is_wanted,
)
