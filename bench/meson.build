# Where scripts/lib/build.sh converts them.
fonts = '-I' + meson.project_build_root() / '../fonts'

if target == 'avr'
  add_languages('c', native: false)
  flags = ['-mmcu=atmega328p'] + firmware_flags
  sources = run_command(list_sources, '.', '-maxdepth', '1', check: true).stdout().split()
  foreach source : sources + ['plain_c/hello_c.c', 'plain_c/frame_c.c']
    executable(
      fs.stem(source),
      source,
      name_suffix: 'elf',
      c_args: flags + strict_warnings + ['-std=gnu99'],
      cpp_args: flags + strict_warnings + fonts,
      link_args: flags,
      dependencies: ctlcd_dep,
    )
  endforeach
  subdir('arduino')
  foreach name, sketch : bench_sketches
    executable(name, 'arduino' / sketch[0] + '.cpp', name_suffix: 'elf', cpp_args: sketch[1], dependencies: arduino_boards['uno'])
  endforeach
elif target == 'arm'
  subdir('arm')
else
  executable(
    'report',
    run_command(list_sources, 'reporter', check: true).stdout().split(),
    cpp_args: strict_warnings + fonts,
    dependencies: runner_dep,
    override_options: ['cpp_std=gnu++20', 'debug=false'],
  )
endif
