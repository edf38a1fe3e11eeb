exercises = []
foreach panel : ['lcm1602a', 'tsm1602', 'tc2004a']
  foreach wiring : ['four_bit', 'four_bit_rw', 'eight_bit', 'eight_bit_rw']
    exercises += [[panel + '_' + wiring, 'atmega328p', 'ctlcd::panel::@0@,@1@,mhz16'.format(panel, wiring)]]
  endforeach
endforeach
foreach hertz : ['1000000', '8000000', '20000000']
  foreach wiring : ['four_bit', 'four_bit_rw']
    parameters = 'ctlcd::panel::lcm1602a,ctlcd::timing::at_190_khz,@0@,ctlcd::cpu_hz<@1@>'.format(wiring, hertz)
    exercises += [[hertz + '_' + wiring, 'atmega328p', parameters]]
  endforeach
endforeach
exercises += [
  ['attiny85', 'attiny85', 'ctlcd::panel::lcm1602a,tiny,ctlcd::cpu_hz<8000000>'],
  ['atmega2560', 'atmega2560', 'ctlcd::panel::lcm1602a,far,mhz16'],
  ['atmega8', 'atmega8', 'ctlcd::panel::lcm1602a,four_bit_rw,mhz16'],
  ['strewn', 'atmega328p', 'ctlcd::panel::lcm1602a,strewn,mhz16'],
  ['ws0010', 'atmega328p', 'ctlcd::panel::lcm1602a,ctlcd::controller::ws0010,four_bit,mhz16'],
  ['40x4', 'atmega328p', 'ctlcd::characters<40,4>,dual_rw,mhz16'],
]
foreach exercise : exercises
  firmwares += {
    'name': 'exercise_' + exercise[0],
    'source': files('exercise.cpp'),
    'mcu': exercise[1],
    'args': ['-DPARAMETERS=' + exercise[2]],
  }
endforeach

foreach chip : [['atmega328p', 'four_bit', 'D', '0'], ['atmega8', 'crowded', 'D', '0'], ['atmega2560', 'far', 'L', '5']]
  firmwares += {
    'name': 'shared_port_' + chip[0],
    'source': files('shared_port.cpp'),
    'mcu': chip[0],
    'args': ['-DWIRING=' + chip[1], '-DLEVELS=PORT' + chip[2], '-DDIRECTIONS=DDR' + chip[2], '-DFIRST_SPARE=' + chip[3]],
  }
endforeach

foreach name : ['ticking', 'numbers']
  firmwares += {'name': name, 'source': files(name + '.cpp'), 'mcu': 'atmega328p', 'args': []}
endforeach

foreach name, args : {
  'wide': ['-DTIMER=pin::timer<1,1>', '-DF_CPU=16000000'],
  'coarse': ['-DTIMER=pin::timer<2,64>', '-DF_CPU=20000000'],
  'stopped': ['-DTIMER=pin::timer<1>', '-DF_CPU=16000000', '-DIS_STOPPED'],
}
  firmwares += {'name': 'paced_' + name, 'source': files('paced.cpp'), 'mcu': 'atmega328p', 'args': args}
endforeach

contrast = '-DSETTING=set_contrast(41)'
colour = '-DSETTING=set_backlight(255,128,0)'
foreach name, variant : {
  'aqm1602': ['aqm1602,ctlcd::supply_mv<3300>,ctlcd::native_i2c<pin::twi<400000>>', contrast],
  'dogm163': ['dogm163,ctlcd::supply_mv<5000>,ctlcd::double_height<1>,four_bit_rw', contrast, '-DIS_BUFFERED'],
  'dip204': ['dip204,four_bit'],
  'placed': ['tc2004a,ctlcd::row_addresses<0x00,0x14,0x40,0x54>,four_bit'],
  'grove': ['jhd1313,ctlcd::grove_rgb<pin::twi<400000>>', colour, '-DIS_BUFFERED'],
  'dfrobot': ['dfr0464,ctlcd::dfrobot_rgb<pin::twi<>>', colour],
}
  args = []
  foreach each : variant
    args += each.startswith('-D') ? each : '-DPARAMETERS=mhz16,ctlcd::panel::' + each
  endforeach
  firmwares += {'name': 'variant_' + name, 'source': files('variants.cpp'), 'mcu': 'atmega328p', 'args': args}
endforeach
