# Register-level programs that try the host program. None uses the library.
foreach name : ['controls', 'cpu', 'foreign', 'good', 'graphic', 'hasty', 'inputs', 'serial', 'toggle', 'twi']
  firmwares += [{'name': 'tool_' + name, 'source': files(name + '.cpp'), 'mcu': 'atmega328p', 'args': []}]
endforeach

firmwares += [
  {'name': 'tool_good_attiny4313', 'source': files('good.cpp'), 'mcu': 'attiny4313', 'args': []},
  {'name': 'tool_good_atmega2560', 'source': files('good.cpp'), 'mcu': 'atmega2560', 'args': []},
  {'name': 'tool_toggle_atmega8', 'source': files('toggle.cpp'), 'mcu': 'atmega8', 'args': []},
  {'name': 'tool_usb', 'source': files('usb.cpp'), 'mcu': 'atmega32u4', 'args': []},
]
