foreach name, args : {
  'graphics_8x8': ['-DFONT=dots_8x8', '-DWIRING=every_pin'],
  'graphics_6x8_scattered': ['-DFONT=dots_6x8', '-DWIRING=scattered_pins'],
}
  firmwares += [{'name': name, 'source': files('sampler.cpp'), 'mcu': 'atmega328p', 'args': args}]
endforeach

firmwares += [{'name': 'graphics_turned', 'source': files('turned.cpp'), 'mcu': 'atmega328p', 'args': []}]
