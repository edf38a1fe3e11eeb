# A project of its own, since all of it is built by Clang with sanitizers. See scripts/fuzz.
project('ctlcd-fuzz', 'cpp', default_options: ['cpp_std=gnu++20', 'optimization=1', 'debug=false'])

sanitizers = ['-fsanitize=address,undefined,fuzzer', '-fno-sanitize-recover=all']
add_project_arguments(sanitizers, '-gline-tables-only', '-D_GLIBCXX_ASSERTIONS', language: 'cpp')
add_project_link_arguments(sanitizers, language: 'cpp')

folders = include_directories('../../include', '../../tools')
libraries = []
foreach name : ['simavr', 'stb', 'unicorn', 'freetype2', 'zlib', 'GraphicsMagick', 'libgif', 'libzip']
  libraries += dependency(name, include_type: 'system')
endforeach

tool_sources = run_command(
  'sh', '-c', 'find ../../tools -name "*.cpp" ! -path "*/cli/*" ! -name main.cpp | LC_ALL=C sort',
  check: true,
).stdout().split()
tools = static_library('tools', tool_sources, include_directories: folders, dependencies: libraries)

executable('utf8', 'utf8.cpp', include_directories: folders)
foreach name : ['image', 'font', 'flags', 'elf', 'hex']
  executable(name, name + '.cpp', include_directories: folders, dependencies: libraries, link_with: tools)
endforeach

# It needs no MCU, and so takes a third of the time to build.
decode_sources = run_command(
  'sh', '-c', 'cd ../../tools && ls recording/*.cpp decode/*.cpp panel/*.cpp support/*.cpp wiring/*.cpp | sed s,^,../../tools/,',
  check: true,
).stdout().split()
foreach name : ['circuit/violation_list', 'font/rom_font', 'survey/backpack_search', 'survey/parallel_search', 'survey/plausibility', 'view/picture']
  decode_sources += '../../tools/' + name + '.cpp'
endforeach
executable('recording', 'recording.cpp', objects: tools.extract_objects(decode_sources), include_directories: folders, dependencies: libraries)
