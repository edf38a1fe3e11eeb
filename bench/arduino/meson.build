# The installed Arduino core, built once for each board. The tests' sketches use it too.
arduino_avr = '/usr/share/arduino/hardware/arduino/avr'
arduino_boards = {}
bench_sketches = {}
if not fs.is_dir(arduino_avr)
  warning('The sketches are left out: install arduino-core-avr')
  subdir_done()
endif

core = arduino_avr / 'cores/arduino'
wire = arduino_avr / 'libraries/Wire/src'
common_sources = []
foreach source : ['main.cpp', 'hooks.c', 'wiring.c', 'wiring_analog.c', 'wiring_digital.c', 'Print.cpp', 'abi.cpp']
  common_sources += core / source
endforeach

foreach name, board : {
  'uno': {
    'args': ['-mmcu=atmega328p', '-DARDUINO_AVR_UNO'],
    'variant': 'standard',
    'sources': [core / 'WString.cpp', wire / 'Wire.cpp', wire / 'utility/twi.c'],
  },
  'nano': {'args': ['-mmcu=atmega328p', '-DARDUINO_AVR_NANO'], 'variant': 'eightanaloginputs', 'sources': []},
  'mega': {'args': ['-mmcu=atmega2560', '-DARDUINO_AVR_MEGA2560'], 'variant': 'mega', 'sources': []},
  'leonardo': {
    'args': ['-mmcu=atmega32u4', '-DARDUINO_AVR_LEONARDO', '-DUSB_VID=0x2341', '-DUSB_PID=0x8036'],
    'variant': 'leonardo',
    'sources': [],
  },
}
  flags = board['args'] + firmware_flags + [
    '-ffunction-sections',
    '-fdata-sections',
    '-DF_CPU=16000000L',
    '-DARDUINO=10819',
    '-DARDUINO_ARCH_AVR',
    '-I' + core,
    '-I' + wire,
    '-I' + arduino_avr / 'variants' / board['variant'],
  ]
  cpp_flags = ['-fpermissive', '-fno-exceptions', '-fno-threadsafe-statics']
  library = static_library(
    'core_' + name,
    common_sources + board['sources'],
    c_args: flags + ['-w', '-std=gnu11'],
    # WString.cpp needs DECIMAL_DIG, which avr-gcc 5.4 gives only to C.
    cpp_args: flags + cpp_flags + ['-w', '-DDECIMAL_DIG=__DECIMAL_DIG__'],
    build_by_default: false,
  )
  arduino_boards += {
    name: declare_dependency(
      compile_args: flags + cpp_flags + strict_warnings,
      link_args: [board['args'][0]] + firmware_flags,
      link_with: library,
      dependencies: ctlcd_dep,
    ),
  }
endforeach

bench_sketches = {
  'sketch_hello': ['sketch_hello', []],
  'sketch_hello_adapter': ['sketch_hello_adapter', []],
  'sketch_frame_i2c': ['sketch_frame_i2c', []],
  'sketch_frame_wire': ['sketch_frame_i2c', '-DTHROUGH_WIRE'],
}
