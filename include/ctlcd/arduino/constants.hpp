// The names that LiquidCrystal.h gives the HD44780's instructions and their bits, for command().
#pragma once

#include <stdint.h>

// A sketch may still include one of the libraries that define them as macros. The compatibility
// library has a copy of this file.
#if !defined(LCD_CLEARDISPLAY) && !defined(CTLCD_HAS_LCD_CONSTANTS)
#define CTLCD_HAS_LCD_CONSTANTS

constexpr uint8_t LCD_CLEARDISPLAY = 0x01;
constexpr uint8_t LCD_RETURNHOME = 0x02;
constexpr uint8_t LCD_ENTRYMODESET = 0x04;
constexpr uint8_t LCD_DISPLAYCONTROL = 0x08;
constexpr uint8_t LCD_CURSORSHIFT = 0x10;
constexpr uint8_t LCD_FUNCTIONSET = 0x20;
constexpr uint8_t LCD_SETCGRAMADDR = 0x40;
constexpr uint8_t LCD_SETDDRAMADDR = 0x80;

constexpr uint8_t LCD_ENTRYRIGHT = 0x00;
constexpr uint8_t LCD_ENTRYLEFT = 0x02;
constexpr uint8_t LCD_ENTRYSHIFTINCREMENT = 0x01;
constexpr uint8_t LCD_ENTRYSHIFTDECREMENT = 0x00;

constexpr uint8_t LCD_DISPLAYON = 0x04;
constexpr uint8_t LCD_DISPLAYOFF = 0x00;
constexpr uint8_t LCD_CURSORON = 0x02;
constexpr uint8_t LCD_CURSOROFF = 0x00;
constexpr uint8_t LCD_BLINKON = 0x01;
constexpr uint8_t LCD_BLINKOFF = 0x00;

constexpr uint8_t LCD_DISPLAYMOVE = 0x08;
constexpr uint8_t LCD_CURSORMOVE = 0x00;
constexpr uint8_t LCD_MOVERIGHT = 0x04;
constexpr uint8_t LCD_MOVELEFT = 0x00;

constexpr uint8_t LCD_8BITMODE = 0x10;
constexpr uint8_t LCD_4BITMODE = 0x00;
constexpr uint8_t LCD_2LINE = 0x08;
constexpr uint8_t LCD_1LINE = 0x00;
constexpr uint8_t LCD_5x10DOTS = 0x04;
constexpr uint8_t LCD_5x8DOTS = 0x00;

#endif
