# bench/arduino builds the cores.
if arduino_boards.keys().length() == 0
  subdir_done()
endif

foreach name : run_command('ls', meson.project_source_root() / 'examples/arduino', check: true).stdout().split()
  sketch = meson.project_source_root() / 'examples/arduino' / name / name + '.ino'
  executable(name, 'example.cpp', name_suffix: 'elf', cpp_args: '-DEXAMPLE="@0@"'.format(sketch), dependencies: arduino_boards['uno'])
endforeach

compat = ['-I' + meson.project_source_root() / 'packaging/arduino_compat/src']
other_library = meson.project_source_root() / 'examples/arduino_compat/OtherLibrary'
executable(
  'OtherLibrary',
  'example.cpp',
  other_library / 'Bar.cpp',
  name_suffix: 'elf',
  cpp_args: compat + ['-DEXAMPLE="@0@"'.format(other_library / 'OtherLibrary.ino')],
  dependencies: arduino_boards['uno'],
)

eeprom = '-I' + arduino_avr / 'libraries/EEPROM/src'

# A name, a source, a board and compiler arguments.
foreach sketch : [
  ['calls_parallel', 'calls', 'uno', []],
  ['calls_backpack', 'calls', 'uno', ['-DBACKPACK']],
  ['calls_foreign', 'calls', 'uno', ['-DFOREIGN_CORE']],
  ['calls_compatible', 'calls', 'uno', compat + ['-DCOMPATIBLE']],
  ['calls_40x4', 'calls', 'uno', ['-DTWO_CONTROLLERS']],
  ['calls_split', 'calls', 'uno', ['-DSPLIT_ROW']],
  ['early_parallel', 'early', 'uno', [eeprom]],
  ['early_backpack', 'early', 'uno', [eeprom, '-DBACKPACK']],
  ['tall', 'tall', 'uno', []],
  ['strings', 'strings', 'uno', []],
  ['module_grove', 'modules', 'uno', ['-DGROVE']],
  ['module_aqm1602', 'modules', 'uno', []],
  ['printer', 'printer', 'uno', []],
  ['wire', 'wire', 'uno', []],
  ['beside_wire', 'beside_wire', 'uno', []],
  ['wire_100k', 'wire', 'uno', ['-DRATE=100000']],
  ['wire_400k', 'wire', 'uno', ['-DRATE=400000']],
  ['numbers_uno', 'numbers', 'uno', []],
  ['numbers_nano', 'numbers', 'nano', []],
  ['numbers_mega', 'numbers', 'mega', []],
  ['numbers_leonardo', 'numbers', 'leonardo', []],
  ['pins_uno', 'pins', 'uno', []],
  ['pins_nano', 'pins', 'nano', []],
  ['pins_mega', 'pins', 'mega', []],
  ['pins_leonardo', 'pins', 'leonardo', []],
]
  executable(sketch[0], sketch[1] + '.cpp', name_suffix: 'elf', cpp_args: sketch[3], dependencies: arduino_boards[sketch[2]])
endforeach
