if target == 'avr'
  flags = ['-mmcu=atmega328p'] + firmware_flags
  foreach source : run_command(list_sources, '.', '-maxdepth', '1', check: true).stdout().split()
    executable(
      fs.stem(source),
      source,
      name_suffix: 'elf',
      cpp_args: flags + strict_warnings,
      link_args: flags,
      dependencies: ctlcd_dep,
    )
  endforeach

  executable(
    'printer_controller',
    run_command(list_sources, 'printer_controller', check: true).stdout().split(),
    name_suffix: 'elf',
    cpp_args: flags + strict_warnings,
    link_args: flags,
    dependencies: ctlcd_dep,
  )
elif target == 'arm'
  subdir('arm')
endif
