// Brings the hidden macros back. One that a header has defined since then stays.
// Written by packaging/macro_guard.py.
#ifndef zeros
#pragma pop_macro("zeros")
#endif
#ifndef zero_t
#pragma pop_macro("zero_t")
#endif
#ifndef zero_nibbles_
#pragma pop_macro("zero_nibbles_")
#endif
#ifndef zero_impl
#pragma pop_macro("zero_impl")
#endif
#ifndef zero
#pragma pop_macro("zero")
#endif
#ifndef z
#pragma pop_macro("z")
#endif
#ifndef ywrobot
#pragma pop_macro("ywrobot")
#endif
#ifndef ys_size
#pragma pop_macro("ys_size")
#endif
#ifndef ys_keys
#pragma pop_macro("ys_keys")
#endif
#ifndef ys
#pragma pop_macro("ys")
#endif
#ifndef yn
#pragma pop_macro("yn")
#endif
#ifndef yi
#pragma pop_macro("yi")
#endif
#ifndef y2
#pragma pop_macro("y2")
#endif
#ifndef y1
#pragma pop_macro("y1")
#endif
#ifndef y0
#pragma pop_macro("y0")
#endif
#ifndef y
#pragma pop_macro("y")
#endif
#ifndef xs_size
#pragma pop_macro("xs_size")
#endif
#ifndef xs
#pragma pop_macro("xs")
#endif
#ifndef xor_graphics
#pragma pop_macro("xor_graphics")
#endif
#ifndef xn
#pragma pop_macro("xn")
#endif
#ifndef xi
#pragma pop_macro("xi")
#endif
#ifndef xbm_is_not_constant
#pragma pop_macro("xbm_is_not_constant")
#endif
#ifndef xbm_dots
#pragma pop_macro("xbm_dots")
#endif
#ifndef xbm
#pragma pop_macro("xbm")
#endif
#ifndef x_type
#pragma pop_macro("x_type")
#endif
#ifndef x_on
#pragma pop_macro("x_on")
#endif
#ifndef x_of
#pragma pop_macro("x_of")
#endif
#ifndef x_
#pragma pop_macro("x_")
#endif
#ifndef x9
#pragma pop_macro("x9")
#endif
#ifndef x8
#pragma pop_macro("x8")
#endif
#ifndef x7
#pragma pop_macro("x7")
#endif
#ifndef x6
#pragma pop_macro("x6")
#endif
#ifndef x56
#pragma pop_macro("x56")
#endif
#ifndef x55
#pragma pop_macro("x55")
#endif
#ifndef x54
#pragma pop_macro("x54")
#endif
#ifndef x53
#pragma pop_macro("x53")
#endif
#ifndef x52
#pragma pop_macro("x52")
#endif
#ifndef x51
#pragma pop_macro("x51")
#endif
#ifndef x50
#pragma pop_macro("x50")
#endif
#ifndef x5
#pragma pop_macro("x5")
#endif
#ifndef x49
#pragma pop_macro("x49")
#endif
#ifndef x48
#pragma pop_macro("x48")
#endif
#ifndef x47
#pragma pop_macro("x47")
#endif
#ifndef x46
#pragma pop_macro("x46")
#endif
#ifndef x45
#pragma pop_macro("x45")
#endif
#ifndef x44
#pragma pop_macro("x44")
#endif
#ifndef x43
#pragma pop_macro("x43")
#endif
#ifndef x42
#pragma pop_macro("x42")
#endif
#ifndef x41
#pragma pop_macro("x41")
#endif
#ifndef x40
#pragma pop_macro("x40")
#endif
#ifndef x4
#pragma pop_macro("x4")
#endif
#ifndef x39
#pragma pop_macro("x39")
#endif
#ifndef x38
#pragma pop_macro("x38")
#endif
#ifndef x37
#pragma pop_macro("x37")
#endif
#ifndef x36
#pragma pop_macro("x36")
#endif
#ifndef x35
#pragma pop_macro("x35")
#endif
#ifndef x34
#pragma pop_macro("x34")
#endif
#ifndef x33
#pragma pop_macro("x33")
#endif
#ifndef x32
#pragma pop_macro("x32")
#endif
#ifndef x31
#pragma pop_macro("x31")
#endif
#ifndef x30
#pragma pop_macro("x30")
#endif
#ifndef x3
#pragma pop_macro("x3")
#endif
#ifndef x29
#pragma pop_macro("x29")
#endif
#ifndef x28
#pragma pop_macro("x28")
#endif
#ifndef x27
#pragma pop_macro("x27")
#endif
#ifndef x26
#pragma pop_macro("x26")
#endif
#ifndef x25
#pragma pop_macro("x25")
#endif
#ifndef x24
#pragma pop_macro("x24")
#endif
#ifndef x23
#pragma pop_macro("x23")
#endif
#ifndef x22
#pragma pop_macro("x22")
#endif
#ifndef x21
#pragma pop_macro("x21")
#endif
#ifndef x20
#pragma pop_macro("x20")
#endif
#ifndef x2
#pragma pop_macro("x2")
#endif
#ifndef x19
#pragma pop_macro("x19")
#endif
#ifndef x18
#pragma pop_macro("x18")
#endif
#ifndef x17
#pragma pop_macro("x17")
#endif
#ifndef x16
#pragma pop_macro("x16")
#endif
#ifndef x15
#pragma pop_macro("x15")
#endif
#ifndef x14
#pragma pop_macro("x14")
#endif
#ifndef x13
#pragma pop_macro("x13")
#endif
#ifndef x12
#pragma pop_macro("x12")
#endif
#ifndef x11
#pragma pop_macro("x11")
#endif
#ifndef x10
#pragma pop_macro("x10")
#endif
#ifndef x1
#pragma pop_macro("x1")
#endif
#ifndef x0
#pragma pop_macro("x0")
#endif
#ifndef x
#pragma pop_macro("x")
#endif
#ifndef ws0010
#pragma pop_macro("ws0010")
#endif
#ifndef wrong_type_of_value
#pragma pop_macro("wrong_type_of_value")
#endif
#ifndef wrong_size_of_xbm
#pragma pop_macro("wrong_size_of_xbm")
#endif
#ifndef wrong_size_of_array
#pragma pop_macro("wrong_size_of_array")
#endif
#ifndef wrong_range_of_letters
#pragma pop_macro("wrong_range_of_letters")
#endif
#ifndef wrong_number_of_values
#pragma pop_macro("wrong_number_of_values")
#endif
#ifndef wrong_number_of_row_addresses
#pragma pop_macro("wrong_number_of_row_addresses")
#endif
#ifndef wrong_number_of_enables
#pragma pop_macro("wrong_number_of_enables")
#endif
#ifndef wrong_number_of_data_pins
#pragma pop_macro("wrong_number_of_data_pins")
#endif
#ifndef wrong_number_of_backpack_pins
#pragma pop_macro("wrong_number_of_backpack_pins")
#endif
#ifndef wrong_number_of_arduino_pins
#pragma pop_macro("wrong_number_of_arduino_pins")
#endif
#ifndef wrong_auto_direction
#pragma pop_macro("wrong_auto_direction")
#endif
#ifndef wrong
#pragma pop_macro("wrong")
#endif
#ifndef written_in_
#pragma pop_macro("written_in_")
#endif
#ifndef writing
#pragma pop_macro("writing")
#endif
#ifndef writes_for
#pragma pop_macro("writes_for")
#endif
#ifndef writes
#pragma pop_macro("writes")
#endif
#ifndef writer_type
#pragma pop_macro("writer_type")
#endif
#ifndef writer_print
#pragma pop_macro("writer_print")
#endif
#ifndef writer_
#pragma pop_macro("writer_")
#endif
#ifndef writer
#pragma pop_macro("writer")
#endif
#ifndef write_time
#pragma pop_macro("write_time")
#endif
#ifndef write_text
#pragma pop_macro("write_text")
#endif
#ifndef write_screen
#pragma pop_macro("write_screen")
#endif
#ifndef write_register
#pragma pop_macro("write_register")
#endif
#ifndef write_ones
#pragma pop_macro("write_ones")
#endif
#ifndef write_one
#pragma pop_macro("write_one")
#endif
#ifndef write_memory
#pragma pop_macro("write_memory")
#endif
#ifndef write_from
#pragma pop_macro("write_from")
#endif
#ifndef write_each
#pragma pop_macro("write_each")
#endif
#ifndef write_codes
#pragma pop_macro("write_codes")
#endif
#ifndef write_cells
#pragma pop_macro("write_cells")
#endif
#ifndef write_byte
#pragma pop_macro("write_byte")
#endif
#ifndef write_bits
#pragma pop_macro("write_bits")
#endif
#ifndef write_bit
#pragma pop_macro("write_bit")
#endif
#ifndef write_at_most
#pragma pop_macro("write_at_most")
#endif
#ifndef write
#pragma pop_macro("write")
#endif
#ifndef wrapping_sink
#pragma pop_macro("wrapping_sink")
#endif
#ifndef wrapped
#pragma pop_macro("wrapped")
#endif
#ifndef wrap
#pragma pop_macro("wrap")
#endif
#ifndef wr
#pragma pop_macro("wr")
#endif
#ifndef would_take_byte
#pragma pop_macro("would_take_byte")
#endif
#ifndef would_answer
#pragma pop_macro("would_answer")
#endif
#ifndef worst_of
#pragma pop_macro("worst_of")
#endif
#ifndef works_early
#pragma pop_macro("works_early")
#endif
#ifndef words
#pragma pop_macro("words")
#endif
#ifndef woke_
#pragma pop_macro("woke_")
#endif
#ifndef without_pull_up
#pragma pop_macro("without_pull_up")
#endif
#ifndef without_object
#pragma pop_macro("without_object")
#endif
#ifndef without_listed
#pragma pop_macro("without_listed")
#endif
#ifndef without_keys
#pragma pop_macro("without_keys")
#endif
#ifndef without_index
#pragma pop_macro("without_index")
#endif
#ifndef without_const
#pragma pop_macro("without_const")
#endif
#ifndef without_baseline
#pragma pop_macro("without_baseline")
#endif
#ifndef within_reach
#pragma pop_macro("within_reach")
#endif
#ifndef with_xor
#pragma pop_macro("with_xor")
#endif
#ifndef with_whole_kana
#pragma pop_macro("with_whole_kana")
#endif
#ifndef with_switched_backlight
#pragma pop_macro("with_switched_backlight")
#endif
#ifndef with_some_width
#pragma pop_macro("with_some_width")
#endif
#ifndef with_settings
#pragma pop_macro("with_settings")
#endif
#ifndef with_random_extra
#pragma pop_macro("with_random_extra")
#endif
#ifndef with_or
#pragma pop_macro("with_or")
#endif
#ifndef with_options
#pragma pop_macro("with_options")
#endif
#ifndef with_object
#pragma pop_macro("with_object")
#endif
#ifndef with_index_t
#pragma pop_macro("with_index_t")
#endif
#ifndef with_index
#pragma pop_macro("with_index")
#endif
#ifndef with_increment
#pragma pop_macro("with_increment")
#endif
#ifndef with_header
#pragma pop_macro("with_header")
#endif
#ifndef with_dot
#pragma pop_macro("with_dot")
#endif
#ifndef with_choices
#pragma pop_macro("with_choices")
#endif
#ifndef with_backlight
#pragma pop_macro("with_backlight")
#endif
#ifndef with_and
#pragma pop_macro("with_and")
#endif
#ifndef with
#pragma pop_macro("with")
#endif
#ifndef wiring_missing
#pragma pop_macro("wiring_missing")
#endif
#ifndef wiring_
#pragma pop_macro("wiring_")
#endif
#ifndef wiring
#pragma pop_macro("wiring")
#endif
#ifndef wires
#pragma pop_macro("wires")
#endif
#ifndef wired_link
#pragma pop_macro("wired_link")
#endif
#ifndef wired_backlight
#pragma pop_macro("wired_backlight")
#endif
#ifndef wired
#pragma pop_macro("wired")
#endif
#ifndef wire_set
#pragma pop_macro("wire_set")
#endif
#ifndef wire_rate_not_standard
#pragma pop_macro("wire_rate_not_standard")
#endif
#ifndef wire_harness
#pragma pop_macro("wire_harness")
#endif
#ifndef wire_free_at_
#pragma pop_macro("wire_free_at_")
#endif
#ifndef wire_core_of
#pragma pop_macro("wire_core_of")
#endif
#ifndef wire_core
#pragma pop_macro("wire_core")
#endif
#ifndef wire_clock
#pragma pop_macro("wire_clock")
#endif
#ifndef wire
#pragma pop_macro("wire")
#endif
#ifndef windows
#pragma pop_macro("windows")
#endif
#ifndef window_writer
#pragma pop_macro("window_writer")
#endif
#ifndef window_words
#pragma pop_macro("window_words")
#endif
#ifndef window
#pragma pop_macro("window")
#endif
#ifndef will_stick_
#pragma pop_macro("will_stick_")
#endif
#ifndef widths_before
#pragma pop_macro("widths_before")
#endif
#ifndef width_of
#pragma pop_macro("width_of")
#endif
#ifndef width_objection
#pragma pop_macro("width_objection")
#endif
#ifndef width_
#pragma pop_macro("width_")
#endif
#ifndef width
#pragma pop_macro("width")
#endif
#ifndef widgets
#pragma pop_macro("widgets")
#endif
#ifndef widget_writer
#pragma pop_macro("widget_writer")
#endif
#ifndef widget_off_panel
#pragma pop_macro("widget_off_panel")
#endif
#ifndef widget_not_resident
#pragma pop_macro("widget_not_resident")
#endif
#ifndef widget_needs_graphics
#pragma pop_macro("widget_needs_graphics")
#endif
#ifndef widget
#pragma pop_macro("widget")
#endif
#ifndef widest_line
#pragma pop_macro("widest_line")
#endif
#ifndef widest_letter
#pragma pop_macro("widest_letter")
#endif
#ifndef widest
#pragma pop_macro("widest")
#endif
#ifndef wider_left
#pragma pop_macro("wider_left")
#endif
#ifndef wider
#pragma pop_macro("wider")
#endif
#ifndef widened_integer
#pragma pop_macro("widened_integer")
#endif
#ifndef widened
#pragma pop_macro("widened")
#endif
#ifndef wide_letter
#pragma pop_macro("wide_letter")
#endif
#ifndef wide_hk
#pragma pop_macro("wide_hk")
#endif
#ifndef wide_font
#pragma pop_macro("wide_font")
#endif
#ifndef wide_code
#pragma pop_macro("wide_code")
#endif
#ifndef wide_
#pragma pop_macro("wide_")
#endif
#ifndef wide
#pragma pop_macro("wide")
#endif
#ifndef whole_update
#pragma pop_macro("whole_update")
#endif
#ifndef whole_rows
#pragma pop_macro("whole_rows")
#endif
#ifndef whole_display
#pragma pop_macro("whole_display")
#endif
#ifndef whole_
#pragma pop_macro("whole_")
#endif
#ifndef whole
#pragma pop_macro("whole")
#endif
#ifndef while_t
#pragma pop_macro("while_t")
#endif
#ifndef while_impl
#pragma pop_macro("while_impl")
#endif
#ifndef while_helper
#pragma pop_macro("while_helper")
#endif
#ifndef while_
#pragma pop_macro("while_")
#endif
#ifndef which
#pragma pop_macro("which")
#endif
#ifndef whether
#pragma pop_macro("whether")
#endif
#ifndef where
#pragma pop_macro("where")
#endif
#ifndef when_valid
#pragma pop_macro("when_valid")
#endif
#ifndef when_ready
#pragma pop_macro("when_ready")
#endif
#ifndef when
#pragma pop_macro("when")
#endif
#ifndef what
#pragma pop_macro("what")
#endif
#ifndef were_driven
#pragma pop_macro("were_driven")
#endif
#ifndef well_formed
#pragma pop_macro("well_formed")
#endif
#ifndef well
#pragma pop_macro("well")
#endif
#ifndef way
#pragma pop_macro("way")
#endif
#ifndef watch
#pragma pop_macro("watch")
#endif
#ifndef was_stuck_
#pragma pop_macro("was_stuck_")
#endif
#ifndef was_strobed_at
#pragma pop_macro("was_strobed_at")
#endif
#ifndef was_stopped_
#pragma pop_macro("was_stopped_")
#endif
#ifndef was_running
#pragma pop_macro("was_running")
#endif
#ifndef was_reset_
#pragma pop_macro("was_reset_")
#endif
#ifndef was_reset
#pragma pop_macro("was_reset")
#endif
#ifndef was_read_
#pragma pop_macro("was_read_")
#endif
#ifndef was_in_range
#pragma pop_macro("was_in_range")
#endif
#ifndef was_in_place
#pragma pop_macro("was_in_place")
#endif
#ifndef was_high_at
#pragma pop_macro("was_high_at")
#endif
#ifndef warning
#pragma pop_macro("warning")
#endif
#ifndef warn_unless_ascii
#pragma pop_macro("warn_unless_ascii")
#endif
#ifndef warn_of_byte
#pragma pop_macro("warn_of_byte")
#endif
#ifndef warm_state
#pragma pop_macro("warm_state")
#endif
#ifndef warm
#pragma pop_macro("warm")
#endif
#ifndef wanted_
#pragma pop_macro("wanted_")
#endif
#ifndef wanted
#pragma pop_macro("wanted")
#endif
#ifndef wake_up_
#pragma pop_macro("wake_up_")
#endif
#ifndef wake_up
#pragma pop_macro("wake_up")
#endif
#ifndef wake
#pragma pop_macro("wake")
#endif
#ifndef waits_without_clock
#pragma pop_macro("waits_without_clock")
#endif
#ifndef waits
#pragma pop_macro("waits")
#endif
#ifndef waiting_
#pragma pop_macro("waiting_")
#endif
#ifndef wait_with
#pragma pop_macro("wait_with")
#endif
#ifndef wait_us
#pragma pop_macro("wait_us")
#endif
#ifndef wait_until_ready
#pragma pop_macro("wait_until_ready")
#endif
#ifndef wait_to_read
#pragma pop_macro("wait_to_read")
#endif
#ifndef wait_ms
#pragma pop_macro("wait_ms")
#endif
#ifndef wait_for_wire
#pragma pop_macro("wait_for_wire")
#endif
#ifndef wait_for_execution
#pragma pop_macro("wait_for_execution")
#endif
#ifndef wait_at_least
#pragma pop_macro("wait_at_least")
#endif
#ifndef wait
#pragma pop_macro("wait")
#endif
#ifndef void_t
#pragma pop_macro("void_t")
#endif
#ifndef voiced
#pragma pop_macro("voiced")
#endif
#ifndef visit
#pragma pop_macro("visit")
#endif
#ifndef visible
#pragma pop_macro("visible")
#endif
#ifndef virtual_language
#pragma pop_macro("virtual_language")
#endif
#ifndef virtual_counter
#pragma pop_macro("virtual_counter")
#endif
#ifndef virtual_board
#pragma pop_macro("virtual_board")
#endif
#ifndef violation
#pragma pop_macro("violation")
#endif
#ifndef view_with
#pragma pop_macro("view_with")
#endif
#ifndef view_on
#pragma pop_macro("view_on")
#endif
#ifndef view_of
#pragma pop_macro("view_of")
#endif
#ifndef view_cursor
#pragma pop_macro("view_cursor")
#endif
#ifndef view_bits
#pragma pop_macro("view_bits")
#endif
#ifndef view_backlight
#pragma pop_macro("view_backlight")
#endif
#ifndef view_
#pragma pop_macro("view_")
#endif
#ifndef view
#pragma pop_macro("view")
#endif
#ifndef vertex
#pragma pop_macro("vertex")
#endif
#ifndef version
#pragma pop_macro("version")
#endif
#ifndef varies
#pragma pop_macro("varies")
#endif
#ifndef variadic_foldl1
#pragma pop_macro("variadic_foldl1")
#endif
#ifndef variadic
#pragma pop_macro("variadic")
#endif
#ifndef values_writer
#pragma pop_macro("values_writer")
#endif
#ifndef values_wanted
#pragma pop_macro("values_wanted")
#endif
#ifndef values_t
#pragma pop_macro("values_t")
#endif
#ifndef values_
#pragma pop_macro("values_")
#endif
#ifndef values
#pragma pop_macro("values")
#endif
#ifndef value_type
#pragma pop_macro("value_type")
#endif
#ifndef value_or
#pragma pop_macro("value_or")
#endif
#ifndef value_of_t
#pragma pop_macro("value_of_t")
#endif
#ifndef value_of
#pragma pop_macro("value_of")
#endif
#ifndef value_mask
#pragma pop_macro("value_mask")
#endif
#ifndef value_impl
#pragma pop_macro("value_impl")
#endif
#ifndef value_
#pragma pop_macro("value_")
#endif
#ifndef value
#pragma pop_macro("value")
#endif
#ifndef valid_at
#pragma pop_macro("valid_at")
#endif
#ifndef valid
#pragma pop_macro("valid")
#endif
#ifndef val_
#pragma pop_macro("val_")
#endif
#ifndef vague_wire_core
#pragma pop_macro("vague_wire_core")
#endif
#ifndef v
#pragma pop_macro("v")
#endif
#ifndef utf8_text
#pragma pop_macro("utf8_text")
#endif
#ifndef utf8
#pragma pop_macro("utf8")
#endif
#ifndef usual_lines
#pragma pop_macro("usual_lines")
#endif
#ifndef usual_letters
#pragma pop_macro("usual_letters")
#endif
#ifndef usual_generator
#pragma pop_macro("usual_generator")
#endif
#ifndef usual_drive
#pragma pop_macro("usual_drive")
#endif
#ifndef usual_clock
#pragma pop_macro("usual_clock")
#endif
#ifndef usual
#pragma pop_macro("usual")
#endif
#ifndef ushort_c
#pragma pop_macro("ushort_c")
#endif
#ifndef ushort_
#pragma pop_macro("ushort_")
#endif
#ifndef users_drawings
#pragma pop_macro("users_drawings")
#endif
#ifndef used
#pragma pop_macro("used")
#endif
#ifndef use_
#pragma pop_macro("use_")
#endif
#ifndef use
#pragma pop_macro("use")
#endif
#ifndef usage
#pragma pop_macro("usage")
#endif
#ifndef upside_down
#pragma pop_macro("upside_down")
#endif
#ifndef upright
#pragma pop_macro("upright")
#endif
#ifndef upper_of
#pragma pop_macro("upper_of")
#endif
#ifndef upper_changed_at_
#pragma pop_macro("upper_changed_at_")
#endif
#ifndef upper_bits
#pragma pop_macro("upper_bits")
#endif
#ifndef upper_
#pragma pop_macro("upper_")
#endif
#ifndef upper
#pragma pop_macro("upper")
#endif
#ifndef upload_of
#pragma pop_macro("upload_of")
#endif
#ifndef upload_glyphs
#pragma pop_macro("upload_glyphs")
#endif
#ifndef upload
#pragma pop_macro("upload")
#endif
#ifndef update_view
#pragma pop_macro("update_view")
#endif
#ifndef update_table
#pragma pop_macro("update_table")
#endif
#ifndef update_routine
#pragma pop_macro("update_routine")
#endif
#ifndef update_register
#pragma pop_macro("update_register")
#endif
#ifndef update_keeping_cursor
#pragma pop_macro("update_keeping_cursor")
#endif
#ifndef update_for
#pragma pop_macro("update_for")
#endif
#ifndef update_fields
#pragma pop_macro("update_fields")
#endif
#ifndef update_field
#pragma pop_macro("update_field")
#endif
#ifndef update_call
#pragma pop_macro("update_call")
#endif
#ifndef update_bucket
#pragma pop_macro("update_bucket")
#endif
#ifndef update
#pragma pop_macro("update")
#endif
#ifndef up_to
#pragma pop_macro("up_to")
#endif
#ifndef up
#pragma pop_macro("up")
#endif
#ifndef unsuitable
#pragma pop_macro("unsuitable")
#endif
#ifndef unspecified
#pragma pop_macro("unspecified")
#endif
#ifndef unsized
#pragma pop_macro("unsized")
#endif
#ifndef unsigned_for
#pragma pop_macro("unsigned_for")
#endif
#ifndef unreadable
#pragma pop_macro("unreadable")
#endif
#ifndef unprepared_pin
#pragma pop_macro("unprepared_pin")
#endif
#ifndef unplug
#pragma pop_macro("unplug")
#endif
#ifndef unpack_t
#pragma pop_macro("unpack_t")
#endif
#ifndef unpack_impl
#pragma pop_macro("unpack_impl")
#endif
#ifndef unpack_helper
#pragma pop_macro("unpack_helper")
#endif
#ifndef unpack_flatten
#pragma pop_macro("unpack_flatten")
#endif
#ifndef unpack
#pragma pop_macro("unpack")
#endif
#ifndef unpaced_link
#pragma pop_macro("unpaced_link")
#endif
#ifndef unpaced
#pragma pop_macro("unpaced")
#endif
#ifndef unordered
#pragma pop_macro("unordered")
#endif
#ifndef unnamed
#pragma pop_macro("unnamed")
#endif
#ifndef unmarked
#pragma pop_macro("unmarked")
#endif
#ifndef unlock_key
#pragma pop_macro("unlock_key")
#endif
#ifndef unless_number
#pragma pop_macro("unless_number")
#endif
#ifndef unknown_parameter
#pragma pop_macro("unknown_parameter")
#endif
#ifndef unknown_font_format
#pragma pop_macro("unknown_font_format")
#endif
#ifndef unknown_command
#pragma pop_macro("unknown_command")
#endif
#ifndef unknown_bitmap_format
#pragma pop_macro("unknown_bitmap_format")
#endif
#ifndef unknown
#pragma pop_macro("unknown")
#endif
#ifndef unit
#pragma pop_macro("unit")
#endif
#ifndef union_t
#pragma pop_macro("union_t")
#endif
#ifndef union_of
#pragma pop_macro("union_of")
#endif
#ifndef union_impl
#pragma pop_macro("union_impl")
#endif
#ifndef union_
#pragma pop_macro("union_")
#endif
#ifndef unicode
#pragma pop_macro("unicode")
#endif
#ifndef underline
#pragma pop_macro("underline")
#endif
#ifndef under_way
#pragma pop_macro("under_way")
#endif
#ifndef undef
#pragma pop_macro("undef")
#endif
#ifndef unchanged
#pragma pop_macro("unchanged")
#endif
#ifndef unary_plus
#pragma pop_macro("unary_plus")
#endif
#ifndef unary_minus
#pragma pop_macro("unary_minus")
#endif
#ifndef unaligned
#pragma pop_macro("unaligned")
#endif
#ifndef ulong_c
#pragma pop_macro("ulong_c")
#endif
#ifndef ulong
#pragma pop_macro("ulong")
#endif
#ifndef ullong_c
#pragma pop_macro("ullong_c")
#endif
#ifndef ullong
#pragma pop_macro("ullong")
#endif
#ifndef uint_c
#pragma pop_macro("uint_c")
#endif
#ifndef uint
#pragma pop_macro("uint")
#endif
#ifndef udt
#pragma pop_macro("udt")
#endif
#ifndef u
#pragma pop_macro("u")
#endif
#ifndef types
#pragma pop_macro("types")
#endif
#ifndef typeid_t
#pragma pop_macro("typeid_t")
#endif
#ifndef typeid_
#pragma pop_macro("typeid_")
#endif
#ifndef typeface_for
#pragma pop_macro("typeface_for")
#endif
#ifndef typeface
#pragma pop_macro("typeface")
#endif
#ifndef type_tag
#pragma pop_macro("type_tag")
#endif
#ifndef type_list
#pragma pop_macro("type_list")
#endif
#ifndef type_impl
#pragma pop_macro("type_impl")
#endif
#ifndef type_from
#pragma pop_macro("type_from")
#endif
#ifndef type_detail
#pragma pop_macro("type_detail")
#endif
#ifndef type_c
#pragma pop_macro("type_c")
#endif
#ifndef type
#pragma pop_macro("type")
#endif
#ifndef two_widths
#pragma pop_macro("two_widths")
#endif
#ifndef two_lines
#pragma pop_macro("two_lines")
#endif
#ifndef twins
#pragma pop_macro("twins")
#endif
#ifndef twice
#pragma pop_macro("twice")
#endif
#ifndef twi_rate_for
#pragma pop_macro("twi_rate_for")
#endif
#ifndef twi_rate
#pragma pop_macro("twi_rate")
#endif
#ifndef twi
#pragma pop_macro("twi")
#endif
#ifndef turns
#pragma pop_macro("turns")
#endif
#ifndef turn
#pragma pop_macro("turn")
#endif
#ifndef tuple_tag
#pragma pop_macro("tuple_tag")
#endif
#ifndef tuple_t
#pragma pop_macro("tuple_t")
#endif
#ifndef tuple_c
#pragma pop_macro("tuple_c")
#endif
#ifndef tuple
#pragma pop_macro("tuple")
#endif
#ifndef tsm1602
#pragma pop_macro("tsm1602")
#endif
#ifndef ts240128d
#pragma pop_macro("ts240128d")
#endif
#ifndef ts
#pragma pop_macro("ts")
#endif
#ifndef try_send
#pragma pop_macro("try_send")
#endif
#ifndef truth_value
#pragma pop_macro("truth_value")
#endif
#ifndef true_type
#pragma pop_macro("true_type")
#endif
#ifndef true_c
#pragma pop_macro("true_c")
#endif
#ifndef true_
#pragma pop_macro("true_")
#endif
#ifndef triangle
#pragma pop_macro("triangle")
#endif
#ifndef transmit
#pragma pop_macro("transmit")
#endif
#ifndef translation_too_wide
#pragma pop_macro("translation_too_wide")
#endif
#ifndef translation_missing
#pragma pop_macro("translation_missing")
#endif
#ifndef translation_has_other_fields
#pragma pop_macro("translation_has_other_fields")
#endif
#ifndef translation
#pragma pop_macro("translation")
#endif
#ifndef translated_call
#pragma pop_macro("translated_call")
#endif
#ifndef translated
#pragma pop_macro("translated")
#endif
#ifndef translate
#pragma pop_macro("translate")
#endif
#ifndef transformer
#pragma pop_macro("transformer")
#endif
#ifndef transform_t
#pragma pop_macro("transform_t")
#endif
#ifndef transform_impl
#pragma pop_macro("transform_impl")
#endif
#ifndef transform
#pragma pop_macro("transform")
#endif
#ifndef transfer_record
#pragma pop_macro("transfer_record")
#endif
#ifndef transfer
#pragma pop_macro("transfer")
#endif
#ifndef trait
#pragma pop_macro("trait")
#endif
#ifndef tracking_driver
#pragma pop_macro("tracking_driver")
#endif
#ifndef trace_enable
#pragma pop_macro("trace_enable")
#endif
#ifndef touched
#pragma pop_macro("touched")
#endif
#ifndef total_size
#pragma pop_macro("total_size")
#endif
#ifndef total_
#pragma pop_macro("total_")
#endif
#ifndef total
#pragma pop_macro("total")
#endif
#ifndef top_y
#pragma pop_macro("top_y")
#endif
#ifndef top_x
#pragma pop_macro("top_x")
#endif
#ifndef top_tag
#pragma pop_macro("top_tag")
#endif
#ifndef top_shift
#pragma pop_macro("top_shift")
#endif
#ifndef top_of
#pragma pop_macro("top_of")
#endif
#ifndef top_byte
#pragma pop_macro("top_byte")
#endif
#ifndef top
#pragma pop_macro("top")
#endif
#ifndef too_many_letters
#pragma pop_macro("too_many_letters")
#endif
#ifndef too_large
#pragma pop_macro("too_large")
#endif
#ifndef toggle_in
#pragma pop_macro("toggle_in")
#endif
#ifndef toggle
#pragma pop_macro("toggle")
#endif
#ifndef together
#pragma pop_macro("together")
#endif
#ifndef to_y
#pragma pop_macro("to_y")
#endif
#ifndef to_x
#pragma pop_macro("to_x")
#endif
#ifndef to_wires
#pragma pop_macro("to_wires")
#endif
#ifndef to_tuple
#pragma pop_macro("to_tuple")
#endif
#ifndef to_t
#pragma pop_macro("to_t")
#endif
#ifndef to_string
#pragma pop_macro("to_string")
#endif
#ifndef to_set
#pragma pop_macro("to_set")
#endif
#ifndef to_port
#pragma pop_macro("to_port")
#endif
#ifndef to_panel
#pragma pop_macro("to_panel")
#endif
#ifndef to_map
#pragma pop_macro("to_map")
#endif
#ifndef to_int
#pragma pop_macro("to_int")
#endif
#ifndef to_impl
#pragma pop_macro("to_impl")
#endif
#ifndef to_bits
#pragma pop_macro("to_bits")
#endif
#ifndef to
#pragma pop_macro("to")
#endif
#ifndef tmp
#pragma pop_macro("tmp")
#endif
#ifndef tips_a_tie
#pragma pop_macro("tips_a_tie")
#endif
#ifndef tip
#pragma pop_macro("tip")
#endif
#ifndef timing
#pragma pop_macro("timing")
#endif
#ifndef timestamp
#pragma pop_macro("timestamp")
#endif
#ifndef times_t
#pragma pop_macro("times_t")
#endif
#ifndef times_right
#pragma pop_macro("times_right")
#endif
#ifndef times_left
#pragma pop_macro("times_left")
#endif
#ifndef times_
#pragma pop_macro("times_")
#endif
#ifndef times
#pragma pop_macro("times")
#endif
#ifndef timer_of_millis
#pragma pop_macro("timer_of_millis")
#endif
#ifndef timer
#pragma pop_macro("timer")
#endif
#ifndef timeout
#pragma pop_macro("timeout")
#endif
#ifndef timed_by
#pragma pop_macro("timed_by")
#endif
#ifndef timed_6800
#pragma pop_macro("timed_6800")
#endif
#ifndef time_out
#pragma pop_macro("time_out")
#endif
#ifndef time_of
#pragma pop_macro("time_of")
#endif
#ifndef time
#pragma pop_macro("time")
#endif
#ifndef tied_high
#pragma pop_macro("tied_high")
#endif
#ifndef tied
#pragma pop_macro("tied")
#endif
#ifndef ticks_type_of
#pragma pop_macro("ticks_type_of")
#endif
#ifndef ticks_in
#pragma pop_macro("ticks_in")
#endif
#ifndef ticks_between
#pragma pop_macro("ticks_between")
#endif
#ifndef ticks_
#pragma pop_macro("ticks_")
#endif
#ifndef ticks
#pragma pop_macro("ticks")
#endif
#ifndef tick_every_us
#pragma pop_macro("tick_every_us")
#endif
#ifndef tick_counter
#pragma pop_macro("tick_counter")
#endif
#ifndef tick
#pragma pop_macro("tick")
#endif
#ifndef three_quarters
#pragma pop_macro("three_quarters")
#endif
#ifndef thin
#pragma pop_macro("thin")
#endif
#ifndef thickness
#pragma pop_macro("thickness")
#endif
#ifndef then_
#pragma pop_macro("then_")
#endif
#ifndef then
#pragma pop_macro("then")
#endif
#ifndef than
#pragma pop_macro("than")
#endif
#ifndef texts
#pragma pop_macro("texts")
#endif
#ifndef text_window
#pragma pop_macro("text_window")
#endif
#ifndef text_value
#pragma pop_macro("text_value")
#endif
#ifndef text_store
#pragma pop_macro("text_store")
#endif
#ifndef text_step
#pragma pop_macro("text_step")
#endif
#ifndef text_size
#pragma pop_macro("text_size")
#endif
#ifndef text_rows
#pragma pop_macro("text_rows")
#endif
#ifndef text_plane
#pragma pop_macro("text_plane")
#endif
#ifndef text_pages
#pragma pop_macro("text_pages")
#endif
#ifndef text_origin
#pragma pop_macro("text_origin")
#endif
#ifndef text_on
#pragma pop_macro("text_on")
#endif
#ifndef text_off_panel
#pragma pop_macro("text_off_panel")
#endif
#ifndef text_of
#pragma pop_macro("text_of")
#endif
#ifndef text_needs
#pragma pop_macro("text_needs")
#endif
#ifndef text_mode
#pragma pop_macro("text_mode")
#endif
#ifndef text_marquee
#pragma pop_macro("text_marquee")
#endif
#ifndef text_link
#pragma pop_macro("text_link")
#endif
#ifndef text_line
#pragma pop_macro("text_line")
#endif
#ifndef text_kind
#pragma pop_macro("text_kind")
#endif
#ifndef text_home
#pragma pop_macro("text_home")
#endif
#ifndef text_handle
#pragma pop_macro("text_handle")
#endif
#ifndef text_field
#pragma pop_macro("text_field")
#endif
#ifndef text_display
#pragma pop_macro("text_display")
#endif
#ifndef text_byte
#pragma pop_macro("text_byte")
#endif
#ifndef text_area
#pragma pop_macro("text_area")
#endif
#ifndef text_address
#pragma pop_macro("text_address")
#endif
#ifndef text_
#pragma pop_macro("text_")
#endif
#ifndef text
#pragma pop_macro("text")
#endif
#ifndef terminate
#pragma pop_macro("terminate")
#endif
#ifndef tenth
#pragma pop_macro("tenth")
#endif
#ifndef tens
#pragma pop_macro("tens")
#endif
#ifndef ten
#pragma pop_macro("ten")
#endif
#ifndef template_t
#pragma pop_macro("template_t")
#endif
#ifndef template_detail
#pragma pop_macro("template_detail")
#endif
#ifndef template_
#pragma pop_macro("template_")
#endif
#ifndef tc2004a
#pragma pop_macro("tc2004a")
#endif
#ifndef target_mcu
#pragma pop_macro("target_mcu")
#endif
#ifndef target_
#pragma pop_macro("target_")
#endif
#ifndef target
#pragma pop_macro("target")
#endif
#ifndef tallest_letter
#pragma pop_macro("tallest_letter")
#endif
#ifndef tallest_font
#pragma pop_macro("tallest_font")
#endif
#ifndef tall_row_code
#pragma pop_macro("tall_row_code")
#endif
#ifndef tall_row
#pragma pop_macro("tall_row")
#endif
#ifndef tall_font_on_two_lines
#pragma pop_macro("tall_font_on_two_lines")
#endif
#ifndef tall_font
#pragma pop_macro("tall_font")
#endif
#ifndef tall_
#pragma pop_macro("tall_")
#endif
#ifndef talk
#pragma pop_macro("talk")
#endif
#ifndef takes_precision
#pragma pop_macro("takes_precision")
#endif
#ifndef takes_one_cell
#pragma pop_macro("takes_one_cell")
#endif
#ifndef takes_jtag
#pragma pop_macro("takes_jtag")
#endif
#ifndef takes_glyph
#pragma pop_macro("takes_glyph")
#endif
#ifndef takes_breaks
#pragma pop_macro("takes_breaks")
#endif
#ifndef taker
#pragma pop_macro("taker")
#endif
#ifndef taken
#pragma pop_macro("taken")
#endif
#ifndef take_write
#pragma pop_macro("take_write")
#endif
#ifndef take_pulse
#pragma pop_macro("take_pulse")
#endif
#ifndef take_over_screen
#pragma pop_macro("take_over_screen")
#endif
#ifndef take_letter
#pragma pop_macro("take_letter")
#endif
#ifndef take_last
#pragma pop_macro("take_last")
#endif
#ifndef take_front_t
#pragma pop_macro("take_front_t")
#endif
#ifndef take_front_impl
#pragma pop_macro("take_front_impl")
#endif
#ifndef take_front_helper
#pragma pop_macro("take_front_helper")
#endif
#ifndef take_front_c_t
#pragma pop_macro("take_front_c_t")
#endif
#ifndef take_front_c
#pragma pop_macro("take_front_c")
#endif
#ifndef take_front
#pragma pop_macro("take_front")
#endif
#ifndef take_changes
#pragma pop_macro("take_changes")
#endif
#ifndef take_byte
#pragma pop_macro("take_byte")
#endif
#ifndef take
#pragma pop_macro("take")
#endif
#ifndef tail
#pragma pop_macro("tail")
#endif
#ifndef tag_of_t
#pragma pop_macro("tag_of_t")
#endif
#ifndef tag_of
#pragma pop_macro("tag_of")
#endif
#ifndef tag
#pragma pop_macro("tag")
#endif
#ifndef tables_of
#pragma pop_macro("tables_of")
#endif
#ifndef tables
#pragma pop_macro("tables")
#endif
#ifndef table_size
#pragma pop_macro("table_size")
#endif
#ifndef table_shadow
#pragma pop_macro("table_shadow")
#endif
#ifndef table_for
#pragma pop_macro("table_for")
#endif
#ifndef table_cost
#pragma pop_macro("table_cost")
#endif
#ifndef table_bytes
#pragma pop_macro("table_bytes")
#endif
#ifndef table_bits
#pragma pop_macro("table_bits")
#endif
#ifndef table_action
#pragma pop_macro("table_action")
#endif
#ifndef table_
#pragma pop_macro("table_")
#endif
#ifndef table
#pragma pop_macro("table")
#endif
#ifndef t6963c_timeout
#pragma pop_macro("t6963c_timeout")
#endif
#ifndef t6963c_stepwise_driver
#pragma pop_macro("t6963c_stepwise_driver")
#endif
#ifndef t6963c_step
#pragma pop_macro("t6963c_step")
#endif
#ifndef t6963c_status
#pragma pop_macro("t6963c_status")
#endif
#ifndef t6963c_setup
#pragma pop_macro("t6963c_setup")
#endif
#ifndef t6963c_sequence
#pragma pop_macro("t6963c_sequence")
#endif
#ifndef t6963c_screen
#pragma pop_macro("t6963c_screen")
#endif
#ifndef t6963c_reset_time
#pragma pop_macro("t6963c_reset_time")
#endif
#ifndef t6963c_ready_bits
#pragma pop_macro("t6963c_ready_bits")
#endif
#ifndef t6963c_protocol
#pragma pop_macro("t6963c_protocol")
#endif
#ifndef t6963c_place_of
#pragma pop_macro("t6963c_place_of")
#endif
#ifndef t6963c_map
#pragma pop_macro("t6963c_map")
#endif
#ifndef t6963c_longest_busy
#pragma pop_macro("t6963c_longest_busy")
#endif
#ifndef t6963c_link
#pragma pop_macro("t6963c_link")
#endif
#ifndef t6963c_limits
#pragma pop_macro("t6963c_limits")
#endif
#ifndef t6963c_font
#pragma pop_macro("t6963c_font")
#endif
#ifndef t6963c_driver
#pragma pop_macro("t6963c_driver")
#endif
#ifndef t6963c_display_bits
#pragma pop_macro("t6963c_display_bits")
#endif
#ifndef t6963c_cursor_place
#pragma pop_macro("t6963c_cursor_place")
#endif
#ifndef t6963c_cursor_pattern
#pragma pop_macro("t6963c_cursor_pattern")
#endif
#ifndef t6963c_cursor_bits
#pragma pop_macro("t6963c_cursor_bits")
#endif
#ifndef t6963c_core
#pragma pop_macro("t6963c_core")
#endif
#ifndef t6963c_controller
#pragma pop_macro("t6963c_controller")
#endif
#ifndef t6963c_code
#pragma pop_macro("t6963c_code")
#endif
#ifndef t6963c_chip
#pragma pop_macro("t6963c_chip")
#endif
#ifndef t6963c_check
#pragma pop_macro("t6963c_check")
#endif
#ifndef t6963c_cells
#pragma pop_macro("t6963c_cells")
#endif
#ifndef t6963c_cd_high
#pragma pop_macro("t6963c_cd_high")
#endif
#ifndef t6963c_byte
#pragma pop_macro("t6963c_byte")
#endif
#ifndef t6963c_bus
#pragma pop_macro("t6963c_bus")
#endif
#ifndef t6963c_240x64
#pragma pop_macro("t6963c_240x64")
#endif
#ifndef t6963c_240x128
#pragma pop_macro("t6963c_240x128")
#endif
#ifndef t6963c_160x128
#pragma pop_macro("t6963c_160x128")
#endif
#ifndef t6963c_128x64
#pragma pop_macro("t6963c_128x64")
#endif
#ifndef t6963c_0101
#pragma pop_macro("t6963c_0101")
#endif
#ifndef t6963c
#pragma pop_macro("t6963c")
#endif
#ifndef t
#pragma pop_macro("t")
#endif
#ifndef systick
#pragma pop_macro("systick")
#endif
#ifndef synchroniser_cycles
#pragma pop_macro("synchroniser_cycles")
#endif
#ifndef symmetric_difference
#pragma pop_macro("symmetric_difference")
#endif
#ifndef symbol_sheet
#pragma pop_macro("symbol_sheet")
#endif
#ifndef swj_field
#pragma pop_macro("swj_field")
#endif
#ifndef switch_backlight
#pragma pop_macro("switch_backlight")
#endif
#ifndef sweeping
#pragma pop_macro("sweeping")
#endif
#ifndef sweep_
#pragma pop_macro("sweep_")
#endif
#ifndef sweep
#pragma pop_macro("sweep")
#endif
#ifndef swd_without_jtag
#pragma pop_macro("swd_without_jtag")
#endif
#ifndef swd_pins
#pragma pop_macro("swd_pins")
#endif
#ifndef swap_halves
#pragma pop_macro("swap_halves")
#endif
#ifndef swap
#pragma pop_macro("swap")
#endif
#ifndef swallow
#pragma pop_macro("swallow")
#endif
#ifndef sure_byte_time
#pragma pop_macro("sure_byte_time")
#endif
#ifndef supply_settling
#pragma pop_macro("supply_settling")
#endif
#ifndef supply_not_usable
#pragma pop_macro("supply_not_usable")
#endif
#ifndef supply_mv_
#pragma pop_macro("supply_mv_")
#endif
#ifndef supply_mv
#pragma pop_macro("supply_mv")
#endif
#ifndef supply
#pragma pop_macro("supply")
#endif
#ifndef sum_t
#pragma pop_macro("sum_t")
#endif
#ifndef sum_of
#pragma pop_macro("sum_of")
#endif
#ifndef sum_impl
#pragma pop_macro("sum_impl")
#endif
#ifndef sum_helper
#pragma pop_macro("sum_helper")
#endif
#ifndef sum
#pragma pop_macro("sum")
#endif
#ifndef suits_bit_instructions
#pragma pop_macro("suits_bit_instructions")
#endif
#ifndef suits_a_copy
#pragma pop_macro("suits_a_copy")
#endif
#ifndef suits
#pragma pop_macro("suits")
#endif
#ifndef success_bit
#pragma pop_macro("success_bit")
#endif
#ifndef substitutes_
#pragma pop_macro("substitutes_")
#endif
#ifndef substitutes
#pragma pop_macro("substitutes")
#endif
#ifndef substituted
#pragma pop_macro("substituted")
#endif
#ifndef substitute
#pragma pop_macro("substitute")
#endif
#ifndef subscript
#pragma pop_macro("subscript")
#endif
#ifndef submit
#pragma pop_macro("submit")
#endif
#ifndef style_of
#pragma pop_macro("style_of")
#endif
#ifndef style_bit
#pragma pop_macro("style_bit")
#endif
#ifndef style
#pragma pop_macro("style")
#endif
#ifndef stuck_status_
#pragma pop_macro("stuck_status_")
#endif
#ifndef stuck_
#pragma pop_macro("stuck_")
#endif
#ifndef stuck
#pragma pop_macro("stuck")
#endif
#ifndef struct_detail
#pragma pop_macro("struct_detail")
#endif
#ifndef strobes
#pragma pop_macro("strobes")
#endif
#ifndef strobe_pulse
#pragma pop_macro("strobe_pulse")
#endif
#ifndef strobe_on
#pragma pop_macro("strobe_on")
#endif
#ifndef strobe_faults
#pragma pop_macro("strobe_faults")
#endif
#ifndef strobe_
#pragma pop_macro("strobe_")
#endif
#ifndef strobe
#pragma pop_macro("strobe")
#endif
#ifndef strips_
#pragma pop_macro("strips_")
#endif
#ifndef strip_size
#pragma pop_macro("strip_size")
#endif
#ifndef strip_chart
#pragma pop_macro("strip_chart")
#endif
#ifndef strip
#pragma pop_macro("strip")
#endif
#ifndef string_tag
#pragma pop_macro("string_tag")
#endif
#ifndef string_storage
#pragma pop_macro("string_storage")
#endif
#ifndef string_reader
#pragma pop_macro("string_reader")
#endif
#ifndef string_has_utf8
#pragma pop_macro("string_has_utf8")
#endif
#ifndef string_has_raw_code
#pragma pop_macro("string_has_raw_code")
#endif
#ifndef string_has_line_break
#pragma pop_macro("string_has_line_break")
#endif
#ifndef string_detail
#pragma pop_macro("string_detail")
#endif
#ifndef string_c
#pragma pop_macro("string_c")
#endif
#ifndef string_bytes
#pragma pop_macro("string_bytes")
#endif
#ifndef string
#pragma pop_macro("string")
#endif
#ifndef stride
#pragma pop_macro("stride")
#endif
#ifndef stretches
#pragma pop_macro("stretches")
#endif
#ifndef stretch_until_
#pragma pop_macro("stretch_until_")
#endif
#ifndef stretch_clock
#pragma pop_macro("stretch_clock")
#endif
#ifndef stretch_
#pragma pop_macro("stretch_")
#endif
#ifndef stretch
#pragma pop_macro("stretch")
#endif
#ifndef streaming
#pragma pop_macro("streaming")
#endif
#ifndef streamed
#pragma pop_macro("streamed")
#endif
#ifndef stream
#pragma pop_macro("stream")
#endif
#ifndef stray_substitute
#pragma pop_macro("stray_substitute")
#endif
#ifndef stray
#pragma pop_macro("stray")
#endif
#ifndef strapped_columns
#pragma pop_macro("strapped_columns")
#endif
#ifndef strap_does_not_cover_panel
#pragma pop_macro("strap_does_not_cover_panel")
#endif
#ifndef strap
#pragma pop_macro("strap")
#endif
#ifndef stranger
#pragma pop_macro("stranger")
#endif
#ifndef str
#pragma pop_macro("str")
#endif
#ifndef stored_text_draft
#pragma pop_macro("stored_text_draft")
#endif
#ifndef stored_text
#pragma pop_macro("stored_text")
#endif
#ifndef stored_message
#pragma pop_macro("stored_message")
#endif
#ifndef stored
#pragma pop_macro("stored")
#endif
#ifndef store_glyph
#pragma pop_macro("store_glyph")
#endif
#ifndef store_dots
#pragma pop_macro("store_dots")
#endif
#ifndef store
#pragma pop_macro("store")
#endif
#ifndef storage_type
#pragma pop_macro("storage_type")
#endif
#ifndef storage_on
#pragma pop_macro("storage_on")
#endif
#ifndef storage_is_move_constructible
#pragma pop_macro("storage_is_move_constructible")
#endif
#ifndef storage_is_move_assignable
#pragma pop_macro("storage_is_move_assignable")
#endif
#ifndef storage_is_default_constructible
#pragma pop_macro("storage_is_default_constructible")
#endif
#ifndef storage_is_copy_constructible
#pragma pop_macro("storage_is_copy_constructible")
#endif
#ifndef storage_is_copy_assignable
#pragma pop_macro("storage_is_copy_assignable")
#endif
#ifndef storage_
#pragma pop_macro("storage_")
#endif
#ifndef storage
#pragma pop_macro("storage")
#endif
#ifndef stopwatch
#pragma pop_macro("stopwatch")
#endif
#ifndef stopped_
#pragma pop_macro("stopped_")
#endif
#ifndef stop_setup
#pragma pop_macro("stop_setup")
#endif
#ifndef stop_panel
#pragma pop_macro("stop_panel")
#endif
#ifndef stop_counter
#pragma pop_macro("stop_counter")
#endif
#ifndef stop_bit
#pragma pop_macro("stop_bit")
#endif
#ifndef stop
#pragma pop_macro("stop")
#endif
#ifndef stm32l4
#pragma pop_macro("stm32l4")
#endif
#ifndef stm32l0
#pragma pop_macro("stm32l0")
#endif
#ifndef stm32h7a_gates
#pragma pop_macro("stm32h7a_gates")
#endif
#ifndef stm32h7a
#pragma pop_macro("stm32h7a")
#endif
#ifndef stm32h7_gates
#pragma pop_macro("stm32h7_gates")
#endif
#ifndef stm32h7
#pragma pop_macro("stm32h7")
#endif
#ifndef stm32g4
#pragma pop_macro("stm32g4")
#endif
#ifndef stm32g0
#pragma pop_macro("stm32g0")
#endif
#ifndef stm32f7
#pragma pop_macro("stm32f7")
#endif
#ifndef stm32f4
#pragma pop_macro("stm32f4")
#endif
#ifndef stm32f3
#pragma pop_macro("stm32f3")
#endif
#ifndef stm32f1_port_address
#pragma pop_macro("stm32f1_port_address")
#endif
#ifndef stm32f1
#pragma pop_macro("stm32f1")
#endif
#ifndef stm32f0
#pragma pop_macro("stm32f0")
#endif
#ifndef stm32_port_address
#pragma pop_macro("stm32_port_address")
#endif
#ifndef stm32_port
#pragma pop_macro("stm32_port")
#endif
#ifndef stm32_levels
#pragma pop_macro("stm32_levels")
#endif
#ifndef sticks_at_
#pragma pop_macro("sticks_at_")
#endif
#ifndef stick_status
#pragma pop_macro("stick_status")
#endif
#ifndef stick_low_after
#pragma pop_macro("stick_low_after")
#endif
#ifndef stick_low
#pragma pop_macro("stick_low")
#endif
#ifndef stick_busy_flag
#pragma pop_macro("stick_busy_flag")
#endif
#ifndef stepwise_job
#pragma pop_macro("stepwise_job")
#endif
#ifndef stepwise_driver
#pragma pop_macro("stepwise_driver")
#endif
#ifndef steps_
#pragma pop_macro("steps_")
#endif
#ifndef steps
#pragma pop_macro("steps")
#endif
#ifndef stepped
#pragma pop_macro("stepped")
#endif
#ifndef step_settings
#pragma pop_macro("step_settings")
#endif
#ifndef step_round
#pragma pop_macro("step_round")
#endif
#ifndef step_of_counter
#pragma pop_macro("step_of_counter")
#endif
#ifndef step_of
#pragma pop_macro("step_of")
#endif
#ifndef step_glyphs
#pragma pop_macro("step_glyphs")
#endif
#ifndef step_for
#pragma pop_macro("step_for")
#endif
#ifndef step_cursor
#pragma pop_macro("step_cursor")
#endif
#ifndef step_anywhere
#pragma pop_macro("step_anywhere")
#endif
#ifndef step_
#pragma pop_macro("step_")
#endif
#ifndef step
#pragma pop_macro("step")
#endif
#ifndef std_common_type
#pragma pop_macro("std_common_type")
#endif
#ifndef std
#pragma pop_macro("std")
#endif
#ifndef stays_alive
#pragma pop_macro("stays_alive")
#endif
#ifndef status_when_ready
#pragma pop_macro("status_when_ready")
#endif
#ifndef status_unchecked
#pragma pop_macro("status_unchecked")
#endif
#ifndef status_read
#pragma pop_macro("status_read")
#endif
#ifndef status_bits
#pragma pop_macro("status_bits")
#endif
#ifndef status_at
#pragma pop_macro("status_at")
#endif
#ifndef status
#pragma pop_macro("status")
#endif
#ifndef states_
#pragma pop_macro("states_")
#endif
#ifndef stateless_like
#pragma pop_macro("stateless_like")
#endif
#ifndef stateless_instance
#pragma pop_macro("stateless_instance")
#endif
#ifndef stateless
#pragma pop_macro("stateless")
#endif
#ifndef state_
#pragma pop_macro("state_")
#endif
#ifndef state
#pragma pop_macro("state")
#endif
#ifndef starts_with_zero
#pragma pop_macro("starts_with_zero")
#endif
#ifndef starts_
#pragma pop_macro("starts_")
#endif
#ifndef starts
#pragma pop_macro("starts")
#endif
#ifndef started_
#pragma pop_macro("started_")
#endif
#ifndef start_warm
#pragma pop_macro("start_warm")
#endif
#ifndef start_up
#pragma pop_macro("start_up")
#endif
#ifndef start_stream
#pragma pop_macro("start_stream")
#endif
#ifndef start_setup
#pragma pop_macro("start_setup")
#endif
#ifndef start_round
#pragma pop_macro("start_round")
#endif
#ifndef start_rest
#pragma pop_macro("start_rest")
#endif
#ifndef start_reading
#pragma pop_macro("start_reading")
#endif
#ifndef start_panel
#pragma pop_macro("start_panel")
#endif
#ifndef start_pacing
#pragma pop_macro("start_pacing")
#endif
#ifndef start_of
#pragma pop_macro("start_of")
#endif
#ifndef start_next_row
#pragma pop_macro("start_next_row")
#endif
#ifndef start_hold
#pragma pop_macro("start_hold")
#endif
#ifndef start_field
#pragma pop_macro("start_field")
#endif
#ifndef start_counting
#pragma pop_macro("start_counting")
#endif
#ifndef start_counter
#pragma pop_macro("start_counter")
#endif
#ifndef start_count
#pragma pop_macro("start_count")
#endif
#ifndef start_bit
#pragma pop_macro("start_bit")
#endif
#ifndef start
#pragma pop_macro("start")
#endif
#ifndef stands_for
#pragma pop_macro("stands_for")
#endif
#ifndef standing_bits
#pragma pop_macro("standing_bits")
#endif
#ifndef standard_mode
#pragma pop_macro("standard_mode")
#endif
#ifndef standard_i2c_rate
#pragma pop_macro("standard_i2c_rate")
#endif
#ifndef stale_read
#pragma pop_macro("stale_read")
#endif
#ifndef stage
#pragma pop_macro("stage")
#endif
#ifndef st7066u
#pragma pop_macro("st7066u")
#endif
#ifndef st7036
#pragma pop_macro("st7036")
#endif
#ifndef st7032
#pragma pop_macro("st7032")
#endif
#ifndef square_of
#pragma pop_macro("square_of")
#endif
#ifndef square
#pragma pop_macro("square")
#endif
#ifndef split_row
#pragma pop_macro("split_row")
#endif
#ifndef split
#pragma pop_macro("split")
#endif
#ifndef splc780d1
#pragma pop_macro("splc780d1")
#endif
#ifndef splc780d
#pragma pop_macro("splc780d")
#endif
#ifndef spin
#pragma pop_macro("spin")
#endif
#ifndef spent
#pragma pop_macro("spent")
#endif
#ifndef spelled
#pragma pop_macro("spelled")
#endif
#ifndef speeds
#pragma pop_macro("speeds")
#endif
#ifndef speed
#pragma pop_macro("speed")
#endif
#ifndef specialization_is_valid
#pragma pop_macro("specialization_is_valid")
#endif
#ifndef spec
#pragma pop_macro("spec")
#endif
#ifndef spare_used
#pragma pop_macro("spare_used")
#endif
#ifndef spare_tag
#pragma pop_macro("spare_tag")
#endif
#ifndef spare_size
#pragma pop_macro("spare_size")
#endif
#ifndef spare_code
#pragma pop_macro("spare_code")
#endif
#ifndef spare_address
#pragma pop_macro("spare_address")
#endif
#ifndef spare
#pragma pop_macro("spare")
#endif
#ifndef spanning
#pragma pop_macro("spanning")
#endif
#ifndef span
#pragma pop_macro("span")
#endif
#ifndef spacing
#pragma pop_macro("spacing")
#endif
#ifndef space
#pragma pop_macro("space")
#endif
#ifndef source_y
#pragma pop_macro("source_y")
#endif
#ifndef source_of_image
#pragma pop_macro("source_of_image")
#endif
#ifndef source_of
#pragma pop_macro("source_of")
#endif
#ifndef source
#pragma pop_macro("source")
#endif
#ifndef sought_
#pragma pop_macro("sought_")
#endif
#ifndef sorted
#pragma pop_macro("sorted")
#endif
#ifndef sort
#pragma pop_macro("sort")
#endif
#ifndef solid
#pragma pop_macro("solid")
#endif
#ifndef solder_joint
#pragma pop_macro("solder_joint")
#endif
#ifndef solder
#pragma pop_macro("solder")
#endif
#ifndef snd
#pragma pop_macro("snd")
#endif
#ifndef sn_update
#pragma pop_macro("sn_update")
#endif
#ifndef sn_shutdown
#pragma pop_macro("sn_shutdown")
#endif
#ifndef sn_reset
#pragma pop_macro("sn_reset")
#endif
#ifndef sn_pwm
#pragma pop_macro("sn_pwm")
#endif
#ifndef sn_outputs
#pragma pop_macro("sn_outputs")
#endif
#ifndef sn_level
#pragma pop_macro("sn_level")
#endif
#ifndef sn3193
#pragma pop_macro("sn3193")
#endif
#ifndef smallest_strap
#pragma pop_macro("smallest_strap")
#endif
#ifndef smallest
#pragma pop_macro("smallest")
#endif
#ifndef smaller
#pragma pop_macro("smaller")
#endif
#ifndef small_hex
#pragma pop_macro("small_hex")
#endif
#ifndef small
#pragma pop_macro("small")
#endif
#ifndef slowest_clock
#pragma pop_macro("slowest_clock")
#endif
#ifndef slowest
#pragma pop_macro("slowest")
#endif
#ifndef slots
#pragma pop_macro("slots")
#endif
#ifndef slot_of
#pragma pop_macro("slot_of")
#endif
#ifndef slot_is_not_free
#pragma pop_macro("slot_is_not_free")
#endif
#ifndef slot
#pragma pop_macro("slot")
#endif
#ifndef slices
#pragma pop_macro("slices")
#endif
#ifndef slice_size
#pragma pop_macro("slice_size")
#endif
#ifndef slice_of
#pragma pop_macro("slice_of")
#endif
#ifndef slice_for
#pragma pop_macro("slice_for")
#endif
#ifndef slice
#pragma pop_macro("slice")
#endif
#ifndef slack_
#pragma pop_macro("slack_")
#endif
#ifndef slack
#pragma pop_macro("slack")
#endif
#ifndef skips_for
#pragma pop_macro("skips_for")
#endif
#ifndef skips_
#pragma pop_macro("skips_")
#endif
#ifndef skips
#pragma pop_macro("skips")
#endif
#ifndef skipped
#pragma pop_macro("skipped")
#endif
#ifndef skip
#pragma pop_macro("skip")
#endif
#ifndef sizing_writer
#pragma pop_macro("sizing_writer")
#endif
#ifndef sizing
#pragma pop_macro("sizing")
#endif
#ifndef sizes
#pragma pop_macro("sizes")
#endif
#ifndef sizeof_t
#pragma pop_macro("sizeof_t")
#endif
#ifndef sizeof_
#pragma pop_macro("sizeof_")
#endif
#ifndef sized_value
#pragma pop_macro("sized_value")
#endif
#ifndef sized_field
#pragma pop_macro("sized_field")
#endif
#ifndef sized
#pragma pop_macro("sized")
#endif
#ifndef size_of_lines
#pragma pop_macro("size_of_lines")
#endif
#ifndef size_of_image
#pragma pop_macro("size_of_image")
#endif
#ifndef size_in
#pragma pop_macro("size_in")
#endif
#ifndef size_check
#pragma pop_macro("size_check")
#endif
#ifndef size_c
#pragma pop_macro("size_c")
#endif
#ifndef size_
#pragma pop_macro("size_")
#endif
#ifndef size
#pragma pop_macro("size")
#endif
#ifndef sitronix_modes
#pragma pop_macro("sitronix_modes")
#endif
#ifndef sitronix_link
#pragma pop_macro("sitronix_link")
#endif
#ifndef sitronix_extension
#pragma pop_macro("sitronix_extension")
#endif
#ifndef sitronix_dialect
#pragma pop_macro("sitronix_dialect")
#endif
#ifndef sitronix_
#pragma pop_macro("sitronix_")
#endif
#ifndef sitronix
#pragma pop_macro("sitronix")
#endif
#ifndef site
#pragma pop_macro("site")
#endif
#ifndef sio_function
#pragma pop_macro("sio_function")
#endif
#ifndef sink_
#pragma pop_macro("sink_")
#endif
#ifndef sink
#pragma pop_macro("sink")
#endif
#ifndef sine_bits
#pragma pop_macro("sine_bits")
#endif
#ifndef sine
#pragma pop_macro("sine")
#endif
#ifndef since_
#pragma pop_macro("since_")
#endif
#ifndef since
#pragma pop_macro("since")
#endif
#ifndef simulated_master
#pragma pop_macro("simulated_master")
#endif
#ifndef simulate
#pragma pop_macro("simulate")
#endif
#ifndef sim
#pragma pop_macro("sim")
#endif
#ifndef signals_in
#pragma pop_macro("signals_in")
#endif
#ifndef sign
#pragma pop_macro("sign")
#endif
#ifndef sideways
#pragma pop_macro("sideways")
#endif
#ifndef side
#pragma pop_macro("side")
#endif
#ifndef shows_text
#pragma pop_macro("shows_text")
#endif
#ifndef shows_row
#pragma pop_macro("shows_row")
#endif
#ifndef shows_plus
#pragma pop_macro("shows_plus")
#endif
#ifndef shows_pixels
#pragma pop_macro("shows_pixels")
#endif
#ifndef shows_graphics
#pragma pop_macro("shows_graphics")
#endif
#ifndef shows_cursor
#pragma pop_macro("shows_cursor")
#endif
#ifndef shows_at
#pragma pop_macro("shows_at")
#endif
#ifndef shows
#pragma pop_macro("shows")
#endif
#ifndef shown_width
#pragma pop_macro("shown_width")
#endif
#ifndef shown_tag
#pragma pop_macro("shown_tag")
#endif
#ifndef shown_rows
#pragma pop_macro("shown_rows")
#endif
#ifndef shown_offset
#pragma pop_macro("shown_offset")
#endif
#ifndef shown_bytes
#pragma pop_macro("shown_bytes")
#endif
#ifndef shown_bits
#pragma pop_macro("shown_bits")
#endif
#ifndef shown_
#pragma pop_macro("shown_")
#endif
#ifndef shown
#pragma pop_macro("shown")
#endif
#ifndef showing
#pragma pop_macro("showing")
#endif
#ifndef show_window
#pragma pop_macro("show_window")
#endif
#ifndef show_view
#pragma pop_macro("show_view")
#endif
#ifndef show_values_
#pragma pop_macro("show_values_")
#endif
#ifndef show_values
#pragma pop_macro("show_values")
#endif
#ifndef show_text_marquee
#pragma pop_macro("show_text_marquee")
#endif
#ifndef show_text
#pragma pop_macro("show_text")
#endif
#ifndef show_short
#pragma pop_macro("show_short")
#endif
#ifndef show_planes
#pragma pop_macro("show_planes")
#endif
#ifndef show_page
#pragma pop_macro("show_page")
#endif
#ifndef show_number
#pragma pop_macro("show_number")
#endif
#ifndef show_marquee_from
#pragma pop_macro("show_marquee_from")
#endif
#ifndef show_marquee
#pragma pop_macro("show_marquee")
#endif
#ifndef show_magnitude
#pragma pop_macro("show_magnitude")
#endif
#ifndef show_long
#pragma pop_macro("show_long")
#endif
#ifndef show_line
#pragma pop_macro("show_line")
#endif
#ifndef show_bar
#pragma pop_macro("show_bar")
#endif
#ifndef show
#pragma pop_macro("show")
#endif
#ifndef shorter_
#pragma pop_macro("shorter_")
#endif
#ifndef shortage
#pragma pop_macro("shortage")
#endif
#ifndef short_side
#pragma pop_macro("short_side")
#endif
#ifndef short_c
#pragma pop_macro("short_c")
#endif
#ifndef short_
#pragma pop_macro("short_")
#endif
#ifndef shifts_on_write
#pragma pop_macro("shifts_on_write")
#endif
#ifndef shifts_by_line
#pragma pop_macro("shifts_by_line")
#endif
#ifndef shifts_
#pragma pop_macro("shifts_")
#endif
#ifndef shifts
#pragma pop_macro("shifts")
#endif
#ifndef shifted_lines
#pragma pop_macro("shifted_lines")
#endif
#ifndef shifted_
#pragma pop_macro("shifted_")
#endif
#ifndef shifted
#pragma pop_macro("shifted")
#endif
#ifndef shift_timing
#pragma pop_macro("shift_timing")
#endif
#ifndef shift_setup
#pragma pop_macro("shift_setup")
#endif
#ifndef shift_rose_
#pragma pop_macro("shift_rose_")
#endif
#ifndef shift_right
#pragma pop_macro("shift_right")
#endif
#ifndef shift_pulse
#pragma pop_macro("shift_pulse")
#endif
#ifndef shift_pins_missing
#pragma pop_macro("shift_pins_missing")
#endif
#ifndef shift_or_power
#pragma pop_macro("shift_or_power")
#endif
#ifndef shift_of_display
#pragma pop_macro("shift_of_display")
#endif
#ifndef shift_lines
#pragma pop_macro("shift_lines")
#endif
#ifndef shift_hold
#pragma pop_macro("shift_hold")
#endif
#ifndef shift_display
#pragma pop_macro("shift_display")
#endif
#ifndef shift_cursor
#pragma pop_macro("shift_cursor")
#endif
#ifndef shift_clock
#pragma pop_macro("shift_clock")
#endif
#ifndef shift_changed_
#pragma pop_macro("shift_changed_")
#endif
#ifndef shift_all_lines
#pragma pop_macro("shift_all_lines")
#endif
#ifndef shift
#pragma pop_macro("shift")
#endif
#ifndef sheet
#pragma pop_macro("sheet")
#endif
#ifndef sharing_checks
#pragma pop_macro("sharing_checks")
#endif
#ifndef sharing_check
#pragma pop_macro("sharing_check")
#endif
#ifndef sharing_6800
#pragma pop_macro("sharing_6800")
#endif
#ifndef shares_data_pins
#pragma pop_macro("shares_data_pins")
#endif
#ifndef shares_cells
#pragma pop_macro("shares_cells")
#endif
#ifndef shared_screen
#pragma pop_macro("shared_screen")
#endif
#ifndef shared_reset
#pragma pop_macro("shared_reset")
#endif
#ifndef shared_pins_check
#pragma pop_macro("shared_pins_check")
#endif
#ifndef shared_layout
#pragma pop_macro("shared_layout")
#endif
#ifndef shared
#pragma pop_macro("shared")
#endif
#ifndef shareable_expander
#pragma pop_macro("shareable_expander")
#endif
#ifndef shareable_config
#pragma pop_macro("shareable_config")
#endif
#ifndef shareable_aip31068
#pragma pop_macro("shareable_aip31068")
#endif
#ifndef shareable_addresses
#pragma pop_macro("shareable_addresses")
#endif
#ifndef shareable
#pragma pop_macro("shareable")
#endif
#ifndef shapes_of
#pragma pop_macro("shapes_of")
#endif
#ifndef shapes
#pragma pop_macro("shapes")
#endif
#ifndef shape_bytes
#pragma pop_macro("shape_bytes")
#endif
#ifndef shape
#pragma pop_macro("shape")
#endif
#ifndef shadowed_link
#pragma pop_macro("shadowed_link")
#endif
#ifndef shadow_for
#pragma pop_macro("shadow_for")
#endif
#ifndef shadow_
#pragma pop_macro("shadow_")
#endif
#ifndef shadow
#pragma pop_macro("shadow")
#endif
#ifndef sgm_outputs
#pragma pop_macro("sgm_outputs")
#endif
#ifndef sgm_level
#pragma pop_macro("sgm_level")
#endif
#ifndef sgm_current
#pragma pop_macro("sgm_current")
#endif
#ifndef sgm_control
#pragma pop_macro("sgm_control")
#endif
#ifndef sgm31323
#pragma pop_macro("sgm31323")
#endif
#ifndef sfinae_t
#pragma pop_macro("sfinae_t")
#endif
#ifndef sfinae_impl
#pragma pop_macro("sfinae_impl")
#endif
#ifndef sfinae
#pragma pop_macro("sfinae")
#endif
#ifndef seven_segment
#pragma pop_macro("seven_segment")
#endif
#ifndef setup
#pragma pop_macro("setup")
#endif
#ifndef settling_rests
#pragma pop_macro("settling_rests")
#endif
#ifndef settling
#pragma pop_macro("settling")
#endif
#ifndef settle
#pragma pop_macro("settle")
#endif
#ifndef settings_if
#pragma pop_macro("settings_if")
#endif
#ifndef settings
#pragma pop_macro("settings")
#endif
#ifndef setting_steps_of
#pragma pop_macro("setting_steps_of")
#endif
#ifndef setting_steps
#pragma pop_macro("setting_steps")
#endif
#ifndef setting_rounds
#pragma pop_macro("setting_rounds")
#endif
#ifndef setting_in_a_popup
#pragma pop_macro("setting_in_a_popup")
#endif
#ifndef setting_in_a_box
#pragma pop_macro("setting_in_a_box")
#endif
#ifndef setting_changes
#pragma pop_macro("setting_changes")
#endif
#ifndef setting_at_a_point
#pragma pop_macro("setting_at_a_point")
#endif
#ifndef setting
#pragma pop_macro("setting")
#endif
#ifndef sets_rate
#pragma pop_macro("sets_rate")
#endif
#ifndef sets_dots
#pragma pop_macro("sets_dots")
#endif
#ifndef set_view
#pragma pop_macro("set_view")
#endif
#ifndef set_to
#pragma pop_macro("set_to")
#endif
#ifndef set_tag
#pragma pop_macro("set_tag")
#endif
#ifndef set_row_offset
#pragma pop_macro("set_row_offset")
#endif
#ifndef set_register
#pragma pop_macro("set_register")
#endif
#ifndef set_power
#pragma pop_macro("set_power")
#endif
#ifndef set_mode
#pragma pop_macro("set_mode")
#endif
#ifndef set_language
#pragma pop_macro("set_language")
#endif
#ifndef set_insert_if_contains
#pragma pop_macro("set_insert_if_contains")
#endif
#ifndef set_function
#pragma pop_macro("set_function")
#endif
#ifndef set_entry
#pragma pop_macro("set_entry")
#endif
#ifndef set_eight_bit
#pragma pop_macro("set_eight_bit")
#endif
#ifndef set_display_or_entry
#pragma pop_macro("set_display_or_entry")
#endif
#ifndef set_display
#pragma pop_macro("set_display")
#endif
#ifndef set_cursor_pattern
#pragma pop_macro("set_cursor_pattern")
#endif
#ifndef set_cursor_height
#pragma pop_macro("set_cursor_height")
#endif
#ifndef set_cursor
#pragma pop_macro("set_cursor")
#endif
#ifndef set_contrast
#pragma pop_macro("set_contrast")
#endif
#ifndef set_clip
#pragma pop_macro("set_clip")
#endif
#ifndef set_blink_phase
#pragma pop_macro("set_blink_phase")
#endif
#ifndef set_bits
#pragma pop_macro("set_bits")
#endif
#ifndef set_bit
#pragma pop_macro("set_bit")
#endif
#ifndef set_backlight
#pragma pop_macro("set_backlight")
#endif
#ifndef set_attribute
#pragma pop_macro("set_attribute")
#endif
#ifndef set_after
#pragma pop_macro("set_after")
#endif
#ifndef set_address
#pragma pop_macro("set_address")
#endif
#ifndef set_absent
#pragma pop_macro("set_absent")
#endif
#ifndef setWriteError
#pragma pop_macro("setWriteError")
#endif
#ifndef setWireTimeout
#pragma pop_macro("setWireTimeout")
#endif
#ifndef setRowOffsets
#pragma pop_macro("setRowOffsets")
#endif
#ifndef setRGB
#pragma pop_macro("setRGB")
#endif
#ifndef setCursor
#pragma pop_macro("setCursor")
#endif
#ifndef setContrast
#pragma pop_macro("setContrast")
#endif
#ifndef setClock
#pragma pop_macro("setClock")
#endif
#ifndef setBacklightPin
#pragma pop_macro("setBacklightPin")
#endif
#ifndef setBacklight
#pragma pop_macro("setBacklight")
#endif
#ifndef set
#pragma pop_macro("set")
#endif
#ifndef serial_inputs
#pragma pop_macro("serial_inputs")
#endif
#ifndef serial_data
#pragma pop_macro("serial_data")
#endif
#ifndef serial_board
#pragma pop_macro("serial_board")
#endif
#ifndef sequence_dispatch
#pragma pop_macro("sequence_dispatch")
#endif
#ifndef sequence
#pragma pop_macro("sequence")
#endif
#ifndef seqop
#pragma pop_macro("seqop")
#endif
#ifndef sentence
#pragma pop_macro("sentence")
#endif
#ifndef sent_last
#pragma pop_macro("sent_last")
#endif
#ifndef sent_at
#pragma pop_macro("sent_at")
#endif
#ifndef sent_
#pragma pop_macro("sent_")
#endif
#ifndef sent
#pragma pop_macro("sent")
#endif
#ifndef sense
#pragma pop_macro("sense")
#endif
#ifndef sends_glyphs
#pragma pop_macro("sends_glyphs")
#endif
#ifndef sends_all_
#pragma pop_macro("sends_all_")
#endif
#ifndef sends_all
#pragma pop_macro("sends_all")
#endif
#ifndef sending
#pragma pop_macro("sending")
#endif
#ifndef send_view
#pragma pop_macro("send_view")
#endif
#ifndef send_to_each
#pragma pop_macro("send_to_each")
#endif
#ifndef send_text_home
#pragma pop_macro("send_text_home")
#endif
#ifndef send_settings
#pragma pop_macro("send_settings")
#endif
#ifndef send_setting_on
#pragma pop_macro("send_setting_on")
#endif
#ifndef send_setting
#pragma pop_macro("send_setting")
#endif
#ifndef send_recovery
#pragma pop_macro("send_recovery")
#endif
#ifndef send_pulse
#pragma pop_macro("send_pulse")
#endif
#ifndef send_on
#pragma pop_macro("send_on")
#endif
#ifndef send_instruction
#pragma pop_macro("send_instruction")
#endif
#ifndef send_graphic_home
#pragma pop_macro("send_graphic_home")
#endif
#ifndef send_glyph_row
#pragma pop_macro("send_glyph_row")
#endif
#ifndef send_glyph_byte
#pragma pop_macro("send_glyph_byte")
#endif
#ifndef send_glyph_address
#pragma pop_macro("send_glyph_address")
#endif
#ifndef send_changed
#pragma pop_macro("send_changed")
#endif
#ifndef send_byte
#pragma pop_macro("send_byte")
#endif
#ifndef send_all_settings
#pragma pop_macro("send_all_settings")
#endif
#ifndef send
#pragma pop_macro("send")
#endif
#ifndef semi_voiced
#pragma pop_macro("semi_voiced")
#endif
#ifndef self
#pragma pop_macro("self")
#endif
#ifndef selects_icon
#pragma pop_macro("selects_icon")
#endif
#ifndef selected_tag
#pragma pop_macro("selected_tag")
#endif
#ifndef selected_offset
#pragma pop_macro("selected_offset")
#endif
#ifndef selected
#pragma pop_macro("selected")
#endif
#ifndef select_window
#pragma pop_macro("select_window")
#endif
#ifndef select_page
#pragma pop_macro("select_page")
#endif
#ifndef select
#pragma pop_macro("select")
#endif
#ifndef segments_of
#pragma pop_macro("segments_of")
#endif
#ifndef segments_do_not_fit
#pragma pop_macro("segments_do_not_fit")
#endif
#ifndef segment_design
#pragma pop_macro("segment_design")
#endif
#ifndef seen
#pragma pop_macro("seen")
#endif
#ifndef seek_tables
#pragma pop_macro("seek_tables")
#endif
#ifndef seek
#pragma pop_macro("seek")
#endif
#ifndef seed
#pragma pop_macro("seed")
#endif
#ifndef see_write
#pragma pop_macro("see_write")
#endif
#ifndef see_start_up
#pragma pop_macro("see_start_up")
#endif
#ifndef see_shift
#pragma pop_macro("see_shift")
#endif
#ifndef see_instruction
#pragma pop_macro("see_instruction")
#endif
#ifndef see_documentation
#pragma pop_macro("see_documentation")
#endif
#ifndef see
#pragma pop_macro("see")
#endif
#ifndef sector
#pragma pop_macro("sector")
#endif
#ifndef secret
#pragma pop_macro("secret")
#endif
#ifndef seconds
#pragma pop_macro("seconds")
#endif
#ifndef second_wake_up_gap
#pragma pop_macro("second_wake_up_gap")
#endif
#ifndef second_t
#pragma pop_macro("second_t")
#endif
#ifndef second_line
#pragma pop_macro("second_line")
#endif
#ifndef second_impl
#pragma pop_macro("second_impl")
#endif
#ifndef second_gap
#pragma pop_macro("second_gap")
#endif
#ifndef second_controller
#pragma pop_macro("second_controller")
#endif
#ifndef second_cell
#pragma pop_macro("second_cell")
#endif
#ifndef second_address_
#pragma pop_macro("second_address_")
#endif
#ifndef second
#pragma pop_macro("second")
#endif
#ifndef searchable_operators
#pragma pop_macro("searchable_operators")
#endif
#ifndef search
#pragma pop_macro("search")
#endif
#ifndef sda_
#pragma pop_macro("sda_")
#endif
#ifndef sda
#pragma pop_macro("sda")
#endif
#ifndef scrolls
#pragma pop_macro("scrolls")
#endif
#ifndef scrolled_lines
#pragma pop_macro("scrolled_lines")
#endif
#ifndef scroll_to
#pragma pop_macro("scroll_to")
#endif
#ifndef scroll_rectangle
#pragma pop_macro("scroll_rectangle")
#endif
#ifndef scroll_dots
#pragma pop_macro("scroll_dots")
#endif
#ifndef scrollDisplayRight
#pragma pop_macro("scrollDisplayRight")
#endif
#ifndef scrollDisplayLeft
#pragma pop_macro("scrollDisplayLeft")
#endif
#ifndef scroll
#pragma pop_macro("scroll")
#endif
#ifndef script_use
#pragma pop_macro("script_use")
#endif
#ifndef script_too_long
#pragma pop_macro("script_too_long")
#endif
#ifndef script_steps
#pragma pop_macro("script_steps")
#endif
#ifndef script_objection
#pragma pop_macro("script_objection")
#endif
#ifndef script
#pragma pop_macro("script")
#endif
#ifndef screen_peek
#pragma pop_macro("screen_peek")
#endif
#ifndef screen_copy_for
#pragma pop_macro("screen_copy_for")
#endif
#ifndef screen_copy
#pragma pop_macro("screen_copy")
#endif
#ifndef screen_access
#pragma pop_macro("screen_access")
#endif
#ifndef screen
#pragma pop_macro("screen")
#endif
#ifndef scramble
#pragma pop_macro("scramble")
#endif
#ifndef scl_
#pragma pop_macro("scl_")
#endif
#ifndef scl
#pragma pop_macro("scl")
#endif
#ifndef scatter_run
#pragma pop_macro("scatter_run")
#endif
#ifndef scatter
#pragma pop_macro("scatter")
#endif
#ifndef scaled
#pragma pop_macro("scaled")
#endif
#ifndef scale
#pragma pop_macro("scale")
#endif
#ifndef saved_rectangle
#pragma pop_macro("saved_rectangle")
#endif
#ifndef saved_by
#pragma pop_macro("saved_by")
#endif
#ifndef saved_bits
#pragma pop_macro("saved_bits")
#endif
#ifndef saved
#pragma pop_macro("saved")
#endif
#ifndef save_rectangle
#pragma pop_macro("save_rectangle")
#endif
#ifndef save_area
#pragma pop_macro("save_area")
#endif
#ifndef save
#pragma pop_macro("save")
#endif
#ifndef sample
#pragma pop_macro("sample")
#endif
#ifndef same
#pragma pop_macro("same")
#endif
#ifndef s2
#pragma pop_macro("s2")
#endif
#ifndef s1
#pragma pop_macro("s1")
#endif
#ifndef s
#pragma pop_macro("s")
#endif
#ifndef rw_pin
#pragma pop_macro("rw_pin")
#endif
#ifndef rw
#pragma pop_macro("rw")
#endif
#ifndef runs
#pragma pop_macro("runs")
#endif
#ifndef running_bits
#pragma pop_macro("running_bits")
#endif
#ifndef run_with
#pragma pop_macro("run_with")
#endif
#ifndef run_reader
#pragma pop_macro("run_reader")
#endif
#ifndef run_length_code
#pragma pop_macro("run_length_code")
#endif
#ifndef run
#pragma pop_macro("run")
#endif
#ifndef rule_table
#pragma pop_macro("rule_table")
#endif
#ifndef rule_log
#pragma pop_macro("rule_log")
#endif
#ifndef rule_description
#pragma pop_macro("rule_description")
#endif
#ifndef rule_count
#pragma pop_macro("rule_count")
#endif
#ifndef rule
#pragma pop_macro("rule")
#endif
#ifndef rs_pin
#pragma pop_macro("rs_pin")
#endif
#ifndef rs_level
#pragma pop_macro("rs_level")
#endif
#ifndef rs
#pragma pop_macro("rs")
#endif
#ifndef rp2040
#pragma pop_macro("rp2040")
#endif
#ifndef rows_y
#pragma pop_macro("rows_y")
#endif
#ifndef rows_overlap
#pragma pop_macro("rows_overlap")
#endif
#ifndef rows_of
#pragma pop_macro("rows_of")
#endif
#ifndef rows_follow_on
#pragma pop_macro("rows_follow_on")
#endif
#ifndef rows_
#pragma pop_macro("rows_")
#endif
#ifndef rows
#pragma pop_macro("rows")
#endif
#ifndef row_start
#pragma pop_macro("row_start")
#endif
#ifndef row_reader
#pragma pop_macro("row_reader")
#endif
#ifndef row_outside_memory
#pragma pop_macro("row_outside_memory")
#endif
#ifndef row_on
#pragma pop_macro("row_on")
#endif
#ifndef row_offset
#pragma pop_macro("row_offset")
#endif
#ifndef row_of
#pragma pop_macro("row_of")
#endif
#ifndef row_map
#pragma pop_macro("row_map")
#endif
#ifndef row_looks_like
#pragma pop_macro("row_looks_like")
#endif
#ifndef row_length
#pragma pop_macro("row_length")
#endif
#ifndef row_check
#pragma pop_macro("row_check")
#endif
#ifndef row_bit
#pragma pop_macro("row_bit")
#endif
#ifndef row_after
#pragma pop_macro("row_after")
#endif
#ifndef row_addresses
#pragma pop_macro("row_addresses")
#endif
#ifndef row_3
#pragma pop_macro("row_3")
#endif
#ifndef row_2
#pragma pop_macro("row_2")
#endif
#ifndef row_1
#pragma pop_macro("row_1")
#endif
#ifndef row_0
#pragma pop_macro("row_0")
#endif
#ifndef row_
#pragma pop_macro("row_")
#endif
#ifndef row
#pragma pop_macro("row")
#endif
#ifndef routines
#pragma pop_macro("routines")
#endif
#ifndef routine
#pragma pop_macro("routine")
#endif
#ifndef rounded_real
#pragma pop_macro("rounded_real")
#endif
#ifndef rounded
#pragma pop_macro("rounded")
#endif
#ifndef round_real
#pragma pop_macro("round_real")
#endif
#ifndef round_pen
#pragma pop_macro("round_pen")
#endif
#ifndef rose_at_
#pragma pop_macro("rose_at_")
#endif
#ifndef rose_at
#pragma pop_macro("rose_at")
#endif
#ifndef rose_
#pragma pop_macro("rose_")
#endif
#ifndef room_check
#pragma pop_macro("room_check")
#endif
#ifndef room_
#pragma pop_macro("room_")
#endif
#ifndef room
#pragma pop_macro("room")
#endif
#ifndef rom_shows
#pragma pop_macro("rom_shows")
#endif
#ifndef rom_row
#pragma pop_macro("rom_row")
#endif
#ifndef rom_index
#pragma pop_macro("rom_index")
#endif
#ifndef rom_code
#pragma pop_macro("rom_code")
#endif
#ifndef rom_check
#pragma pop_macro("rom_check")
#endif
#ifndef rom_and_glyphs_check
#pragma pop_macro("rom_and_glyphs_check")
#endif
#ifndef rom_
#pragma pop_macro("rom_")
#endif
#ifndef rom
#pragma pop_macro("rom")
#endif
#ifndef roles_check
#pragma pop_macro("roles_check")
#endif
#ifndef roles
#pragma pop_macro("roles")
#endif
#ifndef role_repeated
#pragma pop_macro("role_repeated")
#endif
#ifndef role_missing
#pragma pop_macro("role_missing")
#endif
#ifndef role_foreign
#pragma pop_macro("role_foreign")
#endif
#ifndef role
#pragma pop_macro("role")
#endif
#ifndef robot_arduino
#pragma pop_macro("robot_arduino")
#endif
#ifndef rises
#pragma pop_macro("rises")
#endif
#ifndef rise_
#pragma pop_macro("rise_")
#endif
#ifndef rise
#pragma pop_macro("rise")
#endif
#ifndef rings
#pragma pop_macro("rings")
#endif
#ifndef ring_
#pragma pop_macro("ring_")
#endif
#ifndef right_update
#pragma pop_macro("right_update")
#endif
#ifndef right_to_left_scrolling
#pragma pop_macro("right_to_left_scrolling")
#endif
#ifndef right_to_left
#pragma pop_macro("right_to_left")
#endif
#ifndef right_tag
#pragma pop_macro("right_tag")
#endif
#ifndef right_shift_right
#pragma pop_macro("right_shift_right")
#endif
#ifndef right_shift_left
#pragma pop_macro("right_shift_left")
#endif
#ifndef right_shift
#pragma pop_macro("right_shift")
#endif
#ifndef right_of
#pragma pop_macro("right_of")
#endif
#ifndef rightToLeft
#pragma pop_macro("rightToLeft")
#endif
#ifndef right
#pragma pop_macro("right")
#endif
#ifndef rig
#pragma pop_macro("rig")
#endif
#ifndef rgb_module
#pragma pop_macro("rgb_module")
#endif
#ifndef rgb_link
#pragma pop_macro("rgb_link")
#endif
#ifndef rgb_bus
#pragma pop_macro("rgb_bus")
#endif
#ifndef rgb
#pragma pop_macro("rgb")
#endif
#ifndef rewriting
#pragma pop_macro("rewriting")
#endif
#ifndef rewind
#pragma pop_macro("rewind")
#endif
#ifndef revision
#pragma pop_macro("revision")
#endif
#ifndef reverse_partial_t
#pragma pop_macro("reverse_partial_t")
#endif
#ifndef reverse_partial
#pragma pop_macro("reverse_partial")
#endif
#ifndef reverse
#pragma pop_macro("reverse")
#endif
#ifndef retyped
#pragma pop_macro("retyped")
#endif
#ifndef returns_early
#pragma pop_macro("returns_early")
#endif
#ifndef return_to_cursor
#pragma pop_macro("return_to_cursor")
#endif
#ifndef return_letter
#pragma pop_macro("return_letter")
#endif
#ifndef result_
#pragma pop_macro("result_")
#endif
#ifndef result
#pragma pop_macro("result")
#endif
#ifndef restores
#pragma pop_macro("restores")
#endif
#ifndef restore_rectangle
#pragma pop_macro("restore_rectangle")
#endif
#ifndef restore_area
#pragma pop_macro("restore_area")
#endif
#ifndef restore
#pragma pop_macro("restore")
#endif
#ifndef restart
#pragma pop_macro("restart")
#endif
#ifndef rest_too_long
#pragma pop_macro("rest_too_long")
#endif
#ifndef rest_of
#pragma pop_macro("rest_of")
#endif
#ifndef rest_
#pragma pop_macro("rest_")
#endif
#ifndef rest
#pragma pop_macro("rest")
#endif
#ifndef resolve
#pragma pop_macro("resolve")
#endif
#ifndef residents
#pragma pop_macro("residents")
#endif
#ifndef resident_slots
#pragma pop_macro("resident_slots")
#endif
#ifndef resident_letters
#pragma pop_macro("resident_letters")
#endif
#ifndef resident_codes
#pragma pop_macro("resident_codes")
#endif
#ifndef resident_character
#pragma pop_macro("resident_character")
#endif
#ifndef resident
#pragma pop_macro("resident")
#endif
#ifndef resets_itself_
#pragma pop_macro("resets_itself_")
#endif
#ifndef resets_itself
#pragma pop_macro("resets_itself")
#endif
#ifndef resets_and_sets
#pragma pop_macro("resets_and_sets")
#endif
#ifndef reset_time
#pragma pop_macro("reset_time")
#endif
#ifndef reset_pulse
#pragma pop_macro("reset_pulse")
#endif
#ifndef reset_mcu
#pragma pop_macro("reset_mcu")
#endif
#ifndef reset_lines
#pragma pop_macro("reset_lines")
#endif
#ifndef reset_done
#pragma pop_macro("reset_done")
#endif
#ifndef reset_clr
#pragma pop_macro("reset_clr")
#endif
#ifndef reset_clocks
#pragma pop_macro("reset_clocks")
#endif
#ifndef reset_clip
#pragma pop_macro("reset_clip")
#endif
#ifndef reset_at_
#pragma pop_macro("reset_at_")
#endif
#ifndef reset
#pragma pop_macro("reset")
#endif
#ifndef reserved_slots
#pragma pop_macro("reserved_slots")
#endif
#ifndef reserved_bits
#pragma pop_macro("reserved_bits")
#endif
#ifndef reserve_step
#pragma pop_macro("reserve_step")
#endif
#ifndef reserve_choices
#pragma pop_macro("reserve_choices")
#endif
#ifndef reserve
#pragma pop_macro("reserve")
#endif
#ifndef resend
#pragma pop_macro("resend")
#endif
#ifndef require
#pragma pop_macro("require")
#endif
#ifndef requestFrom
#pragma pop_macro("requestFrom")
#endif
#ifndef request
#pragma pop_macro("request")
#endif
#ifndef report_busy
#pragma pop_macro("report_busy")
#endif
#ifndef report
#pragma pop_macro("report")
#endif
#ifndef replacement_link
#pragma pop_macro("replacement_link")
#endif
#ifndef replacement
#pragma pop_macro("replacement")
#endif
#ifndef replaced
#pragma pop_macro("replaced")
#endif
#ifndef replace_glyph
#pragma pop_macro("replace_glyph")
#endif
#ifndef repeats_of
#pragma pop_macro("repeats_of")
#endif
#ifndef repeats
#pragma pop_macro("repeats")
#endif
#ifndef repeated_run
#pragma pop_macro("repeated_run")
#endif
#ifndef repeated_
#pragma pop_macro("repeated_")
#endif
#ifndef repeat_pulse
#pragma pop_macro("repeat_pulse")
#endif
#ifndef repeat
#pragma pop_macro("repeat")
#endif
#ifndef repair_ms
#pragma pop_macro("repair_ms")
#endif
#ifndef repair_every_ms
#pragma pop_macro("repair_every_ms")
#endif
#ifndef repair
#pragma pop_macro("repair")
#endif
#ifndef repaint
#pragma pop_macro("repaint")
#endif
#ifndef reopen
#pragma pop_macro("reopen")
#endif
#ifndef renesas_wire_core
#pragma pop_macro("renesas_wire_core")
#endif
#ifndef remove_t
#pragma pop_macro("remove_t")
#endif
#ifndef remove_reference_t
#pragma pop_macro("remove_reference_t")
#endif
#ifndef remove_reference
#pragma pop_macro("remove_reference")
#endif
#ifndef remove_impl
#pragma pop_macro("remove_impl")
#endif
#ifndef remove_if_t
#pragma pop_macro("remove_if_t")
#endif
#ifndef remove_if_impl
#pragma pop_macro("remove_if_impl")
#endif
#ifndef remove_if
#pragma pop_macro("remove_if")
#endif
#ifndef remove_cv_t
#pragma pop_macro("remove_cv_t")
#endif
#ifndef remove_cv
#pragma pop_macro("remove_cv")
#endif
#ifndef remove
#pragma pop_macro("remove")
#endif
#ifndef remember
#pragma pop_macro("remember")
#endif
#ifndef remaining
#pragma pop_macro("remaining")
#endif
#ifndef reload
#pragma pop_macro("reload")
#endif
#ifndef released
#pragma pop_macro("released")
#endif
#ifndef release
#pragma pop_macro("release")
#endif
#ifndef rejected_step
#pragma pop_macro("rejected_step")
#endif
#ifndef reject
#pragma pop_macro("reject")
#endif
#ifndef registers_
#pragma pop_macro("registers_")
#endif
#ifndef registers
#pragma pop_macro("registers")
#endif
#ifndef register_count
#pragma pop_macro("register_count")
#endif
#ifndef register_at
#pragma pop_macro("register_at")
#endif
#ifndef region_off_panel
#pragma pop_macro("region_off_panel")
#endif
#ifndef region_driver
#pragma pop_macro("region_driver")
#endif
#ifndef region_display
#pragma pop_macro("region_display")
#endif
#ifndef region
#pragma pop_macro("region")
#endif
#ifndef refused_call
#pragma pop_macro("refused_call")
#endif
#ifndef refused_
#pragma pop_macro("refused_")
#endif
#ifndef refuse_byte
#pragma pop_macro("refuse_byte")
#endif
#ifndef refuse
#pragma pop_macro("refuse")
#endif
#ifndef refusal_of
#pragma pop_macro("refusal_of")
#endif
#ifndef refusal_check
#pragma pop_macro("refusal_check")
#endif
#ifndef refusal
#pragma pop_macro("refusal")
#endif
#ifndef reference
#pragma pop_macro("reference")
#endif
#ifndef ref
#pragma pop_macro("ref")
#endif
#ifndef redraw_call
#pragma pop_macro("redraw_call")
#endif
#ifndef redraw
#pragma pop_macro("redraw")
#endif
#ifndef red
#pragma pop_macro("red")
#endif
#ifndef rectangle
#pragma pop_macro("rectangle")
#endif
#ifndef recovery_skips
#pragma pop_macro("recovery_skips")
#endif
#ifndef recovery_
#pragma pop_macro("recovery_")
#endif
#ifndef recovering
#pragma pop_macro("recovering")
#endif
#ifndef recoverable
#pragma pop_macro("recoverable")
#endif
#ifndef recover_panel
#pragma pop_macro("recover_panel")
#endif
#ifndef recover
#pragma pop_macro("recover")
#endif
#ifndef recording
#pragma pop_macro("recording")
#endif
#ifndef recorder_for
#pragma pop_macro("recorder_for")
#endif
#ifndef recorder
#pragma pop_macro("recorder")
#endif
#ifndef recorded_letter
#pragma pop_macro("recorded_letter")
#endif
#ifndef recorded
#pragma pop_macro("recorded")
#endif
#ifndef record_full_block
#pragma pop_macro("record_full_block")
#endif
#ifndef record_
#pragma pop_macro("record_")
#endif
#ifndef record
#pragma pop_macro("record")
#endif
#ifndef receiving
#pragma pop_macro("receiving")
#endif
#ifndef receive_on
#pragma pop_macro("receive_on")
#endif
#ifndef receive
#pragma pop_macro("receive")
#endif
#ifndef recall_top
#pragma pop_macro("recall_top")
#endif
#ifndef recall
#pragma pop_macro("recall")
#endif
#ifndef real_language
#pragma pop_macro("real_language")
#endif
#ifndef real_field
#pragma pop_macro("real_field")
#endif
#ifndef real_board
#pragma pop_macro("real_board")
#endif
#ifndef real
#pragma pop_macro("real")
#endif
#ifndef ready_to_read
#pragma pop_macro("ready_to_read")
#endif
#ifndef ready_bits
#pragma pop_macro("ready_bits")
#endif
#ifndef ready
#pragma pop_macro("ready")
#endif
#ifndef reads_low_nibble_
#pragma pop_macro("reads_low_nibble_")
#endif
#ifndef reads_data_
#pragma pop_macro("reads_data_")
#endif
#ifndef reads
#pragma pop_macro("reads")
#endif
#ifndef reading_order_map
#pragma pop_macro("reading_order_map")
#endif
#ifndef reading_from
#pragma pop_macro("reading_from")
#endif
#ifndef reading_data
#pragma pop_macro("reading_data")
#endif
#ifndef reading
#pragma pop_macro("reading")
#endif
#ifndef reader_at
#pragma pop_macro("reader_at")
#endif
#ifndef reader
#pragma pop_macro("reader")
#endif
#ifndef read_word
#pragma pop_macro("read_word")
#endif
#ifndef read_without_strobe
#pragma pop_macro("read_without_strobe")
#endif
#ifndef read_without_rw
#pragma pop_macro("read_without_rw")
#endif
#ifndef read_wires_
#pragma pop_macro("read_wires_")
#endif
#ifndef read_status
#pragma pop_macro("read_status")
#endif
#ifndef read_shape
#pragma pop_macro("read_shape")
#endif
#ifndef read_row
#pragma pop_macro("read_row")
#endif
#ifndef read_refused
#pragma pop_macro("read_refused")
#endif
#ifndef read_pixel
#pragma pop_macro("read_pixel")
#endif
#ifndef read_on
#pragma pop_macro("read_on")
#endif
#ifndef read_memory
#pragma pop_macro("read_memory")
#endif
#ifndef read_glyph
#pragma pop_macro("read_glyph")
#endif
#ifndef read_flash
#pragma pop_macro("read_flash")
#endif
#ifndef read_far_flash
#pragma pop_macro("read_far_flash")
#endif
#ifndef read_dots
#pragma pop_macro("read_dots")
#endif
#ifndef read_delay
#pragma pop_macro("read_delay")
#endif
#ifndef read_data
#pragma pop_macro("read_data")
#endif
#ifndef read_counter
#pragma pop_macro("read_counter")
#endif
#ifndef read_byte_
#pragma pop_macro("read_byte_")
#endif
#ifndef read_byte
#pragma pop_macro("read_byte")
#endif
#ifndef read_bitmap
#pragma pop_macro("read_bitmap")
#endif
#ifndef read_back
#pragma pop_macro("read_back")
#endif
#ifndef read_at_
#pragma pop_macro("read_at_")
#endif
#ifndef read_at
#pragma pop_macro("read_at")
#endif
#ifndef read_address
#pragma pop_macro("read_address")
#endif
#ifndef read
#pragma pop_macro("read")
#endif
#ifndef reached
#pragma pop_macro("reached")
#endif
#ifndef reach_with
#pragma pop_macro("reach_with")
#endif
#ifndef reach_of
#pragma pop_macro("reach_of")
#endif
#ifndef reach_
#pragma pop_macro("reach_")
#endif
#ifndef reach
#pragma pop_macro("reach")
#endif
#ifndef rd
#pragma pop_macro("rd")
#endif
#ifndef rcc_apb2enr
#pragma pop_macro("rcc_apb2enr")
#endif
#ifndef raw_text
#pragma pop_macro("raw_text")
#endif
#ifndef raw_codes
#pragma pop_macro("raw_codes")
#endif
#ifndef raw_code
#pragma pop_macro("raw_code")
#endif
#ifndef rate_of
#pragma pop_macro("rate_of")
#endif
#ifndef rate
#pragma pop_macro("rate")
#endif
#ifndef raster
#pragma pop_macro("raster")
#endif
#ifndef rank
#pragma pop_macro("rank")
#endif
#ifndef range_tag
#pragma pop_macro("range_tag")
#endif
#ifndef range_c
#pragma pop_macro("range_c")
#endif
#ifndef range
#pragma pop_macro("range")
#endif
#ifndef random_seed
#pragma pop_macro("random_seed")
#endif
#ifndef ram_text_of
#pragma pop_macro("ram_text_of")
#endif
#ifndef ram_text_kind
#pragma pop_macro("ram_text_kind")
#endif
#ifndef ram_string
#pragma pop_macro("ram_string")
#endif
#ifndef ram_size_must_be_from_1_to_the_capacity_of_the_graphic_panel
#pragma pop_macro("ram_size_must_be_from_1_to_the_capacity_of_the_graphic_panel")
#endif
#ifndef ram_size
#pragma pop_macro("ram_size")
#endif
#ifndef ram_reader
#pragma pop_macro("ram_reader")
#endif
#ifndef ram_characters_only
#pragma pop_macro("ram_characters_only")
#endif
#ifndef ram_
#pragma pop_macro("ram_")
#endif
#ifndef ram
#pragma pop_macro("ram")
#endif
#ifndef raises_e
#pragma pop_macro("raises_e")
#endif
#ifndef raised
#pragma pop_macro("raised")
#endif
#ifndef raise_enable
#pragma pop_macro("raise_enable")
#endif
#ifndef radius
#pragma pop_macro("radius")
#endif
#ifndef r
#pragma pop_macro("r")
#endif
#ifndef quotient
#pragma pop_macro("quotient")
#endif
#ifndef queue_
#pragma pop_macro("queue_")
#endif
#ifndef quarter_bias
#pragma pop_macro("quarter_bias")
#endif
#ifndef quarter
#pragma pop_macro("quarter")
#endif
#ifndef quantity
#pragma pop_macro("quantity")
#endif
#ifndef put_run
#pragma pop_macro("put_run")
#endif
#ifndef put_panel_code
#pragma pop_macro("put_panel_code")
#endif
#ifndef put_numeral
#pragma pop_macro("put_numeral")
#endif
#ifndef put_name
#pragma pop_macro("put_name")
#endif
#ifndef put_letter
#pragma pop_macro("put_letter")
#endif
#ifndef put_labels
#pragma pop_macro("put_labels")
#endif
#ifndef put_label
#pragma pop_macro("put_label")
#endif
#ifndef put_held
#pragma pop_macro("put_held")
#endif
#ifndef put_first
#pragma pop_macro("put_first")
#endif
#ifndef put_character
#pragma pop_macro("put_character")
#endif
#ifndef put_and_copy
#pragma pop_macro("put_and_copy")
#endif
#ifndef put_always
#pragma pop_macro("put_always")
#endif
#ifndef put
#pragma pop_macro("put")
#endif
#ifndef push_pull_10_mhz
#pragma pop_macro("push_pull_10_mhz")
#endif
#ifndef push_back
#pragma pop_macro("push_back")
#endif
#ifndef pupdr
#pragma pop_macro("pupdr")
#endif
#ifndef pulses_per_byte
#pragma pop_macro("pulses_per_byte")
#endif
#ifndef pulses
#pragma pop_macro("pulses")
#endif
#ifndef pulse_gap
#pragma pop_macro("pulse_gap")
#endif
#ifndef pulse_count
#pragma pop_macro("pulse_count")
#endif
#ifndef pulse
#pragma pop_macro("pulse")
#endif
#ifndef pulls
#pragma pop_macro("pulls")
#endif
#ifndef pulled_up_input
#pragma pop_macro("pulled_up_input")
#endif
#ifndef pulled_up_
#pragma pop_macro("pulled_up_")
#endif
#ifndef pulled_up
#pragma pop_macro("pulled_up")
#endif
#ifndef pulled
#pragma pop_macro("pulled")
#endif
#ifndef pull_ups
#pragma pop_macro("pull_ups")
#endif
#ifndef pull_up
#pragma pop_macro("pull_up")
#endif
#ifndef pull_low
#pragma pop_macro("pull_low")
#endif
#ifndef pue
#pragma pop_macro("pue")
#endif
#ifndef ptr
#pragma pop_macro("ptr")
#endif
#ifndef protocol_of
#pragma pop_macro("protocol_of")
#endif
#ifndef protocol
#pragma pop_macro("protocol")
#endif
#ifndef proportional_design
#pragma pop_macro("proportional_design")
#endif
#ifndef proportional
#pragma pop_macro("proportional")
#endif
#ifndef progress
#pragma pop_macro("progress")
#endif
#ifndef program
#pragma pop_macro("program")
#endif
#ifndef progmem_reader
#pragma pop_macro("progmem_reader")
#endif
#ifndef progmem
#pragma pop_macro("progmem")
#endif
#ifndef product_t
#pragma pop_macro("product_t")
#endif
#ifndef product_impl
#pragma pop_macro("product_impl")
#endif
#ifndef product_helper
#pragma pop_macro("product_helper")
#endif
#ifndef product
#pragma pop_macro("product")
#endif
#ifndef problem
#pragma pop_macro("problem")
#endif
#ifndef probe
#pragma pop_macro("probe")
#endif
#ifndef printstr
#pragma pop_macro("printstr")
#endif
#ifndef println_needs_a_console
#pragma pop_macro("println_needs_a_console")
#endif
#ifndef println
#pragma pop_macro("println")
#endif
#ifndef printer
#pragma pop_macro("printer")
#endif
#ifndef printable_text
#pragma pop_macro("printable_text")
#endif
#ifndef printable
#pragma pop_macro("printable")
#endif
#ifndef print_use
#pragma pop_macro("print_use")
#endif
#ifndef print_routine
#pragma pop_macro("print_routine")
#endif
#ifndef print_object
#pragma pop_macro("print_object")
#endif
#ifndef print_call
#pragma pop_macro("print_call")
#endif
#ifndef print_at
#pragma pop_macro("print_at")
#endif
#ifndef printTo
#pragma pop_macro("printTo")
#endif
#ifndef print
#pragma pop_macro("print")
#endif
#ifndef primask
#pragma pop_macro("primask")
#endif
#ifndef previous
#pragma pop_macro("previous")
#endif
#ifndef prev_cond
#pragma pop_macro("prev_cond")
#endif
#ifndef preset_of_other_chip
#pragma pop_macro("preset_of_other_chip")
#endif
#ifndef preset
#pragma pop_macro("preset")
#endif
#ifndef prescaler_bits
#pragma pop_macro("prescaler_bits")
#endif
#ifndef prescaler
#pragma pop_macro("prescaler")
#endif
#ifndef prepend_t
#pragma pop_macro("prepend_t")
#endif
#ifndef prepend_real
#pragma pop_macro("prepend_real")
#endif
#ifndef prepend_impl
#pragma pop_macro("prepend_impl")
#endif
#ifndef prepend_helper
#pragma pop_macro("prepend_helper")
#endif
#ifndef prepend_decimal
#pragma pop_macro("prepend_decimal")
#endif
#ifndef prepend_bits
#pragma pop_macro("prepend_bits")
#endif
#ifndef prepend
#pragma pop_macro("prepend")
#endif
#ifndef prepared_
#pragma pop_macro("prepared_")
#endif
#ifndef prepare_write
#pragma pop_macro("prepare_write")
#endif
#ifndef prepare_impl
#pragma pop_macro("prepare_impl")
#endif
#ifndef prepare
#pragma pop_macro("prepare")
#endif
#ifndef prefixed
#pragma pop_macro("prefixed")
#endif
#ifndef prefix
#pragma pop_macro("prefix")
#endif
#ifndef predicate
#pragma pop_macro("predicate")
#endif
#ifndef pred
#pragma pop_macro("pred")
#endif
#ifndef precision
#pragma pop_macro("precision")
#endif
#ifndef pre_demux_t
#pragma pop_macro("pre_demux_t")
#endif
#ifndef powered_at_
#pragma pop_macro("powered_at_")
#endif
#ifndef power_up
#pragma pop_macro("power_up")
#endif
#ifndef power_table
#pragma pop_macro("power_table")
#endif
#ifndef power_on_too_long
#pragma pop_macro("power_on_too_long")
#endif
#ifndef power_on_rests
#pragma pop_macro("power_on_rests")
#endif
#ifndef power_on_reset
#pragma pop_macro("power_on_reset")
#endif
#ifndef power_on_outputs
#pragma pop_macro("power_on_outputs")
#endif
#ifndef power_on_
#pragma pop_macro("power_on_")
#endif
#ifndef power_on
#pragma pop_macro("power_on")
#endif
#ifndef power_code
#pragma pop_macro("power_code")
#endif
#ifndef post
#pragma pop_macro("post")
#endif
#ifndef position_off_panel
#pragma pop_macro("position_off_panel")
#endif
#ifndef position_of
#pragma pop_macro("position_of")
#endif
#ifndef position_
#pragma pop_macro("position_")
#endif
#ifndef position
#pragma pop_macro("position")
#endif
#ifndef ports
#pragma pop_macro("ports")
#endif
#ifndef port_without_pull_ups
#pragma pop_macro("port_without_pull_ups")
#endif
#ifndef port_slice
#pragma pop_macro("port_slice")
#endif
#ifndef port_of
#pragma pop_macro("port_of")
#endif
#ifndef port_mask
#pragma pop_macro("port_mask")
#endif
#ifndef port_gate
#pragma pop_macro("port_gate")
#endif
#ifndef port_cannot_be_shared
#pragma pop_macro("port_cannot_be_shared")
#endif
#ifndef port_bit
#pragma pop_macro("port_bit")
#endif
#ifndef port_at
#pragma pop_macro("port_at")
#endif
#ifndef port_a
#pragma pop_macro("port_a")
#endif
#ifndef port
#pragma pop_macro("port")
#endif
#ifndef polls_
#pragma pop_macro("polls_")
#endif
#ifndef polls
#pragma pop_macro("polls")
#endif
#ifndef polled_6800
#pragma pop_macro("polled_6800")
#endif
#ifndef poll_time
#pragma pop_macro("poll_time")
#endif
#ifndef poll_ticks
#pragma pop_macro("poll_ticks")
#endif
#ifndef poll_gap
#pragma pop_macro("poll_gap")
#endif
#ifndef polarity
#pragma pop_macro("polarity")
#endif
#ifndef pointer_
#pragma pop_macro("pointer_")
#endif
#ifndef point_on
#pragma pop_macro("point_on")
#endif
#ifndef point_at
#pragma pop_macro("point_at")
#endif
#ifndef point
#pragma pop_macro("point")
#endif
#ifndef pmf
#pragma pop_macro("pmf")
#endif
#ifndef pmd
#pragma pop_macro("pmd")
#endif
#ifndef plus_t
#pragma pop_macro("plus_t")
#endif
#ifndef plus_right
#pragma pop_macro("plus_right")
#endif
#ifndef plus_left
#pragma pop_macro("plus_left")
#endif
#ifndef plus_impl
#pragma pop_macro("plus_impl")
#endif
#ifndef plus
#pragma pop_macro("plus")
#endif
#ifndef player
#pragma pop_macro("player")
#endif
#ifndef play_with
#pragma pop_macro("play_with")
#endif
#ifndef play_table
#pragma pop_macro("play_table")
#endif
#ifndef play_at
#pragma pop_macro("play_at")
#endif
#ifndef play
#pragma pop_macro("play")
#endif
#ifndef planes
#pragma pop_macro("planes")
#endif
#ifndef plane_shape
#pragma pop_macro("plane_shape")
#endif
#ifndef plane
#pragma pop_macro("plane")
#endif
#ifndef plan_does_not_fit
#pragma pop_macro("plan_does_not_fit")
#endif
#ifndef plan
#pragma pop_macro("plan")
#endif
#ifndef plainer
#pragma pop_macro("plainer")
#endif
#ifndef plain_text
#pragma pop_macro("plain_text")
#endif
#ifndef plain_step
#pragma pop_macro("plain_step")
#endif
#ifndef plain_source
#pragma pop_macro("plain_source")
#endif
#ifndef plain_pad
#pragma pop_macro("plain_pad")
#endif
#ifndef plain_number_field
#pragma pop_macro("plain_number_field")
#endif
#ifndef plain_number
#pragma pop_macro("plain_number")
#endif
#ifndef plain_entry
#pragma pop_macro("plain_entry")
#endif
#ifndef plain_cpu
#pragma pop_macro("plain_cpu")
#endif
#ifndef plain_code
#pragma pop_macro("plain_code")
#endif
#ifndef plain
#pragma pop_macro("plain")
#endif
#ifndef places_tall_row
#pragma pop_macro("places_tall_row")
#endif
#ifndef places_on
#pragma pop_macro("places_on")
#endif
#ifndef places
#pragma pop_macro("places")
#endif
#ifndef placeholder_port
#pragma pop_macro("placeholder_port")
#endif
#ifndef placeholder_pin
#pragma pop_macro("placeholder_pin")
#endif
#ifndef placeholder_detail
#pragma pop_macro("placeholder_detail")
#endif
#ifndef placeholder_config
#pragma pop_macro("placeholder_config")
#endif
#ifndef placeholder
#pragma pop_macro("placeholder")
#endif
#ifndef placed_x
#pragma pop_macro("placed_x")
#endif
#ifndef placed_dots
#pragma pop_macro("placed_dots")
#endif
#ifndef placed_cells
#pragma pop_macro("placed_cells")
#endif
#ifndef placed
#pragma pop_macro("placed")
#endif
#ifndef place_printer
#pragma pop_macro("place_printer")
#endif
#ifndef place_on
#pragma pop_macro("place_on")
#endif
#ifndef place_of
#pragma pop_macro("place_of")
#endif
#ifndef place_low
#pragma pop_macro("place_low")
#endif
#ifndef place_glyphs
#pragma pop_macro("place_glyphs")
#endif
#ifndef place_cursor
#pragma pop_macro("place_cursor")
#endif
#ifndef place_bits
#pragma pop_macro("place_bits")
#endif
#ifndef place_areas
#pragma pop_macro("place_areas")
#endif
#ifndef place
#pragma pop_macro("place")
#endif
#ifndef pixels_not_drivable
#pragma pop_macro("pixels_not_drivable")
#endif
#ifndef pixels
#pragma pop_macro("pixels")
#endif
#ifndef pixel_size
#pragma pop_macro("pixel_size")
#endif
#ifndef pixel
#pragma pop_macro("pixel")
#endif
#ifndef pix
#pragma pop_macro("pix")
#endif
#ifndef pitch_after
#pragma pop_macro("pitch_after")
#endif
#ifndef pitch
#pragma pop_macro("pitch")
#endif
#ifndef pins_of
#pragma pop_macro("pins_of")
#endif
#ifndef pins_hardware_check
#pragma pop_macro("pins_hardware_check")
#endif
#ifndef pins_check
#pragma pop_macro("pins_check")
#endif
#ifndef pins_8080
#pragma pop_macro("pins_8080")
#endif
#ifndef pins_6800
#pragma pop_macro("pins_6800")
#endif
#ifndef pins
#pragma pop_macro("pins")
#endif
#ifndef pin_used_twice
#pragma pop_macro("pin_used_twice")
#endif
#ifndef pin_taken
#pragma pop_macro("pin_taken")
#endif
#ifndef pin_registers
#pragma pop_macro("pin_registers")
#endif
#ifndef pin_map
#pragma pop_macro("pin_map")
#endif
#ifndef pin_loan
#pragma pop_macro("pin_loan")
#endif
#ifndef pin_group_of
#pragma pop_macro("pin_group_of")
#endif
#ifndef pin_group
#pragma pop_macro("pin_group")
#endif
#ifndef pin_count
#pragma pop_macro("pin_count")
#endif
#ifndef pin_cnf
#pragma pop_macro("pin_cnf")
#endif
#ifndef pin_check_of
#pragma pop_macro("pin_check_of")
#endif
#ifndef pin_board
#pragma pop_macro("pin_board")
#endif
#ifndef pin
#pragma pop_macro("pin")
#endif
#ifndef pieces
#pragma pop_macro("pieces")
#endif
#ifndef piece_of_big_digits
#pragma pop_macro("piece_of_big_digits")
#endif
#ifndef piece_of_bar_graph
#pragma pop_macro("piece_of_bar_graph")
#endif
#ifndef piece
#pragma pop_macro("piece")
#endif
#ifndef picture_
#pragma pop_macro("picture_")
#endif
#ifndef picture
#pragma pop_macro("picture")
#endif
#ifndef pick
#pragma pop_macro("pick")
#endif
#ifndef physical_port
#pragma pop_macro("physical_port")
#endif
#ifndef phase_
#pragma pop_macro("phase_")
#endif
#ifndef phase
#pragma pop_macro("phase")
#endif
#ifndef permutations
#pragma pop_macro("permutations")
#endif
#ifndef period_cycles
#pragma pop_macro("period_cycles")
#endif
#ifndef period
#pragma pop_macro("period")
#endif
#ifndef perform_on
#pragma pop_macro("perform_on")
#endif
#ifndef perform_all
#pragma pop_macro("perform_all")
#endif
#ifndef perform
#pragma pop_macro("perform")
#endif
#ifndef perfect
#pragma pop_macro("perfect")
#endif
#ifndef percent
#pragma pop_macro("percent")
#endif
#ifndef per_slot
#pragma pop_macro("per_slot")
#endif
#ifndef per_poll
#pragma pop_macro("per_poll")
#endif
#ifndef pen_of
#pragma pop_macro("pen_of")
#endif
#ifndef pen
#pragma pop_macro("pen")
#endif
#ifndef peek_screen
#pragma pop_macro("peek_screen")
#endif
#ifndef peek
#pragma pop_macro("peek")
#endif
#ifndef pcf8574
#pragma pop_macro("pcf8574")
#endif
#ifndef pca_sleep
#pragma pop_macro("pca_sleep")
#endif
#ifndef pca_pwm
#pragma pop_macro("pca_pwm")
#endif
#ifndef pca_period
#pragma pop_macro("pca_period")
#endif
#ifndef pca_outputs
#pragma pop_macro("pca_outputs")
#endif
#ifndef pca_mode_2
#pragma pop_macro("pca_mode_2")
#endif
#ifndef pca_mode_1
#pragma pop_macro("pca_mode_1")
#endif
#ifndef pca_level
#pragma pop_macro("pca_level")
#endif
#ifndef pca_group
#pragma pop_macro("pca_group")
#endif
#ifndef pca9633
#pragma pop_macro("pca9633")
#endif
#ifndef pausing
#pragma pop_macro("pausing")
#endif
#ifndef pause_i2c_outputs
#pragma pop_macro("pause_i2c_outputs")
#endif
#ifndef pause
#pragma pop_macro("pause")
#endif
#ifndef pattern_tag
#pragma pop_macro("pattern_tag")
#endif
#ifndef pattern
#pragma pop_macro("pattern")
#endif
#ifndef patch
#pragma pop_macro("patch")
#endif
#ifndef passed_
#pragma pop_macro("passed_")
#endif
#ifndef passed
#pragma pop_macro("passed")
#endif
#ifndef passage
#pragma pop_macro("passage")
#endif
#ifndef pass
#pragma pop_macro("pass")
#endif
#ifndef parts
#pragma pop_macro("parts")
#endif
#ifndef partial_t
#pragma pop_macro("partial_t")
#endif
#ifndef partial_at
#pragma pop_macro("partial_at")
#endif
#ifndef partial
#pragma pop_macro("partial")
#endif
#ifndef part
#pragma pop_macro("part")
#endif
#ifndef parser
#pragma pop_macro("parser")
#endif
#ifndef parsed_format
#pragma pop_macro("parsed_format")
#endif
#ifndef parsed
#pragma pop_macro("parsed")
#endif
#ifndef parse_format
#pragma pop_macro("parse_format")
#endif
#ifndef parse_field
#pragma pop_macro("parse_field")
#endif
#ifndef parse
#pragma pop_macro("parse")
#endif
#ifndef parameters
#pragma pop_macro("parameters")
#endif
#ifndef parameter_repeated
#pragma pop_macro("parameter_repeated")
#endif
#ifndef parallel
#pragma pop_macro("parallel")
#endif
#ifndef panel_state
#pragma pop_macro("panel_state")
#endif
#ifndef panel_missing
#pragma pop_macro("panel_missing")
#endif
#ifndef panel_letters
#pragma pop_macro("panel_letters")
#endif
#ifndef panel_font
#pragma pop_macro("panel_font")
#endif
#ifndef panel_design
#pragma pop_macro("panel_design")
#endif
#ifndef panel_codes
#pragma pop_macro("panel_codes")
#endif
#ifndef panel_characters
#pragma pop_macro("panel_characters")
#endif
#ifndef panel_
#pragma pop_macro("panel_")
#endif
#ifndef panel
#pragma pop_macro("panel")
#endif
#ifndef pairs
#pragma pop_macro("pairs")
#endif
#ifndef pair_tag
#pragma pop_macro("pair_tag")
#endif
#ifndef pair
#pragma pop_macro("pair")
#endif
#ifndef paint_triangle
#pragma pop_macro("paint_triangle")
#endif
#ifndef paint_thick_line
#pragma pop_macro("paint_thick_line")
#endif
#ifndef paint_text_line
#pragma pop_macro("paint_text_line")
#endif
#ifndef paint_stamp
#pragma pop_macro("paint_stamp")
#endif
#ifndef paint_screen
#pragma pop_macro("paint_screen")
#endif
#ifndef paint_run
#pragma pop_macro("paint_run")
#endif
#ifndef paint_row
#pragma pop_macro("paint_row")
#endif
#ifndef paint_ring
#pragma pop_macro("paint_ring")
#endif
#ifndef paint_line
#pragma pop_macro("paint_line")
#endif
#ifndef paint_letters
#pragma pop_macro("paint_letters")
#endif
#ifndef paint_image
#pragma pop_macro("paint_image")
#endif
#ifndef paint_frame
#pragma pop_macro("paint_frame")
#endif
#ifndef paint_ellipse
#pragma pop_macro("paint_ellipse")
#endif
#ifndef paint_corners
#pragma pop_macro("paint_corners")
#endif
#ifndef paint_bytes
#pragma pop_macro("paint_bytes")
#endif
#ifndef paint_box
#pragma pop_macro("paint_box")
#endif
#ifndef paint_bits
#pragma pop_macro("paint_bits")
#endif
#ifndef paint_bitmap
#pragma pop_macro("paint_bitmap")
#endif
#ifndef paint_band
#pragma pop_macro("paint_band")
#endif
#ifndef paint_arc
#pragma pop_macro("paint_arc")
#endif
#ifndef paint
#pragma pop_macro("paint")
#endif
#ifndef pages
#pragma pop_macro("pages")
#endif
#ifndef page_lines
#pragma pop_macro("page_lines")
#endif
#ifndef page_bytes
#pragma pop_macro("page_bytes")
#endif
#ifndef page
#pragma pop_macro("page")
#endif
#ifndef pads
#pragma pop_macro("pads")
#endif
#ifndef padding
#pragma pop_macro("padding")
#endif
#ifndef padded_text_field
#pragma pop_macro("padded_text_field")
#endif
#ifndef padded_text
#pragma pop_macro("padded_text")
#endif
#ifndef pad_settings
#pragma pop_macro("pad_settings")
#endif
#ifndef pad
#pragma pop_macro("pad")
#endif
#ifndef packing_of
#pragma pop_macro("packing_of")
#endif
#ifndef packing
#pragma pop_macro("packing")
#endif
#ifndef packed_letter
#pragma pop_macro("packed_letter")
#endif
#ifndef packed_image
#pragma pop_macro("packed_image")
#endif
#ifndef packed_for_cells
#pragma pop_macro("packed_for_cells")
#endif
#ifndef packed
#pragma pop_macro("packed")
#endif
#ifndef pack_count
#pragma pop_macro("pack_count")
#endif
#ifndef pack
#pragma pop_macro("pack")
#endif
#ifndef pacing_missing
#pragma pop_macro("pacing_missing")
#endif
#ifndef pacing
#pragma pop_macro("pacing")
#endif
#ifndef pacer_
#pragma pop_macro("pacer_")
#endif
#ifndef pacer
#pragma pop_macro("pacer")
#endif
#ifndef paced_by
#pragma pop_macro("paced_by")
#endif
#ifndef paced_board
#pragma pop_macro("paced_board")
#endif
#ifndef pace
#pragma pop_macro("pace")
#endif
#ifndef p7
#pragma pop_macro("p7")
#endif
#ifndef p6
#pragma pop_macro("p6")
#endif
#ifndef p5
#pragma pop_macro("p5")
#endif
#ifndef p4
#pragma pop_macro("p4")
#endif
#ifndef p3
#pragma pop_macro("p3")
#endif
#ifndef p2
#pragma pop_macro("p2")
#endif
#ifndef p1_9
#pragma pop_macro("p1_9")
#endif
#ifndef p1_8
#pragma pop_macro("p1_8")
#endif
#ifndef p1_7
#pragma pop_macro("p1_7")
#endif
#ifndef p1_6
#pragma pop_macro("p1_6")
#endif
#ifndef p1_5
#pragma pop_macro("p1_5")
#endif
#ifndef p1_4
#pragma pop_macro("p1_4")
#endif
#ifndef p1_3
#pragma pop_macro("p1_3")
#endif
#ifndef p1_2
#pragma pop_macro("p1_2")
#endif
#ifndef p1_15
#pragma pop_macro("p1_15")
#endif
#ifndef p1_14
#pragma pop_macro("p1_14")
#endif
#ifndef p1_13
#pragma pop_macro("p1_13")
#endif
#ifndef p1_12
#pragma pop_macro("p1_12")
#endif
#ifndef p1_11
#pragma pop_macro("p1_11")
#endif
#ifndef p1_10
#pragma pop_macro("p1_10")
#endif
#ifndef p1_1
#pragma pop_macro("p1_1")
#endif
#ifndef p1_0
#pragma pop_macro("p1_0")
#endif
#ifndef p1
#pragma pop_macro("p1")
#endif
#ifndef p0_9
#pragma pop_macro("p0_9")
#endif
#ifndef p0_8
#pragma pop_macro("p0_8")
#endif
#ifndef p0_7
#pragma pop_macro("p0_7")
#endif
#ifndef p0_6
#pragma pop_macro("p0_6")
#endif
#ifndef p0_5
#pragma pop_macro("p0_5")
#endif
#ifndef p0_4
#pragma pop_macro("p0_4")
#endif
#ifndef p0_31
#pragma pop_macro("p0_31")
#endif
#ifndef p0_30
#pragma pop_macro("p0_30")
#endif
#ifndef p0_3
#pragma pop_macro("p0_3")
#endif
#ifndef p0_29
#pragma pop_macro("p0_29")
#endif
#ifndef p0_28
#pragma pop_macro("p0_28")
#endif
#ifndef p0_27
#pragma pop_macro("p0_27")
#endif
#ifndef p0_26
#pragma pop_macro("p0_26")
#endif
#ifndef p0_25
#pragma pop_macro("p0_25")
#endif
#ifndef p0_24
#pragma pop_macro("p0_24")
#endif
#ifndef p0_23
#pragma pop_macro("p0_23")
#endif
#ifndef p0_22
#pragma pop_macro("p0_22")
#endif
#ifndef p0_21
#pragma pop_macro("p0_21")
#endif
#ifndef p0_20
#pragma pop_macro("p0_20")
#endif
#ifndef p0_2
#pragma pop_macro("p0_2")
#endif
#ifndef p0_19
#pragma pop_macro("p0_19")
#endif
#ifndef p0_18
#pragma pop_macro("p0_18")
#endif
#ifndef p0_17
#pragma pop_macro("p0_17")
#endif
#ifndef p0_16
#pragma pop_macro("p0_16")
#endif
#ifndef p0_15
#pragma pop_macro("p0_15")
#endif
#ifndef p0_14
#pragma pop_macro("p0_14")
#endif
#ifndef p0_13
#pragma pop_macro("p0_13")
#endif
#ifndef p0_12
#pragma pop_macro("p0_12")
#endif
#ifndef p0_11
#pragma pop_macro("p0_11")
#endif
#ifndef p0_10
#pragma pop_macro("p0_10")
#endif
#ifndef p0_1
#pragma pop_macro("p0_1")
#endif
#ifndef p0_0
#pragma pop_macro("p0_0")
#endif
#ifndef p0
#pragma pop_macro("p0")
#endif
#ifndef p
#pragma pop_macro("p")
#endif
#ifndef owns_screen_
#pragma pop_macro("owns_screen_")
#endif
#ifndef owner
#pragma pop_macro("owner")
#endif
#ifndef own_wire_core
#pragma pop_macro("own_wire_core")
#endif
#ifndef own_table
#pragma pop_macro("own_table")
#endif
#ifndef own_steps
#pragma pop_macro("own_steps")
#endif
#ifndef own_pin_
#pragma pop_macro("own_pin_")
#endif
#ifndef own_link
#pragma pop_macro("own_link")
#endif
#ifndef own_levels
#pragma pop_macro("own_levels")
#endif
#ifndef own_letters_
#pragma pop_macro("own_letters_")
#endif
#ifndef own_letters
#pragma pop_macro("own_letters")
#endif
#ifndef own_instructions
#pragma pop_macro("own_instructions")
#endif
#ifndef own_check
#pragma pop_macro("own_check")
#endif
#ifndef own
#pragma pop_macro("own")
#endif
#ifndef owes_minus
#pragma pop_macro("owes_minus")
#endif
#ifndef owed_
#pragma pop_macro("owed_")
#endif
#ifndef owed
#pragma pop_macro("owed")
#endif
#ifndef owe
#pragma pop_macro("owe")
#endif
#ifndef overload
#pragma pop_macro("overload")
#endif
#ifndef overlap
#pragma pop_macro("overlap")
#endif
#ifndef overhang
#pragma pop_macro("overhang")
#endif
#ifndef overflow_mark
#pragma pop_macro("overflow_mark")
#endif
#ifndef overflow_code
#pragma pop_macro("overflow_code")
#endif
#ifndef overflow
#pragma pop_macro("overflow")
#endif
#ifndef outside
#pragma pop_macro("outside")
#endif
#ifndef outset
#pragma pop_macro("outset")
#endif
#ifndef outputs_
#pragma pop_macro("outputs_")
#endif
#ifndef outputs
#pragma pop_macro("outputs")
#endif
#ifndef output_numbered
#pragma pop_macro("output_numbered")
#endif
#ifndef output_number
#pragma pop_macro("output_number")
#endif
#ifndef output_mode
#pragma pop_macro("output_mode")
#endif
#ifndef output_hold
#pragma pop_macro("output_hold")
#endif
#ifndef output_at
#pragma pop_macro("output_at")
#endif
#ifndef output
#pragma pop_macro("output")
#endif
#ifndef outer
#pragma pop_macro("outer")
#endif
#ifndef outcome_of
#pragma pop_macro("outcome_of")
#endif
#ifndef outcome
#pragma pop_macro("outcome")
#endif
#ifndef outclr
#pragma pop_macro("outclr")
#endif
#ifndef out_of_range
#pragma pop_macro("out_of_range")
#endif
#ifndef out_of_glyph_slots
#pragma pop_macro("out_of_glyph_slots")
#endif
#ifndef out
#pragma pop_macro("out")
#endif
#ifndef otyper
#pragma pop_macro("otyper")
#endif
#ifndef other
#pragma pop_macro("other")
#endif
#ifndef ospeedr
#pragma pop_macro("ospeedr")
#endif
#ifndef oscillator_start
#pragma pop_macro("oscillator_start")
#endif
#ifndef original
#pragma pop_macro("original")
#endif
#ifndef origin
#pragma pop_macro("origin")
#endif
#ifndef ordered_reader
#pragma pop_macro("ordered_reader")
#endif
#ifndef orderable_operators
#pragma pop_macro("orderable_operators")
#endif
#ifndef order
#pragma pop_macro("order")
#endif
#ifndef or_t
#pragma pop_macro("or_t")
#endif
#ifndef or_impl
#pragma pop_macro("or_impl")
#endif
#ifndef or_graphics
#pragma pop_macro("or_graphics")
#endif
#ifndef or_else_minus
#pragma pop_macro("or_else_minus")
#endif
#ifndef or_
#pragma pop_macro("or_")
#endif
#ifndef options_of
#pragma pop_macro("options_of")
#endif
#ifndef options_in
#pragma pop_macro("options_in")
#endif
#ifndef options
#pragma pop_macro("options")
#endif
#ifndef optional_tag
#pragma pop_macro("optional_tag")
#endif
#ifndef optional_find_if
#pragma pop_macro("optional_find_if")
#endif
#ifndef optional_T
#pragma pop_macro("optional_T")
#endif
#ifndef optional
#pragma pop_macro("optional")
#endif
#ifndef optimiser_type
#pragma pop_macro("optimiser_type")
#endif
#ifndef optimiser
#pragma pop_macro("optimiser")
#endif
#ifndef optimised_capacity
#pragma pop_macro("optimised_capacity")
#endif
#ifndef optimise_window
#pragma pop_macro("optimise_window")
#endif
#ifndef opt
#pragma pop_macro("opt")
#endif
#ifndef operators
#pragma pop_macro("operators")
#endif
#ifndef operations
#pragma pop_macro("operations")
#endif
#ifndef operation_log
#pragma pop_macro("operation_log")
#endif
#ifndef operation
#pragma pop_macro("operation")
#endif
#ifndef operands_of
#pragma pop_macro("operands_of")
#endif
#ifndef operands_
#pragma pop_macro("operands_")
#endif
#ifndef operand
#pragma pop_macro("operand")
#endif
#ifndef opening
#pragma pop_macro("opening")
#endif
#ifndef open_with
#pragma pop_macro("open_with")
#endif
#ifndef open_drain_port
#pragma pop_macro("open_drain_port")
#endif
#ifndef open_drain
#pragma pop_macro("open_drain")
#endif
#ifndef open_bus_and_get
#pragma pop_macro("open_bus_and_get")
#endif
#ifndef open_bus
#pragma pop_macro("open_bus")
#endif
#ifndef open
#pragma pop_macro("open")
#endif
#ifndef opcodes_in
#pragma pop_macro("opcodes_in")
#endif
#ifndef opcodes
#pragma pop_macro("opcodes")
#endif
#ifndef opcode
#pragma pop_macro("opcode")
#endif
#ifndef opaque
#pragma pop_macro("opaque")
#endif
#ifndef op_name_right
#pragma pop_macro("op_name_right")
#endif
#ifndef op_name_left
#pragma pop_macro("op_name_left")
#endif
#ifndef op_name
#pragma pop_macro("op_name")
#endif
#ifndef op
#pragma pop_macro("op")
#endif
#ifndef only_waiting
#pragma pop_macro("only_waiting")
#endif
#ifndef only_slice
#pragma pop_macro("only_slice")
#endif
#ifndef only_outline
#pragma pop_macro("only_outline")
#endif
#ifndef only_on_graphic_panels
#pragma pop_macro("only_on_graphic_panels")
#endif
#ifndef only_on_character_panels
#pragma pop_macro("only_on_character_panels")
#endif
#ifndef one_line
#pragma pop_macro("one_line")
#endif
#ifndef one
#pragma pop_macro("one")
#endif
#ifndef once
#pragma pop_macro("once")
#endif
#ifndef on_t
#pragma pop_macro("on_t")
#endif
#ifndef on_glass
#pragma pop_macro("on_glass")
#endif
#ifndef on_demand
#pragma pop_macro("on_demand")
#endif
#ifndef on
#pragma pop_macro("on")
#endif
#ifndef old_prescaler
#pragma pop_macro("old_prescaler")
#endif
#ifndef old_divider
#pragma pop_macro("old_divider")
#endif
#ifndef old_control
#pragma pop_macro("old_control")
#endif
#ifndef old_address_
#pragma pop_macro("old_address_")
#endif
#ifndef old
#pragma pop_macro("old")
#endif
#ifndef olat
#pragma pop_macro("olat")
#endif
#ifndef ok
#pragma pop_macro("ok")
#endif
#ifndef offsets
#pragma pop_macro("offsets")
#endif
#ifndef offset_of
#pragma pop_macro("offset_of")
#endif
#ifndef offset
#pragma pop_macro("offset")
#endif
#ifndef offered
#pragma pop_macro("offered")
#endif
#ifndef offer_listed
#pragma pop_macro("offer_listed")
#endif
#ifndef offer
#pragma pop_macro("offer")
#endif
#ifndef off_panel
#pragma pop_macro("off_panel")
#endif
#ifndef off
#pragma pop_macro("off")
#endif
#ifndef of_numbers
#pragma pop_macro("of_numbers")
#endif
#ifndef of_all
#pragma pop_macro("of_all")
#endif
#ifndef of
#pragma pop_macro("of")
#endif
#ifndef odr
#pragma pop_macro("odr")
#endif
#ifndef odd_number
#pragma pop_macro("odd_number")
#endif
#ifndef occurrences
#pragma pop_macro("occurrences")
#endif
#ifndef objection_to_literal
#pragma pop_macro("objection_to_literal")
#endif
#ifndef objection_to
#pragma pop_macro("objection_to")
#endif
#ifndef objection_on
#pragma pop_macro("objection_on")
#endif
#ifndef objection_at
#pragma pop_macro("objection_at")
#endif
#ifndef objection
#pragma pop_macro("objection")
#endif
#ifndef object_at
#pragma pop_macro("object_at")
#endif
#ifndef object_
#pragma pop_macro("object_")
#endif
#ifndef object
#pragma pop_macro("object")
#endif
#ifndef o
#pragma pop_macro("o")
#endif
#ifndef numerals_for
#pragma pop_macro("numerals_for")
#endif
#ifndef numeral_list
#pragma pop_macro("numeral_list")
#endif
#ifndef numbers
#pragma pop_macro("numbers")
#endif
#ifndef number_with_argument
#pragma pop_macro("number_with_argument")
#endif
#ifndef number_of
#pragma pop_macro("number_of")
#endif
#ifndef number_in
#pragma pop_macro("number_in")
#endif
#ifndef number_field
#pragma pop_macro("number_field")
#endif
#ifndef number_at
#pragma pop_macro("number_at")
#endif
#ifndef number_
#pragma pop_macro("number_")
#endif
#ifndef number
#pragma pop_macro("number")
#endif
#ifndef nullptr_t
#pragma pop_macro("nullptr_t")
#endif
#ifndef nth
#pragma pop_macro("nth")
#endif
#ifndef nrf52
#pragma pop_macro("nrf52")
#endif
#ifndef nowhere_to_scroll
#pragma pop_macro("nowhere_to_scroll")
#endif
#ifndef nowhere
#pragma pop_macro("nowhere")
#endif
#ifndef now_
#pragma pop_macro("now_")
#endif
#ifndef now
#pragma pop_macro("now")
#endif
#ifndef nothing_to_read
#pragma pop_macro("nothing_to_read")
#endif
#ifndef nothing
#pragma pop_macro("nothing")
#endif
#ifndef note_setting
#pragma pop_macro("note_setting")
#endif
#ifndef note_fault
#pragma pop_macro("note_fault")
#endif
#ifndef note_clear
#pragma pop_macro("note_clear")
#endif
#ifndef note
#pragma pop_macro("note")
#endif
#ifndef not_with_glyphs_on_demand
#pragma pop_macro("not_with_glyphs_on_demand")
#endif
#ifndef not_when_buffered
#pragma pop_macro("not_when_buffered")
#endif
#ifndef not_utf8
#pragma pop_macro("not_utf8")
#endif
#ifndef not_the_backlights_address
#pragma pop_macro("not_the_backlights_address")
#endif
#ifndef not_text
#pragma pop_macro("not_text")
#endif
#ifndef not_t
#pragma pop_macro("not_t")
#endif
#ifndef not_on_a_console
#pragma pop_macro("not_on_a_console")
#endif
#ifndef not_mirrored
#pragma pop_macro("not_mirrored")
#endif
#ifndef not_in_a_region
#pragma pop_macro("not_in_a_region")
#endif
#ifndef not_impl
#pragma pop_macro("not_impl")
#endif
#ifndef not_here
#pragma pop_macro("not_here")
#endif
#ifndef not_four_lines_for_ks0073
#pragma pop_macro("not_four_lines_for_ks0073")
#endif
#ifndef not_equal_t
#pragma pop_macro("not_equal_t")
#endif
#ifndef not_equal_right
#pragma pop_macro("not_equal_right")
#endif
#ifndef not_equal_left
#pragma pop_macro("not_equal_left")
#endif
#ifndef not_equal_impl
#pragma pop_macro("not_equal_impl")
#endif
#ifndef not_equal
#pragma pop_macro("not_equal")
#endif
#ifndef not_begun
#pragma pop_macro("not_begun")
#endif
#ifndef not_an_rp2040
#pragma pop_macro("not_an_rp2040")
#endif
#ifndef not_an_image
#pragma pop_macro("not_an_image")
#endif
#ifndef not_an_i2c_master
#pragma pop_macro("not_an_i2c_master")
#endif
#ifndef not_an_expander_pin
#pragma pop_macro("not_an_expander_pin")
#endif
#ifndef not_a_step
#pragma pop_macro("not_a_step")
#endif
#ifndef not_a_sitronix_glass
#pragma pop_macro("not_a_sitronix_glass")
#endif
#ifndef not_a_literal
#pragma pop_macro("not_a_literal")
#endif
#ifndef not_a_graphic_font
#pragma pop_macro("not_a_graphic_font")
#endif
#ifndef not_a_counter
#pragma pop_macro("not_a_counter")
#endif
#ifndef not_a_character_display
#pragma pop_macro("not_a_character_display")
#endif
#ifndef not_a_bitmap
#pragma pop_macro("not_a_bitmap")
#endif
#ifndef not_
#pragma pop_macro("not_")
#endif
#ifndef normal_angle
#pragma pop_macro("normal_angle")
#endif
#ifndef normal
#pragma pop_macro("normal")
#endif
#ifndef noreturn
#pragma pop_macro("noreturn")
#endif
#ifndef none
#pragma pop_macro("none")
#endif
#ifndef nominal
#pragma pop_macro("nominal")
#endif
#ifndef noipa
#pragma pop_macro("noipa")
#endif
#ifndef noinline
#pragma pop_macro("noinline")
#endif
#ifndef nobody
#pragma pop_macro("nobody")
#endif
#ifndef no_view
#pragma pop_macro("no_view")
#endif
#ifndef no_upload
#pragma pop_macro("no_upload")
#endif
#ifndef no_twi_unit
#pragma pop_macro("no_twi_unit")
#endif
#ifndef no_such_ws0010_font
#pragma pop_macro("no_such_ws0010_font")
#endif
#ifndef no_such_vport
#pragma pop_macro("no_such_vport")
#endif
#ifndef no_such_timer
#pragma pop_macro("no_such_timer")
#endif
#ifndef no_such_register
#pragma pop_macro("no_such_register")
#endif
#ifndef no_such_prescaler
#pragma pop_macro("no_such_prescaler")
#endif
#ifndef no_such_port
#pragma pop_macro("no_such_port")
#endif
#ifndef no_such_glyph_slot
#pragma pop_macro("no_such_glyph_slot")
#endif
#ifndef no_such_field
#pragma pop_macro("no_such_field")
#endif
#ifndef no_such_cgram
#pragma pop_macro("no_such_cgram")
#endif
#ifndef no_such_arduino_pin
#pragma pop_macro("no_such_arduino_pin")
#endif
#ifndef no_settings
#pragma pop_macro("no_settings")
#endif
#ifndef no_scroll
#pragma pop_macro("no_scroll")
#endif
#ifndef no_room_for_double_height
#pragma pop_macro("no_room_for_double_height")
#endif
#ifndef no_reset
#pragma pop_macro("no_reset")
#endif
#ifndef no_pull
#pragma pop_macro("no_pull")
#endif
#ifndef no_prefix
#pragma pop_macro("no_prefix")
#endif
#ifndef no_optimiser
#pragma pop_macro("no_optimiser")
#endif
#ifndef no_more_runs
#pragma pop_macro("no_more_runs")
#endif
#ifndef no_letter
#pragma pop_macro("no_letter")
#endif
#ifndef no_hole
#pragma pop_macro("no_hole")
#endif
#ifndef no_graphic_area
#pragma pop_macro("no_graphic_area")
#endif
#ifndef no_glyph
#pragma pop_macro("no_glyph")
#endif
#ifndef no_field
#pragma pop_macro("no_field")
#endif
#ifndef no_external_characters
#pragma pop_macro("no_external_characters")
#endif
#ifndef no_dots
#pragma pop_macro("no_dots")
#endif
#ifndef no_data_pins_to_share
#pragma pop_macro("no_data_pins_to_share")
#endif
#ifndef no_cycle_counter
#pragma pop_macro("no_cycle_counter")
#endif
#ifndef no_conversion
#pragma pop_macro("no_conversion")
#endif
#ifndef no_contrast
#pragma pop_macro("no_contrast")
#endif
#ifndef no_colour
#pragma pop_macro("no_colour")
#endif
#ifndef no_clipping
#pragma pop_macro("no_clipping")
#endif
#ifndef no_character
#pragma pop_macro("no_character")
#endif
#ifndef no_buffer
#pragma pop_macro("no_buffer")
#endif
#ifndef no_backlight
#pragma pop_macro("no_backlight")
#endif
#ifndef no_attribute_area
#pragma pop_macro("no_attribute_area")
#endif
#ifndef no_answer
#pragma pop_macro("no_answer")
#endif
#ifndef no_alarm
#pragma pop_macro("no_alarm")
#endif
#ifndef noDisplay
#pragma pop_macro("noDisplay")
#endif
#ifndef noCursor
#pragma pop_macro("noCursor")
#endif
#ifndef noBlink
#pragma pop_macro("noBlink")
#endif
#ifndef noBacklight
#pragma pop_macro("noBacklight")
#endif
#ifndef noAutoscroll
#pragma pop_macro("noAutoscroll")
#endif
#ifndef nibble
#pragma pop_macro("nibble")
#endif
#ifndef next_word
#pragma pop_macro("next_word")
#endif
#ifndef next_row
#pragma pop_macro("next_row")
#endif
#ifndef next_permutation
#pragma pop_macro("next_permutation")
#endif
#ifndef next_marked
#pragma pop_macro("next_marked")
#endif
#ifndef next_beyond_ascii
#pragma pop_macro("next_beyond_ascii")
#endif
#ifndef next
#pragma pop_macro("next")
#endif
#ifndef new_line_letter
#pragma pop_macro("new_line_letter")
#endif
#ifndef new_line
#pragma pop_macro("new_line")
#endif
#ifndef never
#pragma pop_macro("never")
#endif
#ifndef nested_type
#pragma pop_macro("nested_type")
#endif
#ifndef nested_to_t
#pragma pop_macro("nested_to_t")
#endif
#ifndef nested_to
#pragma pop_macro("nested_to")
#endif
#ifndef nested_than_t
#pragma pop_macro("nested_than_t")
#endif
#ifndef nested_than
#pragma pop_macro("nested_than")
#endif
#ifndef nested_by_t
#pragma pop_macro("nested_by_t")
#endif
#ifndef nested_by
#pragma pop_macro("nested_by")
#endif
#ifndef negation
#pragma pop_macro("negation")
#endif
#ifndef negate_t
#pragma pop_macro("negate_t")
#endif
#ifndef negate_impl
#pragma pop_macro("negate_impl")
#endif
#ifndef negate
#pragma pop_macro("negate")
#endif
#ifndef needs_wake_up_gaps_
#pragma pop_macro("needs_wake_up_gaps_")
#endif
#ifndef needs_two_lines
#pragma pop_macro("needs_two_lines")
#endif
#ifndef needs_screen
#pragma pop_macro("needs_screen")
#endif
#ifndef needs_rw
#pragma pop_macro("needs_rw")
#endif
#ifndef needs_room_and_glyphs
#pragma pop_macro("needs_room_and_glyphs")
#endif
#ifndef needs_room
#pragma pop_macro("needs_room")
#endif
#ifndef needs_of_width
#pragma pop_macro("needs_of_width")
#endif
#ifndef needs_of
#pragma pop_macro("needs_of")
#endif
#ifndef needs_no_runtime
#pragma pop_macro("needs_no_runtime")
#endif
#ifndef needs_graphics
#pragma pop_macro("needs_graphics")
#endif
#ifndef needs_copy
#pragma pop_macro("needs_copy")
#endif
#ifndef needs_canvas
#pragma pop_macro("needs_canvas")
#endif
#ifndef needs_avr_compiler
#pragma pop_macro("needs_avr_compiler")
#endif
#ifndef needs_attributes
#pragma pop_macro("needs_attributes")
#endif
#ifndef needs_arm_compiler
#pragma pop_macro("needs_arm_compiler")
#endif
#ifndef needs
#pragma pop_macro("needs")
#endif
#ifndef needed
#pragma pop_macro("needed")
#endif
#ifndef need
#pragma pop_macro("need")
#endif
#ifndef nearby
#pragma pop_macro("nearby")
#endif
#ifndef near_y
#pragma pop_macro("near_y")
#endif
#ifndef natural
#pragma pop_macro("natural")
#endif
#ifndef native_type
#pragma pop_macro("native_type")
#endif
#ifndef native_i2c
#pragma pop_macro("native_i2c")
#endif
#ifndef native_
#pragma pop_macro("native_")
#endif
#ifndef native
#pragma pop_macro("native")
#endif
#ifndef narrowed
#pragma pop_macro("narrowed")
#endif
#ifndef nanoseconds
#pragma pop_macro("nanoseconds")
#endif
#ifndef names
#pragma pop_macro("names")
#endif
#ifndef named_set
#pragma pop_macro("named_set")
#endif
#ifndef named
#pragma pop_macro("named")
#endif
#ifndef name9
#pragma pop_macro("name9")
#endif
#ifndef name8
#pragma pop_macro("name8")
#endif
#ifndef name7
#pragma pop_macro("name7")
#endif
#ifndef name6
#pragma pop_macro("name6")
#endif
#ifndef name5
#pragma pop_macro("name5")
#endif
#ifndef name4
#pragma pop_macro("name4")
#endif
#ifndef name3
#pragma pop_macro("name3")
#endif
#ifndef name2
#pragma pop_macro("name2")
#endif
#ifndef name15
#pragma pop_macro("name15")
#endif
#ifndef name14
#pragma pop_macro("name14")
#endif
#ifndef name13
#pragma pop_macro("name13")
#endif
#ifndef name12
#pragma pop_macro("name12")
#endif
#ifndef name11
#pragma pop_macro("name11")
#endif
#ifndef name10
#pragma pop_macro("name10")
#endif
#ifndef name1
#pragma pop_macro("name1")
#endif
#ifndef name0
#pragma pop_macro("name0")
#endif
#ifndef name
#pragma pop_macro("name")
#endif
#ifndef n
#pragma pop_macro("n")
#endif
#ifndef multiplier
#pragma pop_macro("multiplier")
#endif
#ifndef mult_t
#pragma pop_macro("mult_t")
#endif
#ifndef mult_impl
#pragma pop_macro("mult_impl")
#endif
#ifndef mult
#pragma pop_macro("mult")
#endif
#ifndef moving_text
#pragma pop_macro("moving_text")
#endif
#ifndef moves
#pragma pop_macro("moves")
#endif
#ifndef moved_
#pragma pop_macro("moved_")
#endif
#ifndef moved
#pragma pop_macro("moved")
#endif
#ifndef move_to_place
#pragma pop_macro("move_to_place")
#endif
#ifndef move_to
#pragma pop_macro("move_to")
#endif
#ifndef move_step
#pragma pop_macro("move_step")
#endif
#ifndef move_dots
#pragma pop_macro("move_dots")
#endif
#ifndef move_cursor
#pragma pop_macro("move_cursor")
#endif
#ifndef move_counter
#pragma pop_macro("move_counter")
#endif
#ifndef move_address
#pragma pop_macro("move_address")
#endif
#ifndef moveCursorRight
#pragma pop_macro("moveCursorRight")
#endif
#ifndef moveCursorLeft
#pragma pop_macro("moveCursorLeft")
#endif
#ifndef move
#pragma pop_macro("move")
#endif
#ifndef most_writes
#pragma pop_macro("most_writes")
#endif
#ifndef most_polls
#pragma pop_macro("most_polls")
#endif
#ifndef most_image_bytes
#pragma pop_macro("most_image_bytes")
#endif
#ifndef most_glyph_rows
#pragma pop_macro("most_glyph_rows")
#endif
#ifndef most_for_booster_mv
#pragma pop_macro("most_for_booster_mv")
#endif
#ifndef most_fields
#pragma pop_macro("most_fields")
#endif
#ifndef most_extra
#pragma pop_macro("most_extra")
#endif
#ifndef most_characters
#pragma pop_macro("most_characters")
#endif
#ifndef most_
#pragma pop_macro("most_")
#endif
#ifndef most
#pragma pop_macro("most")
#endif
#ifndef more
#pragma pop_macro("more")
#endif
#ifndef monitor
#pragma pop_macro("monitor")
#endif
#ifndef monad_operators
#pragma pop_macro("monad_operators")
#endif
#ifndef modulo_right
#pragma pop_macro("modulo_right")
#endif
#ifndef modulo_left
#pragma pop_macro("modulo_left")
#endif
#ifndef modulo
#pragma pop_macro("modulo")
#endif
#ifndef modes_
#pragma pop_macro("modes_")
#endif
#ifndef modes
#pragma pop_macro("modes")
#endif
#ifndef moder
#pragma pop_macro("moder")
#endif
#ifndef model_wiring
#pragma pop_macro("model_wiring")
#endif
#ifndef model_for
#pragma pop_macro("model_for")
#endif
#ifndef model
#pragma pop_macro("model")
#endif
#ifndef mode_tag
#pragma pop_macro("mode_tag")
#endif
#ifndef mode_step
#pragma pop_macro("mode_step")
#endif
#ifndef mode_objection
#pragma pop_macro("mode_objection")
#endif
#ifndef mode_command
#pragma pop_macro("mode_command")
#endif
#ifndef mode_and_power_bits
#pragma pop_macro("mode_and_power_bits")
#endif
#ifndef mode
#pragma pop_macro("mode")
#endif
#ifndef mod_t
#pragma pop_macro("mod_t")
#endif
#ifndef mod_impl
#pragma pop_macro("mod_impl")
#endif
#ifndef mod
#pragma pop_macro("mod")
#endif
#ifndef mlt
#pragma pop_macro("mlt")
#endif
#ifndef mjkdz
#pragma pop_macro("mjkdz")
#endif
#ifndef mixed
#pragma pop_macro("mixed")
#endif
#ifndef mistake_kind
#pragma pop_macro("mistake_kind")
#endif
#ifndef mistake
#pragma pop_macro("mistake")
#endif
#ifndef missing_operand
#pragma pop_macro("missing_operand")
#endif
#ifndef missing
#pragma pop_macro("missing")
#endif
#ifndef mirroring_driver
#pragma pop_macro("mirroring_driver")
#endif
#ifndef mirrored_halves
#pragma pop_macro("mirrored_halves")
#endif
#ifndef mirrored
#pragma pop_macro("mirrored")
#endif
#ifndef mirror_state
#pragma pop_macro("mirror_state")
#endif
#ifndef minus_t
#pragma pop_macro("minus_t")
#endif
#ifndef minus_right
#pragma pop_macro("minus_right")
#endif
#ifndef minus_left
#pragma pop_macro("minus_left")
#endif
#ifndef minus_impl
#pragma pop_macro("minus_impl")
#endif
#ifndef minus
#pragma pop_macro("minus")
#endif
#ifndef minimum_t
#pragma pop_macro("minimum_t")
#endif
#ifndef minimum_pred_impl
#pragma pop_macro("minimum_pred_impl")
#endif
#ifndef minimum_impl
#pragma pop_macro("minimum_impl")
#endif
#ifndef minimum
#pragma pop_macro("minimum")
#endif
#ifndef minds_stuck_bus
#pragma pop_macro("minds_stuck_bus")
#endif
#ifndef min_element
#pragma pop_macro("min_element")
#endif
#ifndef min
#pragma pop_macro("min")
#endif
#ifndef milliseconds
#pragma pop_macro("milliseconds")
#endif
#ifndef middle_bit
#pragma pop_macro("middle_bit")
#endif
#ifndef middle
#pragma pop_macro("middle")
#endif
#ifndef microseconds
#pragma pop_macro("microseconds")
#endif
#ifndef microsecond_counter
#pragma pop_macro("microsecond_counter")
#endif
#ifndef micros_clock
#pragma pop_macro("micros_clock")
#endif
#ifndef metrics_of
#pragma pop_macro("metrics_of")
#endif
#ifndef metafunction_t
#pragma pop_macro("metafunction_t")
#endif
#ifndef metafunction_class_t
#pragma pop_macro("metafunction_class_t")
#endif
#ifndef metafunction_class
#pragma pop_macro("metafunction_class")
#endif
#ifndef metafunction
#pragma pop_macro("metafunction")
#endif
#ifndef message
#pragma pop_macro("message")
#endif
#ifndef merged
#pragma pop_macro("merged")
#endif
#ifndef memory_size
#pragma pop_macro("memory_size")
#endif
#ifndef memory_plan
#pragma pop_macro("memory_plan")
#endif
#ifndef memory_out_of_bounds
#pragma pop_macro("memory_out_of_bounds")
#endif
#ifndef memory_line_too_short
#pragma pop_macro("memory_line_too_short")
#endif
#ifndef memory_line
#pragma pop_macro("memory_line")
#endif
#ifndef memory_
#pragma pop_macro("memory_")
#endif
#ifndef memory
#pragma pop_macro("memory")
#endif
#ifndef member
#pragma pop_macro("member")
#endif
#ifndef measuring
#pragma pop_macro("measuring")
#endif
#ifndef measures
#pragma pop_macro("measures")
#endif
#ifndef measured_text
#pragma pop_macro("measured_text")
#endif
#ifndef measured
#pragma pop_macro("measured")
#endif
#ifndef measure
#pragma pop_macro("measure")
#endif
#ifndef mcu_of_pins
#pragma pop_macro("mcu_of_pins")
#endif
#ifndef mcu_of_master
#pragma pop_macro("mcu_of_master")
#endif
#ifndef mcu
#pragma pop_macro("mcu")
#endif
#ifndef mcp23008
#pragma pop_macro("mcp23008")
#endif
#ifndef maybe_t
#pragma pop_macro("maybe_t")
#endif
#ifndef maybe_static_cast
#pragma pop_macro("maybe_static_cast")
#endif
#ifndef maybe
#pragma pop_macro("maybe")
#endif
#ifndef may_repair
#pragma pop_macro("may_repair")
#endif
#ifndef may_poll
#pragma pop_macro("may_poll")
#endif
#ifndef may_end
#pragma pop_macro("may_end")
#endif
#ifndef may_break
#pragma pop_macro("may_break")
#endif
#ifndef may_access
#pragma pop_macro("may_access")
#endif
#ifndef maximum_t
#pragma pop_macro("maximum_t")
#endif
#ifndef maximum_pred_impl
#pragma pop_macro("maximum_pred_impl")
#endif
#ifndef maximum_impl
#pragma pop_macro("maximum_impl")
#endif
#ifndef maximum
#pragma pop_macro("maximum")
#endif
#ifndef max
#pragma pop_macro("max")
#endif
#ifndef master_works_early
#pragma pop_macro("master_works_early")
#endif
#ifndef master_without_board
#pragma pop_macro("master_without_board")
#endif
#ifndef master_on_board
#pragma pop_macro("master_on_board")
#endif
#ifndef master_low_
#pragma pop_macro("master_low_")
#endif
#ifndef master_check
#pragma pop_macro("master_check")
#endif
#ifndef master_calls
#pragma pop_macro("master_calls")
#endif
#ifndef master
#pragma pop_macro("master")
#endif
#ifndef masks
#pragma pop_macro("masks")
#endif
#ifndef mask_of
#pragma pop_macro("mask_of")
#endif
#ifndef mask
#pragma pop_macro("mask")
#endif
#ifndef marquee_objection
#pragma pop_macro("marquee_objection")
#endif
#ifndef marquee_needs_text
#pragma pop_macro("marquee_needs_text")
#endif
#ifndef marquee_needs_a_literal
#pragma pop_macro("marquee_needs_a_literal")
#endif
#ifndef marquee_gap
#pragma pop_macro("marquee_gap")
#endif
#ifndef marquee
#pragma pop_macro("marquee")
#endif
#ifndef marks
#pragma pop_macro("marks")
#endif
#ifndef marked_width
#pragma pop_macro("marked_width")
#endif
#ifndef marked_last
#pragma pop_macro("marked_last")
#endif
#ifndef marked
#pragma pop_macro("marked")
#endif
#ifndef mark_settings
#pragma pop_macro("mark_settings")
#endif
#ifndef mark_bytes
#pragma pop_macro("mark_bytes")
#endif
#ifndef mark_
#pragma pop_macro("mark_")
#endif
#ifndef mark
#pragma pop_macro("mark")
#endif
#ifndef margined
#pragma pop_macro("margined")
#endif
#ifndef margin_of
#pragma pop_macro("margin_of")
#endif
#ifndef margin_in
#pragma pop_macro("margin_in")
#endif
#ifndef margin
#pragma pop_macro("margin")
#endif
#ifndef map_tag
#pragma pop_macro("map_tag")
#endif
#ifndef map_insert_if_contains
#pragma pop_macro("map_insert_if_contains")
#endif
#ifndef map_impl
#pragma pop_macro("map_impl")
#endif
#ifndef map_choice
#pragma pop_macro("map_choice")
#endif
#ifndef map
#pragma pop_macro("map")
#endif
#ifndef malformed_substitutes
#pragma pop_macro("malformed_substitutes")
#endif
#ifndef malformed_rom_sheet
#pragma pop_macro("malformed_rom_sheet")
#endif
#ifndef malformed_image
#pragma pop_macro("malformed_image")
#endif
#ifndef malformed_glyph
#pragma pop_macro("malformed_glyph")
#endif
#ifndef malformed_font
#pragma pop_macro("malformed_font")
#endif
#ifndef malformed_field
#pragma pop_macro("malformed_field")
#endif
#ifndef malformed_chart
#pragma pop_macro("malformed_chart")
#endif
#ifndef malformed_bitmap
#pragma pop_macro("malformed_bitmap")
#endif
#ifndef malformed
#pragma pop_macro("malformed")
#endif
#ifndef make_unsigned_t
#pragma pop_macro("make_unsigned_t")
#endif
#ifndef make_unsigned
#pragma pop_macro("make_unsigned")
#endif
#ifndef make_type
#pragma pop_macro("make_type")
#endif
#ifndef make_tuple
#pragma pop_macro("make_tuple")
#endif
#ifndef make_t
#pragma pop_macro("make_t")
#endif
#ifndef make_string
#pragma pop_macro("make_string")
#endif
#ifndef make_signed_t
#pragma pop_macro("make_signed_t")
#endif
#ifndef make_signed
#pragma pop_macro("make_signed")
#endif
#ifndef make_set
#pragma pop_macro("make_set")
#endif
#ifndef make_room
#pragma pop_macro("make_room")
#endif
#ifndef make_rom_index
#pragma pop_macro("make_rom_index")
#endif
#ifndef make_reverse_partial_t
#pragma pop_macro("make_reverse_partial_t")
#endif
#ifndef make_range
#pragma pop_macro("make_range")
#endif
#ifndef make_pre_demux_t
#pragma pop_macro("make_pre_demux_t")
#endif
#ifndef make_partial_t
#pragma pop_macro("make_partial_t")
#endif
#ifndef make_pair
#pragma pop_macro("make_pair")
#endif
#ifndef make_optional
#pragma pop_macro("make_optional")
#endif
#ifndef make_map_type
#pragma pop_macro("make_map_type")
#endif
#ifndef make_map
#pragma pop_macro("make_map")
#endif
#ifndef make_just_t
#pragma pop_macro("make_just_t")
#endif
#ifndef make_integral_t
#pragma pop_macro("make_integral_t")
#endif
#ifndef make_integer_sequence
#pragma pop_macro("make_integer_sequence")
#endif
#ifndef make_infix
#pragma pop_macro("make_infix")
#endif
#ifndef make_index_sequence
#pragma pop_macro("make_index_sequence")
#endif
#ifndef make_impl
#pragma pop_macro("make_impl")
#endif
#ifndef make_helper
#pragma pop_macro("make_helper")
#endif
#ifndef make_hash_table
#pragma pop_macro("make_hash_table")
#endif
#ifndef make_flatten_indices
#pragma pop_macro("make_flatten_indices")
#endif
#ifndef make_filter_indices
#pragma pop_macro("make_filter_indices")
#endif
#ifndef make_curry_t
#pragma pop_macro("make_curry_t")
#endif
#ifndef make_basic_tuple
#pragma pop_macro("make_basic_tuple")
#endif
#ifndef make
#pragma pop_macro("make")
#endif
#ifndef magnitude_of
#pragma pop_macro("magnitude_of")
#endif
#ifndef magnitude
#pragma pop_macro("magnitude")
#endif
#ifndef magnifying
#pragma pop_macro("magnifying")
#endif
#ifndef m7
#pragma pop_macro("m7")
#endif
#ifndef m4
#pragma pop_macro("m4")
#endif
#ifndef m3
#pragma pop_macro("m3")
#endif
#ifndef m2
#pragma pop_macro("m2")
#endif
#ifndef m1
#pragma pop_macro("m1")
#endif
#ifndef m0plus
#pragma pop_macro("m0plus")
#endif
#ifndef m0
#pragma pop_macro("m0")
#endif
#ifndef m
#pragma pop_macro("m")
#endif
#ifndef lowest_first
#pragma pop_macro("lowest_first")
#endif
#ifndef lowest_bit_number
#pragma pop_macro("lowest_bit_number")
#endif
#ifndef lowest
#pragma pop_macro("lowest")
#endif
#ifndef lowering
#pragma pop_macro("lowering")
#endif
#ifndef lower_y
#pragma pop_macro("lower_y")
#endif
#ifndef lower_of
#pragma pop_macro("lower_of")
#endif
#ifndef lower_changed_at_
#pragma pop_macro("lower_changed_at_")
#endif
#ifndef lower_
#pragma pop_macro("lower_")
#endif
#ifndef lower
#pragma pop_macro("lower")
#endif
#ifndef low_word
#pragma pop_macro("low_word")
#endif
#ifndef low_time
#pragma pop_macro("low_time")
#endif
#ifndef low_modes
#pragma pop_macro("low_modes")
#endif
#ifndef low_contrast
#pragma pop_macro("low_contrast")
#endif
#ifndef low_byte
#pragma pop_macro("low_byte")
#endif
#ifndef low_address
#pragma pop_macro("low_address")
#endif
#ifndef low
#pragma pop_macro("low")
#endif
#ifndef lost_
#pragma pop_macro("lost_")
#endif
#ifndef lose_pulse
#pragma pop_macro("lose_pulse")
#endif
#ifndef lose_cursor
#pragma pop_macro("lose_cursor")
#endif
#ifndef lose_contents
#pragma pop_macro("lose_contents")
#endif
#ifndef lose_aim
#pragma pop_macro("lose_aim")
#endif
#ifndef lose
#pragma pop_macro("lose")
#endif
#ifndef loop_accesses
#pragma pop_macro("loop_accesses")
#endif
#ifndef looks_like
#pragma pop_macro("looks_like")
#endif
#ifndef look_alike
#pragma pop_macro("look_alike")
#endif
#ifndef look
#pragma pop_macro("look")
#endif
#ifndef longest_skip
#pragma pop_macro("longest_skip")
#endif
#ifndef longest_script
#pragma pop_macro("longest_script")
#endif
#ifndef longest_run
#pragma pop_macro("longest_run")
#endif
#ifndef longest_rest
#pragma pop_macro("longest_rest")
#endif
#ifndef longest_label_run
#pragma pop_macro("longest_label_run")
#endif
#ifndef longest_hold
#pragma pop_macro("longest_hold")
#endif
#ifndef longest_handle
#pragma pop_macro("longest_handle")
#endif
#ifndef longest_decimal
#pragma pop_macro("longest_decimal")
#endif
#ifndef longest
#pragma pop_macro("longest")
#endif
#ifndef longer_
#pragma pop_macro("longer_")
#endif
#ifndef long_side
#pragma pop_macro("long_side")
#endif
#ifndef long_c
#pragma pop_macro("long_c")
#endif
#ifndef long_
#pragma pop_macro("long_")
#endif
#ifndef lone_pulse
#pragma pop_macro("lone_pulse")
#endif
#ifndef logical_or_right
#pragma pop_macro("logical_or_right")
#endif
#ifndef logical_or_left
#pragma pop_macro("logical_or_left")
#endif
#ifndef logical_or
#pragma pop_macro("logical_or")
#endif
#ifndef logical_operators
#pragma pop_macro("logical_operators")
#endif
#ifndef logical_not
#pragma pop_macro("logical_not")
#endif
#ifndef logical_and_right
#pragma pop_macro("logical_and_right")
#endif
#ifndef logical_and_left
#pragma pop_macro("logical_and_left")
#endif
#ifndef logical_and
#pragma pop_macro("logical_and")
#endif
#ifndef log
#pragma pop_macro("log")
#endif
#ifndef lock
#pragma pop_macro("lock")
#endif
#ifndef locate
#pragma pop_macro("locate")
#endif
#ifndef loan
#pragma pop_macro("loan")
#endif
#ifndef loads_on_demand
#pragma pop_macro("loads_on_demand")
#endif
#ifndef loaded
#pragma pop_macro("loaded")
#endif
#ifndef load_row
#pragma pop_macro("load_row")
#endif
#ifndef load_glyphs
#pragma pop_macro("load_glyphs")
#endif
#ifndef load_font
#pragma pop_macro("load_font")
#endif
#ifndef load_custom_character
#pragma pop_macro("load_custom_character")
#endif
#ifndef load
#pragma pop_macro("load")
#endif
#ifndef llong_c
#pragma pop_macro("llong_c")
#endif
#ifndef llong
#pragma pop_macro("llong")
#endif
#ifndef literals_in
#pragma pop_macro("literals_in")
#endif
#ifndef literals
#pragma pop_macro("literals")
#endif
#ifndef literal_text
#pragma pop_macro("literal_text")
#endif
#ifndef literal_table
#pragma pop_macro("literal_table")
#endif
#ifndef literal_objection
#pragma pop_macro("literal_objection")
#endif
#ifndef literal_draft
#pragma pop_macro("literal_draft")
#endif
#ifndef literal
#pragma pop_macro("literal")
#endif
#ifndef lit_wiring_of
#pragma pop_macro("lit_wiring_of")
#endif
#ifndef lit
#pragma pop_macro("lit")
#endif
#ifndef listen
#pragma pop_macro("listen")
#endif
#ifndef listed_range
#pragma pop_macro("listed_range")
#endif
#ifndef listed_mark
#pragma pop_macro("listed_mark")
#endif
#ifndef listed_letters
#pragma pop_macro("listed_letters")
#endif
#ifndef listed_glyphs
#pragma pop_macro("listed_glyphs")
#endif
#ifndef listed
#pragma pop_macro("listed")
#endif
#ifndef list_glyphs
#pragma pop_macro("list_glyphs")
#endif
#ifndef list
#pragma pop_macro("list")
#endif
#ifndef liquid_crystal
#pragma pop_macro("liquid_crystal")
#endif
#ifndef links
#pragma pop_macro("links")
#endif
#ifndef link_to
#pragma pop_macro("link_to")
#endif
#ifndef link_state
#pragma pop_macro("link_state")
#endif
#ifndef link_reader
#pragma pop_macro("link_reader")
#endif
#ifndef link_on
#pragma pop_macro("link_on")
#endif
#ifndef link_for
#pragma pop_macro("link_for")
#endif
#ifndef link_and_job
#pragma pop_macro("link_and_job")
#endif
#ifndef link_
#pragma pop_macro("link_")
#endif
#ifndef link
#pragma pop_macro("link")
#endif
#ifndef lines_at_a_point
#pragma pop_macro("lines_at_a_point")
#endif
#ifndef lines_
#pragma pop_macro("lines_")
#endif
#ifndef lines
#pragma pop_macro("lines")
#endif
#ifndef line_size
#pragma pop_macro("line_size")
#endif
#ifndef line_sink
#pragma pop_macro("line_sink")
#endif
#ifndef line_rows
#pragma pop_macro("line_rows")
#endif
#ifndef line_printer
#pragma pop_macro("line_printer")
#endif
#ifndef line_length
#pragma pop_macro("line_length")
#endif
#ifndef line_job
#pragma pop_macro("line_job")
#endif
#ifndef line_height
#pragma pop_macro("line_height")
#endif
#ifndef line_from
#pragma pop_macro("line_from")
#endif
#ifndef line_differs_from_strap
#pragma pop_macro("line_differs_from_strap")
#endif
#ifndef line_count
#pragma pop_macro("line_count")
#endif
#ifndef line_buffer
#pragma pop_macro("line_buffer")
#endif
#ifndef line
#pragma pop_macro("line")
#endif
#ifndef limits_
#pragma pop_macro("limits_")
#endif
#ifndef limits
#pragma pop_macro("limits")
#endif
#ifndef limited
#pragma pop_macro("limited")
#endif
#ifndef limit
#pragma pop_macro("limit")
#endif
#ifndef limbs
#pragma pop_macro("limbs")
#endif
#ifndef limb_count
#pragma pop_macro("limb_count")
#endif
#ifndef limb
#pragma pop_macro("limb")
#endif
#ifndef light
#pragma pop_macro("light")
#endif
#ifndef lift_t
#pragma pop_macro("lift_t")
#endif
#ifndef lift_or_empty
#pragma pop_macro("lift_or_empty")
#endif
#ifndef lift_impl
#pragma pop_macro("lift_impl")
#endif
#ifndef lift
#pragma pop_macro("lift")
#endif
#ifndef lies_within
#pragma pop_macro("lies_within")
#endif
#ifndef library_letters
#pragma pop_macro("library_letters")
#endif
#ifndef lexicographical_compare
#pragma pop_macro("lexicographical_compare")
#endif
#ifndef levels_for
#pragma pop_macro("levels_for")
#endif
#ifndef levels_
#pragma pop_macro("levels_")
#endif
#ifndef levels
#pragma pop_macro("levels")
#endif
#ifndef level_of
#pragma pop_macro("level_of")
#endif
#ifndef level
#pragma pop_macro("level")
#endif
#ifndef letters_taken
#pragma pop_macro("letters_taken")
#endif
#ifndef letters_of
#pragma pop_macro("letters_of")
#endif
#ifndef letters_not_listed
#pragma pop_macro("letters_not_listed")
#endif
#ifndef letters_for
#pragma pop_macro("letters_for")
#endif
#ifndef letters
#pragma pop_macro("letters")
#endif
#ifndef lettering
#pragma pop_macro("lettering")
#endif
#ifndef letter_writer
#pragma pop_macro("letter_writer")
#endif
#ifndef letter_table
#pragma pop_macro("letter_table")
#endif
#ifndef letter_source
#pragma pop_macro("letter_source")
#endif
#ifndef letter_sink
#pragma pop_macro("letter_sink")
#endif
#ifndef letter_run
#pragma pop_macro("letter_run")
#endif
#ifndef letter_reader
#pragma pop_macro("letter_reader")
#endif
#ifndef letter_reach
#pragma pop_macro("letter_reach")
#endif
#ifndef letter_not_in_font
#pragma pop_macro("letter_not_in_font")
#endif
#ifndef letter_metrics
#pragma pop_macro("letter_metrics")
#endif
#ifndef letter_mark
#pragma pop_macro("letter_mark")
#endif
#ifndef letter_in
#pragma pop_macro("letter_in")
#endif
#ifndef letter_header_size
#pragma pop_macro("letter_header_size")
#endif
#ifndef letter_for_break
#pragma pop_macro("letter_for_break")
#endif
#ifndef letter_draft
#pragma pop_macro("letter_draft")
#endif
#ifndef letter_bytes
#pragma pop_macro("letter_bytes")
#endif
#ifndef letter_box
#pragma pop_macro("letter_box")
#endif
#ifndef letter_at
#pragma pop_macro("letter_at")
#endif
#ifndef letter_action
#pragma pop_macro("letter_action")
#endif
#ifndef letter
#pragma pop_macro("letter")
#endif
#ifndef let_go
#pragma pop_macro("let_go")
#endif
#ifndef less_t
#pragma pop_macro("less_t")
#endif
#ifndef less_right
#pragma pop_macro("less_right")
#endif
#ifndef less_left
#pragma pop_macro("less_left")
#endif
#ifndef less_impl
#pragma pop_macro("less_impl")
#endif
#ifndef less_equal_t
#pragma pop_macro("less_equal_t")
#endif
#ifndef less_equal_right
#pragma pop_macro("less_equal_right")
#endif
#ifndef less_equal_left
#pragma pop_macro("less_equal_left")
#endif
#ifndef less_equal_impl
#pragma pop_macro("less_equal_impl")
#endif
#ifndef less_equal
#pragma pop_macro("less_equal")
#endif
#ifndef less
#pragma pop_macro("less")
#endif
#ifndef lent_bytes
#pragma pop_macro("lent_bytes")
#endif
#ifndef lengths
#pragma pop_macro("lengths")
#endif
#ifndef length_t
#pragma pop_macro("length_t")
#endif
#ifndef length_of
#pragma pop_macro("length_of")
#endif
#ifndef length_impl
#pragma pop_macro("length_impl")
#endif
#ifndef length
#pragma pop_macro("length")
#endif
#ifndef len
#pragma pop_macro("len")
#endif
#ifndef leftmost_dots
#pragma pop_macro("leftmost_dots")
#endif
#ifndef left_to_right_scrolling
#pragma pop_macro("left_to_right_scrolling")
#endif
#ifndef left_to_right
#pragma pop_macro("left_to_right")
#endif
#ifndef left_tag
#pragma pop_macro("left_tag")
#endif
#ifndef left_shift_right
#pragma pop_macro("left_shift_right")
#endif
#ifndef left_shift_left
#pragma pop_macro("left_shift_left")
#endif
#ifndef left_shift
#pragma pop_macro("left_shift")
#endif
#ifndef left_out
#pragma pop_macro("left_out")
#endif
#ifndef left_of
#pragma pop_macro("left_of")
#endif
#ifndef left_in
#pragma pop_macro("left_in")
#endif
#ifndef left_
#pragma pop_macro("left_")
#endif
#ifndef leftToRight
#pragma pop_macro("leftToRight")
#endif
#ifndef left
#pragma pop_macro("left")
#endif
#ifndef leave_used
#pragma pop_macro("leave_used")
#endif
#ifndef leave_reset
#pragma pop_macro("leave_reset")
#endif
#ifndef least_poll_cycles
#pragma pop_macro("least_poll_cycles")
#endif
#ifndef least_length
#pragma pop_macro("least_length")
#endif
#ifndef least_divider
#pragma pop_macro("least_divider")
#endif
#ifndef least
#pragma pop_macro("least")
#endif
#ifndef leans_back_
#pragma pop_macro("leans_back_")
#endif
#ifndef lead
#pragma pop_macro("lead")
#endif
#ifndef lcm1602a
#pragma pop_macro("lcm1602a")
#endif
#ifndef lcdxio
#pragma pop_macro("lcdxio")
#endif
#ifndef lcd_bias
#pragma pop_macro("lcd_bias")
#endif
#ifndef lcd
#pragma pop_macro("lcd")
#endif
#ifndef lazy_any_of_helper
#pragma pop_macro("lazy_any_of_helper")
#endif
#ifndef layout_step
#pragma pop_macro("layout_step")
#endif
#ifndef layout_shapes
#pragma pop_macro("layout_shapes")
#endif
#ifndef layout_shape
#pragma pop_macro("layout_shape")
#endif
#ifndef layout_row
#pragma pop_macro("layout_row")
#endif
#ifndef layout_misused
#pragma pop_macro("layout_misused")
#endif
#ifndef layout_memory_too_small
#pragma pop_macro("layout_memory_too_small")
#endif
#ifndef layout_memory
#pragma pop_macro("layout_memory")
#endif
#ifndef layout_home
#pragma pop_macro("layout_home")
#endif
#ifndef layout_field
#pragma pop_macro("layout_field")
#endif
#ifndef layout_bytes
#pragma pop_macro("layout_bytes")
#endif
#ifndef layout
#pragma pop_macro("layout")
#endif
#ifndef lay_on_panel
#pragma pop_macro("lay_on_panel")
#endif
#ifndef latin_extended_sheet
#pragma pop_macro("latin_extended_sheet")
#endif
#ifndef latin_1_sheet
#pragma pop_macro("latin_1_sheet")
#endif
#ifndef latest_
#pragma pop_macro("latest_")
#endif
#ifndef latest
#pragma pop_macro("latest")
#endif
#ifndef later_pins
#pragma pop_macro("later_pins")
#endif
#ifndef later
#pragma pop_macro("later")
#endif
#ifndef latched_
#pragma pop_macro("latched_")
#endif
#ifndef latched
#pragma pop_macro("latched")
#endif
#ifndef latch_setup
#pragma pop_macro("latch_setup")
#endif
#ifndef latch_pulse
#pragma pop_macro("latch_pulse")
#endif
#ifndef latch_of
#pragma pop_macro("latch_of")
#endif
#ifndef latch_changed_
#pragma pop_macro("latch_changed_")
#endif
#ifndef latch_
#pragma pop_macro("latch_")
#endif
#ifndef latch
#pragma pop_macro("latch")
#endif
#ifndef last_x_
#pragma pop_macro("last_x_")
#endif
#ifndef last_voiced
#pragma pop_macro("last_voiced")
#endif
#ifndef last_tens
#pragma pop_macro("last_tens")
#endif
#ifndef last_step_at_
#pragma pop_macro("last_step_at_")
#endif
#ifndef last_stage
#pragma pop_macro("last_stage")
#endif
#ifndef last_sought
#pragma pop_macro("last_sought")
#endif
#ifndef last_row
#pragma pop_macro("last_row")
#endif
#ifndef last_register
#pragma pop_macro("last_register")
#endif
#ifndef last_refusal
#pragma pop_macro("last_refusal")
#endif
#ifndef last_read_
#pragma pop_macro("last_read_")
#endif
#ifndef last_put
#pragma pop_macro("last_put")
#endif
#ifndef last_pulse
#pragma pop_macro("last_pulse")
#endif
#ifndef last_pending_
#pragma pop_macro("last_pending_")
#endif
#ifndef last_on_left
#pragma pop_macro("last_on_left")
#endif
#ifndef last_of
#pragma pop_macro("last_of")
#endif
#ifndef last_line
#pragma pop_macro("last_line")
#endif
#ifndef last_kind
#pragma pop_macro("last_kind")
#endif
#ifndef last_in_ddram
#pragma pop_macro("last_in_ddram")
#endif
#ifndef last_in_cgram
#pragma pop_macro("last_in_cgram")
#endif
#ifndef last_icon
#pragma pop_macro("last_icon")
#endif
#ifndef last_edge_
#pragma pop_macro("last_edge_")
#endif
#ifndef last_column
#pragma pop_macro("last_column")
#endif
#ifndef last_
#pragma pop_macro("last_")
#endif
#ifndef last2
#pragma pop_macro("last2")
#endif
#ifndef last1
#pragma pop_macro("last1")
#endif
#ifndef last
#pragma pop_macro("last")
#endif
#ifndef largest_stamp
#pragma pop_macro("largest_stamp")
#endif
#ifndef largest_setting
#pragma pop_macro("largest_setting")
#endif
#ifndef largest_scale
#pragma pop_macro("largest_scale")
#endif
#ifndef largest_radius
#pragma pop_macro("largest_radius")
#endif
#ifndef largest_of
#pragma pop_macro("largest_of")
#endif
#ifndef largest_gap
#pragma pop_macro("largest_gap")
#endif
#ifndef largest
#pragma pop_macro("largest")
#endif
#ifndef larger
#pragma pop_macro("larger")
#endif
#ifndef large_flash_copy_of
#pragma pop_macro("large_flash_copy_of")
#endif
#ifndef large_flash_copy
#pragma pop_macro("large_flash_copy")
#endif
#ifndef large
#pragma pop_macro("large")
#endif
#ifndef languages
#pragma pop_macro("languages")
#endif
#ifndef language_on
#pragma pop_macro("language_on")
#endif
#ifndef language
#pragma pop_macro("language")
#endif
#ifndef lanes
#pragma pop_macro("lanes")
#endif
#ifndef lane
#pragma pop_macro("lane")
#endif
#ifndef lacking
#pragma pop_macro("lacking")
#endif
#ifndef lack_of
#pragma pop_macro("lack_of")
#endif
#ifndef labels_return
#pragma pop_macro("labels_return")
#endif
#ifndef labels_new_line
#pragma pop_macro("labels_new_line")
#endif
#ifndef labels_go_on
#pragma pop_macro("labels_go_on")
#endif
#ifndef labels_before
#pragma pop_macro("labels_before")
#endif
#ifndef labels
#pragma pop_macro("labels")
#endif
#ifndef label_use
#pragma pop_macro("label_use")
#endif
#ifndef label_count
#pragma pop_macro("label_count")
#endif
#ifndef label
#pragma pop_macro("label")
#endif
#ifndef l7
#pragma pop_macro("l7")
#endif
#ifndef l6
#pragma pop_macro("l6")
#endif
#ifndef l5
#pragma pop_macro("l5")
#endif
#ifndef l4
#pragma pop_macro("l4")
#endif
#ifndef l3
#pragma pop_macro("l3")
#endif
#ifndef l2
#pragma pop_macro("l2")
#endif
#ifndef l1
#pragma pop_macro("l1")
#endif
#ifndef l0
#pragma pop_macro("l0")
#endif
#ifndef l
#pragma pop_macro("l")
#endif
#ifndef ks0073_modes
#pragma pop_macro("ks0073_modes")
#endif
#ifndef ks0073_extension
#pragma pop_macro("ks0073_extension")
#endif
#ifndef ks0073_
#pragma pop_macro("ks0073_")
#endif
#ifndef ks0073
#pragma pop_macro("ks0073")
#endif
#ifndef ks0066u
#pragma pop_macro("ks0066u")
#endif
#ifndef knows_cursor
#pragma pop_macro("knows_cursor")
#endif
#ifndef known_characters
#pragma pop_macro("known_characters")
#endif
#ifndef known
#pragma pop_macro("known")
#endif
#ifndef kinds
#pragma pop_macro("kinds")
#endif
#ifndef kind_of_field
#pragma pop_macro("kind_of_field")
#endif
#ifndef kind_if_blank
#pragma pop_macro("kind_if_blank")
#endif
#ifndef kind_bits
#pragma pop_macro("kind_bits")
#endif
#ifndef kind
#pragma pop_macro("kind")
#endif
#ifndef keys_t
#pragma pop_macro("keys_t")
#endif
#ifndef keys_impl
#pragma pop_macro("keys_impl")
#endif
#ifndef keys_check
#pragma pop_macro("keys_check")
#endif
#ifndef keys
#pragma pop_macro("keys")
#endif
#ifndef key_of
#pragma pop_macro("key_of")
#endif
#ifndef key_bytes
#pragma pop_macro("key_bytes")
#endif
#ifndef key
#pragma pop_macro("key")
#endif
#ifndef kept_x
#pragma pop_macro("kept_x")
#endif
#ifndef kept_windows
#pragma pop_macro("kept_windows")
#endif
#ifndef kept_spare
#pragma pop_macro("kept_spare")
#endif
#ifndef kept_slots
#pragma pop_macro("kept_slots")
#endif
#ifndef kept_slice
#pragma pop_macro("kept_slice")
#endif
#ifndef kept_pins
#pragma pop_macro("kept_pins")
#endif
#ifndef kept_modes
#pragma pop_macro("kept_modes")
#endif
#ifndef kept_fields
#pragma pop_macro("kept_fields")
#endif
#ifndef kept_clip
#pragma pop_macro("kept_clip")
#endif
#ifndef kept_bits
#pragma pop_macro("kept_bits")
#endif
#ifndef kept
#pragma pop_macro("kept")
#endif
#ifndef keeps_a_line
#pragma pop_macro("keeps_a_line")
#endif
#ifndef keeping_rate
#pragma pop_macro("keeping_rate")
#endif
#ifndef keep_top
#pragma pop_macro("keep_top")
#endif
#ifndef keep_spare_used
#pragma pop_macro("keep_spare_used")
#endif
#ifndef keep_only
#pragma pop_macro("keep_only")
#endif
#ifndef keep_margins
#pragma pop_macro("keep_margins")
#endif
#ifndef keep_contrast
#pragma pop_macro("keep_contrast")
#endif
#ifndef keep_colour
#pragma pop_macro("keep_colour")
#endif
#ifndef keep_alive_on
#pragma pop_macro("keep_alive_on")
#endif
#ifndef keep_alive
#pragma pop_macro("keep_alive")
#endif
#ifndef keep
#pragma pop_macro("keep")
#endif
#ifndef k9
#pragma pop_macro("k9")
#endif
#ifndef k8
#pragma pop_macro("k8")
#endif
#ifndef k7
#pragma pop_macro("k7")
#endif
#ifndef k6
#pragma pop_macro("k6")
#endif
#ifndef k5
#pragma pop_macro("k5")
#endif
#ifndef k4
#pragma pop_macro("k4")
#endif
#ifndef k3
#pragma pop_macro("k3")
#endif
#ifndef k2
#pragma pop_macro("k2")
#endif
#ifndef k15
#pragma pop_macro("k15")
#endif
#ifndef k14
#pragma pop_macro("k14")
#endif
#ifndef k13
#pragma pop_macro("k13")
#endif
#ifndef k12
#pragma pop_macro("k12")
#endif
#ifndef k11
#pragma pop_macro("k11")
#endif
#ifndef k10
#pragma pop_macro("k10")
#endif
#ifndef k1
#pragma pop_macro("k1")
#endif
#ifndef k0
#pragma pop_macro("k0")
#endif
#ifndef k
#pragma pop_macro("k")
#endif
#ifndef just_started
#pragma pop_macro("just_started")
#endif
#ifndef just
#pragma pop_macro("just")
#endif
#ifndef jtag_pins
#pragma pop_macro("jtag_pins")
#endif
#ifndef joints_of
#pragma pop_macro("joints_of")
#endif
#ifndef joined
#pragma pop_macro("joined")
#endif
#ifndef join_windows
#pragma pop_macro("join_windows")
#endif
#ifndef join_halves
#pragma pop_macro("join_halves")
#endif
#ifndef job
#pragma pop_macro("job")
#endif
#ifndef jhd1313
#pragma pop_macro("jhd1313")
#endif
#ifndef jeelabs
#pragma pop_macro("jeelabs")
#endif
#ifndef j9
#pragma pop_macro("j9")
#endif
#ifndef j8
#pragma pop_macro("j8")
#endif
#ifndef j7
#pragma pop_macro("j7")
#endif
#ifndef j6
#pragma pop_macro("j6")
#endif
#ifndef j5
#pragma pop_macro("j5")
#endif
#ifndef j4
#pragma pop_macro("j4")
#endif
#ifndef j3
#pragma pop_macro("j3")
#endif
#ifndef j2
#pragma pop_macro("j2")
#endif
#ifndef j15
#pragma pop_macro("j15")
#endif
#ifndef j14
#pragma pop_macro("j14")
#endif
#ifndef j13
#pragma pop_macro("j13")
#endif
#ifndef j12
#pragma pop_macro("j12")
#endif
#ifndef j11
#pragma pop_macro("j11")
#endif
#ifndef j10
#pragma pop_macro("j10")
#endif
#ifndef j1
#pragma pop_macro("j1")
#endif
#ifndef j0
#pragma pop_macro("j0")
#endif
#ifndef j
#pragma pop_macro("j")
#endif
#ifndef iterator
#pragma pop_macro("iterator")
#endif
#ifndef iterate_while
#pragma pop_macro("iterate_while")
#endif
#ifndef iterable_operators
#pragma pop_macro("iterable_operators")
#endif
#ifndef items
#pragma pop_macro("items")
#endif
#ifndef item
#pragma pop_macro("item")
#endif
#ifndef issued
#pragma pop_macro("issued")
#endif
#ifndef is_zero
#pragma pop_macro("is_zero")
#endif
#ifndef is_ws0010_
#pragma pop_macro("is_ws0010_")
#endif
#ifndef is_write
#pragma pop_macro("is_write")
#endif
#ifndef is_wired_to
#pragma pop_macro("is_wired_to")
#endif
#ifndef is_wire_running
#pragma pop_macro("is_wire_running")
#endif
#ifndef is_window
#pragma pop_macro("is_window")
#endif
#ifndef is_willing
#pragma pop_macro("is_willing")
#endif
#ifndef is_wide
#pragma pop_macro("is_wide")
#endif
#ifndef is_whole_text
#pragma pop_macro("is_whole_text")
#endif
#ifndef is_whole_
#pragma pop_macro("is_whole_")
#endif
#ifndef is_whole
#pragma pop_macro("is_whole")
#endif
#ifndef is_well_formed
#pragma pop_macro("is_well_formed")
#endif
#ifndef is_warm_
#pragma pop_macro("is_warm_")
#endif
#ifndef is_volatile
#pragma pop_macro("is_volatile")
#endif
#ifndef is_void
#pragma pop_macro("is_void")
#endif
#ifndef is_valid_t
#pragma pop_macro("is_valid_t")
#endif
#ifndef is_valid_impl
#pragma pop_macro("is_valid_impl")
#endif
#ifndef is_valid_fun
#pragma pop_macro("is_valid_fun")
#endif
#ifndef is_valid
#pragma pop_macro("is_valid")
#endif
#ifndef is_utf8
#pragma pop_macro("is_utf8")
#endif
#ifndef is_usual
#pragma pop_macro("is_usual")
#endif
#ifndef is_usable
#pragma pop_macro("is_usable")
#endif
#ifndef is_up_to_date
#pragma pop_macro("is_up_to_date")
#endif
#ifndef is_unsigned
#pragma pop_macro("is_unsigned")
#endif
#ifndef is_unshifted_
#pragma pop_macro("is_unshifted_")
#endif
#ifndef is_unscaled_and_no_faster_than
#pragma pop_macro("is_unscaled_and_no_faster_than")
#endif
#ifndef is_unplaced
#pragma pop_macro("is_unplaced")
#endif
#ifndef is_unknown
#pragma pop_macro("is_unknown")
#endif
#ifndef is_union
#pragma pop_macro("is_union")
#endif
#ifndef is_under_way
#pragma pop_macro("is_under_way")
#endif
#ifndef is_turned
#pragma pop_macro("is_turned")
#endif
#ifndef is_tight
#pragma pop_macro("is_tight")
#endif
#ifndef is_there
#pragma pop_macro("is_there")
#endif
#ifndef is_text
#pragma pop_macro("is_text")
#endif
#ifndef is_tall
#pragma pop_macro("is_tall")
#endif
#ifndef is_taken
#pragma pop_macro("is_taken")
#endif
#ifndef is_surely_no_rp2040
#pragma pop_macro("is_surely_no_rp2040")
#endif
#ifndef is_subset_t
#pragma pop_macro("is_subset_t")
#endif
#ifndef is_subset_impl
#pragma pop_macro("is_subset_impl")
#endif
#ifndef is_subset
#pragma pop_macro("is_subset")
#endif
#ifndef is_stuck_
#pragma pop_macro("is_stuck_")
#endif
#ifndef is_strobed_
#pragma pop_macro("is_strobed_")
#endif
#ifndef is_stopped_
#pragma pop_macro("is_stopped_")
#endif
#ifndef is_stopped
#pragma pop_macro("is_stopped")
#endif
#ifndef is_steep_
#pragma pop_macro("is_steep_")
#endif
#ifndef is_std_integral_constant
#pragma pop_macro("is_std_integral_constant")
#endif
#ifndef is_stateless
#pragma pop_macro("is_stateless")
#endif
#ifndef is_starting
#pragma pop_macro("is_starting")
#endif
#ifndef is_started_
#pragma pop_macro("is_started_")
#endif
#ifndef is_started
#pragma pop_macro("is_started")
#endif
#ifndef is_start_up
#pragma pop_macro("is_start_up")
#endif
#ifndef is_stalled
#pragma pop_macro("is_stalled")
#endif
#ifndef is_st7036_
#pragma pop_macro("is_st7036_")
#endif
#ifndef is_st7036
#pragma pop_macro("is_st7036")
#endif
#ifndef is_split
#pragma pop_macro("is_split")
#endif
#ifndef is_slow_instruction
#pragma pop_macro("is_slow_instruction")
#endif
#ifndef is_sized
#pragma pop_macro("is_sized")
#endif
#ifndef is_sitronix_lit
#pragma pop_macro("is_sitronix_lit")
#endif
#ifndef is_sitronix_
#pragma pop_macro("is_sitronix_")
#endif
#ifndef is_sitronix
#pragma pop_macro("is_sitronix")
#endif
#ifndef is_single
#pragma pop_macro("is_single")
#endif
#ifndef is_signed
#pragma pop_macro("is_signed")
#endif
#ifndef is_shown_as_text
#pragma pop_macro("is_shown_as_text")
#endif
#ifndef is_shown
#pragma pop_macro("is_shown")
#endif
#ifndef is_settling_
#pragma pop_macro("is_settling_")
#endif
#ifndef is_set_up_
#pragma pop_macro("is_set_up_")
#endif
#ifndef is_set
#pragma pop_macro("is_set")
#endif
#ifndef is_sent
#pragma pop_macro("is_sent")
#endif
#ifndef is_selected_
#pragma pop_macro("is_selected_")
#endif
#ifndef is_second_address
#pragma pop_macro("is_second_address")
#endif
#ifndef is_screen
#pragma pop_macro("is_screen")
#endif
#ifndef is_scalar
#pragma pop_macro("is_scalar")
#endif
#ifndef is_same_tuple
#pragma pop_macro("is_same_tuple")
#endif
#ifndef is_same
#pragma pop_macro("is_same")
#endif
#ifndef is_running_
#pragma pop_macro("is_running_")
#endif
#ifndef is_running
#pragma pop_macro("is_running")
#endif
#ifndef is_right
#pragma pop_macro("is_right")
#endif
#ifndef is_reversed
#pragma pop_macro("is_reversed")
#endif
#ifndef is_resident
#pragma pop_macro("is_resident")
#endif
#ifndef is_resetting_
#pragma pop_macro("is_resetting_")
#endif
#ifndef is_reserved_on_ws0010
#pragma pop_macro("is_reserved_on_ws0010")
#endif
#ifndef is_replaced
#pragma pop_macro("is_replaced")
#endif
#ifndef is_recoverable
#pragma pop_macro("is_recoverable")
#endif
#ifndef is_recordable
#pragma pop_macro("is_recordable")
#endif
#ifndef is_real
#pragma pop_macro("is_real")
#endif
#ifndef is_ready_at
#pragma pop_macro("is_ready_at")
#endif
#ifndef is_ready
#pragma pop_macro("is_ready")
#endif
#ifndef is_reading_
#pragma pop_macro("is_reading_")
#endif
#ifndef is_readable
#pragma pop_macro("is_readable")
#endif
#ifndef is_read_at
#pragma pop_macro("is_read_at")
#endif
#ifndef is_read_
#pragma pop_macro("is_read_")
#endif
#ifndef is_read
#pragma pop_macro("is_read")
#endif
#ifndef is_raw_
#pragma pop_macro("is_raw_")
#endif
#ifndef is_range
#pragma pop_macro("is_range")
#endif
#ifndef is_quiet
#pragma pop_macro("is_quiet")
#endif
#ifndef is_printable_within
#pragma pop_macro("is_printable_within")
#endif
#ifndef is_powered_down
#pragma pop_macro("is_powered_down")
#endif
#ifndef is_positive
#pragma pop_macro("is_positive")
#endif
#ifndef is_pointer
#pragma pop_macro("is_pointer")
#endif
#ifndef is_plugged_
#pragma pop_macro("is_plugged_")
#endif
#ifndef is_plain_
#pragma pop_macro("is_plain_")
#endif
#ifndef is_plain
#pragma pop_macro("is_plain")
#endif
#ifndef is_placed
#pragma pop_macro("is_placed")
#endif
#ifndef is_pending_
#pragma pop_macro("is_pending_")
#endif
#ifndef is_parking
#pragma pop_macro("is_parking")
#endif
#ifndef is_parked
#pragma pop_macro("is_parked")
#endif
#ifndef is_page
#pragma pop_macro("is_page")
#endif
#ifndef is_paced
#pragma pop_macro("is_paced")
#endif
#ifndef is_own
#pragma pop_macro("is_own")
#endif
#ifndef is_output
#pragma pop_macro("is_output")
#endif
#ifndef is_one_run
#pragma pop_macro("is_one_run")
#endif
#ifndef is_one_row
#pragma pop_macro("is_one_row")
#endif
#ifndef is_on_second_line
#pragma pop_macro("is_on_second_line")
#endif
#ifndef is_on_panel
#pragma pop_macro("is_on_panel")
#endif
#ifndef is_on_glass
#pragma pop_macro("is_on_glass")
#endif
#ifndef is_on_demand
#pragma pop_macro("is_on_demand")
#endif
#ifndef is_on
#pragma pop_macro("is_on")
#endif
#ifndef is_off_
#pragma pop_macro("is_off_")
#endif
#ifndef is_off
#pragma pop_macro("is_off")
#endif
#ifndef is_of_other_table
#pragma pop_macro("is_of_other_table")
#endif
#ifndef is_object
#pragma pop_macro("is_object")
#endif
#ifndef is_number
#pragma pop_macro("is_number")
#endif
#ifndef is_null
#pragma pop_macro("is_null")
#endif
#ifndef is_nothing_t
#pragma pop_macro("is_nothing_t")
#endif
#ifndef is_nothing
#pragma pop_macro("is_nothing")
#endif
#ifndef is_new
#pragma pop_macro("is_new")
#endif
#ifndef is_negative
#pragma pop_macro("is_negative")
#endif
#ifndef is_needed
#pragma pop_macro("is_needed")
#endif
#ifndef is_narrow
#pragma pop_macro("is_narrow")
#endif
#ifndef is_move_constructible
#pragma pop_macro("is_move_constructible")
#endif
#ifndef is_move_assignable
#pragma pop_macro("is_move_assignable")
#endif
#ifndef is_moot_
#pragma pop_macro("is_moot_")
#endif
#ifndef is_moot
#pragma pop_macro("is_moot")
#endif
#ifndef is_missing
#pragma pop_macro("is_missing")
#endif
#ifndef is_mirrored
#pragma pop_macro("is_mirrored")
#endif
#ifndef is_marked
#pragma pop_macro("is_marked")
#endif
#ifndef is_long
#pragma pop_macro("is_long")
#endif
#ifndef is_lit
#pragma pop_macro("is_lit")
#endif
#ifndef is_listed
#pragma pop_macro("is_listed")
#endif
#ifndef is_linear
#pragma pop_macro("is_linear")
#endif
#ifndef is_line_break
#pragma pop_macro("is_line_break")
#endif
#ifndef is_led_by_lane
#pragma pop_macro("is_led_by_lane")
#endif
#ifndef is_latched
#pragma pop_macro("is_latched")
#endif
#ifndef is_last
#pragma pop_macro("is_last")
#endif
#ifndef is_lapping_
#pragma pop_macro("is_lapping_")
#endif
#ifndef is_label
#pragma pop_macro("is_label")
#endif
#ifndef is_ks0073_lit
#pragma pop_macro("is_ks0073_lit")
#endif
#ifndef is_ks0073_
#pragma pop_macro("is_ks0073_")
#endif
#ifndef is_ks0073
#pragma pop_macro("is_ks0073")
#endif
#ifndef is_known
#pragma pop_macro("is_known")
#endif
#ifndef is_just_t
#pragma pop_macro("is_just_t")
#endif
#ifndef is_just_cleared_
#pragma pop_macro("is_just_cleared_")
#endif
#ifndef is_just
#pragma pop_macro("is_just")
#endif
#ifndef is_invisible
#pragma pop_macro("is_invisible")
#endif
#ifndef is_inverted
#pragma pop_macro("is_inverted")
#endif
#ifndef is_integral
#pragma pop_macro("is_integral")
#endif
#ifndef is_integer
#pragma pop_macro("is_integer")
#endif
#ifndef is_inherited_
#pragma pop_macro("is_inherited_")
#endif
#ifndef is_inherited
#pragma pop_macro("is_inherited")
#endif
#ifndef is_in_reset_
#pragma pop_macro("is_in_reset_")
#endif
#ifndef is_in_place_
#pragma pop_macro("is_in_place_")
#endif
#ifndef is_in_place
#pragma pop_macro("is_in_place")
#endif
#ifndef is_in_other_table
#pragma pop_macro("is_in_other_table")
#endif
#ifndef is_in_memory
#pragma pop_macro("is_in_memory")
#endif
#ifndef is_in_gap
#pragma pop_macro("is_in_gap")
#endif
#ifndef is_in_directory
#pragma pop_macro("is_in_directory")
#endif
#ifndef is_high
#pragma pop_macro("is_high")
#endif
#ifndef is_hidden
#pragma pop_macro("is_hidden")
#endif
#ifndef is_hex
#pragma pop_macro("is_hex")
#endif
#ifndef is_held_
#pragma pop_macro("is_held_")
#endif
#ifndef is_held
#pragma pop_macro("is_held")
#endif
#ifndef is_hd44780_only
#pragma pop_macro("is_hd44780_only")
#endif
#ifndef is_hd44780
#pragma pop_macro("is_hd44780")
#endif
#ifndef is_hana_integral_constant
#pragma pop_macro("is_hana_integral_constant")
#endif
#ifndef is_glyph_code
#pragma pop_macro("is_glyph_code")
#endif
#ifndef is_gap
#pragma pop_macro("is_gap")
#endif
#ifndef is_function_set
#pragma pop_macro("is_function_set")
#endif
#ifndef is_function
#pragma pop_macro("is_function")
#endif
#ifndef is_full
#pragma pop_macro("is_full")
#endif
#ifndef is_from_ram
#pragma pop_macro("is_from_ram")
#endif
#ifndef is_four_bit
#pragma pop_macro("is_four_bit")
#endif
#ifndef is_formatted
#pragma pop_macro("is_formatted")
#endif
#ifndef is_forbidden
#pragma pop_macro("is_forbidden")
#endif
#ifndef is_for_backlight_
#pragma pop_macro("is_for_backlight_")
#endif
#ifndef is_floating_point
#pragma pop_macro("is_floating_point")
#endif
#ifndef is_flipped_
#pragma pop_macro("is_flipped_")
#endif
#ifndef is_flipped
#pragma pop_macro("is_flipped")
#endif
#ifndef is_fine
#pragma pop_macro("is_fine")
#endif
#ifndef is_final
#pragma pop_macro("is_final")
#endif
#ifndef is_fetched_
#pragma pop_macro("is_fetched_")
#endif
#ifndef is_fetched
#pragma pop_macro("is_fetched")
#endif
#ifndef is_external
#pragma pop_macro("is_external")
#endif
#ifndef is_extended
#pragma pop_macro("is_extended")
#endif
#ifndef is_excused_
#pragma pop_macro("is_excused_")
#endif
#ifndef is_enum
#pragma pop_macro("is_enum")
#endif
#ifndef is_enabled_
#pragma pop_macro("is_enabled_")
#endif
#ifndef is_empty_t
#pragma pop_macro("is_empty_t")
#endif
#ifndef is_empty_impl
#pragma pop_macro("is_empty_impl")
#endif
#ifndef is_empty
#pragma pop_macro("is_empty")
#endif
#ifndef is_embedded
#pragma pop_macro("is_embedded")
#endif
#ifndef is_due_
#pragma pop_macro("is_due_")
#endif
#ifndef is_due
#pragma pop_macro("is_due")
#endif
#ifndef is_dual_issue
#pragma pop_macro("is_dual_issue")
#endif
#ifndef is_dual_
#pragma pop_macro("is_dual_")
#endif
#ifndef is_drivable
#pragma pop_macro("is_drivable")
#endif
#ifndef is_doubled
#pragma pop_macro("is_doubled")
#endif
#ifndef is_double_height
#pragma pop_macro("is_double_height")
#endif
#ifndef is_dots
#pragma pop_macro("is_dots")
#endif
#ifndef is_done
#pragma pop_macro("is_done")
#endif
#ifndef is_display_control
#pragma pop_macro("is_display_control")
#endif
#ifndef is_dimmed
#pragma pop_macro("is_dimmed")
#endif
#ifndef is_digit
#pragma pop_macro("is_digit")
#endif
#ifndef is_demanded
#pragma pop_macro("is_demanded")
#endif
#ifndef is_default_constructible
#pragma pop_macro("is_default_constructible")
#endif
#ifndef is_default
#pragma pop_macro("is_default")
#endif
#ifndef is_data
#pragma pop_macro("is_data")
#endif
#ifndef is_dark
#pragma pop_macro("is_dark")
#endif
#ifndef is_cut_off_
#pragma pop_macro("is_cut_off_")
#endif
#ifndef is_cut_off
#pragma pop_macro("is_cut_off")
#endif
#ifndef is_cursor_shift
#pragma pop_macro("is_cursor_shift")
#endif
#ifndef is_copy_constructible
#pragma pop_macro("is_copy_constructible")
#endif
#ifndef is_copy_assignable
#pragma pop_macro("is_copy_assignable")
#endif
#ifndef is_copy
#pragma pop_macro("is_copy")
#endif
#ifndef is_convertible
#pragma pop_macro("is_convertible")
#endif
#ifndef is_control
#pragma pop_macro("is_control")
#endif
#ifndef is_constructible
#pragma pop_macro("is_constructible")
#endif
#ifndef is_const
#pragma pop_macro("is_const")
#endif
#ifndef is_common
#pragma pop_macro("is_common")
#endif
#ifndef is_command_
#pragma pop_macro("is_command_")
#endif
#ifndef is_command
#pragma pop_macro("is_command")
#endif
#ifndef is_combining
#pragma pop_macro("is_combining")
#endif
#ifndef is_collecting_residents
#pragma pop_macro("is_collecting_residents")
#endif
#ifndef is_coded
#pragma pop_macro("is_coded")
#endif
#ifndef is_clearing
#pragma pop_macro("is_clearing")
#endif
#ifndef is_class
#pragma pop_macro("is_class")
#endif
#ifndef is_clashing_
#pragma pop_macro("is_clashing_")
#endif
#ifndef is_chosen
#pragma pop_macro("is_chosen")
#endif
#ifndef is_choice
#pragma pop_macro("is_choice")
#endif
#ifndef is_checked_
#pragma pop_macro("is_checked_")
#endif
#ifndef is_character
#pragma pop_macro("is_character")
#endif
#ifndef is_char
#pragma pop_macro("is_char")
#endif
#ifndef is_change
#pragma pop_macro("is_change")
#endif
#ifndef is_cap
#pragma pop_macro("is_cap")
#endif
#ifndef is_bytes
#pragma pop_macro("is_bytes")
#endif
#ifndef is_byte
#pragma pop_macro("is_byte")
#endif
#ifndef is_busy
#pragma pop_macro("is_busy")
#endif
#ifndef is_bus_free
#pragma pop_macro("is_bus_free")
#endif
#ifndef is_buffered
#pragma pop_macro("is_buffered")
#endif
#ifndef is_both
#pragma pop_macro("is_both")
#endif
#ifndef is_boosted
#pragma pop_macro("is_boosted")
#endif
#ifndef is_blank_from
#pragma pop_macro("is_blank_from")
#endif
#ifndef is_blank_
#pragma pop_macro("is_blank_")
#endif
#ifndef is_binary
#pragma pop_macro("is_binary")
#endif
#ifndef is_below
#pragma pop_macro("is_below")
#endif
#ifndef is_being_read
#pragma pop_macro("is_being_read")
#endif
#ifndef is_base_of
#pragma pop_macro("is_base_of")
#endif
#ifndef is_at_start
#pragma pop_macro("is_at_start")
#endif
#ifndef is_at_standard_rate
#pragma pop_macro("is_at_standard_rate")
#endif
#ifndef is_at_rate
#pragma pop_macro("is_at_rate")
#endif
#ifndef is_at_most
#pragma pop_macro("is_at_most")
#endif
#ifndef is_assignable
#pragma pop_macro("is_assignable")
#endif
#ifndef is_array
#pragma pop_macro("is_array")
#endif
#ifndef is_arithmetic
#pragma pop_macro("is_arithmetic")
#endif
#ifndef is_an
#pragma pop_macro("is_an")
#endif
#ifndef is_among
#pragma pop_macro("is_among")
#endif
#ifndef is_aimed
#pragma pop_macro("is_aimed")
#endif
#ifndef is_address
#pragma pop_macro("is_address")
#endif
#ifndef is_accepted_
#pragma pop_macro("is_accepted_")
#endif
#ifndef is_absent_
#pragma pop_macro("is_absent_")
#endif
#ifndef is_a_t
#pragma pop_macro("is_a_t")
#endif
#ifndef is_a
#pragma pop_macro("is_a")
#endif
#ifndef is
#pragma pop_macro("is")
#endif
#ifndef ipol
#pragma pop_macro("ipol")
#endif
#ifndef ip1
#pragma pop_macro("ip1")
#endif
#ifndef iota
#pragma pop_macro("iota")
#endif
#ifndef iodir
#pragma pop_macro("iodir")
#endif
#ifndef iocon
#pragma pop_macro("iocon")
#endif
#ifndef io_bank0
#pragma pop_macro("io_bank0")
#endif
#ifndef io_and_pads
#pragma pop_macro("io_and_pads")
#endif
#ifndef invoke_impl
#pragma pop_macro("invoke_impl")
#endif
#ifndef invoke
#pragma pop_macro("invoke")
#endif
#ifndef inverted_mask_of
#pragma pop_macro("inverted_mask_of")
#endif
#ifndef inverted
#pragma pop_macro("inverted")
#endif
#ifndef invert_byte
#pragma pop_macro("invert_byte")
#endif
#ifndef invert
#pragma pop_macro("invert")
#endif
#ifndef inversion
#pragma pop_macro("inversion")
#endif
#ifndef invalidate
#pragma pop_macro("invalidate")
#endif
#ifndef intf
#pragma pop_macro("intf")
#endif
#ifndef intersection_t
#pragma pop_macro("intersection_t")
#endif
#ifndef intersection_impl
#pragma pop_macro("intersection_impl")
#endif
#ifndef intersection
#pragma pop_macro("intersection")
#endif
#ifndef internal_power
#pragma pop_macro("internal_power")
#endif
#ifndef internal
#pragma pop_macro("internal")
#endif
#ifndef integral_t
#pragma pop_macro("integral_t")
#endif
#ifndef integral_constant_tag
#pragma pop_macro("integral_constant_tag")
#endif
#ifndef integral_constant_dispatch
#pragma pop_macro("integral_constant_dispatch")
#endif
#ifndef integral_constant
#pragma pop_macro("integral_constant")
#endif
#ifndef integral_c
#pragma pop_macro("integral_c")
#endif
#ifndef integral
#pragma pop_macro("integral")
#endif
#ifndef integer_sequence_tag
#pragma pop_macro("integer_sequence_tag")
#endif
#ifndef integer_sequence
#pragma pop_macro("integer_sequence")
#endif
#ifndef integer_field
#pragma pop_macro("integer_field")
#endif
#ifndef intcap
#pragma pop_macro("intcap")
#endif
#ifndef int_c
#pragma pop_macro("int_c")
#endif
#ifndef int_
#pragma pop_macro("int_")
#endif
#ifndef instructions_follow
#pragma pop_macro("instructions_follow")
#endif
#ifndef instructions
#pragma pop_macro("instructions")
#endif
#ifndef instruction_count
#pragma pop_macro("instruction_count")
#endif
#ifndef instruction
#pragma pop_macro("instruction")
#endif
#ifndef inside
#pragma pop_macro("inside")
#endif
#ifndef insert_t
#pragma pop_macro("insert_t")
#endif
#ifndef insert_impl
#pragma pop_macro("insert_impl")
#endif
#ifndef insert_helper
#pragma pop_macro("insert_helper")
#endif
#ifndef insert
#pragma pop_macro("insert")
#endif
#ifndef inputs
#pragma pop_macro("inputs")
#endif
#ifndef input_roles
#pragma pop_macro("input_roles")
#endif
#ifndef input_pins
#pragma pop_macro("input_pins")
#endif
#ifndef input_mode
#pragma pop_macro("input_mode")
#endif
#ifndef input
#pragma pop_macro("input")
#endif
#ifndef inner
#pragma pop_macro("inner")
#endif
#ifndef inline_transfer
#pragma pop_macro("inline_transfer")
#endif
#ifndef inline_strobe
#pragma pop_macro("inline_strobe")
#endif
#ifndef inline_cost
#pragma pop_macro("inline_cost")
#endif
#ifndef inline_byte_accesses
#pragma pop_macro("inline_byte_accesses")
#endif
#ifndef inline_action
#pragma pop_macro("inline_action")
#endif
#ifndef inked_call
#pragma pop_macro("inked_call")
#endif
#ifndef inked
#pragma pop_macro("inked")
#endif
#ifndef ink_sets
#pragma pop_macro("ink_sets")
#endif
#ifndef ink_of
#pragma pop_macro("ink_of")
#endif
#ifndef ink_covers
#pragma pop_macro("ink_covers")
#endif
#ifndef ink_bits
#pragma pop_macro("ink_bits")
#endif
#ifndef ink
#pragma pop_macro("ink")
#endif
#ifndef initial_contrast
#pragma pop_macro("initial_contrast")
#endif
#ifndef init
#pragma pop_macro("init")
#endif
#ifndef inherited_steps
#pragma pop_macro("inherited_steps")
#endif
#ifndef inherit
#pragma pop_macro("inherit")
#endif
#ifndef infix_t
#pragma pop_macro("infix_t")
#endif
#ifndef infix_detail
#pragma pop_macro("infix_detail")
#endif
#ifndef infix
#pragma pop_macro("infix")
#endif
#ifndef indices
#pragma pop_macro("indices")
#endif
#ifndef indexed_rom
#pragma pop_macro("indexed_rom")
#endif
#ifndef index_sequence_for
#pragma pop_macro("index_sequence_for")
#endif
#ifndef index_sequence
#pragma pop_macro("index_sequence")
#endif
#ifndef index_of_runs
#pragma pop_macro("index_of_runs")
#endif
#ifndef index_of_drawing
#pragma pop_macro("index_of_drawing")
#endif
#ifndef index_if_t
#pragma pop_macro("index_if_t")
#endif
#ifndef index_if_impl
#pragma pop_macro("index_if_impl")
#endif
#ifndef index_if_helper
#pragma pop_macro("index_if_helper")
#endif
#ifndef index_if
#pragma pop_macro("index_if")
#endif
#ifndef index
#pragma pop_macro("index")
#endif
#ifndef increments
#pragma pop_macro("increments")
#endif
#ifndef in_width
#pragma pop_macro("in_width")
#endif
#ifndef in_vport
#pragma pop_macro("in_vport")
#endif
#ifndef in_type
#pragma pop_macro("in_type")
#endif
#ifndef in_turn
#pragma pop_macro("in_turn")
#endif
#ifndef in_row
#pragma pop_macro("in_row")
#endif
#ifndef in_rom
#pragma pop_macro("in_rom")
#endif
#ifndef in_recovery
#pragma pop_macro("in_recovery")
#endif
#ifndef in_ram
#pragma pop_macro("in_ram")
#endif
#ifndef in_port
#pragma pop_macro("in_port")
#endif
#ifndef in_order
#pragma pop_macro("in_order")
#endif
#ifndef in_object
#pragma pop_macro("in_object")
#endif
#ifndef in_language
#pragma pop_macro("in_language")
#endif
#ifndef in_font
#pragma pop_macro("in_font")
#endif
#ifndef in_flash
#pragma pop_macro("in_flash")
#endif
#ifndef in_fields
#pragma pop_macro("in_fields")
#endif
#ifndef in_far_flash
#pragma pop_macro("in_far_flash")
#endif
#ifndef in
#pragma pop_macro("in")
#endif
#ifndef implementation_defined
#pragma pop_macro("implementation_defined")
#endif
#ifndef impatient_8080
#pragma pop_macro("impatient_8080")
#endif
#ifndef image_table
#pragma pop_macro("image_table")
#endif
#ifndef image_step
#pragma pop_macro("image_step")
#endif
#ifndef image_source
#pragma pop_macro("image_source")
#endif
#ifndef image_out_of_bounds
#pragma pop_macro("image_out_of_bounds")
#endif
#ifndef image_of
#pragma pop_macro("image_of")
#endif
#ifndef image_kind
#pragma pop_macro("image_kind")
#endif
#ifndef image_is_not_a_screen
#pragma pop_macro("image_is_not_a_screen")
#endif
#ifndef image_header_size
#pragma pop_macro("image_header_size")
#endif
#ifndef image_handle
#pragma pop_macro("image_handle")
#endif
#ifndef image_for_xbm
#pragma pop_macro("image_for_xbm")
#endif
#ifndef image_for_art
#pragma pop_macro("image_for_art")
#endif
#ifndef image
#pragma pop_macro("image")
#endif
#ifndef ignored_text
#pragma pop_macro("ignored_text")
#endif
#ifndef ignored
#pragma pop_macro("ignored")
#endif
#ifndef ignore
#pragma pop_macro("ignore")
#endif
#ifndef ifndef
#pragma pop_macro("ifndef")
#endif
#ifndef ifdef
#pragma pop_macro("ifdef")
#endif
#ifndef if_t
#pragma pop_macro("if_t")
#endif
#ifndef if_number
#pragma pop_macro("if_number")
#endif
#ifndef if_near
#pragma pop_macro("if_near")
#endif
#ifndef if_impl
#pragma pop_macro("if_impl")
#endif
#ifndef if_copies
#pragma pop_macro("if_copies")
#endif
#ifndef if_
#pragma pop_macro("if_")
#endif
#ifndef idr
#pragma pop_macro("idr")
#endif
#ifndef idle_
#pragma pop_macro("idle_")
#endif
#ifndef idle
#pragma pop_macro("idle")
#endif
#ifndef identity
#pragma pop_macro("identity")
#endif
#ifndef id_t
#pragma pop_macro("id_t")
#endif
#ifndef id
#pragma pop_macro("id")
#endif
#ifndef icons_on
#pragma pop_macro("icons_on")
#endif
#ifndef icons
#pragma pop_macro("icons")
#endif
#ifndef ic_detail
#pragma pop_macro("ic_detail")
#endif
#ifndef i9
#pragma pop_macro("i9")
#endif
#ifndef i8
#pragma pop_macro("i8")
#endif
#ifndef i7
#pragma pop_macro("i7")
#endif
#ifndef i6
#pragma pop_macro("i6")
#endif
#ifndef i5
#pragma pop_macro("i5")
#endif
#ifndef i4
#pragma pop_macro("i4")
#endif
#ifndef i3
#pragma pop_macro("i3")
#endif
#ifndef i2c_write_only
#pragma pop_macro("i2c_write_only")
#endif
#ifndef i2c_transaction
#pragma pop_macro("i2c_transaction")
#endif
#ifndef i2c_timing
#pragma pop_macro("i2c_timing")
#endif
#ifndef i2c_timeout
#pragma pop_macro("i2c_timeout")
#endif
#ifndef i2c_target
#pragma pop_macro("i2c_target")
#endif
#ifndef i2c_stop_setup
#pragma pop_macro("i2c_stop_setup")
#endif
#ifndef i2c_start_setup
#pragma pop_macro("i2c_start_setup")
#endif
#ifndef i2c_start_hold
#pragma pop_macro("i2c_start_hold")
#endif
#ifndef i2c_rate_out_of_range
#pragma pop_macro("i2c_rate_out_of_range")
#endif
#ifndef i2c_pins
#pragma pop_macro("i2c_pins")
#endif
#ifndef i2c_pin_board
#pragma pop_macro("i2c_pin_board")
#endif
#ifndef i2c_line_inverted
#pragma pop_macro("i2c_line_inverted")
#endif
#ifndef i2c_line
#pragma pop_macro("i2c_line")
#endif
#ifndef i2c_expander_board
#pragma pop_macro("i2c_expander_board")
#endif
#ifndef i2c_expander
#pragma pop_macro("i2c_expander")
#endif
#ifndef i2c_driven_high
#pragma pop_macro("i2c_driven_high")
#endif
#ifndef i2c_data_setup
#pragma pop_macro("i2c_data_setup")
#endif
#ifndef i2c_clock_period
#pragma pop_macro("i2c_clock_period")
#endif
#ifndef i2c_clock_low
#pragma pop_macro("i2c_clock_low")
#endif
#ifndef i2c_clock_high
#pragma pop_macro("i2c_clock_high")
#endif
#ifndef i2c_clock
#pragma pop_macro("i2c_clock")
#endif
#ifndef i2c_byte_board
#pragma pop_macro("i2c_byte_board")
#endif
#ifndef i2c_bus_free
#pragma pop_macro("i2c_bus_free")
#endif
#ifndef i2c_bus
#pragma pop_macro("i2c_bus")
#endif
#ifndef i2c_buffer_too_small
#pragma pop_macro("i2c_buffer_too_small")
#endif
#ifndef i2c_board_for
#pragma pop_macro("i2c_board_for")
#endif
#ifndef i2c_address
#pragma pop_macro("i2c_address")
#endif
#ifndef i2
#pragma pop_macro("i2")
#endif
#ifndef i15
#pragma pop_macro("i15")
#endif
#ifndef i14
#pragma pop_macro("i14")
#endif
#ifndef i13
#pragma pop_macro("i13")
#endif
#ifndef i12
#pragma pop_macro("i12")
#endif
#ifndef i11
#pragma pop_macro("i11")
#endif
#ifndef i10
#pragma pop_macro("i10")
#endif
#ifndef i1
#pragma pop_macro("i1")
#endif
#ifndef i0
#pragma pop_macro("i0")
#endif
#ifndef i
#pragma pop_macro("i")
#endif
#ifndef hull
#pragma pop_macro("hull")
#endif
#ifndef how
#pragma pop_macro("how")
#endif
#ifndef home_kind
#pragma pop_macro("home_kind")
#endif
#ifndef home_for
#pragma pop_macro("home_for")
#endif
#ifndef home_driver
#pragma pop_macro("home_driver")
#endif
#ifndef home
#pragma pop_macro("home")
#endif
#ifndef hole
#pragma pop_macro("hole")
#endif
#ifndef holds_sda_
#pragma pop_macro("holds_sda_")
#endif
#ifndef holds_nibble_
#pragma pop_macro("holds_nibble_")
#endif
#ifndef holds_nibble
#pragma pop_macro("holds_nibble")
#endif
#ifndef holds_bitmap
#pragma pop_macro("holds_bitmap")
#endif
#ifndef hold_reset
#pragma pop_macro("hold_reset")
#endif
#ifndef hold
#pragma pop_macro("hold")
#endif
#ifndef hitachi_dialect
#pragma pop_macro("hitachi_dialect")
#endif
#ifndef hitachi
#pragma pop_macro("hitachi")
#endif
#ifndef highest_first
#pragma pop_macro("highest_first")
#endif
#ifndef highest
#pragma pop_macro("highest")
#endif
#ifndef high_time
#pragma pop_macro("high_time")
#endif
#ifndef high_product
#pragma pop_macro("high_product")
#endif
#ifndef high_modes
#pragma pop_macro("high_modes")
#endif
#ifndef high_
#pragma pop_macro("high_")
#endif
#ifndef high
#pragma pop_macro("high")
#endif
#ifndef hide
#pragma pop_macro("hide")
#endif
#ifndef hidden
#pragma pop_macro("hidden")
#endif
#ifndef hex_length
#pragma pop_macro("hex_length")
#endif
#ifndef hex_dots
#pragma pop_macro("hex_dots")
#endif
#ifndef hex_digit
#pragma pop_macro("hex_digit")
#endif
#ifndef hex_design
#pragma pop_macro("hex_design")
#endif
#ifndef hex
#pragma pop_macro("hex")
#endif
#ifndef hertz
#pragma pop_macro("hertz")
#endif
#ifndef here
#pragma pop_macro("here")
#endif
#ifndef helper
#pragma pop_macro("helper")
#endif
#ifndef held_text
#pragma pop_macro("held_text")
#endif
#ifndef held_control
#pragma pop_macro("held_control")
#endif
#ifndef held_at
#pragma pop_macro("held_at")
#endif
#ifndef held_
#pragma pop_macro("held_")
#endif
#ifndef held
#pragma pop_macro("held")
#endif
#ifndef height_table
#pragma pop_macro("height_table")
#endif
#ifndef height
#pragma pop_macro("height")
#endif
#ifndef heard
#pragma pop_macro("heard")
#endif
#ifndef heads
#pragma pop_macro("heads")
#endif
#ifndef heading_of
#pragma pop_macro("heading_of")
#endif
#ifndef heading
#pragma pop_macro("heading")
#endif
#ifndef header_size
#pragma pop_macro("header_size")
#endif
#ifndef header
#pragma pop_macro("header")
#endif
#ifndef head
#pragma pop_macro("head")
#endif
#ifndef hd44780u
#pragma pop_macro("hd44780u")
#endif
#ifndef hd44780_wake_up
#pragma pop_macro("hd44780_wake_up")
#endif
#ifndef hd44780_tables
#pragma pop_macro("hd44780_tables")
#endif
#ifndef hd44780_stepwise_driver
#pragma pop_macro("hd44780_stepwise_driver")
#endif
#ifndef hd44780_shadow
#pragma pop_macro("hd44780_shadow")
#endif
#ifndef hd44780_setup
#pragma pop_macro("hd44780_setup")
#endif
#ifndef hd44780_sequence
#pragma pop_macro("hd44780_sequence")
#endif
#ifndef hd44780_protocol
#pragma pop_macro("hd44780_protocol")
#endif
#ifndef hd44780_prefix
#pragma pop_macro("hd44780_prefix")
#endif
#ifndef hd44780_parameters
#pragma pop_macro("hd44780_parameters")
#endif
#ifndef hd44780_map
#pragma pop_macro("hd44780_map")
#endif
#ifndef hd44780_link
#pragma pop_macro("hd44780_link")
#endif
#ifndef hd44780_limits
#pragma pop_macro("hd44780_limits")
#endif
#ifndef hd44780_keys_check
#pragma pop_macro("hd44780_keys_check")
#endif
#ifndef hd44780_instruction
#pragma pop_macro("hd44780_instruction")
#endif
#ifndef hd44780_fitting
#pragma pop_macro("hd44780_fitting")
#endif
#ifndef hd44780_driver
#pragma pop_macro("hd44780_driver")
#endif
#ifndef hd44780_core
#pragma pop_macro("hd44780_core")
#endif
#ifndef hd44780_code
#pragma pop_macro("hd44780_code")
#endif
#ifndef hd44780_chip
#pragma pop_macro("hd44780_chip")
#endif
#ifndef hd44780_check
#pragma pop_macro("hd44780_check")
#endif
#ifndef hd44780_cells
#pragma pop_macro("hd44780_cells")
#endif
#ifndef hd44780_bus
#pragma pop_macro("hd44780_bus")
#endif
#ifndef hd44780
#pragma pop_macro("hd44780")
#endif
#ifndef hc595_outputs
#pragma pop_macro("hc595_outputs")
#endif
#ifndef hc595_board
#pragma pop_macro("hc595_board")
#endif
#ifndef hc595
#pragma pop_macro("hc595")
#endif
#ifndef have_same_fields
#pragma pop_macro("have_same_fields")
#endif
#ifndef have_numbers
#pragma pop_macro("have_numbers")
#endif
#ifndef hash_table_type
#pragma pop_macro("hash_table_type")
#endif
#ifndef hash_table
#pragma pop_macro("hash_table")
#endif
#ifndef hash_t
#pragma pop_macro("hash_t")
#endif
#ifndef hash_integral_helper
#pragma pop_macro("hash_integral_helper")
#endif
#ifndef hash_impl
#pragma pop_macro("hash_impl")
#endif
#ifndef hash
#pragma pop_macro("hash")
#endif
#ifndef has_widths
#pragma pop_macro("has_widths")
#endif
#ifndef has_width
#pragma pop_macro("has_width")
#endif
#ifndef has_usual_letters
#pragma pop_macro("has_usual_letters")
#endif
#ifndef has_two_lines
#pragma pop_macro("has_two_lines")
#endif
#ifndef has_two_controllers
#pragma pop_macro("has_two_controllers")
#endif
#ifndef has_three_lines_
#pragma pop_macro("has_three_lines_")
#endif
#ifndef has_three_lines
#pragma pop_macro("has_three_lines")
#endif
#ifndef has_substituted_
#pragma pop_macro("has_substituted_")
#endif
#ifndef has_size
#pragma pop_macro("has_size")
#endif
#ifndef has_shared_reset
#pragma pop_macro("has_shared_reset")
#endif
#ifndef has_sent_settings
#pragma pop_macro("has_sent_settings")
#endif
#ifndef has_sent_glyphs
#pragma pop_macro("has_sent_glyphs")
#endif
#ifndef has_sent
#pragma pop_macro("has_sent")
#endif
#ifndef has_rom
#pragma pop_macro("has_rom")
#endif
#ifndef has_risen_
#pragma pop_macro("has_risen_")
#endif
#ifndef has_risen
#pragma pop_macro("has_risen")
#endif
#ifndef has_result_
#pragma pop_macro("has_result_")
#endif
#ifndef has_reset
#pragma pop_macro("has_reset")
#endif
#ifndef has_repeats
#pragma pop_macro("has_repeats")
#endif
#ifndef has_pue
#pragma pop_macro("has_pue")
#endif
#ifndef has_precision
#pragma pop_macro("has_precision")
#endif
#ifndef has_own_slots
#pragma pop_macro("has_own_slots")
#endif
#ifndef has_overlap
#pragma pop_macro("has_overlap")
#endif
#ifndef has_one_address
#pragma pop_macro("has_one_address")
#endif
#ifndef has_offered_dots
#pragma pop_macro("has_offered_dots")
#endif
#ifndef has_number
#pragma pop_macro("has_number")
#endif
#ifndef has_nontrivial_common_embedding_impl
#pragma pop_macro("has_nontrivial_common_embedding_impl")
#endif
#ifndef has_nontrivial_common_embedding
#pragma pop_macro("has_nontrivial_common_embedding")
#endif
#ifndef has_no_state
#pragma pop_macro("has_no_state")
#endif
#ifndef has_next_row
#pragma pop_macro("has_next_row")
#endif
#ifndef has_moving_graphic_home
#pragma pop_macro("has_moving_graphic_home")
#endif
#ifndef has_mistake
#pragma pop_macro("has_mistake")
#endif
#ifndef has_minus
#pragma pop_macro("has_minus")
#endif
#ifndef has_master_calls
#pragma pop_macro("has_master_calls")
#endif
#ifndef has_low_bytes
#pragma pop_macro("has_low_bytes")
#endif
#ifndef has_letter
#pragma pop_macro("has_letter")
#endif
#ifndef has_its_lines
#pragma pop_macro("has_its_lines")
#endif
#ifndef has_hex_digits
#pragma pop_macro("has_hex_digits")
#endif
#ifndef has_graphics
#pragma pop_macro("has_graphics")
#endif
#ifndef has_glyphs
#pragma pop_macro("has_glyphs")
#endif
#ifndef has_fault
#pragma pop_macro("has_fault")
#endif
#ifndef has_failed_
#pragma pop_macro("has_failed_")
#endif
#ifndef has_failed
#pragma pop_macro("has_failed")
#endif
#ifndef has_error_
#pragma pop_macro("has_error_")
#endif
#ifndef has_error
#pragma pop_macro("has_error")
#endif
#ifndef has_duplicates
#pragma pop_macro("has_duplicates")
#endif
#ifndef has_data_pins
#pragma pop_macro("has_data_pins")
#endif
#ifndef has_cursor_at
#pragma pop_macro("has_cursor_at")
#endif
#ifndef has_cursor
#pragma pop_macro("has_cursor")
#endif
#ifndef has_contrast_in
#pragma pop_macro("has_contrast_in")
#endif
#ifndef has_contrast
#pragma pop_macro("has_contrast")
#endif
#ifndef has_common_embedding_impl
#pragma pop_macro("has_common_embedding_impl")
#endif
#ifndef has_common_embedding
#pragma pop_macro("has_common_embedding")
#endif
#ifndef has_common
#pragma pop_macro("has_common")
#endif
#ifndef has_colour_in
#pragma pop_macro("has_colour_in")
#endif
#ifndef has_colour_
#pragma pop_macro("has_colour_")
#endif
#ifndef has_colour
#pragma pop_macro("has_colour")
#endif
#ifndef has_choice
#pragma pop_macro("has_choice")
#endif
#ifndef has_cells_ahead
#pragma pop_macro("has_cells_ahead")
#endif
#ifndef has_backlight
#pragma pop_macro("has_backlight")
#endif
#ifndef has_attributes
#pragma pop_macro("has_attributes")
#endif
#ifndef has
#pragma pop_macro("has")
#endif
#ifndef harness_of
#pragma pop_macro("harness_of")
#endif
#ifndef harness
#pragma pop_macro("harness")
#endif
#ifndef hardware_objection_to
#pragma pop_macro("hardware_objection_to")
#endif
#ifndef hardware_objection_of
#pragma pop_macro("hardware_objection_of")
#endif
#ifndef hardware_objection
#pragma pop_macro("hardware_objection")
#endif
#ifndef hardware_check_of
#pragma pop_macro("hardware_check_of")
#endif
#ifndef hardware_check
#pragma pop_macro("hardware_check")
#endif
#ifndef hardware
#pragma pop_macro("hardware")
#endif
#ifndef handle_of_another_display
#pragma pop_macro("handle_of_another_display")
#endif
#ifndef handle_needs_a_literal
#pragma pop_macro("handle_needs_a_literal")
#endif
#ifndef handle
#pragma pop_macro("handle")
#endif
#ifndef hand_over_cursor
#pragma pop_macro("hand_over_cursor")
#endif
#ifndef hana_tag
#pragma pop_macro("hana_tag")
#endif
#ifndef hana_accessors_impl
#pragma pop_macro("hana_accessors_impl")
#endif
#ifndef hana
#pragma pop_macro("hana")
#endif
#ifndef half_turn
#pragma pop_macro("half_turn")
#endif
#ifndef half_read
#pragma pop_macro("half_read")
#endif
#ifndef half_plane
#pragma pop_macro("half_plane")
#endif
#ifndef half_period
#pragma pop_macro("half_period")
#endif
#ifndef half_instruction
#pragma pop_macro("half_instruction")
#endif
#ifndef half_data
#pragma pop_macro("half_data")
#endif
#ifndef half
#pragma pop_macro("half")
#endif
#ifndef had_fitted
#pragma pop_macro("had_fitted")
#endif
#ifndef h9
#pragma pop_macro("h9")
#endif
#ifndef h8
#pragma pop_macro("h8")
#endif
#ifndef h7
#pragma pop_macro("h7")
#endif
#ifndef h6
#pragma pop_macro("h6")
#endif
#ifndef h5
#pragma pop_macro("h5")
#endif
#ifndef h4
#pragma pop_macro("h4")
#endif
#ifndef h3
#pragma pop_macro("h3")
#endif
#ifndef h2
#pragma pop_macro("h2")
#endif
#ifndef h15
#pragma pop_macro("h15")
#endif
#ifndef h14
#pragma pop_macro("h14")
#endif
#ifndef h13
#pragma pop_macro("h13")
#endif
#ifndef h12
#pragma pop_macro("h12")
#endif
#ifndef h11
#pragma pop_macro("h11")
#endif
#ifndef h10
#pragma pop_macro("h10")
#endif
#ifndef h1
#pragma pop_macro("h1")
#endif
#ifndef h0
#pragma pop_macro("h0")
#endif
#ifndef h
#pragma pop_macro("h")
#endif
#ifndef guaranteed
#pragma pop_macro("guaranteed")
#endif
#ifndef grove_rgb
#pragma pop_macro("grove_rgb")
#endif
#ifndef groups
#pragma pop_macro("groups")
#endif
#ifndef group_place
#pragma pop_macro("group_place")
#endif
#ifndef group
#pragma pop_macro("group")
#endif
#ifndef grid_map
#pragma pop_macro("grid_map")
#endif
#ifndef green
#pragma pop_macro("green")
#endif
#ifndef greek_sheet
#pragma pop_macro("greek_sheet")
#endif
#ifndef greater_t
#pragma pop_macro("greater_t")
#endif
#ifndef greater_right
#pragma pop_macro("greater_right")
#endif
#ifndef greater_left
#pragma pop_macro("greater_left")
#endif
#ifndef greater_impl
#pragma pop_macro("greater_impl")
#endif
#ifndef greater_equal_t
#pragma pop_macro("greater_equal_t")
#endif
#ifndef greater_equal_right
#pragma pop_macro("greater_equal_right")
#endif
#ifndef greater_equal_left
#pragma pop_macro("greater_equal_left")
#endif
#ifndef greater_equal_impl
#pragma pop_macro("greater_equal_impl")
#endif
#ifndef greater_equal
#pragma pop_macro("greater_equal")
#endif
#ifndef greater
#pragma pop_macro("greater")
#endif
#ifndef graphics_on
#pragma pop_macro("graphics_on")
#endif
#ifndef graphics
#pragma pop_macro("graphics")
#endif
#ifndef graphic_wiring_check
#pragma pop_macro("graphic_wiring_check")
#endif
#ifndef graphic_window
#pragma pop_macro("graphic_window")
#endif
#ifndef graphic_times
#pragma pop_macro("graphic_times")
#endif
#ifndef graphic_step_check
#pragma pop_macro("graphic_step_check")
#endif
#ifndef graphic_step
#pragma pop_macro("graphic_step")
#endif
#ifndef graphic_shapes
#pragma pop_macro("graphic_shapes")
#endif
#ifndef graphic_registers
#pragma pop_macro("graphic_registers")
#endif
#ifndef graphic_plane
#pragma pop_macro("graphic_plane")
#endif
#ifndef graphic_pictures
#pragma pop_macro("graphic_pictures")
#endif
#ifndef graphic_panel_not_bufferable
#pragma pop_macro("graphic_panel_not_bufferable")
#endif
#ifndef graphic_panel_needs_parallel
#pragma pop_macro("graphic_panel_needs_parallel")
#endif
#ifndef graphic_panel
#pragma pop_macro("graphic_panel")
#endif
#ifndef graphic_pages
#pragma pop_macro("graphic_pages")
#endif
#ifndef graphic_origin
#pragma pop_macro("graphic_origin")
#endif
#ifndef graphic_module
#pragma pop_macro("graphic_module")
#endif
#ifndef graphic_mode
#pragma pop_macro("graphic_mode")
#endif
#ifndef graphic_home
#pragma pop_macro("graphic_home")
#endif
#ifndef graphic_display
#pragma pop_macro("graphic_display")
#endif
#ifndef graphic_controls
#pragma pop_macro("graphic_controls")
#endif
#ifndef graphic_byte
#pragma pop_macro("graphic_byte")
#endif
#ifndef graphic_area
#pragma pop_macro("graphic_area")
#endif
#ifndef graphic_address
#pragma pop_macro("graphic_address")
#endif
#ifndef graphic
#pragma pop_macro("graphic")
#endif
#ifndef gppu
#pragma pop_macro("gppu")
#endif
#ifndef gpio_pin
#pragma pop_macro("gpio_pin")
#endif
#ifndef gpio_out_xor
#pragma pop_macro("gpio_out_xor")
#endif
#ifndef gpio_out_set
#pragma pop_macro("gpio_out_set")
#endif
#ifndef gpio_out_clr
#pragma pop_macro("gpio_out_clr")
#endif
#ifndef gpio_out
#pragma pop_macro("gpio_out")
#endif
#ifndef gpio_oe_set
#pragma pop_macro("gpio_oe_set")
#endif
#ifndef gpio_oe_clr
#pragma pop_macro("gpio_oe_clr")
#endif
#ifndef gpio_oe
#pragma pop_macro("gpio_oe")
#endif
#ifndef gpio_in
#pragma pop_macro("gpio_in")
#endif
#ifndef gpio
#pragma pop_macro("gpio")
#endif
#ifndef gp9
#pragma pop_macro("gp9")
#endif
#ifndef gp8
#pragma pop_macro("gp8")
#endif
#ifndef gp7
#pragma pop_macro("gp7")
#endif
#ifndef gp6
#pragma pop_macro("gp6")
#endif
#ifndef gp5
#pragma pop_macro("gp5")
#endif
#ifndef gp4
#pragma pop_macro("gp4")
#endif
#ifndef gp3
#pragma pop_macro("gp3")
#endif
#ifndef gp29
#pragma pop_macro("gp29")
#endif
#ifndef gp28
#pragma pop_macro("gp28")
#endif
#ifndef gp27
#pragma pop_macro("gp27")
#endif
#ifndef gp26
#pragma pop_macro("gp26")
#endif
#ifndef gp25
#pragma pop_macro("gp25")
#endif
#ifndef gp24
#pragma pop_macro("gp24")
#endif
#ifndef gp23
#pragma pop_macro("gp23")
#endif
#ifndef gp22
#pragma pop_macro("gp22")
#endif
#ifndef gp21
#pragma pop_macro("gp21")
#endif
#ifndef gp20
#pragma pop_macro("gp20")
#endif
#ifndef gp2
#pragma pop_macro("gp2")
#endif
#ifndef gp19
#pragma pop_macro("gp19")
#endif
#ifndef gp18
#pragma pop_macro("gp18")
#endif
#ifndef gp17
#pragma pop_macro("gp17")
#endif
#ifndef gp16
#pragma pop_macro("gp16")
#endif
#ifndef gp15
#pragma pop_macro("gp15")
#endif
#ifndef gp14
#pragma pop_macro("gp14")
#endif
#ifndef gp13
#pragma pop_macro("gp13")
#endif
#ifndef gp12
#pragma pop_macro("gp12")
#endif
#ifndef gp11
#pragma pop_macro("gp11")
#endif
#ifndef gp10
#pragma pop_macro("gp10")
#endif
#ifndef gp1
#pragma pop_macro("gp1")
#endif
#ifndef gp0
#pragma pop_macro("gp0")
#endif
#ifndef goes_on
#pragma pop_macro("goes_on")
#endif
#ifndef go
#pragma pop_macro("go")
#endif
#ifndef glyphs_on_demand
#pragma pop_macro("glyphs_on_demand")
#endif
#ifndef glyphs_end
#pragma pop_macro("glyphs_end")
#endif
#ifndef glyphs
#pragma pop_macro("glyphs")
#endif
#ifndef glyph_without_character
#pragma pop_macro("glyph_without_character")
#endif
#ifndef glyph_upload
#pragma pop_macro("glyph_upload")
#endif
#ifndef glyph_under
#pragma pop_macro("glyph_under")
#endif
#ifndef glyph_too_large
#pragma pop_macro("glyph_too_large")
#endif
#ifndef glyph_stride
#pragma pop_macro("glyph_stride")
#endif
#ifndef glyph_source
#pragma pop_macro("glyph_source")
#endif
#ifndef glyph_slots
#pragma pop_macro("glyph_slots")
#endif
#ifndef glyph_shows
#pragma pop_macro("glyph_shows")
#endif
#ifndef glyph_rows
#pragma pop_macro("glyph_rows")
#endif
#ifndef glyph_row
#pragma pop_macro("glyph_row")
#endif
#ifndef glyph_plan
#pragma pop_macro("glyph_plan")
#endif
#ifndef glyph_not_resident
#pragma pop_macro("glyph_not_resident")
#endif
#ifndef glyph_not_one_cell
#pragma pop_macro("glyph_not_one_cell")
#endif
#ifndef glyph_name
#pragma pop_macro("glyph_name")
#endif
#ifndef glyph_does_not_fit
#pragma pop_macro("glyph_does_not_fit")
#endif
#ifndef glyph_count
#pragma pop_macro("glyph_count")
#endif
#ifndef glyph_codes_
#pragma pop_macro("glyph_codes_")
#endif
#ifndef glyph_code
#pragma pop_macro("glyph_code")
#endif
#ifndef glyph_bytes
#pragma pop_macro("glyph_bytes")
#endif
#ifndef glyph_byte
#pragma pop_macro("glyph_byte")
#endif
#ifndef glyph_buffer
#pragma pop_macro("glyph_buffer")
#endif
#ifndef glyph_block_size
#pragma pop_macro("glyph_block_size")
#endif
#ifndef glyph_block_name
#pragma pop_macro("glyph_block_name")
#endif
#ifndef glyph_block
#pragma pop_macro("glyph_block")
#endif
#ifndef glyph_art
#pragma pop_macro("glyph_art")
#endif
#ifndef glyph_area_misplaced
#pragma pop_macro("glyph_area_misplaced")
#endif
#ifndef glyph_area
#pragma pop_macro("glyph_area")
#endif
#ifndef glyph_address
#pragma pop_macro("glyph_address")
#endif
#ifndef glyph
#pragma pop_macro("glyph")
#endif
#ifndef glass_mv
#pragma pop_macro("glass_mv")
#endif
#ifndef glass_drive
#pragma pop_macro("glass_drive")
#endif
#ifndef glass_
#pragma pop_macro("glass_")
#endif
#ifndef glass
#pragma pop_macro("glass")
#endif
#ifndef given_back
#pragma pop_macro("given_back")
#endif
#ifndef given_address
#pragma pop_macro("given_address")
#endif
#ifndef given
#pragma pop_macro("given")
#endif
#ifndef give_back
#pragma pop_macro("give_back")
#endif
#ifndef give_address
#pragma pop_macro("give_address")
#endif
#ifndef give
#pragma pop_macro("give")
#endif
#ifndef get_member
#pragma pop_macro("get_member")
#endif
#ifndef getHandle
#pragma pop_macro("getHandle")
#endif
#ifndef getClock
#pragma pop_macro("getClock")
#endif
#ifndef get
#pragma pop_macro("get")
#endif
#ifndef geometry_not_drivable
#pragma pop_macro("geometry_not_drivable")
#endif
#ifndef geometry
#pragma pop_macro("geometry")
#endif
#ifndef generic
#pragma pop_macro("generic")
#endif
#ifndef generator
#pragma pop_macro("generator")
#endif
#ifndef gather_run
#pragma pop_macro("gather_run")
#endif
#ifndef gather
#pragma pop_macro("gather")
#endif
#ifndef gates
#pragma pop_macro("gates")
#endif
#ifndef gate
#pragma pop_macro("gate")
#endif
#ifndef garbage
#pragma pop_macro("garbage")
#endif
#ifndef gap_from
#pragma pop_macro("gap_from")
#endif
#ifndef gap
#pragma pop_macro("gap")
#endif
#ifndef g9
#pragma pop_macro("g9")
#endif
#ifndef g8
#pragma pop_macro("g8")
#endif
#ifndef g7
#pragma pop_macro("g7")
#endif
#ifndef g6
#pragma pop_macro("g6")
#endif
#ifndef g5
#pragma pop_macro("g5")
#endif
#ifndef g4
#pragma pop_macro("g4")
#endif
#ifndef g3
#pragma pop_macro("g3")
#endif
#ifndef g2
#pragma pop_macro("g2")
#endif
#ifndef g15
#pragma pop_macro("g15")
#endif
#ifndef g14
#pragma pop_macro("g14")
#endif
#ifndef g13
#pragma pop_macro("g13")
#endif
#ifndef g12
#pragma pop_macro("g12")
#endif
#ifndef g11
#pragma pop_macro("g11")
#endif
#ifndef g10
#pragma pop_macro("g10")
#endif
#ifndef g1
#pragma pop_macro("g1")
#endif
#ifndef g0
#pragma pop_macro("g0")
#endif
#ifndef g
#pragma pop_macro("g")
#endif
#ifndef functions
#pragma pop_macro("functions")
#endif
#ifndef function_set
#pragma pop_macro("function_set")
#endif
#ifndef function_bits
#pragma pop_macro("function_bits")
#endif
#ifndef full_block_of_widgets
#pragma pop_macro("full_block_of_widgets")
#endif
#ifndef full_block
#pragma pop_macro("full_block")
#endif
#ifndef fst
#pragma pop_macro("fst")
#endif
#ifndef fs
#pragma pop_macro("fs")
#endif
#ifndef front_t
#pragma pop_macro("front_t")
#endif
#ifndef front_impl
#pragma pop_macro("front_impl")
#endif
#ifndef front_end
#pragma pop_macro("front_end")
#endif
#ifndef front
#pragma pop_macro("front")
#endif
#ifndef from_preset
#pragma pop_macro("from_preset")
#endif
#ifndef from_other
#pragma pop_macro("from_other")
#endif
#ifndef from_index_sequence_t
#pragma pop_macro("from_index_sequence_t")
#endif
#ifndef from_hex
#pragma pop_macro("from_hex")
#endif
#ifndef from_flash
#pragma pop_macro("from_flash")
#endif
#ifndef from_edge
#pragma pop_macro("from_edge")
#endif
#ifndef from_cpu_clock
#pragma pop_macro("from_cpu_clock")
#endif
#ifndef from
#pragma pop_macro("from")
#endif
#ifndef freeing_half_period
#pragma pop_macro("freeing_half_period")
#endif
#ifndef free_text_field
#pragma pop_macro("free_text_field")
#endif
#ifndef free_text
#pragma pop_macro("free_text")
#endif
#ifndef free_status
#pragma pop_macro("free_status")
#endif
#ifndef free_slots
#pragma pop_macro("free_slots")
#endif
#ifndef free_i2c_bus
#pragma pop_macro("free_i2c_bus")
#endif
#ifndef free_glyph_slots
#pragma pop_macro("free_glyph_slots")
#endif
#ifndef free_bus
#pragma pop_macro("free_bus")
#endif
#ifndef fraction
#pragma pop_macro("fraction")
#endif
#ifndef four_lines
#pragma pop_macro("four_lines")
#endif
#ifndef four_bit
#pragma pop_macro("four_bit")
#endif
#ifndef found_code
#pragma pop_macro("found_code")
#endif
#ifndef found
#pragma pop_macro("found")
#endif
#ifndef forwarded
#pragma pop_macro("forwarded")
#endif
#ifndef forward
#pragma pop_macro("forward")
#endif
#ifndef formed
#pragma pop_macro("formed")
#endif
#ifndef formatted_call
#pragma pop_macro("formatted_call")
#endif
#ifndef format_parser
#pragma pop_macro("format_parser")
#endif
#ifndef format_objection
#pragma pop_macro("format_objection")
#endif
#ifndef format_draft
#pragma pop_macro("format_draft")
#endif
#ifndef format_call
#pragma pop_macro("format_call")
#endif
#ifndef format_
#pragma pop_macro("format_")
#endif
#ifndef format
#pragma pop_macro("format")
#endif
#ifndef form
#pragma pop_macro("form")
#endif
#ifndef forgive
#pragma pop_macro("forgive")
#endif
#ifndef forget_violations
#pragma pop_macro("forget_violations")
#endif
#ifndef forget_text
#pragma pop_macro("forget_text")
#endif
#ifndef forget_state
#pragma pop_macro("forget_state")
#endif
#ifndef forget_sent
#pragma pop_macro("forget_sent")
#endif
#ifndef forget_fault
#pragma pop_macro("forget_fault")
#endif
#ifndef forget_edges
#pragma pop_macro("forget_edges")
#endif
#ifndef forget_cells
#pragma pop_macro("forget_cells")
#endif
#ifndef forget_all
#pragma pop_macro("forget_all")
#endif
#ifndef foreign_pin
#pragma pop_macro("foreign_pin")
#endif
#ifndef foreign
#pragma pop_macro("foreign")
#endif
#ifndef forbidden_function_
#pragma pop_macro("forbidden_function_")
#endif
#ifndef forbidden_bias_
#pragma pop_macro("forbidden_bias_")
#endif
#ifndef forbidden
#pragma pop_macro("forbidden")
#endif
#ifndef for_idle
#pragma pop_macro("for_idle")
#endif
#ifndef for_active
#pragma pop_macro("for_active")
#endif
#ifndef fonts
#pragma pop_macro("fonts")
#endif
#ifndef font_width
#pragma pop_macro("font_width")
#endif
#ifndef font_twins
#pragma pop_macro("font_twins")
#endif
#ifndef font_twin
#pragma pop_macro("font_twin")
#endif
#ifndef font_table
#pragma pop_macro("font_table")
#endif
#ifndef font_style
#pragma pop_macro("font_style")
#endif
#ifndef font_step
#pragma pop_macro("font_step")
#endif
#ifndef font_sheet_for
#pragma pop_macro("font_sheet_for")
#endif
#ifndef font_sheet
#pragma pop_macro("font_sheet")
#endif
#ifndef font_routine
#pragma pop_macro("font_routine")
#endif
#ifndef font_printer
#pragma pop_macro("font_printer")
#endif
#ifndef font_glyph_for
#pragma pop_macro("font_glyph_for")
#endif
#ifndef font_glyph
#pragma pop_macro("font_glyph")
#endif
#ifndef font_drawing
#pragma pop_macro("font_drawing")
#endif
#ifndef font_design
#pragma pop_macro("font_design")
#endif
#ifndef font_cells
#pragma pop_macro("font_cells")
#endif
#ifndef font_call
#pragma pop_macro("font_call")
#endif
#ifndef font
#pragma pop_macro("font")
#endif
#ifndef follows_wide
#pragma pop_macro("follows_wide")
#endif
#ifndef follows_long_gap_
#pragma pop_macro("follows_long_gap_")
#endif
#ifndef following
#pragma pop_macro("following")
#endif
#ifndef follower_ratio
#pragma pop_macro("follower_ratio")
#endif
#ifndef follower_on
#pragma pop_macro("follower_on")
#endif
#ifndef follower_from_
#pragma pop_macro("follower_from_")
#endif
#ifndef follower_code
#pragma pop_macro("follower_code")
#endif
#ifndef follower
#pragma pop_macro("follower")
#endif
#ifndef follow_shift
#pragma pop_macro("follow_shift")
#endif
#ifndef follow_extension
#pragma pop_macro("follow_extension")
#endif
#ifndef follow
#pragma pop_macro("follow")
#endif
#ifndef foldl1_t
#pragma pop_macro("foldl1_t")
#endif
#ifndef foldl1_impl
#pragma pop_macro("foldl1_impl")
#endif
#ifndef foldl1
#pragma pop_macro("foldl1")
#endif
#ifndef foldl
#pragma pop_macro("foldl")
#endif
#ifndef folded_pins
#pragma pop_macro("folded_pins")
#endif
#ifndef folded
#pragma pop_macro("folded")
#endif
#ifndef fold_value
#pragma pop_macro("fold_value")
#endif
#ifndef fold_level
#pragma pop_macro("fold_level")
#endif
#ifndef fold_left_t
#pragma pop_macro("fold_left_t")
#endif
#ifndef fold_left_impl
#pragma pop_macro("fold_left_impl")
#endif
#ifndef fold_left
#pragma pop_macro("fold_left")
#endif
#ifndef fold_by_port
#pragma pop_macro("fold_by_port")
#endif
#ifndef fn
#pragma pop_macro("fn")
#endif
#ifndef flush_cells
#pragma pop_macro("flush_cells")
#endif
#ifndef flush_cell
#pragma pop_macro("flush_cell")
#endif
#ifndef flush
#pragma pop_macro("flush")
#endif
#ifndef flows
#pragma pop_macro("flows")
#endif
#ifndef flowing_driver
#pragma pop_macro("flowing_driver")
#endif
#ifndef flowing
#pragma pop_macro("flowing")
#endif
#ifndef floating_data
#pragma pop_macro("floating_data")
#endif
#ifndef floating_control
#pragma pop_macro("floating_control")
#endif
#ifndef floating_bus
#pragma pop_macro("floating_bus")
#endif
#ifndef floating_
#pragma pop_macro("floating_")
#endif
#ifndef floating
#pragma pop_macro("floating")
#endif
#ifndef flip_t
#pragma pop_macro("flip_t")
#endif
#ifndef flip
#pragma pop_macro("flip")
#endif
#ifndef flatten_t
#pragma pop_macro("flatten_t")
#endif
#ifndef flatten_indices
#pragma pop_macro("flatten_indices")
#endif
#ifndef flatten_impl
#pragma pop_macro("flatten_impl")
#endif
#ifndef flatten
#pragma pop_macro("flatten")
#endif
#ifndef flat_length
#pragma pop_macro("flat_length")
#endif
#ifndef flash_table
#pragma pop_macro("flash_table")
#endif
#ifndef flash_string
#pragma pop_macro("flash_string")
#endif
#ifndef flash_reader
#pragma pop_macro("flash_reader")
#endif
#ifndef flash_links
#pragma pop_macro("flash_links")
#endif
#ifndef flash_link
#pragma pop_macro("flash_link")
#endif
#ifndef flash_copy_of
#pragma pop_macro("flash_copy_of")
#endif
#ifndef flash_copy
#pragma pop_macro("flash_copy")
#endif
#ifndef flash_bytes
#pragma pop_macro("flash_bytes")
#endif
#ifndef flash_array
#pragma pop_macro("flash_array")
#endif
#ifndef flagged
#pragma pop_macro("flagged")
#endif
#ifndef flag
#pragma pop_macro("flag")
#endif
#ifndef fixed_pointer
#pragma pop_macro("fixed_pointer")
#endif
#ifndef fixed_design
#pragma pop_macro("fixed_design")
#endif
#ifndef fixed
#pragma pop_macro("fixed")
#endif
#ifndef five_dots
#pragma pop_macro("five_dots")
#endif
#ifndef fitting_
#pragma pop_macro("fitting_")
#endif
#ifndef fitting
#pragma pop_macro("fitting")
#endif
#ifndef fitted_geometry
#pragma pop_macro("fitted_geometry")
#endif
#ifndef fitted
#pragma pop_macro("fitted")
#endif
#ifndef fits_in
#pragma pop_macro("fits_in")
#endif
#ifndef fits
#pragma pop_macro("fits")
#endif
#ifndef first_wake_up_gap
#pragma pop_macro("first_wake_up_gap")
#endif
#ifndef first_voiced
#pragma pop_macro("first_voiced")
#endif
#ifndef first_violation
#pragma pop_macro("first_violation")
#endif
#ifndef first_unshown
#pragma pop_macro("first_unshown")
#endif
#ifndef first_t
#pragma pop_macro("first_t")
#endif
#ifndef first_stranger
#pragma pop_macro("first_stranger")
#endif
#ifndef first_slot
#pragma pop_macro("first_slot")
#endif
#ifndef first_shared_pin
#pragma pop_macro("first_shared_pin")
#endif
#ifndef first_settling
#pragma pop_macro("first_settling")
#endif
#ifndef first_setting
#pragma pop_macro("first_setting")
#endif
#ifndef first_row_not_at_zero
#pragma pop_macro("first_row_not_at_zero")
#endif
#ifndef first_row
#pragma pop_macro("first_row")
#endif
#ifndef first_repeat
#pragma pop_macro("first_repeat")
#endif
#ifndef first_quadrant_sine
#pragma pop_macro("first_quadrant_sine")
#endif
#ifndef first_pulse
#pragma pop_macro("first_pulse")
#endif
#ifndef first_pin
#pragma pop_macro("first_pin")
#endif
#ifndef first_pending_
#pragma pop_macro("first_pending_")
#endif
#ifndef first_pen
#pragma pop_macro("first_pen")
#endif
#ifndef first_own_key
#pragma pop_macro("first_own_key")
#endif
#ifndef first_own_code
#pragma pop_macro("first_own_code")
#endif
#ifndef first_of
#pragma pop_macro("first_of")
#endif
#ifndef first_objection
#pragma pop_macro("first_objection")
#endif
#ifndef first_mode
#pragma pop_macro("first_mode")
#endif
#ifndef first_mistake
#pragma pop_macro("first_mistake")
#endif
#ifndef first_line
#pragma pop_macro("first_line")
#endif
#ifndef first_lacking
#pragma pop_macro("first_lacking")
#endif
#ifndef first_instruction
#pragma pop_macro("first_instruction")
#endif
#ifndef first_impl
#pragma pop_macro("first_impl")
#endif
#ifndef first_half_
#pragma pop_macro("first_half_")
#endif
#ifndef first_glyph
#pragma pop_macro("first_glyph")
#endif
#ifndef first_gap
#pragma pop_macro("first_gap")
#endif
#ifndef first_flagged
#pragma pop_macro("first_flagged")
#endif
#ifndef first_error
#pragma pop_macro("first_error")
#endif
#ifndef first_column
#pragma pop_macro("first_column")
#endif
#ifndef first_code
#pragma pop_macro("first_code")
#endif
#ifndef first_change
#pragma pop_macro("first_change")
#endif
#ifndef first_bit
#pragma pop_macro("first_bit")
#endif
#ifndef first_big_character
#pragma pop_macro("first_big_character")
#endif
#ifndef first_bar_character
#pragma pop_macro("first_bar_character")
#endif
#ifndef first_address
#pragma pop_macro("first_address")
#endif
#ifndef first_
#pragma pop_macro("first_")
#endif
#ifndef first2
#pragma pop_macro("first2")
#endif
#ifndef first1
#pragma pop_macro("first1")
#endif
#ifndef first
#pragma pop_macro("first")
#endif
#ifndef finish_stretch
#pragma pop_macro("finish_stretch")
#endif
#ifndef finish_read
#pragma pop_macro("finish_read")
#endif
#ifndef finish
#pragma pop_macro("finish")
#endif
#ifndef find_t
#pragma pop_macro("find_t")
#endif
#ifndef find_pred
#pragma pop_macro("find_pred")
#endif
#ifndef find_indices_impl
#pragma pop_macro("find_indices_impl")
#endif
#ifndef find_indices
#pragma pop_macro("find_indices")
#endif
#ifndef find_index_impl
#pragma pop_macro("find_index_impl")
#endif
#ifndef find_index
#pragma pop_macro("find_index")
#endif
#ifndef find_impl
#pragma pop_macro("find_impl")
#endif
#ifndef find_if_t
#pragma pop_macro("find_if_t")
#endif
#ifndef find_if_impl
#pragma pop_macro("find_if_impl")
#endif
#ifndef find_if_helper
#pragma pop_macro("find_if_helper")
#endif
#ifndef find_if
#pragma pop_macro("find_if")
#endif
#ifndef find_helper
#pragma pop_macro("find_helper")
#endif
#ifndef find_exceptions
#pragma pop_macro("find_exceptions")
#endif
#ifndef find_demanded
#pragma pop_macro("find_demanded")
#endif
#ifndef find_codes
#pragma pop_macro("find_codes")
#endif
#ifndef find_chip
#pragma pop_macro("find_chip")
#endif
#ifndef find_address
#pragma pop_macro("find_address")
#endif
#ifndef find
#pragma pop_macro("find")
#endif
#ifndef filter_t
#pragma pop_macro("filter_t")
#endif
#ifndef filter_indices
#pragma pop_macro("filter_indices")
#endif
#ifndef filter_impl
#pragma pop_macro("filter_impl")
#endif
#ifndef filter_helper
#pragma pop_macro("filter_helper")
#endif
#ifndef filter
#pragma pop_macro("filter")
#endif
#ifndef fills_with_zeros
#pragma pop_macro("fills_with_zeros")
#endif
#ifndef filler
#pragma pop_macro("filler")
#endif
#ifndef fill_window
#pragma pop_macro("fill_window")
#endif
#ifndef fill_triangle
#pragma pop_macro("fill_triangle")
#endif
#ifndef fill_screen
#pragma pop_macro("fill_screen")
#endif
#ifndef fill_rounded_rectangle
#pragma pop_macro("fill_rounded_rectangle")
#endif
#ifndef fill_rectangle
#pragma pop_macro("fill_rectangle")
#endif
#ifndef fill_on
#pragma pop_macro("fill_on")
#endif
#ifndef fill_ellipse
#pragma pop_macro("fill_ellipse")
#endif
#ifndef fill_circle
#pragma pop_macro("fill_circle")
#endif
#ifndef fill_attributes
#pragma pop_macro("fill_attributes")
#endif
#ifndef fill_arc
#pragma pop_macro("fill_arc")
#endif
#ifndef fill
#pragma pop_macro("fill")
#endif
#ifndef figure_blank
#pragma pop_macro("figure_blank")
#endif
#ifndef fields
#pragma pop_macro("fields")
#endif
#ifndef field_writer
#pragma pop_macro("field_writer")
#endif
#ifndef field_without_width
#pragma pop_macro("field_without_width")
#endif
#ifndef field_update
#pragma pop_macro("field_update")
#endif
#ifndef field_spec
#pragma pop_macro("field_spec")
#endif
#ifndef field_site
#pragma pop_macro("field_site")
#endif
#ifndef field_shape
#pragma pop_macro("field_shape")
#endif
#ifndef field_screen
#pragma pop_macro("field_screen")
#endif
#ifndef field_printer
#pragma pop_macro("field_printer")
#endif
#ifndef field_of_kind
#pragma pop_macro("field_of_kind")
#endif
#ifndef field_objection
#pragma pop_macro("field_objection")
#endif
#ifndef field_needs
#pragma pop_macro("field_needs")
#endif
#ifndef field_memory
#pragma pop_macro("field_memory")
#endif
#ifndef field_kind
#pragma pop_macro("field_kind")
#endif
#ifndef field_in_font
#pragma pop_macro("field_in_font")
#endif
#ifndef field_count
#pragma pop_macro("field_count")
#endif
#ifndef field_cells
#pragma pop_macro("field_cells")
#endif
#ifndef field_at
#pragma pop_macro("field_at")
#endif
#ifndef field
#pragma pop_macro("field")
#endif
#ifndef fetch
#pragma pop_macro("fetch")
#endif
#ifndef fence
#pragma pop_macro("fence")
#endif
#ifndef fell_at_
#pragma pop_macro("fell_at_")
#endif
#ifndef fell_at
#pragma pop_macro("fell_at")
#endif
#ifndef fell_
#pragma pop_macro("fell_")
#endif
#ifndef feed_watchdog
#pragma pop_macro("feed_watchdog")
#endif
#ifndef feed_line
#pragma pop_macro("feed_line")
#endif
#ifndef feed
#pragma pop_macro("feed")
#endif
#ifndef fed_waits
#pragma pop_macro("fed_waits")
#endif
#ifndef faults_
#pragma pop_macro("faults_")
#endif
#ifndef faults
#pragma pop_macro("faults")
#endif
#ifndef fault_shift
#pragma pop_macro("fault_shift")
#endif
#ifndef fault_code
#pragma pop_macro("fault_code")
#endif
#ifndef fault_bits
#pragma pop_macro("fault_bits")
#endif
#ifndef fault_
#pragma pop_macro("fault_")
#endif
#ifndef fault
#pragma pop_macro("fault")
#endif
#ifndef fast_mode
#pragma pop_macro("fast_mode")
#endif
#ifndef fast_and
#pragma pop_macro("fast_and")
#endif
#ifndef farthest
#pragma pop_macro("farthest")
#endif
#ifndef far_array
#pragma pop_macro("far_array")
#endif
#ifndef far_address
#pragma pop_macro("far_address")
#endif
#ifndef false_type
#pragma pop_macro("false_type")
#endif
#ifndef false_c
#pragma pop_macro("false_c")
#endif
#ifndef false_
#pragma pop_macro("false_")
#endif
#ifndef fall
#pragma pop_macro("fall")
#endif
#ifndef fail
#pragma pop_macro("fail")
#endif
#ifndef factorial
#pragma pop_macro("factorial")
#endif
#ifndef faces_right_
#pragma pop_macro("faces_right_")
#endif
#ifndef f9
#pragma pop_macro("f9")
#endif
#ifndef f8
#pragma pop_macro("f8")
#endif
#ifndef f7
#pragma pop_macro("f7")
#endif
#ifndef f6
#pragma pop_macro("f6")
#endif
#ifndef f5
#pragma pop_macro("f5")
#endif
#ifndef f4
#pragma pop_macro("f4")
#endif
#ifndef f3
#pragma pop_macro("f3")
#endif
#ifndef f2
#pragma pop_macro("f2")
#endif
#ifndef f15
#pragma pop_macro("f15")
#endif
#ifndef f14
#pragma pop_macro("f14")
#endif
#ifndef f13
#pragma pop_macro("f13")
#endif
#ifndef f12
#pragma pop_macro("f12")
#endif
#ifndef f11
#pragma pop_macro("f11")
#endif
#ifndef f10
#pragma pop_macro("f10")
#endif
#ifndef f1
#pragma pop_macro("f1")
#endif
#ifndef f0
#pragma pop_macro("f0")
#endif
#ifndef f
#pragma pop_macro("f")
#endif
#ifndef extra_times
#pragma pop_macro("extra_times")
#endif
#ifndef extra_time
#pragma pop_macro("extra_time")
#endif
#ifndef extra_cycles
#pragma pop_macro("extra_cycles")
#endif
#ifndef extra
#pragma pop_macro("extra")
#endif
#ifndef external_characters
#pragma pop_macro("external_characters")
#endif
#ifndef external
#pragma pop_macro("external")
#endif
#ifndef extent
#pragma pop_macro("extent")
#endif
#ifndef extension
#pragma pop_macro("extension")
#endif
#ifndef extended
#pragma pop_macro("extended")
#endif
#ifndef extend_trace
#pragma pop_macro("extend_trace")
#endif
#ifndef ext
#pragma pop_macro("ext")
#endif
#ifndef expression
#pragma pop_macro("expression")
#endif
#ifndef expr
#pragma pop_macro("expr")
#endif
#ifndef expects_pointer_
#pragma pop_macro("expects_pointer_")
#endif
#ifndef expects_control_
#pragma pop_macro("expects_control_")
#endif
#ifndef expected_cells
#pragma pop_macro("expected_cells")
#endif
#ifndef expected
#pragma pop_macro("expected")
#endif
#ifndef expander_signal_inverted
#pragma pop_macro("expander_signal_inverted")
#endif
#ifndef expander_port
#pragma pop_macro("expander_port")
#endif
#ifndef expander_pin_on_mcu
#pragma pop_macro("expander_pin_on_mcu")
#endif
#ifndef expander_parameters
#pragma pop_macro("expander_parameters")
#endif
#ifndef expander_masks
#pragma pop_macro("expander_masks")
#endif
#ifndef expander_link
#pragma pop_macro("expander_link")
#endif
#ifndef expander_enables
#pragma pop_macro("expander_enables")
#endif
#ifndef expander_data_not_four
#pragma pop_macro("expander_data_not_four")
#endif
#ifndef expander
#pragma pop_macro("expander")
#endif
#ifndef expand
#pragma pop_macro("expand")
#endif
#ifndef exists
#pragma pop_macro("exists")
#endif
#ifndef execution_times
#pragma pop_macro("execution_times")
#endif
#ifndef execution
#pragma pop_macro("execution")
#endif
#ifndef execute
#pragma pop_macro("execute")
#endif
#ifndef exchange
#pragma pop_macro("exchange")
#endif
#ifndef exceptions
#pragma pop_macro("exceptions")
#endif
#ifndef exact
#pragma pop_macro("exact")
#endif
#ifndef evenness
#pragma pop_macro("evenness")
#endif
#ifndef eval_t
#pragma pop_macro("eval_t")
#endif
#ifndef eval_impl
#pragma pop_macro("eval_impl")
#endif
#ifndef eval_if_t
#pragma pop_macro("eval_if_t")
#endif
#ifndef eval_if_impl
#pragma pop_macro("eval_if_impl")
#endif
#ifndef eval_if_helper
#pragma pop_macro("eval_if_helper")
#endif
#ifndef eval_if
#pragma pop_macro("eval_if")
#endif
#ifndef eval_helper
#pragma pop_macro("eval_helper")
#endif
#ifndef eval
#pragma pop_macro("eval")
#endif
#ifndef european
#pragma pop_macro("european")
#endif
#ifndef escaped
#pragma pop_macro("escaped")
#endif
#ifndef escape
#pragma pop_macro("escape")
#endif
#ifndef error_if
#pragma pop_macro("error_if")
#endif
#ifndef error_for_mistake
#pragma pop_macro("error_for_mistake")
#endif
#ifndef error
#pragma pop_macro("error")
#endif
#ifndef erase_key_t
#pragma pop_macro("erase_key_t")
#endif
#ifndef erase_key_impl
#pragma pop_macro("erase_key_impl")
#endif
#ifndef erase_key_helper
#pragma pop_macro("erase_key_helper")
#endif
#ifndef erase_key
#pragma pop_macro("erase_key")
#endif
#ifndef erase
#pragma pop_macro("erase")
#endif
#ifndef era_
#pragma pop_macro("era_")
#endif
#ifndef equivalent
#pragma pop_macro("equivalent")
#endif
#ifndef equal_to
#pragma pop_macro("equal_to")
#endif
#ifndef equal_t
#pragma pop_macro("equal_t")
#endif
#ifndef equal_right
#pragma pop_macro("equal_right")
#endif
#ifndef equal_left
#pragma pop_macro("equal_left")
#endif
#ifndef equal_impl
#pragma pop_macro("equal_impl")
#endif
#ifndef equal_helper
#pragma pop_macro("equal_helper")
#endif
#ifndef equal
#pragma pop_macro("equal")
#endif
#ifndef eq
#pragma pop_macro("eq")
#endif
#ifndef entry_size
#pragma pop_macro("entry_size")
#endif
#ifndef entry_scrolls
#pragma pop_macro("entry_scrolls")
#endif
#ifndef entry_of
#pragma pop_macro("entry_of")
#endif
#ifndef entry_mode
#pragma pop_macro("entry_mode")
#endif
#ifndef entry_increments
#pragma pop_macro("entry_increments")
#endif
#ifndef entry_bits
#pragma pop_macro("entry_bits")
#endif
#ifndef entry_
#pragma pop_macro("entry_")
#endif
#ifndef entry
#pragma pop_macro("entry")
#endif
#ifndef entries
#pragma pop_macro("entries")
#endif
#ifndef ends_line
#pragma pop_macro("ends_line")
#endif
#ifndef ends_in_ink
#pragma pop_macro("ends_in_ink")
#endif
#ifndef ends_at_cursor
#pragma pop_macro("ends_at_cursor")
#endif
#ifndef endless
#pragma pop_macro("endless")
#endif
#ifndef endif
#pragma pop_macro("endif")
#endif
#ifndef ended_at_
#pragma pop_macro("ended_at_")
#endif
#ifndef end_wire
#pragma pop_macro("end_wire")
#endif
#ifndef end_stream_with
#pragma pop_macro("end_stream_with")
#endif
#ifndef end_stream
#pragma pop_macro("end_stream")
#endif
#ifndef end_rest
#pragma pop_macro("end_rest")
#endif
#ifndef end_reading
#pragma pop_macro("end_reading")
#endif
#ifndef end_of_writing
#pragma pop_macro("end_of_writing")
#endif
#ifndef end_of_reading
#pragma pop_macro("end_of_reading")
#endif
#ifndef end_of_match
#pragma pop_macro("end_of_match")
#endif
#ifndef end_of_change
#pragma pop_macro("end_of_change")
#endif
#ifndef endTransmission
#pragma pop_macro("endTransmission")
#endif
#ifndef end
#pragma pop_macro("end")
#endif
#ifndef encoding
#pragma pop_macro("encoding")
#endif
#ifndef encoded_literal
#pragma pop_macro("encoded_literal")
#endif
#ifndef encode_text
#pragma pop_macro("encode_text")
#endif
#ifndef encode_table
#pragma pop_macro("encode_table")
#endif
#ifndef encode_ascii
#pragma pop_macro("encode_ascii")
#endif
#ifndef encode
#pragma pop_macro("encode")
#endif
#ifndef enables
#pragma pop_macro("enables")
#endif
#ifndef enabler
#pragma pop_macro("enabler")
#endif
#ifndef enabled
#pragma pop_macro("enabled")
#endif
#ifndef enable_tuple_variadic_ctor
#pragma pop_macro("enable_tuple_variadic_ctor")
#endif
#ifndef enable_pulse
#pragma pop_macro("enable_pulse")
#endif
#ifndef enable_lines
#pragma pop_macro("enable_lines")
#endif
#ifndef enable_if_t
#pragma pop_macro("enable_if_t")
#endif
#ifndef enable_if
#pragma pop_macro("enable_if")
#endif
#ifndef enable_cycle
#pragma pop_macro("enable_cycle")
#endif
#ifndef enable_choice
#pragma pop_macro("enable_choice")
#endif
#ifndef enable_after
#pragma pop_macro("enable_after")
#endif
#ifndef enable_
#pragma pop_macro("enable_")
#endif
#ifndef enable
#pragma pop_macro("enable")
#endif
#ifndef empty_t
#pragma pop_macro("empty_t")
#endif
#ifndef empty_impl
#pragma pop_macro("empty_impl")
#endif
#ifndef empty_bases
#pragma pop_macro("empty_bases")
#endif
#ifndef empty
#pragma pop_macro("empty")
#endif
#ifndef emit
#pragma pop_macro("emit")
#endif
#ifndef embedding
#pragma pop_macro("embedding")
#endif
#ifndef else_
#pragma pop_macro("else_")
#endif
#ifndef ellipse_rows
#pragma pop_macro("ellipse_rows")
#endif
#ifndef ellipse
#pragma pop_macro("ellipse")
#endif
#ifndef elif
#pragma pop_macro("elif")
#endif
#ifndef elems_
#pragma pop_macro("elems_")
#endif
#ifndef element
#pragma pop_macro("element")
#endif
#ifndef elecfreaks
#pragma pop_macro("elecfreaks")
#endif
#ifndef elapsed_
#pragma pop_macro("elapsed_")
#endif
#ifndef elapsed
#pragma pop_macro("elapsed")
#endif
#ifndef either
#pragma pop_macro("either")
#endif
#ifndef eight_bits
#pragma pop_macro("eight_bits")
#endif
#ifndef eight_bit
#pragma pop_macro("eight_bit")
#endif
#ifndef edges_of
#pragma pop_macro("edges_of")
#endif
#ifndef edges_
#pragma pop_macro("edges_")
#endif
#ifndef edges
#pragma pop_macro("edges")
#endif
#ifndef ebo_get
#pragma pop_macro("ebo_get")
#endif
#ifndef ebo
#pragma pop_macro("ebo")
#endif
#ifndef early_busy_read
#pragma pop_macro("early_busy_read")
#endif
#ifndef earliest
#pragma pop_macro("earliest")
#endif
#ifndef earlier_
#pragma pop_macro("earlier_")
#endif
#ifndef earlier
#pragma pop_macro("earlier")
#endif
#ifndef each_time
#pragma pop_macro("each_time")
#endif
#ifndef e9
#pragma pop_macro("e9")
#endif
#ifndef e8
#pragma pop_macro("e8")
#endif
#ifndef e7
#pragma pop_macro("e7")
#endif
#ifndef e6
#pragma pop_macro("e6")
#endif
#ifndef e5
#pragma pop_macro("e5")
#endif
#ifndef e4
#pragma pop_macro("e4")
#endif
#ifndef e3
#pragma pop_macro("e3")
#endif
#ifndef e2
#pragma pop_macro("e2")
#endif
#ifndef e15
#pragma pop_macro("e15")
#endif
#ifndef e14
#pragma pop_macro("e14")
#endif
#ifndef e13
#pragma pop_macro("e13")
#endif
#ifndef e12
#pragma pop_macro("e12")
#endif
#ifndef e11
#pragma pop_macro("e11")
#endif
#ifndef e10
#pragma pop_macro("e10")
#endif
#ifndef e1
#pragma pop_macro("e1")
#endif
#ifndef e0
#pragma pop_macro("e0")
#endif
#ifndef e
#pragma pop_macro("e")
#endif
#ifndef dy
#pragma pop_macro("dy")
#endif
#ifndef dx
#pragma pop_macro("dx")
#endif
#ifndef dummy
#pragma pop_macro("dummy")
#endif
#ifndef due_
#pragma pop_macro("due_")
#endif
#ifndef dropped
#pragma pop_macro("dropped")
#endif
#ifndef drop_front_t
#pragma pop_macro("drop_front_t")
#endif
#ifndef drop_front_impl
#pragma pop_macro("drop_front_impl")
#endif
#ifndef drop_front_helper
#pragma pop_macro("drop_front_helper")
#endif
#ifndef drop_front_exactly_t
#pragma pop_macro("drop_front_exactly_t")
#endif
#ifndef drop_front_exactly_impl
#pragma pop_macro("drop_front_exactly_impl")
#endif
#ifndef drop_front_exactly
#pragma pop_macro("drop_front_exactly")
#endif
#ifndef drop_front
#pragma pop_macro("drop_front")
#endif
#ifndef drives_hd44780
#pragma pop_macro("drives_hd44780")
#endif
#ifndef drives_fs
#pragma pop_macro("drives_fs")
#endif
#ifndef driver_type
#pragma pop_macro("driver_type")
#endif
#ifndef driver_home
#pragma pop_macro("driver_home")
#endif
#ifndef driver_for
#pragma pop_macro("driver_for")
#endif
#ifndef driver_
#pragma pop_macro("driver_")
#endif
#ifndef driver
#pragma pop_macro("driver")
#endif
#ifndef driven_high_
#pragma pop_macro("driven_high_")
#endif
#ifndef driven_high
#pragma pop_macro("driven_high")
#endif
#ifndef driven_
#pragma pop_macro("driven_")
#endif
#ifndef driven
#pragma pop_macro("driven")
#endif
#ifndef drive_own_pin
#pragma pop_macro("drive_own_pin")
#endif
#ifndef drive_out_of_range
#pragma pop_macro("drive_out_of_range")
#endif
#ifndef drive
#pragma pop_macro("drive")
#endif
#ifndef draws_
#pragma pop_macro("draws_")
#endif
#ifndef drawn_glyph
#pragma pop_macro("drawn_glyph")
#endif
#ifndef drawn_field_must_cover
#pragma pop_macro("drawn_field_must_cover")
#endif
#ifndef drawn_field_is_not_one_row
#pragma pop_macro("drawn_field_is_not_one_row")
#endif
#ifndef drawn_field
#pragma pop_macro("drawn_field")
#endif
#ifndef drawn
#pragma pop_macro("drawn")
#endif
#ifndef drawing_step
#pragma pop_macro("drawing_step")
#endif
#ifndef drawing_script
#pragma pop_macro("drawing_script")
#endif
#ifndef drawing_of
#pragma pop_macro("drawing_of")
#endif
#ifndef drawing_call
#pragma pop_macro("drawing_call")
#endif
#ifndef drawing
#pragma pop_macro("drawing")
#endif
#ifndef draw_triangle
#pragma pop_macro("draw_triangle")
#endif
#ifndef draw_thick_line
#pragma pop_macro("draw_thick_line")
#endif
#ifndef draw_text_in
#pragma pop_macro("draw_text_in")
#endif
#ifndef draw_text
#pragma pop_macro("draw_text")
#endif
#ifndef draw_table
#pragma pop_macro("draw_table")
#endif
#ifndef draw_span
#pragma pop_macro("draw_span")
#endif
#ifndef draw_sides
#pragma pop_macro("draw_sides")
#endif
#ifndef draw_screen
#pragma pop_macro("draw_screen")
#endif
#ifndef draw_row
#pragma pop_macro("draw_row")
#endif
#ifndef draw_rounded_rectangle
#pragma pop_macro("draw_rounded_rectangle")
#endif
#ifndef draw_rectangle
#pragma pop_macro("draw_rectangle")
#endif
#ifndef draw_popup
#pragma pop_macro("draw_popup")
#endif
#ifndef draw_pixel
#pragma pop_macro("draw_pixel")
#endif
#ifndef draw_line
#pragma pop_macro("draw_line")
#endif
#ifndef draw_letters
#pragma pop_macro("draw_letters")
#endif
#ifndef draw_labels
#pragma pop_macro("draw_labels")
#endif
#ifndef draw_image
#pragma pop_macro("draw_image")
#endif
#ifndef draw_ellipse
#pragma pop_macro("draw_ellipse")
#endif
#ifndef draw_circle
#pragma pop_macro("draw_circle")
#endif
#ifndef draw_call
#pragma pop_macro("draw_call")
#endif
#ifndef draw_box
#pragma pop_macro("draw_box")
#endif
#ifndef draw_bitmap
#pragma pop_macro("draw_bitmap")
#endif
#ifndef draw_around
#pragma pop_macro("draw_around")
#endif
#ifndef draw_arc
#pragma pop_macro("draw_arc")
#endif
#ifndef draw_actions
#pragma pop_macro("draw_actions")
#endif
#ifndef draw
#pragma pop_macro("draw")
#endif
#ifndef drain_violations
#pragma pop_macro("drain_violations")
#endif
#ifndef draft_table
#pragma pop_macro("draft_table")
#endif
#ifndef draft_stored_text
#pragma pop_macro("draft_stored_text")
#endif
#ifndef draft_literal
#pragma pop_macro("draft_literal")
#endif
#ifndef draft_format
#pragma pop_macro("draft_format")
#endif
#ifndef draft_choices
#pragma pop_macro("draft_choices")
#endif
#ifndef download
#pragma pop_macro("download")
#endif
#ifndef down
#pragma pop_macro("down")
#endif
#ifndef doubles_upper_row
#pragma pop_macro("doubles_upper_row")
#endif
#ifndef doubled
#pragma pop_macro("doubled")
#endif
#ifndef double_height
#pragma pop_macro("double_height")
#endif
#ifndef dots_of
#pragma pop_macro("dots_of")
#endif
#ifndef dots_at
#pragma pop_macro("dots_at")
#endif
#ifndef dots_8x8
#pragma pop_macro("dots_8x8")
#endif
#ifndef dots_6x8
#pragma pop_macro("dots_6x8")
#endif
#ifndef dots_5x8
#pragma pop_macro("dots_5x8")
#endif
#ifndef dots_5x10
#pragma pop_macro("dots_5x10")
#endif
#ifndef dots_
#pragma pop_macro("dots_")
#endif
#ifndef dots
#pragma pop_macro("dots")
#endif
#ifndef dot_row
#pragma pop_macro("dot_row")
#endif
#ifndef dot_bytes
#pragma pop_macro("dot_bytes")
#endif
#ifndef dot_bits
#pragma pop_macro("dot_bits")
#endif
#ifndef dot_at
#pragma pop_macro("dot_at")
#endif
#ifndef dot
#pragma pop_macro("dot")
#endif
#ifndef done_bit
#pragma pop_macro("done_bit")
#endif
#ifndef done
#pragma pop_macro("done")
#endif
#ifndef dogm163
#pragma pop_macro("dogm163")
#endif
#ifndef dogm162
#pragma pop_macro("dogm162")
#endif
#ifndef dogm081
#pragma pop_macro("dogm081")
#endif
#ifndef documentation
#pragma pop_macro("documentation")
#endif
#ifndef divisor
#pragma pop_macro("divisor")
#endif
#ifndef division
#pragma pop_macro("division")
#endif
#ifndef divider
#pragma pop_macro("divider")
#endif
#ifndef dividend
#pragma pop_macro("dividend")
#endif
#ifndef divided
#pragma pop_macro("divided")
#endif
#ifndef divide_up
#pragma pop_macro("divide_up")
#endif
#ifndef divide_right
#pragma pop_macro("divide_right")
#endif
#ifndef divide_left
#pragma pop_macro("divide_left")
#endif
#ifndef divide_by_ten
#pragma pop_macro("divide_by_ten")
#endif
#ifndef divide
#pragma pop_macro("divide")
#endif
#ifndef div_t
#pragma pop_macro("div_t")
#endif
#ifndef div_impl
#pragma pop_macro("div_impl")
#endif
#ifndef div
#pragma pop_macro("div")
#endif
#ifndef distance_between
#pragma pop_macro("distance_between")
#endif
#ifndef distance
#pragma pop_macro("distance")
#endif
#ifndef display_tag
#pragma pop_macro("display_tag")
#endif
#ifndef display_on
#pragma pop_macro("display_on")
#endif
#ifndef display_for
#pragma pop_macro("display_for")
#endif
#ifndef display_control
#pragma pop_macro("display_control")
#endif
#ifndef display_command
#pragma pop_macro("display_command")
#endif
#ifndef display_bit
#pragma pop_macro("display_bit")
#endif
#ifndef display
#pragma pop_macro("display")
#endif
#ifndef dispatched
#pragma pop_macro("dispatched")
#endif
#ifndef dispatch
#pragma pop_macro("dispatch")
#endif
#ifndef disjunction
#pragma pop_macro("disjunction")
#endif
#ifndef disconnect
#pragma pop_macro("disconnect")
#endif
#ifndef dirset
#pragma pop_macro("dirset")
#endif
#ifndef directory_source
#pragma pop_macro("directory_source")
#endif
#ifndef directory_from
#pragma pop_macro("directory_from")
#endif
#ifndef directory_
#pragma pop_macro("directory_")
#endif
#ifndef directory
#pragma pop_macro("directory")
#endif
#ifndef directions
#pragma pop_macro("directions")
#endif
#ifndef direction
#pragma pop_macro("direction")
#endif
#ifndef direct
#pragma pop_macro("direct")
#endif
#ifndef dirclr
#pragma pop_macro("dirclr")
#endif
#ifndef dip204
#pragma pop_macro("dip204")
#endif
#ifndef digits
#pragma pop_macro("digits")
#endif
#ifndef digital_pin
#pragma pop_macro("digital_pin")
#endif
#ifndef digit
#pragma pop_macro("digit")
#endif
#ifndef differs_by_table
#pragma pop_macro("differs_by_table")
#endif
#ifndef differs
#pragma pop_macro("differs")
#endif
#ifndef different
#pragma pop_macro("different")
#endif
#ifndef difference_t
#pragma pop_macro("difference_t")
#endif
#ifndef difference_impl
#pragma pop_macro("difference_impl")
#endif
#ifndef difference
#pragma pop_macro("difference")
#endif
#ifndef dialect_of
#pragma pop_macro("dialect_of")
#endif
#ifndef dialect_named
#pragma pop_macro("dialect_named")
#endif
#ifndef dialect
#pragma pop_macro("dialect")
#endif
#ifndef dfrobot_rgb
#pragma pop_macro("dfrobot_rgb")
#endif
#ifndef dfr0464
#pragma pop_macro("dfr0464")
#endif
#ifndef detail
#pragma pop_macro("detail")
#endif
#ifndef deselect
#pragma pop_macro("deselect")
#endif
#ifndef describe
#pragma pop_macro("describe")
#endif
#ifndef descent
#pragma pop_macro("descent")
#endif
#ifndef dereference
#pragma pop_macro("dereference")
#endif
#ifndef demux_t
#pragma pop_macro("demux_t")
#endif
#ifndef demux
#pragma pop_macro("demux")
#endif
#ifndef demanding_driver
#pragma pop_macro("demanding_driver")
#endif
#ifndef demanded_pieces
#pragma pop_macro("demanded_pieces")
#endif
#ifndef demanded_glyph
#pragma pop_macro("demanded_glyph")
#endif
#ifndef demanded
#pragma pop_macro("demanded")
#endif
#ifndef demand_state
#pragma pop_macro("demand_state")
#endif
#ifndef deleted_implementation
#pragma pop_macro("deleted_implementation")
#endif
#ifndef delay
#pragma pop_macro("delay")
#endif
#ifndef defined_slots_
#pragma pop_macro("defined_slots_")
#endif
#ifndef define_step
#pragma pop_macro("define_step")
#endif
#ifndef define_glyph
#pragma pop_macro("define_glyph")
#endif
#ifndef define_from
#pragma pop_macro("define_from")
#endif
#ifndef define_character
#pragma pop_macro("define_character")
#endif
#ifndef define
#pragma pop_macro("define")
#endif
#ifndef default_waits
#pragma pop_macro("default_waits")
#endif
#ifndef default_
#pragma pop_macro("default_")
#endif
#ifndef def
#pragma pop_macro("def")
#endif
#ifndef decomposition
#pragma pop_macro("decomposition")
#endif
#ifndef decompose_voiced
#pragma pop_macro("decompose_voiced")
#endif
#ifndef decoded_text
#pragma pop_macro("decoded_text")
#endif
#ifndef decoded
#pragma pop_macro("decoded")
#endif
#ifndef decode_utf8
#pragma pop_macro("decode_utf8")
#endif
#ifndef decode_text
#pragma pop_macro("decode_text")
#endif
#ifndef decode
#pragma pop_macro("decode")
#endif
#ifndef declval
#pragma pop_macro("declval")
#endif
#ifndef decltype_t
#pragma pop_macro("decltype_t")
#endif
#ifndef decltype_
#pragma pop_macro("decltype_")
#endif
#ifndef declare
#pragma pop_macro("declare")
#endif
#ifndef decimals
#pragma pop_macro("decimals")
#endif
#ifndef decimal_notation
#pragma pop_macro("decimal_notation")
#endif
#ifndef decimal
#pragma pop_macro("decimal")
#endif
#ifndef decayed
#pragma pop_macro("decayed")
#endif
#ifndef decay_t
#pragma pop_macro("decay_t")
#endif
#ifndef decay
#pragma pop_macro("decay")
#endif
#ifndef debug_pin_used
#pragma pop_macro("debug_pin_used")
#endif
#ifndef deadline_
#pragma pop_macro("deadline_")
#endif
#ifndef ddram_lines
#pragma pop_macro("ddram_lines")
#endif
#ifndef ddram_layout
#pragma pop_macro("ddram_layout")
#endif
#ifndef ddram_bits
#pragma pop_macro("ddram_bits")
#endif
#ifndef ddram_address
#pragma pop_macro("ddram_address")
#endif
#ifndef ddram_
#pragma pop_macro("ddram_")
#endif
#ifndef ddram
#pragma pop_macro("ddram")
#endif
#ifndef ddr
#pragma pop_macro("ddr")
#endif
#ifndef db7
#pragma pop_macro("db7")
#endif
#ifndef db6
#pragma pop_macro("db6")
#endif
#ifndef db5
#pragma pop_macro("db5")
#endif
#ifndef db4_7
#pragma pop_macro("db4_7")
#endif
#ifndef db4
#pragma pop_macro("db4")
#endif
#ifndef db0_3
#pragma pop_macro("db0_3")
#endif
#ifndef db
#pragma pop_macro("db")
#endif
#ifndef datasheet
#pragma pop_macro("datasheet")
#endif
#ifndef data_setup
#pragma pop_macro("data_setup")
#endif
#ifndef data_run
#pragma pop_macro("data_run")
#endif
#ifndef data_register_
#pragma pop_macro("data_register_")
#endif
#ifndef data_register
#pragma pop_macro("data_register")
#endif
#ifndef data_pins
#pragma pop_macro("data_pins")
#endif
#ifndef data_hold
#pragma pop_macro("data_hold")
#endif
#ifndef data_follows
#pragma pop_macro("data_follows")
#endif
#ifndef data_count_
#pragma pop_macro("data_count_")
#endif
#ifndef data_count
#pragma pop_macro("data_count")
#endif
#ifndef data_clocks
#pragma pop_macro("data_clocks")
#endif
#ifndef data_changed_
#pragma pop_macro("data_changed_")
#endif
#ifndef data_
#pragma pop_macro("data_")
#endif
#ifndef data
#pragma pop_macro("data")
#endif
#ifndef darkness_
#pragma pop_macro("darkness_")
#endif
#ifndef dark
#pragma pop_macro("dark")
#endif
#ifndef d9
#pragma pop_macro("d9")
#endif
#ifndef d8
#pragma pop_macro("d8")
#endif
#ifndef d7
#pragma pop_macro("d7")
#endif
#ifndef d6
#pragma pop_macro("d6")
#endif
#ifndef d5
#pragma pop_macro("d5")
#endif
#ifndef d4
#pragma pop_macro("d4")
#endif
#ifndef d3
#pragma pop_macro("d3")
#endif
#ifndef d2
#pragma pop_macro("d2")
#endif
#ifndef d15
#pragma pop_macro("d15")
#endif
#ifndef d14
#pragma pop_macro("d14")
#endif
#ifndef d13
#pragma pop_macro("d13")
#endif
#ifndef d12
#pragma pop_macro("d12")
#endif
#ifndef d11
#pragma pop_macro("d11")
#endif
#ifndef d10
#pragma pop_macro("d10")
#endif
#ifndef d1
#pragma pop_macro("d1")
#endif
#ifndef d0
#pragma pop_macro("d0")
#endif
#ifndef d
#pragma pop_macro("d")
#endif
#ifndef cyrillic_sheet
#pragma pop_macro("cyrillic_sheet")
#endif
#ifndef cyrillic
#pragma pop_macro("cyrillic")
#endif
#ifndef cycles_per_tick
#pragma pop_macro("cycles_per_tick")
#endif
#ifndef cycles_in
#pragma pop_macro("cycles_in")
#endif
#ifndef cycles
#pragma pop_macro("cycles")
#endif
#ifndef cycle_time
#pragma pop_macro("cycle_time")
#endif
#ifndef cycle_counter
#pragma pop_macro("cycle_counter")
#endif
#ifndef cycle
#pragma pop_macro("cycle")
#endif
#ifndef cx_strlen
#pragma pop_macro("cx_strlen")
#endif
#ifndef cuts_at_width
#pragma pop_macro("cuts_at_width")
#endif
#ifndef cuts
#pragma pop_macro("cuts")
#endif
#ifndef cut_off_after
#pragma pop_macro("cut_off_after")
#endif
#ifndef custom_us
#pragma pop_macro("custom_us")
#endif
#ifndef custom_port
#pragma pop_macro("custom_port")
#endif
#ifndef cursor_writer
#pragma pop_macro("cursor_writer")
#endif
#ifndef cursor_unknown
#pragma pop_macro("cursor_unknown")
#endif
#ifndef cursor_state
#pragma pop_macro("cursor_state")
#endif
#ifndef cursor_row
#pragma pop_macro("cursor_row")
#endif
#ifndef cursor_pointer
#pragma pop_macro("cursor_pointer")
#endif
#ifndef cursor_pattern
#pragma pop_macro("cursor_pattern")
#endif
#ifndef cursor_on
#pragma pop_macro("cursor_on")
#endif
#ifndef cursor_off
#pragma pop_macro("cursor_off")
#endif
#ifndef cursor_of
#pragma pop_macro("cursor_of")
#endif
#ifndef cursor_lines
#pragma pop_macro("cursor_lines")
#endif
#ifndef cursor_column
#pragma pop_macro("cursor_column")
#endif
#ifndef cursor_call
#pragma pop_macro("cursor_call")
#endif
#ifndef cursor_blinks
#pragma pop_macro("cursor_blinks")
#endif
#ifndef cursor_bits
#pragma pop_macro("cursor_bits")
#endif
#ifndef cursor_below
#pragma pop_macro("cursor_below")
#endif
#ifndef cursor_address
#pragma pop_macro("cursor_address")
#endif
#ifndef cursor_
#pragma pop_macro("cursor_")
#endif
#ifndef cursor
#pragma pop_macro("cursor")
#endif
#ifndef curry_t
#pragma pop_macro("curry_t")
#endif
#ifndef curry_or_call
#pragma pop_macro("curry_or_call")
#endif
#ifndef curry_detail
#pragma pop_macro("curry_detail")
#endif
#ifndef curry
#pragma pop_macro("curry")
#endif
#ifndef current
#pragma pop_macro("current")
#endif
#ifndef culprit
#pragma pop_macro("culprit")
#endif
#ifndef ctlcd_detail
#pragma pop_macro("ctlcd_detail")
#endif
#ifndef ctlcd_address
#pragma pop_macro("ctlcd_address")
#endif
#ifndef ctlcd
#pragma pop_macro("ctlcd")
#endif
#ifndef cross_seam
#pragma pop_macro("cross_seam")
#endif
#ifndef crl
#pragma pop_macro("crl")
#endif
#ifndef crh
#pragma pop_macro("crh")
#endif
#ifndef credit
#pragma pop_macro("credit")
#endif
#ifndef createChar
#pragma pop_macro("createChar")
#endif
#ifndef create
#pragma pop_macro("create")
#endif
#ifndef cpu_hz
#pragma pop_macro("cpu_hz")
#endif
#ifndef cpu_hertz
#pragma pop_macro("cpu_hertz")
#endif
#ifndef covers
#pragma pop_macro("covers")
#endif
#ifndef covered_rows
#pragma pop_macro("covered_rows")
#endif
#ifndef counts_up_
#pragma pop_macro("counts_up_")
#endif
#ifndef counts_up
#pragma pop_macro("counts_up")
#endif
#ifndef counts_down
#pragma pop_macro("counts_down")
#endif
#ifndef counting_writer
#pragma pop_macro("counting_writer")
#endif
#ifndef counter_traits
#pragma pop_macro("counter_traits")
#endif
#ifndef counter_lag
#pragma pop_macro("counter_lag")
#endif
#ifndef counter_bytes
#pragma pop_macro("counter_bytes")
#endif
#ifndef counter
#pragma pop_macro("counter")
#endif
#ifndef counted_up
#pragma pop_macro("counted_up")
#endif
#ifndef counted_down
#pragma pop_macro("counted_down")
#endif
#ifndef counted_
#pragma pop_macro("counted_")
#endif
#ifndef count_zero_nibbles
#pragma pop_macro("count_zero_nibbles")
#endif
#ifndef count_start
#pragma pop_macro("count_start")
#endif
#ifndef count_objection
#pragma pop_macro("count_objection")
#endif
#ifndef count_byte
#pragma pop_macro("count_byte")
#endif
#ifndef count_braces
#pragma pop_macro("count_braces")
#endif
#ifndef count_at
#pragma pop_macro("count_at")
#endif
#ifndef count_
#pragma pop_macro("count_")
#endif
#ifndef count
#pragma pop_macro("count")
#endif
#ifndef cortex_core
#pragma pop_macro("cortex_core")
#endif
#ifndef cortex
#pragma pop_macro("cortex")
#endif
#ifndef core_waits
#pragma pop_macro("core_waits")
#endif
#ifndef core_detail
#pragma pop_macro("core_detail")
#endif
#ifndef core_
#pragma pop_macro("core_")
#endif
#ifndef core
#pragma pop_macro("core")
#endif
#ifndef copy_with_attributes
#pragma pop_macro("copy_with_attributes")
#endif
#ifndef copy_screen_line
#pragma pop_macro("copy_screen_line")
#endif
#ifndef copy_rectangle
#pragma pop_macro("copy_rectangle")
#endif
#ifndef copy_for
#pragma pop_macro("copy_for")
#endif
#ifndef copy_dots
#pragma pop_macro("copy_dots")
#endif
#ifndef copy_char_signedness
#pragma pop_macro("copy_char_signedness")
#endif
#ifndef copy_
#pragma pop_macro("copy_")
#endif
#ifndef copy
#pragma pop_macro("copy")
#endif
#ifndef copies_
#pragma pop_macro("copies_")
#endif
#ifndef copies
#pragma pop_macro("copies")
#endif
#ifndef copied_values
#pragma pop_macro("copied_values")
#endif
#ifndef copied
#pragma pop_macro("copied")
#endif
#ifndef coordinate_is_not_an_integer
#pragma pop_macro("coordinate_is_not_an_integer")
#endif
#ifndef coordinate
#pragma pop_macro("coordinate")
#endif
#ifndef converts
#pragma pop_macro("converts")
#endif
#ifndef convert_detail
#pragma pop_macro("convert_detail")
#endif
#ifndef controls
#pragma pop_macro("controls")
#endif
#ifndef controllers
#pragma pop_macro("controllers")
#endif
#ifndef controller_type
#pragma pop_macro("controller_type")
#endif
#ifndef controller_of
#pragma pop_macro("controller_of")
#endif
#ifndef controller_bit
#pragma pop_macro("controller_bit")
#endif
#ifndef controller
#pragma pop_macro("controller")
#endif
#ifndef control_pin
#pragma pop_macro("control_pin")
#endif
#ifndef control_of
#pragma pop_macro("control_of")
#endif
#ifndef control_character
#pragma pop_macro("control_character")
#endif
#ifndef control_changed_at_
#pragma pop_macro("control_changed_at_")
#endif
#ifndef control_bit
#pragma pop_macro("control_bit")
#endif
#ifndef control_b
#pragma pop_macro("control_b")
#endif
#ifndef control_a
#pragma pop_macro("control_a")
#endif
#ifndef control_
#pragma pop_macro("control_")
#endif
#ifndef control
#pragma pop_macro("control")
#endif
#ifndef contrast_levels
#pragma pop_macro("contrast_levels")
#endif
#ifndef contrast_at
#pragma pop_macro("contrast_at")
#endif
#ifndef contrast
#pragma pop_macro("contrast")
#endif
#ifndef contention
#pragma pop_macro("contention")
#endif
#ifndef contains_t
#pragma pop_macro("contains_t")
#endif
#ifndef contains_impl
#pragma pop_macro("contains_impl")
#endif
#ifndef contains
#pragma pop_macro("contains")
#endif
#ifndef constructs
#pragma pop_macro("constructs")
#endif
#ifndef constexpr_swap
#pragma pop_macro("constexpr_swap")
#endif
#ifndef constant_from_not
#pragma pop_macro("constant_from_not")
#endif
#ifndef constant_detail
#pragma pop_macro("constant_detail")
#endif
#ifndef constant_area
#pragma pop_macro("constant_area")
#endif
#ifndef console_
#pragma pop_macro("console_")
#endif
#ifndef console
#pragma pop_macro("console")
#endif
#ifndef conjunction
#pragma pop_macro("conjunction")
#endif
#ifndef configure_half
#pragma pop_macro("configure_half")
#endif
#ifndef configure
#pragma pop_macro("configure")
#endif
#ifndef configurations
#pragma pop_macro("configurations")
#endif
#ifndef config
#pragma pop_macro("config")
#endif
#ifndef conditional_t
#pragma pop_macro("conditional_t")
#endif
#ifndef conditional
#pragma pop_macro("conditional")
#endif
#ifndef condition
#pragma pop_macro("condition")
#endif
#ifndef cond_
#pragma pop_macro("cond_")
#endif
#ifndef cond
#pragma pop_macro("cond")
#endif
#ifndef conclude
#pragma pop_macro("conclude")
#endif
#ifndef concat_t
#pragma pop_macro("concat_t")
#endif
#ifndef concat_impl
#pragma pop_macro("concat_impl")
#endif
#ifndef concat_helper
#pragma pop_macro("concat_helper")
#endif
#ifndef concat
#pragma pop_macro("concat")
#endif
#ifndef compute_indices
#pragma pop_macro("compute_indices")
#endif
#ifndef compute
#pragma pop_macro("compute")
#endif
#ifndef composed
#pragma pop_macro("composed")
#endif
#ifndef compose
#pragma pop_macro("compose")
#endif
#ifndef completeness
#pragma pop_macro("completeness")
#endif
#ifndef complete
#pragma pop_macro("complete")
#endif
#ifndef compare_struct_members
#pragma pop_macro("compare_struct_members")
#endif
#ifndef compare_finite_sequences
#pragma pop_macro("compare_finite_sequences")
#endif
#ifndef comparable_operators
#pragma pop_macro("comparable_operators")
#endif
#ifndef comp
#pragma pop_macro("comp")
#endif
#ifndef common_t
#pragma pop_macro("common_t")
#endif
#ifndef common_part
#pragma pop_macro("common_part")
#endif
#ifndef common
#pragma pop_macro("common")
#endif
#ifndef command_in_auto_mode
#pragma pop_macro("command_in_auto_mode")
#endif
#ifndef command_clocks
#pragma pop_macro("command_clocks")
#endif
#ifndef command
#pragma pop_macro("command")
#endif
#ifndef combination
#pragma pop_macro("combination")
#endif
#ifndef columns
#pragma pop_macro("columns")
#endif
#ifndef column_of
#pragma pop_macro("column_of")
#endif
#ifndef column_bits
#pragma pop_macro("column_bits")
#endif
#ifndef column_
#pragma pop_macro("column_")
#endif
#ifndef column
#pragma pop_macro("column")
#endif
#ifndef colour_
#pragma pop_macro("colour_")
#endif
#ifndef colour
#pragma pop_macro("colour")
#endif
#ifndef colon
#pragma pop_macro("colon")
#endif
#ifndef collides
#pragma pop_macro("collides")
#endif
#ifndef collect
#pragma pop_macro("collect")
#endif
#ifndef codes_are_not_bytes
#pragma pop_macro("codes_are_not_bytes")
#endif
#ifndef codes
#pragma pop_macro("codes")
#endif
#ifndef coded_source
#pragma pop_macro("coded_source")
#endif
#ifndef coded_image
#pragma pop_macro("coded_image")
#endif
#ifndef code_unless
#pragma pop_macro("code_unless")
#endif
#ifndef code_pair
#pragma pop_macro("code_pair")
#endif
#ifndef code_of_offered
#pragma pop_macro("code_of_offered")
#endif
#ifndef code_of
#pragma pop_macro("code_of")
#endif
#ifndef code_in
#pragma pop_macro("code_in")
#endif
#ifndef code_for
#pragma pop_macro("code_for")
#endif
#ifndef code_at
#pragma pop_macro("code_at")
#endif
#ifndef code
#pragma pop_macro("code")
#endif
#ifndef close_master
#pragma pop_macro("close_master")
#endif
#ifndef close_control
#pragma pop_macro("close_control")
#endif
#ifndef close
#pragma pop_macro("close")
#endif
#ifndef clocks_
#pragma pop_macro("clocks_")
#endif
#ifndef clocks
#pragma pop_macro("clocks")
#endif
#ifndef clock_watcher
#pragma pop_macro("clock_watcher")
#endif
#ifndef clock_step
#pragma pop_macro("clock_step")
#endif
#ifndef clock_select
#pragma pop_macro("clock_select")
#endif
#ifndef clock_missing
#pragma pop_macro("clock_missing")
#endif
#ifndef clock
#pragma pop_macro("clock")
#endif
#ifndef clipping
#pragma pop_macro("clipping")
#endif
#ifndef clipped
#pragma pop_macro("clipped")
#endif
#ifndef clip_top
#pragma pop_macro("clip_top")
#endif
#ifndef clip_right
#pragma pop_macro("clip_right")
#endif
#ifndef clip_margins
#pragma pop_macro("clip_margins")
#endif
#ifndef clip_left
#pragma pop_macro("clip_left")
#endif
#ifndef clip_bottom
#pragma pop_macro("clip_bottom")
#endif
#ifndef clip
#pragma pop_macro("clip")
#endif
#ifndef clearing
#pragma pop_macro("clearing")
#endif
#ifndef clear_step
#pragma pop_macro("clear_step")
#endif
#ifndef clear_rest
#pragma pop_macro("clear_rest")
#endif
#ifndef clear_rectangle
#pragma pop_macro("clear_rectangle")
#endif
#ifndef clear_graphics_step
#pragma pop_macro("clear_graphics_step")
#endif
#ifndef clear_graphics
#pragma pop_macro("clear_graphics")
#endif
#ifndef clear_count_
#pragma pop_macro("clear_count_")
#endif
#ifndef clear_count
#pragma pop_macro("clear_count")
#endif
#ifndef clear
#pragma pop_macro("clear")
#endif
#ifndef clash_
#pragma pop_macro("clash_")
#endif
#ifndef clash
#pragma pop_macro("clash")
#endif
#ifndef circle
#pragma pop_macro("circle")
#endif
#ifndef chosen_line
#pragma pop_macro("chosen_line")
#endif
#ifndef chosen_language
#pragma pop_macro("chosen_language")
#endif
#ifndef chosen_functions
#pragma pop_macro("chosen_functions")
#endif
#ifndef chosen_backlight
#pragma pop_macro("chosen_backlight")
#endif
#ifndef chosen_addresses
#pragma pop_macro("chosen_addresses")
#endif
#ifndef chosen
#pragma pop_macro("chosen")
#endif
#ifndef choose_lines
#pragma pop_macro("choose_lines")
#endif
#ifndef choose
#pragma pop_macro("choose")
#endif
#ifndef choices_of
#pragma pop_macro("choices_of")
#endif
#ifndef choices_draft
#pragma pop_macro("choices_draft")
#endif
#ifndef choices
#pragma pop_macro("choices")
#endif
#ifndef choice_field
#pragma pop_macro("choice_field")
#endif
#ifndef choice
#pragma pop_macro("choice")
#endif
#ifndef chip_type
#pragma pop_macro("chip_type")
#endif
#ifndef chip_
#pragma pop_macro("chip_")
#endif
#ifndef chip
#pragma pop_macro("chip")
#endif
#ifndef checked_table
#pragma pop_macro("checked_table")
#endif
#ifndef checked_slot
#pragma pop_macro("checked_slot")
#endif
#ifndef checked_segments
#pragma pop_macro("checked_segments")
#endif
#ifndef checked_image
#pragma pop_macro("checked_image")
#endif
#ifndef checked_dots
#pragma pop_macro("checked_dots")
#endif
#ifndef checked_config
#pragma pop_macro("checked_config")
#endif
#ifndef checked
#pragma pop_macro("checked")
#endif
#ifndef check_write
#pragma pop_macro("check_write")
#endif
#ifndef check_widths
#pragma pop_macro("check_widths")
#endif
#ifndef check_slots
#pragma pop_macro("check_slots")
#endif
#ifndef check_size
#pragma pop_macro("check_size")
#endif
#ifndef check_sample
#pragma pop_macro("check_sample")
#endif
#ifndef check_outputs
#pragma pop_macro("check_outputs")
#endif
#ifndef check_oscillator
#pragma pop_macro("check_oscillator")
#endif
#ifndef check_hold
#pragma pop_macro("check_hold")
#endif
#ifndef check_expander_pins
#pragma pop_macro("check_expander_pins")
#endif
#ifndef check
#pragma pop_macro("check")
#endif
#ifndef chars
#pragma pop_macro("chars")
#endif
#ifndef charge_
#pragma pop_macro("charge_")
#endif
#ifndef characters
#pragma pop_macro("characters")
#endif
#ifndef character_size
#pragma pop_macro("character_size")
#endif
#ifndef character_set
#pragma pop_macro("character_set")
#endif
#ifndef character_row
#pragma pop_macro("character_row")
#endif
#ifndef character_panel
#pragma pop_macro("character_panel")
#endif
#ifndef character_of
#pragma pop_macro("character_of")
#endif
#ifndef character_number
#pragma pop_macro("character_number")
#endif
#ifndef character_modes
#pragma pop_macro("character_modes")
#endif
#ifndef character_missing
#pragma pop_macro("character_missing")
#endif
#ifndef character_link
#pragma pop_macro("character_link")
#endif
#ifndef character_glass
#pragma pop_macro("character_glass")
#endif
#ifndef character_geometry
#pragma pop_macro("character_geometry")
#endif
#ifndef character_fitting
#pragma pop_macro("character_fitting")
#endif
#ifndef character_display
#pragma pop_macro("character_display")
#endif
#ifndef character_code
#pragma pop_macro("character_code")
#endif
#ifndef character_check
#pragma pop_macro("character_check")
#endif
#ifndef character_at
#pragma pop_macro("character_at")
#endif
#ifndef character
#pragma pop_macro("character")
#endif
#ifndef char_c
#pragma pop_macro("char_c")
#endif
#ifndef char_
#pragma pop_macro("char_")
#endif
#ifndef changing_field
#pragma pop_macro("changing_field")
#endif
#ifndef changes
#pragma pop_macro("changes")
#endif
#ifndef changed_at_
#pragma pop_macro("changed_at_")
#endif
#ifndef changed
#pragma pop_macro("changed")
#endif
#ifndef change_writer
#pragma pop_macro("change_writer")
#endif
#ifndef change_view
#pragma pop_macro("change_view")
#endif
#ifndef change_to
#pragma pop_macro("change_to")
#endif
#ifndef change_strobe
#pragma pop_macro("change_strobe")
#endif
#ifndef change_sink
#pragma pop_macro("change_sink")
#endif
#ifndef change_reset
#pragma pop_macro("change_reset")
#endif
#ifndef change_entry
#pragma pop_macro("change_entry")
#endif
#ifndef change_data
#pragma pop_macro("change_data")
#endif
#ifndef change_bit
#pragma pop_macro("change_bit")
#endif
#ifndef change
#pragma pop_macro("change")
#endif
#ifndef chain_t
#pragma pop_macro("chain_t")
#endif
#ifndef chain_impl
#pragma pop_macro("chain_impl")
#endif
#ifndef chain
#pragma pop_macro("chain")
#endif
#ifndef cgram_slots
#pragma pop_macro("cgram_slots")
#endif
#ifndef cgram_bits
#pragma pop_macro("cgram_bits")
#endif
#ifndef cgram_address
#pragma pop_macro("cgram_address")
#endif
#ifndef cgram_
#pragma pop_macro("cgram_")
#endif
#ifndef cgram
#pragma pop_macro("cgram")
#endif
#ifndef centre
#pragma pop_macro("centre")
#endif
#ifndef cells_under
#pragma pop_macro("cells_under")
#endif
#ifndef cells_for
#pragma pop_macro("cells_for")
#endif
#ifndef cells_done
#pragma pop_macro("cells_done")
#endif
#ifndef cells_above
#pragma pop_macro("cells_above")
#endif
#ifndef cells_
#pragma pop_macro("cells_")
#endif
#ifndef cells
#pragma pop_macro("cells")
#endif
#ifndef cell_width
#pragma pop_macro("cell_width")
#endif
#ifndef cell_shows
#pragma pop_macro("cell_shows")
#endif
#ifndef cell_of
#pragma pop_macro("cell_of")
#endif
#ifndef cell_height
#pragma pop_macro("cell_height")
#endif
#ifndef cell_for
#pragma pop_macro("cell_for")
#endif
#ifndef cell_design
#pragma pop_macro("cell_design")
#endif
#ifndef cell_count
#pragma pop_macro("cell_count")
#endif
#ifndef cell_buffer
#pragma pop_macro("cell_buffer")
#endif
#ifndef cell_at
#pragma pop_macro("cell_at")
#endif
#ifndef cell
#pragma pop_macro("cell")
#endif
#ifndef ce
#pragma pop_macro("ce")
#endif
#ifndef cd
#pragma pop_macro("cd")
#endif
#ifndef carry
#pragma pop_macro("carry")
#endif
#ifndef carries
#pragma pop_macro("carries")
#endif
#ifndef carriage_return
#pragma pop_macro("carriage_return")
#endif
#ifndef capture
#pragma pop_macro("capture")
#endif
#ifndef capitals
#pragma pop_macro("capitals")
#endif
#ifndef capital_hex
#pragma pop_macro("capital_hex")
#endif
#ifndef capacity
#pragma pop_macro("capacity")
#endif
#ifndef canvas_check
#pragma pop_macro("canvas_check")
#endif
#ifndef canonical_constant
#pragma pop_macro("canonical_constant")
#endif
#ifndef canonical
#pragma pop_macro("canonical")
#endif
#ifndef candidates
#pragma pop_macro("candidates")
#endif
#ifndef candidate
#pragma pop_macro("candidate")
#endif
#ifndef cancel
#pragma pop_macro("cancel")
#endif
#ifndef can_swap_areas
#pragma pop_macro("can_swap_areas")
#endif
#ifndef can_move
#pragma pop_macro("can_move")
#endif
#ifndef can_load_glyphs
#pragma pop_macro("can_load_glyphs")
#endif
#ifndef can_clip
#pragma pop_macro("can_clip")
#endif
#ifndef calls_for
#pragma pop_macro("calls_for")
#endif
#ifndef calls_
#pragma pop_macro("calls_")
#endif
#ifndef calls
#pragma pop_macro("calls")
#endif
#ifndef calling_step
#pragma pop_macro("calling_step")
#endif
#ifndef callee
#pragma pop_macro("callee")
#endif
#ifndef called_byte_accesses
#pragma pop_macro("called_byte_accesses")
#endif
#ifndef call_unless
#pragma pop_macro("call_unless")
#endif
#ifndef call_on
#pragma pop_macro("call_on")
#endif
#ifndef call_letters
#pragma pop_macro("call_letters")
#endif
#ifndef call_count
#pragma pop_macro("call_count")
#endif
#ifndef call
#pragma pop_macro("call")
#endif
#ifndef cached_indices
#pragma pop_macro("cached_indices")
#endif
#ifndef cache
#pragma pop_macro("cache")
#endif
#ifndef c_str2
#pragma pop_macro("c_str2")
#endif
#ifndef c_str1
#pragma pop_macro("c_str1")
#endif
#ifndef c_str
#pragma pop_macro("c_str")
#endif
#ifndef c9
#pragma pop_macro("c9")
#endif
#ifndef c8
#pragma pop_macro("c8")
#endif
#ifndef c7
#pragma pop_macro("c7")
#endif
#ifndef c6
#pragma pop_macro("c6")
#endif
#ifndef c5
#pragma pop_macro("c5")
#endif
#ifndef c4
#pragma pop_macro("c4")
#endif
#ifndef c3
#pragma pop_macro("c3")
#endif
#ifndef c2
#pragma pop_macro("c2")
#endif
#ifndef c15
#pragma pop_macro("c15")
#endif
#ifndef c14
#pragma pop_macro("c14")
#endif
#ifndef c13
#pragma pop_macro("c13")
#endif
#ifndef c12
#pragma pop_macro("c12")
#endif
#ifndef c11
#pragma pop_macro("c11")
#endif
#ifndef c10
#pragma pop_macro("c10")
#endif
#ifndef c1
#pragma pop_macro("c1")
#endif
#ifndef c0
#pragma pop_macro("c0")
#endif
#ifndef c
#pragma pop_macro("c")
#endif
#ifndef bytes_read
#pragma pop_macro("bytes_read")
#endif
#ifndef bytes_
#pragma pop_macro("bytes_")
#endif
#ifndef bytes
#pragma pop_macro("bytes")
#endif
#ifndef byte_time
#pragma pop_macro("byte_time")
#endif
#ifndef byte_span
#pragma pop_macro("byte_span")
#endif
#ifndef byte_reader
#pragma pop_macro("byte_reader")
#endif
#ifndef byte_of
#pragma pop_macro("byte_of")
#endif
#ifndef byte_link
#pragma pop_macro("byte_link")
#endif
#ifndef byte_count
#pragma pop_macro("byte_count")
#endif
#ifndef byte_block
#pragma pop_macro("byte_block")
#endif
#ifndef byte_address
#pragma pop_macro("byte_address")
#endif
#ifndef byte_
#pragma pop_macro("byte_")
#endif
#ifndef byte
#pragma pop_macro("byte")
#endif
#ifndef by_language
#pragma pop_macro("by_language")
#endif
#ifndef by
#pragma pop_macro("by")
#endif
#ifndef busy_until_
#pragma pop_macro("busy_until_")
#endif
#ifndef busy_until
#pragma pop_macro("busy_until")
#endif
#ifndef busy_recovery
#pragma pop_macro("busy_recovery")
#endif
#ifndef busy_from_
#pragma pop_macro("busy_from_")
#endif
#ifndef busy_flag
#pragma pop_macro("busy_flag")
#endif
#ifndef busy
#pragma pop_macro("busy")
#endif
#ifndef bus_timing
#pragma pop_macro("bus_timing")
#endif
#ifndef bus_stuck
#pragma pop_macro("bus_stuck")
#endif
#ifndef bus_link
#pragma pop_macro("bus_link")
#endif
#ifndef bus_hertz
#pragma pop_macro("bus_hertz")
#endif
#ifndef bus_free
#pragma pop_macro("bus_free")
#endif
#ifndef bus_
#pragma pop_macro("bus_")
#endif
#ifndef bus
#pragma pop_macro("bus")
#endif
#ifndef buffering_for
#pragma pop_macro("buffering_for")
#endif
#ifndef buffering_driver
#pragma pop_macro("buffering_driver")
#endif
#ifndef buffered_display
#pragma pop_macro("buffered_display")
#endif
#ifndef buffered_console
#pragma pop_macro("buffered_console")
#endif
#ifndef buffered
#pragma pop_macro("buffered")
#endif
#ifndef buffer_size_of
#pragma pop_macro("buffer_size_of")
#endif
#ifndef buffer_size
#pragma pop_macro("buffer_size")
#endif
#ifndef buffer_room
#pragma pop_macro("buffer_room")
#endif
#ifndef buffer_
#pragma pop_macro("buffer_")
#endif
#ifndef buffer
#pragma pop_macro("buffer")
#endif
#ifndef bucket_insert
#pragma pop_macro("bucket_insert")
#endif
#ifndef bucket_count
#pragma pop_macro("bucket_count")
#endif
#ifndef bucket
#pragma pop_macro("bucket")
#endif
#ifndef bti
#pragma pop_macro("bti")
#endif
#ifndef bsrr
#pragma pop_macro("bsrr")
#endif
#ifndef bs
#pragma pop_macro("bs")
#endif
#ifndef broken_sequence
#pragma pop_macro("broken_sequence")
#endif
#ifndef broken_rules
#pragma pop_macro("broken_rules")
#endif
#ifndef broken_
#pragma pop_macro("broken_")
#endif
#ifndef broke
#pragma pop_macro("broke")
#endif
#ifndef broadcast
#pragma pop_macro("broadcast")
#endif
#ifndef breaks_lines
#pragma pop_macro("breaks_lines")
#endif
#ifndef breaks_line
#pragma pop_macro("breaks_line")
#endif
#ifndef breaks
#pragma pop_macro("breaks")
#endif
#ifndef break_line
#pragma pop_macro("break_line")
#endif
#ifndef box_of
#pragma pop_macro("box_of")
#endif
#ifndef box_in
#pragma pop_macro("box_in")
#endif
#ifndef box_has_no_baseline
#pragma pop_macro("box_has_no_baseline")
#endif
#ifndef box
#pragma pop_macro("box")
#endif
#ifndef bounded_vector
#pragma pop_macro("bounded_vector")
#endif
#ifndef bounded_print
#pragma pop_macro("bounded_print")
#endif
#ifndef bound_wire
#pragma pop_macro("bound_wire")
#endif
#ifndef bottom_y
#pragma pop_macro("bottom_y")
#endif
#ifndef bottom_x
#pragma pop_macro("bottom_x")
#endif
#ifndef bottom_tag
#pragma pop_macro("bottom_tag")
#endif
#ifndef bottom
#pragma pop_macro("bottom")
#endif
#ifndef both_strobes
#pragma pop_macro("both_strobes")
#endif
#ifndef both_enabled
#pragma pop_macro("both_enabled")
#endif
#ifndef both
#pragma pop_macro("both")
#endif
#ifndef borrow
#pragma pop_macro("borrow")
#endif
#ifndef booster_supply
#pragma pop_macro("booster_supply")
#endif
#ifndef booster_on
#pragma pop_macro("booster_on")
#endif
#ifndef boosted
#pragma pop_macro("boosted")
#endif
#ifndef boost
#pragma pop_macro("boost")
#endif
#ifndef bool_c
#pragma pop_macro("bool_c")
#endif
#ifndef bool_
#pragma pop_macro("bool_")
#endif
#ifndef board_type
#pragma pop_macro("board_type")
#endif
#ifndef board_holder
#pragma pop_macro("board_holder")
#endif
#ifndef board_for
#pragma pop_macro("board_for")
#endif
#ifndef board
#pragma pop_macro("board")
#endif
#ifndef blue
#pragma pop_macro("blue")
#endif
#ifndef block_drawing
#pragma pop_macro("block_drawing")
#endif
#ifndef block_character
#pragma pop_macro("block_character")
#endif
#ifndef blinks
#pragma pop_macro("blinks")
#endif
#ifndef blinking_reverse
#pragma pop_macro("blinking_reverse")
#endif
#ifndef blinking_block
#pragma pop_macro("blinking_block")
#endif
#ifndef blinking
#pragma pop_macro("blinking")
#endif
#ifndef blink_phase
#pragma pop_macro("blink_phase")
#endif
#ifndef blink_on
#pragma pop_macro("blink_on")
#endif
#ifndef blink_off
#pragma pop_macro("blink_off")
#endif
#ifndef blink
#pragma pop_macro("blink")
#endif
#ifndef blank_until
#pragma pop_macro("blank_until")
#endif
#ifndef blank_mv
#pragma pop_macro("blank_mv")
#endif
#ifndef blank_kind
#pragma pop_macro("blank_kind")
#endif
#ifndef blank_fields
#pragma pop_macro("blank_fields")
#endif
#ifndef blank_code
#pragma pop_macro("blank_code")
#endif
#ifndef blank_cells
#pragma pop_macro("blank_cells")
#endif
#ifndef blank
#pragma pop_macro("blank")
#endif
#ifndef bitwise_xor_right
#pragma pop_macro("bitwise_xor_right")
#endif
#ifndef bitwise_xor_left
#pragma pop_macro("bitwise_xor_left")
#endif
#ifndef bitwise_xor
#pragma pop_macro("bitwise_xor")
#endif
#ifndef bitwise_or_right
#pragma pop_macro("bitwise_or_right")
#endif
#ifndef bitwise_or_left
#pragma pop_macro("bitwise_or_left")
#endif
#ifndef bitwise_or
#pragma pop_macro("bitwise_or")
#endif
#ifndef bitwise_not
#pragma pop_macro("bitwise_not")
#endif
#ifndef bitwise_and_right
#pragma pop_macro("bitwise_and_right")
#endif
#ifndef bitwise_and_left
#pragma pop_macro("bitwise_and_left")
#endif
#ifndef bitwise_and
#pragma pop_macro("bitwise_and")
#endif
#ifndef bits_of_entry
#pragma pop_macro("bits_of_entry")
#endif
#ifndef bits
#pragma pop_macro("bits")
#endif
#ifndef bitmap_source
#pragma pop_macro("bitmap_source")
#endif
#ifndef bitmap_for
#pragma pop_macro("bitmap_for")
#endif
#ifndef bitmap
#pragma pop_macro("bitmap")
#endif
#ifndef bit_set
#pragma pop_macro("bit_set")
#endif
#ifndef bit_reset
#pragma pop_macro("bit_reset")
#endif
#ifndef bit_order
#pragma pop_macro("bit_order")
#endif
#ifndef bit_of
#pragma pop_macro("bit_of")
#endif
#ifndef bit_number
#pragma pop_macro("bit_number")
#endif
#ifndef bit_notation
#pragma pop_macro("bit_notation")
#endif
#ifndef bit_mask
#pragma pop_macro("bit_mask")
#endif
#ifndef bit_for
#pragma pop_macro("bit_for")
#endif
#ifndef bit_banged_i2c
#pragma pop_macro("bit_banged_i2c")
#endif
#ifndef bit_3
#pragma pop_macro("bit_3")
#endif
#ifndef bit_2
#pragma pop_macro("bit_2")
#endif
#ifndef bit_0
#pragma pop_macro("bit_0")
#endif
#ifndef bit
#pragma pop_macro("bit")
#endif
#ifndef bind_infix
#pragma pop_macro("bind_infix")
#endif
#ifndef binary
#pragma pop_macro("binary")
#endif
#ifndef big_line_driver
#pragma pop_macro("big_line_driver")
#endif
#ifndef big_line
#pragma pop_macro("big_line")
#endif
#ifndef big_digits
#pragma pop_macro("big_digits")
#endif
#ifndef big_digit_routines
#pragma pop_macro("big_digit_routines")
#endif
#ifndef big_digit_glyphs
#pragma pop_macro("big_digit_glyphs")
#endif
#ifndef big_characters
#pragma pop_macro("big_characters")
#endif
#ifndef bias_code
#pragma pop_macro("bias_code")
#endif
#ifndef bias
#pragma pop_macro("bias")
#endif
#ifndef beyond_ascii
#pragma pop_macro("beyond_ascii")
#endif
#ifndef beyond
#pragma pop_macro("beyond")
#endif
#ifndef between
#pragma pop_macro("between")
#endif
#ifndef beside
#pragma pop_macro("beside")
#endif
#ifndef begun_by_sketch
#pragma pop_macro("begun_by_sketch")
#endif
#ifndef begins_after_stuck_bus
#pragma pop_macro("begins_after_stuck_bus")
#endif
#ifndef beginning
#pragma pop_macro("beginning")
#endif
#ifndef begin_read
#pragma pop_macro("begin_read")
#endif
#ifndef begin_expecting
#pragma pop_macro("begin_expecting")
#endif
#ifndef begin_differs_from_type
#pragma pop_macro("begin_differs_from_type")
#endif
#ifndef begin_data_access
#pragma pop_macro("begin_data_access")
#endif
#ifndef begin_as
#pragma pop_macro("begin_as")
#endif
#ifndef beginTransmission
#pragma pop_macro("beginTransmission")
#endif
#ifndef begin
#pragma pop_macro("begin")
#endif
#ifndef began_at_
#pragma pop_macro("began_at_")
#endif
#ifndef before_window
#pragma pop_macro("before_window")
#endif
#ifndef before_shift
#pragma pop_macro("before_shift")
#endif
#ifndef before_first
#pragma pop_macro("before_first")
#endif
#ifndef before_end_
#pragma pop_macro("before_end_")
#endif
#ifndef before
#pragma pop_macro("before")
#endif
#ifndef become_busy
#pragma pop_macro("become_busy")
#endif
#ifndef basic_type
#pragma pop_macro("basic_type")
#endif
#ifndef basic_tuple_tag
#pragma pop_macro("basic_tuple_tag")
#endif
#ifndef basic_tuple_impl
#pragma pop_macro("basic_tuple_impl")
#endif
#ifndef basic_tuple
#pragma pop_macro("basic_tuple")
#endif
#ifndef basic_handle
#pragma pop_macro("basic_handle")
#endif
#ifndef baseline
#pragma pop_macro("baseline")
#endif
#ifndef based
#pragma pop_macro("based")
#endif
#ifndef base_or_decimals
#pragma pop_macro("base_or_decimals")
#endif
#ifndef base
#pragma pop_macro("base")
#endif
#ifndef bar_graph
#pragma pop_macro("bar_graph")
#endif
#ifndef bar_glyphs
#pragma pop_macro("bar_glyphs")
#endif
#ifndef bar_characters
#pragma pop_macro("bar_characters")
#endif
#ifndef bar
#pragma pop_macro("bar")
#endif
#ifndef bank
#pragma pop_macro("bank")
#endif
#ifndef backpack_wiring
#pragma pop_macro("backpack_wiring")
#endif
#ifndef backpack_preset
#pragma pop_macro("backpack_preset")
#endif
#ifndef backpack_parameters
#pragma pop_macro("backpack_parameters")
#endif
#ifndef backpack_of
#pragma pop_macro("backpack_of")
#endif
#ifndef backpack_board
#pragma pop_macro("backpack_board")
#endif
#ifndef backpack
#pragma pop_macro("backpack")
#endif
#ifndef backlight_switch
#pragma pop_macro("backlight_switch")
#endif
#ifndef backlight_pins_of
#pragma pop_macro("backlight_pins_of")
#endif
#ifndef backlight_pin
#pragma pop_macro("backlight_pin")
#endif
#ifndef backlight_of_polarity
#pragma pop_macro("backlight_of_polarity")
#endif
#ifndef backlight_is_active_low
#pragma pop_macro("backlight_is_active_low")
#endif
#ifndef backlight_colour
#pragma pop_macro("backlight_colour")
#endif
#ifndef backlight_by
#pragma pop_macro("backlight_by")
#endif
#ifndef backlight_addresses
#pragma pop_macro("backlight_addresses")
#endif
#ifndef backlight_address_check
#pragma pop_macro("backlight_address_check")
#endif
#ifndef backlight_address
#pragma pop_macro("backlight_address")
#endif
#ifndef backlight
#pragma pop_macro("backlight")
#endif
#ifndef back_t
#pragma pop_macro("back_t")
#endif
#ifndef back_impl
#pragma pop_macro("back_impl")
#endif
#ifndef back
#pragma pop_macro("back")
#endif
#ifndef b9
#pragma pop_macro("b9")
#endif
#ifndef b8
#pragma pop_macro("b8")
#endif
#ifndef b7
#pragma pop_macro("b7")
#endif
#ifndef b6
#pragma pop_macro("b6")
#endif
#ifndef b5
#pragma pop_macro("b5")
#endif
#ifndef b4
#pragma pop_macro("b4")
#endif
#ifndef b3
#pragma pop_macro("b3")
#endif
#ifndef b2
#pragma pop_macro("b2")
#endif
#ifndef b15
#pragma pop_macro("b15")
#endif
#ifndef b14
#pragma pop_macro("b14")
#endif
#ifndef b13
#pragma pop_macro("b13")
#endif
#ifndef b12
#pragma pop_macro("b12")
#endif
#ifndef b11
#pragma pop_macro("b11")
#endif
#ifndef b10
#pragma pop_macro("b10")
#endif
#ifndef b1
#pragma pop_macro("b1")
#endif
#ifndef b0
#pragma pop_macro("b0")
#endif
#ifndef b
#pragma pop_macro("b")
#endif
#ifndef axis
#pragma pop_macro("axis")
#endif
#ifndef await_rest
#pragma pop_macro("await_rest")
#endif
#ifndef await
#pragma pop_macro("await")
#endif
#ifndef avr_wire_core
#pragma pop_macro("avr_wire_core")
#endif
#ifndef avr_vport_registers
#pragma pop_macro("avr_vport_registers")
#endif
#ifndef avr_vport
#pragma pop_macro("avr_vport")
#endif
#ifndef avr_twi_unit
#pragma pop_macro("avr_twi_unit")
#endif
#ifndef avr_timer_addresses
#pragma pop_macro("avr_timer_addresses")
#endif
#ifndef avr_second_twi_unit
#pragma pop_macro("avr_second_twi_unit")
#endif
#ifndef avr_register
#pragma pop_macro("avr_register")
#endif
#ifndef avr_pull_up_address
#pragma pop_macro("avr_pull_up_address")
#endif
#ifndef avr_port_addresses
#pragma pop_macro("avr_port_addresses")
#endif
#ifndef avr_has_vport
#pragma pop_macro("avr_has_vport")
#endif
#ifndef avr_has_pin_toggle
#pragma pop_macro("avr_has_pin_toggle")
#endif
#ifndef avr_borrowed_twi
#pragma pop_macro("avr_borrowed_twi")
#endif
#ifndef avr
#pragma pop_macro("avr")
#endif
#ifndef autoscroll
#pragma pop_macro("autoscroll")
#endif
#ifndef auto_write_ready
#pragma pop_macro("auto_write_ready")
#endif
#ifndef auto_write
#pragma pop_macro("auto_write")
#endif
#ifndef auto_reset
#pragma pop_macro("auto_reset")
#endif
#ifndef auto_read_ready
#pragma pop_macro("auto_read_ready")
#endif
#ifndef auto_read
#pragma pop_macro("auto_read")
#endif
#ifndef auto_mode
#pragma pop_macro("auto_mode")
#endif
#ifndef attributes
#pragma pop_macro("attributes")
#endif
#ifndef attribute_step
#pragma pop_macro("attribute_step")
#endif
#ifndef attribute_origin
#pragma pop_macro("attribute_origin")
#endif
#ifndef attribute_at
#pragma pop_macro("attribute_at")
#endif
#ifndef attribute_area
#pragma pop_macro("attribute_area")
#endif
#ifndef attribute_address
#pragma pop_macro("attribute_address")
#endif
#ifndef attribute
#pragma pop_macro("attribute")
#endif
#ifndef attach
#pragma pop_macro("attach")
#endif
#ifndef at_t
#pragma pop_macro("at_t")
#endif
#ifndef at_start
#pragma pop_macro("at_start")
#endif
#ifndef at_oscillator
#pragma pop_macro("at_oscillator")
#endif
#ifndef at_key_t
#pragma pop_macro("at_key_t")
#endif
#ifndef at_key_impl
#pragma pop_macro("at_key_impl")
#endif
#ifndef at_key
#pragma pop_macro("at_key")
#endif
#ifndef at_impl
#pragma pop_macro("at_impl")
#endif
#ifndef at_end
#pragma pop_macro("at_end")
#endif
#ifndef at_cursor
#pragma pop_macro("at_cursor")
#endif
#ifndef at_c
#pragma pop_macro("at_c")
#endif
#ifndef at_270_khz
#pragma pop_macro("at_270_khz")
#endif
#ifndef at_190_khz
#pragma pop_macro("at_190_khz")
#endif
#ifndef at
#pragma pop_macro("at")
#endif
#ifndef assigns
#pragma pop_macro("assigns")
#endif
#ifndef assign
#pragma pop_macro("assign")
#endif
#ifndef asks_tall
#pragma pop_macro("asks_tall")
#endif
#ifndef ask
#pragma pop_macro("ask")
#endif
#ifndef ascii_sheet
#pragma pop_macro("ascii_sheet")
#endif
#ifndef ascii_codes
#pragma pop_macro("ascii_codes")
#endif
#ifndef ascii
#pragma pop_macro("ascii")
#endif
#ifndef ascent
#pragma pop_macro("ascent")
#endif
#ifndef as_shown
#pragma pop_macro("as_shown")
#endif
#ifndef as_set
#pragma pop_macro("as_set")
#endif
#ifndef as_raw
#pragma pop_macro("as_raw")
#endif
#ifndef as_print_would
#pragma pop_macro("as_print_would")
#endif
#ifndef as_named
#pragma pop_macro("as_named")
#endif
#ifndef as_line
#pragma pop_macro("as_line")
#endif
#ifndef as_labels
#pragma pop_macro("as_labels")
#endif
#ifndef as_counter
#pragma pop_macro("as_counter")
#endif
#ifndef as_bytes
#pragma pop_macro("as_bytes")
#endif
#ifndef art_row
#pragma pop_macro("art_row")
#endif
#ifndef art_dots
#pragma pop_macro("art_dots")
#endif
#ifndef art_check
#pragma pop_macro("art_check")
#endif
#ifndef art
#pragma pop_macro("art")
#endif
#ifndef array
#pragma pop_macro("array")
#endif
#ifndef arr
#pragma pop_macro("arr")
#endif
#ifndef around
#pragma pop_macro("around")
#endif
#ifndef arithmetic_operators
#pragma pop_macro("arithmetic_operators")
#endif
#ifndef arguments
#pragma pop_macro("arguments")
#endif
#ifndef argument
#pragma pop_macro("argument")
#endif
#ifndef args
#pragma pop_macro("args")
#endif
#ifndef argn
#pragma pop_macro("argn")
#endif
#ifndef areas_overlap
#pragma pop_macro("areas_overlap")
#endif
#ifndef areas
#pragma pop_macro("areas")
#endif
#ifndef area_request
#pragma pop_macro("area_request")
#endif
#ifndef area
#pragma pop_macro("area")
#endif
#ifndef are_same
#pragma pop_macro("are_same")
#endif
#ifndef are_resident
#pragma pop_macro("are_resident")
#endif
#ifndef are_all_there
#pragma pop_macro("are_all_there")
#endif
#ifndef are_alike
#pragma pop_macro("are_alike")
#endif
#ifndef arduino_wiring_of
#pragma pop_macro("arduino_wiring_of")
#endif
#ifndef arduino_wiring
#pragma pop_macro("arduino_wiring")
#endif
#ifndef arduino_unwired
#pragma pop_macro("arduino_unwired")
#endif
#ifndef arduino_pwm
#pragma pop_macro("arduino_pwm")
#endif
#ifndef arduino_pin_names
#pragma pop_macro("arduino_pin_names")
#endif
#ifndef arduino_pin
#pragma pop_macro("arduino_pin")
#endif
#ifndef arduino_core_port
#pragma pop_macro("arduino_core_port")
#endif
#ifndef arduino_core_pin
#pragma pop_macro("arduino_core_pin")
#endif
#ifndef arduino_board
#pragma pop_macro("arduino_board")
#endif
#ifndef arduino_avr_port
#pragma pop_macro("arduino_avr_port")
#endif
#ifndef arduino
#pragma pop_macro("arduino")
#endif
#ifndef arc
#pragma pop_macro("arc")
#endif
#ifndef arbitration_lost
#pragma pop_macro("arbitration_lost")
#endif
#ifndef aqm1602
#pragma pop_macro("aqm1602")
#endif
#ifndef aqm0802
#pragma pop_macro("aqm0802")
#endif
#ifndef apply_to
#pragma pop_macro("apply_to")
#endif
#ifndef apply_t
#pragma pop_macro("apply_t")
#endif
#ifndef apply_impl
#pragma pop_macro("apply_impl")
#endif
#ifndef apply_if
#pragma pop_macro("apply_if")
#endif
#ifndef apply
#pragma pop_macro("apply")
#endif
#ifndef append_t
#pragma pop_macro("append_t")
#endif
#ifndef append_row
#pragma pop_macro("append_row")
#endif
#ifndef append_letter
#pragma pop_macro("append_letter")
#endif
#ifndef append_impl
#pragma pop_macro("append_impl")
#endif
#ifndef append_helper
#pragma pop_macro("append_helper")
#endif
#ifndef append_flow
#pragma pop_macro("append_flow")
#endif
#ifndef append_demanded
#pragma pop_macro("append_demanded")
#endif
#ifndef append
#pragma pop_macro("append")
#endif
#ifndef ap_t
#pragma pop_macro("ap_t")
#endif
#ifndef ap_impl
#pragma pop_macro("ap_impl")
#endif
#ifndef ap_helper
#pragma pop_macro("ap_helper")
#endif
#ifndef ap
#pragma pop_macro("ap")
#endif
#ifndef anywhere
#pragma pop_macro("anywhere")
#endif
#ifndef any_wire_core
#pragma pop_macro("any_wire_core")
#endif
#ifndef any_setting
#pragma pop_macro("any_setting")
#endif
#ifndef any_of_t
#pragma pop_macro("any_of_t")
#endif
#ifndef any_of_impl
#pragma pop_macro("any_of_impl")
#endif
#ifndef any_of_helper
#pragma pop_macro("any_of_helper")
#endif
#ifndef any_of
#pragma pop_macro("any_of")
#endif
#ifndef any_number
#pragma pop_macro("any_number")
#endif
#ifndef any_clock
#pragma pop_macro("any_clock")
#endif
#ifndef any_byte
#pragma pop_macro("any_byte")
#endif
#ifndef answers
#pragma pop_macro("answers")
#endif
#ifndef answer
#pragma pop_macro("answer")
#endif
#ifndef angle
#pragma pop_macro("angle")
#endif
#ifndef and_t
#pragma pop_macro("and_t")
#endif
#ifndef and_impl
#pragma pop_macro("and_impl")
#endif
#ifndef and_graphics
#pragma pop_macro("and_graphics")
#endif
#ifndef and_
#pragma pop_macro("and_")
#endif
#ifndef always_void
#pragma pop_macro("always_void")
#endif
#ifndef always_true
#pragma pop_macro("always_true")
#endif
#ifndef always_inline
#pragma pop_macro("always_inline")
#endif
#ifndef always_first
#pragma pop_macro("always_first")
#endif
#ifndef always
#pragma pop_macro("always")
#endif
#ifndef also_answer
#pragma pop_macro("also_answer")
#endif
#ifndef already_marked
#pragma pop_macro("already_marked")
#endif
#ifndef alphabet_step
#pragma pop_macro("alphabet_step")
#endif
#ifndef alphabet
#pragma pop_macro("alphabet")
#endif
#ifndef along
#pragma pop_macro("along")
#endif
#ifndef almost_demux
#pragma pop_macro("almost_demux")
#endif
#ifndef allot
#pragma pop_macro("allot")
#endif
#ifndef all_round
#pragma pop_macro("all_round")
#endif
#ifndef all_planes
#pragma pop_macro("all_planes")
#endif
#ifndef all_of_t
#pragma pop_macro("all_of_t")
#endif
#ifndef all_of_impl
#pragma pop_macro("all_of_impl")
#endif
#ifndef all_of
#pragma pop_macro("all_of")
#endif
#ifndef all_dots
#pragma pop_macro("all_dots")
#endif
#ifndef all_copied
#pragma pop_macro("all_copied")
#endif
#ifndef all_contained
#pragma pop_macro("all_contained")
#endif
#ifndef all
#pragma pop_macro("all")
#endif
#ifndef alignof_t
#pragma pop_macro("alignof_t")
#endif
#ifndef alignof_
#pragma pop_macro("alignof_")
#endif
#ifndef alignment_of_font
#pragma pop_macro("alignment_of_font")
#endif
#ifndef alignment
#pragma pop_macro("alignment")
#endif
#ifndef aligned
#pragma pop_macro("aligned")
#endif
#ifndef align_bit
#pragma pop_macro("align_bit")
#endif
#ifndef align
#pragma pop_macro("align")
#endif
#ifndef alarm
#pragma pop_macro("alarm")
#endif
#ifndef aip31068_link
#pragma pop_macro("aip31068_link")
#endif
#ifndef aip31068_has_no_wiring
#pragma pop_macro("aip31068_has_no_wiring")
#endif
#ifndef aip31068_addresses
#pragma pop_macro("aip31068_addresses")
#endif
#ifndef aip31068
#pragma pop_macro("aip31068")
#endif
#ifndef aip31066
#pragma pop_macro("aip31066")
#endif
#ifndef aimed_bit
#pragma pop_macro("aimed_bit")
#endif
#ifndef aim
#pragma pop_macro("aim")
#endif
#ifndef ahead
#pragma pop_macro("ahead")
#endif
#ifndef agrees
#pragma pop_macro("agrees")
#endif
#ifndef after_start_
#pragma pop_macro("after_start_")
#endif
#ifndef after_completing
#pragma pop_macro("after_completing")
#endif
#ifndef after
#pragma pop_macro("after")
#endif
#ifndef afio_mapr
#pragma pop_macro("afio_mapr")
#endif
#ifndef afio_gate
#pragma pop_macro("afio_gate")
#endif
#ifndef advances
#pragma pop_macro("advances")
#endif
#ifndef advance
#pragma pop_macro("advance")
#endif
#ifndef admit
#pragma pop_macro("admit")
#endif
#ifndef adl
#pragma pop_macro("adl")
#endif
#ifndef adjust_if_t
#pragma pop_macro("adjust_if_t")
#endif
#ifndef adjust_if_impl
#pragma pop_macro("adjust_if_impl")
#endif
#ifndef adjust_if
#pragma pop_macro("adjust_if")
#endif
#ifndef addressof
#pragma pop_macro("addressof")
#endif
#ifndef addresses_glyphs
#pragma pop_macro("addresses_glyphs")
#endif
#ifndef addresses_ddram
#pragma pop_macro("addresses_ddram")
#endif
#ifndef addresses_cgram
#pragma pop_macro("addresses_cgram")
#endif
#ifndef addresses
#pragma pop_macro("addresses")
#endif
#ifndef addressed_bus
#pragma pop_macro("addressed_bus")
#endif
#ifndef address_type
#pragma pop_macro("address_type")
#endif
#ifndef address_to_give
#pragma pop_macro("address_to_give")
#endif
#ifndef address_step
#pragma pop_macro("address_step")
#endif
#ifndef address_setup
#pragma pop_macro("address_setup")
#endif
#ifndef address_pointer
#pragma pop_macro("address_pointer")
#endif
#ifndef address_on
#pragma pop_macro("address_on")
#endif
#ifndef address_of_row
#pragma pop_macro("address_of_row")
#endif
#ifndef address_of
#pragma pop_macro("address_of")
#endif
#ifndef address_not_of_chip
#pragma pop_macro("address_not_of_chip")
#endif
#ifndef address_moves_at_
#pragma pop_macro("address_moves_at_")
#endif
#ifndef address_list
#pragma pop_macro("address_list")
#endif
#ifndef address_hold
#pragma pop_macro("address_hold")
#endif
#ifndef address_high
#pragma pop_macro("address_high")
#endif
#ifndef address_gap
#pragma pop_macro("address_gap")
#endif
#ifndef address_delay_at_190_khz
#pragma pop_macro("address_delay_at_190_khz")
#endif
#ifndef address_delay_
#pragma pop_macro("address_delay_")
#endif
#ifndef address_counter
#pragma pop_macro("address_counter")
#endif
#ifndef address_choice
#pragma pop_macro("address_choice")
#endif
#ifndef address_check
#pragma pop_macro("address_check")
#endif
#ifndef address_byte
#pragma pop_macro("address_byte")
#endif
#ifndef address_at
#pragma pop_macro("address_at")
#endif
#ifndef address_
#pragma pop_macro("address_")
#endif
#ifndef address
#pragma pop_macro("address")
#endif
#ifndef added_state
#pragma pop_macro("added_state")
#endif
#ifndef add_to
#pragma pop_macro("add_to")
#endif
#ifndef add_register
#pragma pop_macro("add_register")
#endif
#ifndef add_piece
#pragma pop_macro("add_piece")
#endif
#ifndef add_on
#pragma pop_macro("add_on")
#endif
#ifndef add_new
#pragma pop_macro("add_new")
#endif
#ifndef add_letters
#pragma pop_macro("add_letters")
#endif
#ifndef add_art_row
#pragma pop_macro("add_art_row")
#endif
#ifndef add_all
#pragma pop_macro("add_all")
#endif
#ifndef add
#pragma pop_macro("add")
#endif
#ifndef adapter_driver
#pragma pop_macro("adapter_driver")
#endif
#ifndef adafruit_spi
#pragma pop_macro("adafruit_spi")
#endif
#ifndef adafruit_i2c
#pragma pop_macro("adafruit_i2c")
#endif
#ifndef active
#pragma pop_macro("active")
#endif
#ifndef actions_of
#pragma pop_macro("actions_of")
#endif
#ifndef actions
#pragma pop_macro("actions")
#endif
#ifndef action
#pragma pop_macro("action")
#endif
#ifndef act
#pragma pop_macro("act")
#endif
#ifndef across
#pragma pop_macro("across")
#endif
#ifndef acknowledge
#pragma pop_macro("acknowledge")
#endif
#ifndef accumulate
#pragma pop_macro("accumulate")
#endif
#ifndef accessors_t
#pragma pop_macro("accessors_t")
#endif
#ifndef accessors_impl
#pragma pop_macro("accessors_impl")
#endif
#ifndef accessors
#pragma pop_macro("accessors")
#endif
#ifndef accessor
#pragma pop_macro("accessor")
#endif
#ifndef access_time
#pragma pop_macro("access_time")
#endif
#ifndef access_screen
#pragma pop_macro("access_screen")
#endif
#ifndef access_cycles
#pragma pop_macro("access_cycles")
#endif
#ifndef access_byte
#pragma pop_macro("access_byte")
#endif
#ifndef access
#pragma pop_macro("access")
#endif
#ifndef accept
#pragma pop_macro("accept")
#endif
#ifndef absent
#pragma pop_macro("absent")
#endif
#ifndef abs
#pragma pop_macro("abs")
#endif
#ifndef abandon_round
#pragma pop_macro("abandon_round")
#endif
#ifndef abandon
#pragma pop_macro("abandon")
#endif
#ifndef a9
#pragma pop_macro("a9")
#endif
#ifndef a8
#pragma pop_macro("a8")
#endif
#ifndef a7
#pragma pop_macro("a7")
#endif
#ifndef a6
#pragma pop_macro("a6")
#endif
#ifndef a5
#pragma pop_macro("a5")
#endif
#ifndef a4
#pragma pop_macro("a4")
#endif
#ifndef a3
#pragma pop_macro("a3")
#endif
#ifndef a2
#pragma pop_macro("a2")
#endif
#ifndef a15
#pragma pop_macro("a15")
#endif
#ifndef a14
#pragma pop_macro("a14")
#endif
#ifndef a13
#pragma pop_macro("a13")
#endif
#ifndef a12
#pragma pop_macro("a12")
#endif
#ifndef a11
#pragma pop_macro("a11")
#endif
#ifndef a10
#pragma pop_macro("a10")
#endif
#ifndef a1
#pragma pop_macro("a1")
#endif
#ifndef a02
#pragma pop_macro("a02")
#endif
#ifndef a00
#pragma pop_macro("a00")
#endif
#ifndef a0
#pragma pop_macro("a0")
#endif
#ifndef a
#pragma pop_macro("a")
#endif
#ifndef _s
#pragma pop_macro("_s")
#endif
#ifndef _right
#pragma pop_macro("_right")
#endif
#ifndef _make_compose
#pragma pop_macro("_make_compose")
#endif
#ifndef _left
#pragma pop_macro("_left")
#endif
#ifndef _lcd
#pragma pop_macro("_lcd")
#endif
#ifndef _hana
#pragma pop_macro("_hana")
#endif
#ifndef _compose
#pragma pop_macro("_compose")
#endif
#ifndef _c
#pragma pop_macro("_c")
#endif
#ifndef _art
#pragma pop_macro("_art")
#endif
#ifndef _always
#pragma pop_macro("_always")
#endif
#ifndef _
#pragma pop_macro("_")
#endif
#ifndef Z
#pragma pop_macro("Z")
#endif
#ifndef Ys
#pragma pop_macro("Ys")
#endif
#ifndef Yn
#pragma pop_macro("Yn")
#endif
#ifndef Y
#pragma pop_macro("Y")
#endif
#ifndef Xs
#pragma pop_macro("Xs")
#endif
#ifndef Xn
#pragma pop_macro("Xn")
#endif
#ifndef X9
#pragma pop_macro("X9")
#endif
#ifndef X8
#pragma pop_macro("X8")
#endif
#ifndef X7
#pragma pop_macro("X7")
#endif
#ifndef X6
#pragma pop_macro("X6")
#endif
#ifndef X56
#pragma pop_macro("X56")
#endif
#ifndef X55
#pragma pop_macro("X55")
#endif
#ifndef X54
#pragma pop_macro("X54")
#endif
#ifndef X53
#pragma pop_macro("X53")
#endif
#ifndef X52
#pragma pop_macro("X52")
#endif
#ifndef X51
#pragma pop_macro("X51")
#endif
#ifndef X50
#pragma pop_macro("X50")
#endif
#ifndef X5
#pragma pop_macro("X5")
#endif
#ifndef X49
#pragma pop_macro("X49")
#endif
#ifndef X48
#pragma pop_macro("X48")
#endif
#ifndef X47
#pragma pop_macro("X47")
#endif
#ifndef X46
#pragma pop_macro("X46")
#endif
#ifndef X45
#pragma pop_macro("X45")
#endif
#ifndef X44
#pragma pop_macro("X44")
#endif
#ifndef X43
#pragma pop_macro("X43")
#endif
#ifndef X42
#pragma pop_macro("X42")
#endif
#ifndef X41
#pragma pop_macro("X41")
#endif
#ifndef X40
#pragma pop_macro("X40")
#endif
#ifndef X4
#pragma pop_macro("X4")
#endif
#ifndef X39
#pragma pop_macro("X39")
#endif
#ifndef X38
#pragma pop_macro("X38")
#endif
#ifndef X37
#pragma pop_macro("X37")
#endif
#ifndef X36
#pragma pop_macro("X36")
#endif
#ifndef X35
#pragma pop_macro("X35")
#endif
#ifndef X34
#pragma pop_macro("X34")
#endif
#ifndef X33
#pragma pop_macro("X33")
#endif
#ifndef X32
#pragma pop_macro("X32")
#endif
#ifndef X31
#pragma pop_macro("X31")
#endif
#ifndef X30
#pragma pop_macro("X30")
#endif
#ifndef X3
#pragma pop_macro("X3")
#endif
#ifndef X29
#pragma pop_macro("X29")
#endif
#ifndef X28
#pragma pop_macro("X28")
#endif
#ifndef X27
#pragma pop_macro("X27")
#endif
#ifndef X26
#pragma pop_macro("X26")
#endif
#ifndef X25
#pragma pop_macro("X25")
#endif
#ifndef X24
#pragma pop_macro("X24")
#endif
#ifndef X23
#pragma pop_macro("X23")
#endif
#ifndef X22
#pragma pop_macro("X22")
#endif
#ifndef X21
#pragma pop_macro("X21")
#endif
#ifndef X20
#pragma pop_macro("X20")
#endif
#ifndef X2
#pragma pop_macro("X2")
#endif
#ifndef X19
#pragma pop_macro("X19")
#endif
#ifndef X18
#pragma pop_macro("X18")
#endif
#ifndef X17
#pragma pop_macro("X17")
#endif
#ifndef X16
#pragma pop_macro("X16")
#endif
#ifndef X15
#pragma pop_macro("X15")
#endif
#ifndef X14
#pragma pop_macro("X14")
#endif
#ifndef X13
#pragma pop_macro("X13")
#endif
#ifndef X12
#pragma pop_macro("X12")
#endif
#ifndef X11
#pragma pop_macro("X11")
#endif
#ifndef X10
#pragma pop_macro("X10")
#endif
#ifndef X1
#pragma pop_macro("X1")
#endif
#ifndef X
#pragma pop_macro("X")
#endif
#ifndef Writer
#pragma pop_macro("Writer")
#endif
#ifndef Words
#pragma pop_macro("Words")
#endif
#ifndef Wiring
#pragma pop_macro("Wiring")
#endif
#ifndef Wired
#pragma pop_macro("Wired")
#endif
#ifndef Wire
#pragma pop_macro("Wire")
#endif
#ifndef Window
#pragma pop_macro("Window")
#endif
#ifndef Width
#pragma pop_macro("Width")
#endif
#ifndef Widgets
#pragma pop_macro("Widgets")
#endif
#ifndef Widget
#pragma pop_macro("Widget")
#endif
#ifndef While
#pragma pop_macro("While")
#endif
#ifndef Where
#pragma pop_macro("Where")
#endif
#ifndef Way
#pragma pop_macro("Way")
#endif
#ifndef Wanted
#pragma pop_macro("Wanted")
#endif
#ifndef Waits
#pragma pop_macro("Waits")
#endif
#ifndef Wait
#pragma pop_macro("Wait")
#endif
#ifndef Visitor
#pragma pop_macro("Visitor")
#endif
#ifndef Values
#pragma pop_macro("Values")
#endif
#ifndef ValueBit
#pragma pop_macro("ValueBit")
#endif
#ifndef Value
#pragma pop_macro("Value")
#endif
#ifndef V
#pragma pop_macro("V")
#endif
#ifndef Usual
#pragma pop_macro("Usual")
#endif
#ifndef Used
#pragma pop_macro("Used")
#endif
#ifndef Use
#pragma pop_macro("Use")
#endif
#ifndef Upper
#pragma pop_macro("Upper")
#endif
#ifndef Unsigned
#pragma pop_macro("Unsigned")
#endif
#ifndef Unpack
#pragma pop_macro("Unpack")
#endif
#ifndef Unit
#pragma pop_macro("Unit")
#endif
#ifndef UnaryPred
#pragma pop_macro("UnaryPred")
#endif
#ifndef Udt
#pragma pop_macro("Udt")
#endif
#ifndef UR
#pragma pop_macro("UR")
#endif
#ifndef U
#pragma pop_macro("U")
#endif
#ifndef Types
#pragma pop_macro("Types")
#endif
#ifndef TwoWire
#pragma pop_macro("TwoWire")
#endif
#ifndef TurnCycles
#pragma pop_macro("TurnCycles")
#endif
#ifndef Tuple
#pragma pop_macro("Tuple")
#endif
#ifndef Translations
#pragma pop_macro("Translations")
#endif
#ifndef Translation
#pragma pop_macro("Translation")
#endif
#ifndef Transform
#pragma pop_macro("Transform")
#endif
#ifndef Transfers
#pragma pop_macro("Transfers")
#endif
#ifndef Transaction
#pragma pop_macro("Transaction")
#endif
#ifndef Traits
#pragma pop_macro("Traits")
#endif
#ifndef Top
#pragma pop_macro("Top")
#endif
#ifndef To
#pragma pop_macro("To")
#endif
#ifndef Timing
#pragma pop_macro("Timing")
#endif
#ifndef Time
#pragma pop_macro("Time")
#endif
#ifndef Then
#pragma pop_macro("Then")
#endif
#ifndef TextPages
#pragma pop_macro("TextPages")
#endif
#ifndef Text
#pragma pop_macro("Text")
#endif
#ifndef Template
#pragma pop_macro("Template")
#endif
#ifndef Target
#pragma pop_macro("Target")
#endif
#ifndef TakeFront
#pragma pop_macro("TakeFront")
#endif
#ifndef Tag
#pragma pop_macro("Tag")
#endif
#ifndef Tables
#pragma pop_macro("Tables")
#endif
#ifndef Table
#pragma pop_macro("Table")
#endif
#ifndef T_
#pragma pop_macro("T_")
#endif
#ifndef TO
#pragma pop_macro("TO")
#endif
#ifndef T
#pragma pop_macro("T")
#endif
#ifndef SynchroniserCycles
#pragma pop_macro("SynchroniserCycles")
#endif
#ifndef Switch
#pragma pop_macro("Switch")
#endif
#ifndef Style
#pragma pop_macro("Style")
#endif
#ifndef Struct
#pragma pop_macro("Struct")
#endif
#ifndef Stroke
#pragma pop_macro("Stroke")
#endif
#ifndef Stride
#pragma pop_macro("Stride")
#endif
#ifndef Strapped
#pragma pop_macro("Strapped")
#endif
#ifndef Storage
#pragma pop_macro("Storage")
#endif
#ifndef Stepwise
#pragma pop_macro("Stepwise")
#endif
#ifndef Steps
#pragma pop_macro("Steps")
#endif
#ifndef Step
#pragma pop_macro("Step")
#endif
#ifndef State
#pragma pop_macro("State")
#endif
#ifndef Starts
#pragma pop_macro("Starts")
#endif
#ifndef SsTtE
#pragma pop_macro("SsTtE")
#endif
#ifndef Split
#pragma pop_macro("Split")
#endif
#ifndef Speed
#pragma pop_macro("Speed")
#endif
#ifndef SpecialCode
#pragma pop_macro("SpecialCode")
#endif
#ifndef Special
#pragma pop_macro("Special")
#endif
#ifndef Sources
#pragma pop_macro("Sources")
#endif
#ifndef Source
#pragma pop_macro("Source")
#endif
#ifndef SlotsError
#pragma pop_macro("SlotsError")
#endif
#ifndef Slots
#pragma pop_macro("Slots")
#endif
#ifndef Slot
#pragma pop_macro("Slot")
#endif
#ifndef Slices
#pragma pop_macro("Slices")
#endif
#ifndef Slice
#pragma pop_macro("Slice")
#endif
#ifndef Sizes
#pragma pop_macro("Sizes")
#endif
#ifndef Sized
#pragma pop_macro("Sized")
#endif
#ifndef Size
#pragma pop_macro("Size")
#endif
#ifndef Sites
#pragma pop_macro("Sites")
#endif
#ifndef Site
#pragma pop_macro("Site")
#endif
#ifndef Signature
#pragma pop_macro("Signature")
#endif
#ifndef Signals
#pragma pop_macro("Signals")
#endif
#ifndef SharesDataPins
#pragma pop_macro("SharesDataPins")
#endif
#ifndef Shape
#pragma pop_macro("Shape")
#endif
#ifndef Setup
#pragma pop_macro("Setup")
#endif
#ifndef SetsRate
#pragma pop_macro("SetsRate")
#endif
#ifndef Set
#pragma pop_macro("Set")
#endif
#ifndef Sequence
#pragma pop_macro("Sequence")
#endif
#ifndef SendsZero
#pragma pop_macro("SendsZero")
#endif
#ifndef Self
#pragma pop_macro("Self")
#endif
#ifndef Second
#pragma pop_macro("Second")
#endif
#ifndef Searchable
#pragma pop_macro("Searchable")
#endif
#ifndef Sda
#pragma pop_macro("Sda")
#endif
#ifndef Script
#pragma pop_macro("Script")
#endif
#ifndef Scl
#pragma pop_macro("Scl")
#endif
#ifndef SameTuple
#pragma pop_macro("SameTuple")
#endif
#ifndef SameNumberOfElements
#pragma pop_macro("SameNumberOfElements")
#endif
#ifndef S2
#pragma pop_macro("S2")
#endif
#ifndef S1
#pragma pop_macro("S1")
#endif
#ifndef S
#pragma pop_macro("S")
#endif
#ifndef Rw
#pragma pop_macro("Rw")
#endif
#ifndef Rs
#pragma pop_macro("Rs")
#endif
#ifndef Rows
#pragma pop_macro("Rows")
#endif
#ifndef Row
#pragma pop_macro("Row")
#endif
#ifndef Routine
#pragma pop_macro("Routine")
#endif
#ifndef Room
#pragma pop_macro("Room")
#endif
#ifndef Rom
#pragma pop_macro("Rom")
#endif
#ifndef Roles
#pragma pop_macro("Roles")
#endif
#ifndef Role
#pragma pop_macro("Role")
#endif
#ifndef Rig
#pragma pop_macro("Rig")
#endif
#ifndef Return
#pragma pop_macro("Return")
#endif
#ifndef Result
#pragma pop_macro("Result")
#endif
#ifndef Rest
#pragma pop_macro("Rest")
#endif
#ifndef Required
#pragma pop_macro("Required")
#endif
#ifndef RemoveIf
#pragma pop_macro("RemoveIf")
#endif
#ifndef Remove
#pragma pop_macro("Remove")
#endif
#ifndef Recording
#pragma pop_macro("Recording")
#endif
#ifndef Recorder
#pragma pop_macro("Recorder")
#endif
#ifndef Real
#pragma pop_macro("Real")
#endif
#ifndef Reader
#pragma pop_macro("Reader")
#endif
#ifndef RawT
#pragma pop_macro("RawT")
#endif
#ifndef RawMap
#pragma pop_macro("RawMap")
#endif
#ifndef Ratio
#pragma pop_macro("Ratio")
#endif
#ifndef Raster
#pragma pop_macro("Raster")
#endif
#ifndef RamSize
#pragma pop_macro("RamSize")
#endif
#ifndef RamCapacity
#pragma pop_macro("RamCapacity")
#endif
#ifndef R2
#pragma pop_macro("R2")
#endif
#ifndef R1
#pragma pop_macro("R1")
#endif
#ifndef R
#pragma pop_macro("R")
#endif
#ifndef PulledUp
#pragma pop_macro("PulledUp")
#endif
#ifndef Pulled
#pragma pop_macro("Pulled")
#endif
#ifndef Protocol
#pragma pop_macro("Protocol")
#endif
#ifndef Program
#pragma pop_macro("Program")
#endif
#ifndef Product
#pragma pop_macro("Product")
#endif
#ifndef Printer
#pragma pop_macro("Printer")
#endif
#ifndef Preset
#pragma pop_macro("Preset")
#endif
#ifndef Prescaler
#pragma pop_macro("Prescaler")
#endif
#ifndef Prepend
#pragma pop_macro("Prepend")
#endif
#ifndef Prefix
#pragma pop_macro("Prefix")
#endif
#ifndef Predicate
#pragma pop_macro("Predicate")
#endif
#ifndef Pred
#pragma pop_macro("Pred")
#endif
#ifndef Possible
#pragma pop_macro("Possible")
#endif
#ifndef Position
#pragma pop_macro("Position")
#endif
#ifndef PortA
#pragma pop_macro("PortA")
#endif
#ifndef Port
#pragma pop_macro("Port")
#endif
#ifndef Polarity
#pragma pop_macro("Polarity")
#endif
#ifndef Pointer
#pragma pop_macro("Pointer")
#endif
#ifndef Plane
#pragma pop_macro("Plane")
#endif
#ifndef Place
#pragma pop_macro("Place")
#endif
#ifndef Pins
#pragma pop_macro("Pins")
#endif
#ifndef Pin
#pragma pop_macro("Pin")
#endif
#ifndef Period
#pragma pop_macro("Period")
#endif
#ifndef Pen
#pragma pop_macro("Pen")
#endif
#ifndef Part
#pragma pop_macro("Part")
#endif
#ifndef Parameters
#pragma pop_macro("Parameters")
#endif
#ifndef Parameter
#pragma pop_macro("Parameter")
#endif
#ifndef Panel
#pragma pop_macro("Panel")
#endif
#ifndef Pairs
#pragma pop_macro("Pairs")
#endif
#ifndef Pair
#pragma pop_macro("Pair")
#endif
#ifndef Pages
#pragma pop_macro("Pages")
#endif
#ifndef Page
#pragma pop_macro("Page")
#endif
#ifndef Pacer
#pragma pop_macro("Pacer")
#endif
#ifndef PMF
#pragma pop_macro("PMF")
#endif
#ifndef PMD
#pragma pop_macro("PMD")
#endif
#ifndef P
#pragma pop_macro("P")
#endif
#ifndef OwnKeys
#pragma pop_macro("OwnKeys")
#endif
#ifndef Own
#pragma pop_macro("Own")
#endif
#ifndef Outputs
#pragma pop_macro("Outputs")
#endif
#ifndef Other
#pragma pop_macro("Other")
#endif
#ifndef Or
#pragma pop_macro("Or")
#endif
#ifndef Options
#pragma pop_macro("Options")
#endif
#ifndef Optional
#pragma pop_macro("Optional")
#endif
#ifndef Optimiser
#pragma pop_macro("Optimiser")
#endif
#ifndef One
#pragma pop_macro("One")
#endif
#ifndef On
#pragma pop_macro("On")
#endif
#ifndef Offset
#pragma pop_macro("Offset")
#endif
#ifndef Odd
#pragma pop_macro("Odd")
#endif
#ifndef Objections
#pragma pop_macro("Objections")
#endif
#ifndef Objection
#pragma pop_macro("Objection")
#endif
#ifndef Object
#pragma pop_macro("Object")
#endif
#ifndef Numbers
#pragma pop_macro("Numbers")
#endif
#ifndef Number
#pragma pop_macro("Number")
#endif
#ifndef Nothing
#pragma pop_macro("Nothing")
#endif
#ifndef Notation
#pragma pop_macro("Notation")
#endif
#ifndef Not
#pragma pop_macro("Not")
#endif
#ifndef NewStorage
#pragma pop_macro("NewStorage")
#endif
#ifndef NewHashTable
#pragma pop_macro("NewHashTable")
#endif
#ifndef Needs
#pragma pop_macro("Needs")
#endif
#ifndef Needed
#pragma pop_macro("Needed")
#endif
#ifndef Narrower
#pragma pop_macro("Narrower")
#endif
#ifndef Name
#pragma pop_macro("Name")
#endif
#ifndef N
#pragma pop_macro("N")
#endif
#ifndef Most
#pragma pop_macro("Most")
#endif
#ifndef More
#pragma pop_macro("More")
#endif
#ifndef MonadPlus
#pragma pop_macro("MonadPlus")
#endif
#ifndef Monad
#pragma pop_macro("Monad")
#endif
#ifndef Model
#pragma pop_macro("Model")
#endif
#ifndef Mode
#pragma pop_macro("Mode")
#endif
#ifndef Millivolts
#pragma pop_macro("Millivolts")
#endif
#ifndef Milliseconds
#pragma pop_macro("Milliseconds")
#endif
#ifndef Microseconds
#pragma pop_macro("Microseconds")
#endif
#ifndef Method
#pragma pop_macro("Method")
#endif
#ifndef Metafunction
#pragma pop_macro("Metafunction")
#endif
#ifndef Message
#pragma pop_macro("Message")
#endif
#ifndef Members
#pragma pop_macro("Members")
#endif
#ifndef Member
#pragma pop_macro("Member")
#endif
#ifndef Measures
#pragma pop_macro("Measures")
#endif
#ifndef Mcu
#pragma pop_macro("Mcu")
#endif
#ifndef MaybeIndex
#pragma pop_macro("MaybeIndex")
#endif
#ifndef Master
#pragma pop_macro("Master")
#endif
#ifndef Masks
#pragma pop_macro("Masks")
#endif
#ifndef Mask
#pragma pop_macro("Mask")
#endif
#ifndef Margins
#pragma pop_macro("Margins")
#endif
#ifndef Map
#pragma pop_macro("Map")
#endif
#ifndef M2
#pragma pop_macro("M2")
#endif
#ifndef M1
#pragma pop_macro("M1")
#endif
#ifndef M
#pragma pop_macro("M")
#endif
#ifndef Lowest
#pragma pop_macro("Lowest")
#endif
#ifndef Lower
#pragma pop_macro("Lower")
#endif
#ifndef Loop
#pragma pop_macro("Loop")
#endif
#ifndef Look
#pragma pop_macro("Look")
#endif
#ifndef LongestRest
#pragma pop_macro("LongestRest")
#endif
#ifndef Longest
#pragma pop_macro("Longest")
#endif
#ifndef Logical
#pragma pop_macro("Logical")
#endif
#ifndef Log
#pragma pop_macro("Log")
#endif
#ifndef Loan
#pragma pop_macro("Loan")
#endif
#ifndef Literals
#pragma pop_macro("Literals")
#endif
#ifndef Literal
#pragma pop_macro("Literal")
#endif
#ifndef Lists
#pragma pop_macro("Lists")
#endif
#ifndef Listed
#pragma pop_macro("Listed")
#endif
#ifndef List
#pragma pop_macro("List")
#endif
#ifndef LinkBoard
#pragma pop_macro("LinkBoard")
#endif
#ifndef Link
#pragma pop_macro("Link")
#endif
#ifndef Lines
#pragma pop_macro("Lines")
#endif
#ifndef Line
#pragma pop_macro("Line")
#endif
#ifndef Limits
#pragma pop_macro("Limits")
#endif
#ifndef Light
#pragma pop_macro("Light")
#endif
#ifndef Lift
#pragma pop_macro("Lift")
#endif
#ifndef Levels
#pragma pop_macro("Levels")
#endif
#ifndef Level
#pragma pop_macro("Level")
#endif
#ifndef Letters
#pragma pop_macro("Letters")
#endif
#ifndef Letter
#pragma pop_macro("Letter")
#endif
#ifndef LessThanComparable
#pragma pop_macro("LessThanComparable")
#endif
#ifndef Lengths
#pragma pop_macro("Lengths")
#endif
#ifndef Length
#pragma pop_macro("Length")
#endif
#ifndef Len
#pragma pop_macro("Len")
#endif
#ifndef Left
#pragma pop_macro("Left")
#endif
#ifndef Lcd
#pragma pop_macro("Lcd")
#endif
#ifndef LayoutBytes
#pragma pop_macro("LayoutBytes")
#endif
#ifndef Layer
#pragma pop_macro("Layer")
#endif
#ifndef Last
#pragma pop_macro("Last")
#endif
#ifndef Largest
#pragma pop_macro("Largest")
#endif
#ifndef Languages
#pragma pop_macro("Languages")
#endif
#ifndef Language
#pragma pop_macro("Language")
#endif
#ifndef Lanes
#pragma pop_macro("Lanes")
#endif
#ifndef Lane
#pragma pop_macro("Lane")
#endif
#ifndef Lacking
#pragma pop_macro("Lacking")
#endif
#ifndef LCD_SETDDRAMADDR
#pragma pop_macro("LCD_SETDDRAMADDR")
#endif
#ifndef LCD_SETCGRAMADDR
#pragma pop_macro("LCD_SETCGRAMADDR")
#endif
#ifndef LCD_RETURNHOME
#pragma pop_macro("LCD_RETURNHOME")
#endif
#ifndef LCD_MOVERIGHT
#pragma pop_macro("LCD_MOVERIGHT")
#endif
#ifndef LCD_MOVELEFT
#pragma pop_macro("LCD_MOVELEFT")
#endif
#ifndef LCD_FUNCTIONSET
#pragma pop_macro("LCD_FUNCTIONSET")
#endif
#ifndef LCD_ENTRYSHIFTINCREMENT
#pragma pop_macro("LCD_ENTRYSHIFTINCREMENT")
#endif
#ifndef LCD_ENTRYSHIFTDECREMENT
#pragma pop_macro("LCD_ENTRYSHIFTDECREMENT")
#endif
#ifndef LCD_ENTRYRIGHT
#pragma pop_macro("LCD_ENTRYRIGHT")
#endif
#ifndef LCD_ENTRYMODESET
#pragma pop_macro("LCD_ENTRYMODESET")
#endif
#ifndef LCD_ENTRYLEFT
#pragma pop_macro("LCD_ENTRYLEFT")
#endif
#ifndef LCD_DISPLAYON
#pragma pop_macro("LCD_DISPLAYON")
#endif
#ifndef LCD_DISPLAYOFF
#pragma pop_macro("LCD_DISPLAYOFF")
#endif
#ifndef LCD_DISPLAYMOVE
#pragma pop_macro("LCD_DISPLAYMOVE")
#endif
#ifndef LCD_DISPLAYCONTROL
#pragma pop_macro("LCD_DISPLAYCONTROL")
#endif
#ifndef LCD_CURSORSHIFT
#pragma pop_macro("LCD_CURSORSHIFT")
#endif
#ifndef LCD_CURSORON
#pragma pop_macro("LCD_CURSORON")
#endif
#ifndef LCD_CURSOROFF
#pragma pop_macro("LCD_CURSOROFF")
#endif
#ifndef LCD_CURSORMOVE
#pragma pop_macro("LCD_CURSORMOVE")
#endif
#ifndef LCD_CLEARDISPLAY
#pragma pop_macro("LCD_CLEARDISPLAY")
#endif
#ifndef LCD_BLINKON
#pragma pop_macro("LCD_BLINKON")
#endif
#ifndef LCD_BLINKOFF
#pragma pop_macro("LCD_BLINKOFF")
#endif
#ifndef LCD_8BITMODE
#pragma pop_macro("LCD_8BITMODE")
#endif
#ifndef LCD_5x8DOTS
#pragma pop_macro("LCD_5x8DOTS")
#endif
#ifndef LCD_5x10DOTS
#pragma pop_macro("LCD_5x10DOTS")
#endif
#ifndef LCD_4BITMODE
#pragma pop_macro("LCD_4BITMODE")
#endif
#ifndef LCD_2LINE
#pragma pop_macro("LCD_2LINE")
#endif
#ifndef LCD_1LINE
#pragma pop_macro("LCD_1LINE")
#endif
#ifndef L
#pragma pop_macro("L")
#endif
#ifndef Kind
#pragma pop_macro("Kind")
#endif
#ifndef Keys
#pragma pop_macro("Keys")
#endif
#ifndef KeyAtIndex
#pragma pop_macro("KeyAtIndex")
#endif
#ifndef Key
#pragma pop_macro("Key")
#endif
#ifndef Kept
#pragma pop_macro("Kept")
#endif
#ifndef Keeps
#pragma pop_macro("Keeps")
#endif
#ifndef K
#pragma pop_macro("K")
#endif
#ifndef Joints
#pragma pop_macro("Joints")
#endif
#ifndef Iterable
#pragma pop_macro("Iterable")
#endif
#ifndef Item
#pragma pop_macro("Item")
#endif
#ifndef It
#pragma pop_macro("It")
#endif
#ifndef IsWrong
#pragma pop_macro("IsWrong")
#endif
#ifndef IsTurned
#pragma pop_macro("IsTurned")
#endif
#ifndef IsThere
#pragma pop_macro("IsThere")
#endif
#ifndef IsTall
#pragma pop_macro("IsTall")
#endif
#ifndef IsTable
#pragma pop_macro("IsTable")
#endif
#ifndef IsSubset
#pragma pop_macro("IsSubset")
#endif
#ifndef IsStatic
#pragma pop_macro("IsStatic")
#endif
#ifndef IsStateless
#pragma pop_macro("IsStateless")
#endif
#ifndef IsSt7036
#pragma pop_macro("IsSt7036")
#endif
#ifndef IsShared
#pragma pop_macro("IsShared")
#endif
#ifndef IsRecovery
#pragma pop_macro("IsRecovery")
#endif
#ifndef IsReal
#pragma pop_macro("IsReal")
#endif
#ifndef IsNarrow
#pragma pop_macro("IsNarrow")
#endif
#ifndef IsMapped
#pragma pop_macro("IsMapped")
#endif
#ifndef IsLarge
#pragma pop_macro("IsLarge")
#endif
#ifndef IsFilled
#pragma pop_macro("IsFilled")
#endif
#ifndef IsEnum
#pragma pop_macro("IsEnum")
#endif
#ifndef IsEmpty
#pragma pop_macro("IsEmpty")
#endif
#ifndef IsChosen
#pragma pop_macro("IsChosen")
#endif
#ifndef IoBase
#pragma pop_macro("IoBase")
#endif
#ifndef Inverted
#pragma pop_macro("Inverted")
#endif
#ifndef IntegralConstant
#pragma pop_macro("IntegralConstant")
#endif
#ifndef Integer
#pragma pop_macro("Integer")
#endif
#ifndef Instruction
#pragma pop_macro("Instruction")
#endif
#ifndef Inputs
#pragma pop_macro("Inputs")
#endif
#ifndef InputIter2
#pragma pop_macro("InputIter2")
#endif
#ifndef InputIter1
#pragma pop_macro("InputIter1")
#endif
#ifndef InputIter
#pragma pop_macro("InputIter")
#endif
#ifndef InputIt
#pragma pop_macro("InputIt")
#endif
#ifndef Inner
#pragma pop_macro("Inner")
#endif
#ifndef Infix
#pragma pop_macro("Infix")
#endif
#ifndef Indices
#pragma pop_macro("Indices")
#endif
#ifndef IndexIf
#pragma pop_macro("IndexIf")
#endif
#ifndef Index
#pragma pop_macro("Index")
#endif
#ifndef InVport
#pragma pop_macro("InVport")
#endif
#ifndef InPort
#pragma pop_macro("InPort")
#endif
#ifndef Image
#pragma pop_macro("Image")
#endif
#ifndef If
#pragma pop_macro("If")
#endif
#ifndef Idr
#pragma pop_macro("Idr")
#endif
#ifndef IMPL
#pragma pop_macro("IMPL")
#endif
#ifndef IC
#pragma pop_macro("IC")
#endif
#ifndef I
#pragma pop_macro("I")
#endif
#ifndef Highest
#pragma pop_macro("Highest")
#endif
#ifndef Hertz
#pragma pop_macro("Hertz")
#endif
#ifndef Height
#pragma pop_macro("Height")
#endif
#ifndef Hashable
#pragma pop_macro("Hashable")
#endif
#ifndef HashTable
#pragma pop_macro("HashTable")
#endif
#ifndef Hash
#pragma pop_macro("Hash")
#endif
#ifndef HasTwoControllers
#pragma pop_macro("HasTwoControllers")
#endif
#ifndef HasDots
#pragma pop_macro("HasDots")
#endif
#ifndef HasCalls
#pragma pop_macro("HasCalls")
#endif
#ifndef HalfPeriod
#pragma pop_macro("HalfPeriod")
#endif
#ifndef Half
#pragma pop_macro("Half")
#endif
#ifndef H
#pragma pop_macro("H")
#endif
#ifndef Graphics
#pragma pop_macro("Graphics")
#endif
#ifndef Gpio
#pragma pop_macro("Gpio")
#endif
#ifndef Glyphs
#pragma pop_macro("Glyphs")
#endif
#ifndef GlyphSlots
#pragma pop_macro("GlyphSlots")
#endif
#ifndef Glyph
#pragma pop_macro("Glyph")
#endif
#ifndef Given
#pragma pop_macro("Given")
#endif
#ifndef Geometry
#pragma pop_macro("Geometry")
#endif
#ifndef Gates
#pragma pop_macro("Gates")
#endif
#ifndef GateOfA
#pragma pop_macro("GateOfA")
#endif
#ifndef G
#pragma pop_macro("G")
#endif
#ifndef Functor
#pragma pop_macro("Functor")
#endif
#ifndef FunctionSet
#pragma pop_macro("FunctionSet")
#endif
#ifndef Function
#pragma pop_macro("Function")
#endif
#ifndef Fun
#pragma pop_macro("Fun")
#endif
#ifndef Front
#pragma pop_macro("Front")
#endif
#ifndef FromMicroseconds
#pragma pop_macro("FromMicroseconds")
#endif
#ifndef From
#pragma pop_macro("From")
#endif
#ifndef Found
#pragma pop_macro("Found")
#endif
#ifndef ForwardIter
#pragma pop_macro("ForwardIter")
#endif
#ifndef ForwardIt
#pragma pop_macro("ForwardIt")
#endif
#ifndef Formats
#pragma pop_macro("Formats")
#endif
#ifndef Format
#pragma pop_macro("Format")
#endif
#ifndef Font
#pragma pop_macro("Font")
#endif
#ifndef Follower
#pragma pop_macro("Follower")
#endif
#ifndef Foldable
#pragma pop_macro("Foldable")
#endif
#ifndef FoldLeft
#pragma pop_macro("FoldLeft")
#endif
#ifndef Flows
#pragma pop_macro("Flows")
#endif
#ifndef Flatten
#pragma pop_macro("Flatten")
#endif
#ifndef Flash
#pragma pop_macro("Flash")
#endif
#ifndef Flagged
#pragma pop_macro("Flagged")
#endif
#ifndef Flag
#pragma pop_macro("Flag")
#endif
#ifndef FirstSlot
#pragma pop_macro("FirstSlot")
#endif
#ifndef FirstBit
#pragma pop_macro("FirstBit")
#endif
#ifndef First
#pragma pop_macro("First")
#endif
#ifndef FindIf
#pragma pop_macro("FindIf")
#endif
#ifndef Find
#pragma pop_macro("Find")
#endif
#ifndef Filter
#pragma pop_macro("Filter")
#endif
#ifndef Fields
#pragma pop_macro("Fields")
#endif
#ifndef Field
#pragma pop_macro("Field")
#endif
#ifndef Feed
#pragma pop_macro("Feed")
#endif
#ifndef Family
#pragma pop_macro("Family")
#endif
#ifndef FROM
#pragma pop_macro("FROM")
#endif
#ifndef F
#pragma pop_macro("F")
#endif
#ifndef Expr
#pragma pop_macro("Expr")
#endif
#ifndef Exists
#pragma pop_macro("Exists")
#endif
#ifndef EvalIf
#pragma pop_macro("EvalIf")
#endif
#ifndef Error
#pragma pop_macro("Error")
#endif
#ifndef EqualityComparable
#pragma pop_macro("EqualityComparable")
#endif
#ifndef Equal
#pragma pop_macro("Equal")
#endif
#ifndef Encoding
#pragma pop_macro("Encoding")
#endif
#ifndef EnableLines
#pragma pop_macro("EnableLines")
#endif
#ifndef Enable
#pragma pop_macro("Enable")
#endif
#ifndef En
#pragma pop_macro("En")
#endif
#ifndef Empty
#pragma pop_macro("Empty")
#endif
#ifndef Else
#pragma pop_macro("Else")
#endif
#ifndef Element
#pragma pop_macro("Element")
#endif
#ifndef E
#pragma pop_macro("E")
#endif
#ifndef Dummy
#pragma pop_macro("Dummy")
#endif
#ifndef DropFront
#pragma pop_macro("DropFront")
#endif
#ifndef Driver
#pragma pop_macro("Driver")
#endif
#ifndef Draft
#pragma pop_macro("Draft")
#endif
#ifndef Down
#pragma pop_macro("Down")
#endif
#ifndef Dots
#pragma pop_macro("Dots")
#endif
#ifndef Done
#pragma pop_macro("Done")
#endif
#ifndef Divisor
#pragma pop_macro("Divisor")
#endif
#ifndef Distance
#pragma pop_macro("Distance")
#endif
#ifndef Display
#pragma pop_macro("Display")
#endif
#ifndef Direction
#pragma pop_macro("Direction")
#endif
#ifndef Digits
#pragma pop_macro("Digits")
#endif
#ifndef Dialect
#pragma pop_macro("Dialect")
#endif
#ifndef Design
#pragma pop_macro("Design")
#endif
#ifndef Derived
#pragma pop_macro("Derived")
#endif
#ifndef Default
#pragma pop_macro("Default")
#endif
#ifndef Def
#pragma pop_macro("Def")
#endif
#ifndef Db7
#pragma pop_macro("Db7")
#endif
#ifndef Db6
#pragma pop_macro("Db6")
#endif
#ifndef Db5
#pragma pop_macro("Db5")
#endif
#ifndef Db4
#pragma pop_macro("Db4")
#endif
#ifndef Datatype
#pragma pop_macro("Datatype")
#endif
#ifndef DataType
#pragma pop_macro("DataType")
#endif
#ifndef Data
#pragma pop_macro("Data")
#endif
#ifndef D7
#pragma pop_macro("D7")
#endif
#ifndef D6
#pragma pop_macro("D6")
#endif
#ifndef D5
#pragma pop_macro("D5")
#endif
#ifndef D4
#pragma pop_macro("D4")
#endif
#ifndef D
#pragma pop_macro("D")
#endif
#ifndef Cycles
#pragma pop_macro("Cycles")
#endif
#ifndef Counter
#pragma pop_macro("Counter")
#endif
#ifndef Count
#pragma pop_macro("Count")
#endif
#ifndef Corner
#pragma pop_macro("Corner")
#endif
#ifndef Core
#pragma pop_macro("Core")
#endif
#ifndef Controller
#pragma pop_macro("Controller")
#endif
#ifndef Contrast
#pragma pop_macro("Contrast")
#endif
#ifndef Contains
#pragma pop_macro("Contains")
#endif
#ifndef Constant
#pragma pop_macro("Constant")
#endif
#ifndef Config
#pragma pop_macro("Config")
#endif
#ifndef Cond
#pragma pop_macro("Cond")
#endif
#ifndef Concept
#pragma pop_macro("Concept")
#endif
#ifndef Concat
#pragma pop_macro("Concat")
#endif
#ifndef Comparable
#pragma pop_macro("Comparable")
#endif
#ifndef Common
#pragma pop_macro("Common")
#endif
#ifndef Columns
#pragma pop_macro("Columns")
#endif
#ifndef Column
#pragma pop_macro("Column")
#endif
#ifndef Codes
#pragma pop_macro("Codes")
#endif
#ifndef Code
#pragma pop_macro("Code")
#endif
#ifndef Clock
#pragma pop_macro("Clock")
#endif
#ifndef Clear
#pragma pop_macro("Clear")
#endif
#ifndef Chosen
#pragma pop_macro("Chosen")
#endif
#ifndef Chip
#pragma pop_macro("Chip")
#endif
#ifndef Checks
#pragma pop_macro("Checks")
#endif
#ifndef Checked
#pragma pop_macro("Checked")
#endif
#ifndef Check
#pragma pop_macro("Check")
#endif
#ifndef Chart
#pragma pop_macro("Chart")
#endif
#ifndef Chars
#pragma pop_macro("Chars")
#endif
#ifndef Characters
#pragma pop_macro("Characters")
#endif
#ifndef Character
#pragma pop_macro("Character")
#endif
#ifndef CharT
#pragma pop_macro("CharT")
#endif
#ifndef Char
#pragma pop_macro("Char")
#endif
#ifndef Chain
#pragma pop_macro("Chain")
#endif
#ifndef Cells
#pragma pop_macro("Cells")
#endif
#ifndef CellWidth
#pragma pop_macro("CellWidth")
#endif
#ifndef Cell
#pragma pop_macro("Cell")
#endif
#ifndef Capacity
#pragma pop_macro("Capacity")
#endif
#ifndef CanonicalConstant
#pragma pop_macro("CanonicalConstant")
#endif
#ifndef Candidates
#pragma pop_macro("Candidates")
#endif
#ifndef CanKeep
#pragma pop_macro("CanKeep")
#endif
#ifndef Call
#pragma pop_macro("Call")
#endif
#ifndef Cache
#pragma pop_macro("Cache")
#endif
#ifndef Ca
#pragma pop_macro("Ca")
#endif
#ifndef C
#pragma pop_macro("C")
#endif
#ifndef Bytes
#pragma pop_macro("Bytes")
#endif
#ifndef Byte
#pragma pop_macro("Byte")
#endif
#ifndef BusWidth
#pragma pop_macro("BusWidth")
#endif
#ifndef BusLink
#pragma pop_macro("BusLink")
#endif
#ifndef Bus
#pragma pop_macro("Bus")
#endif
#ifndef Buffer
#pragma pop_macro("Buffer")
#endif
#ifndef Buckets
#pragma pop_macro("Buckets")
#endif
#ifndef Bucket
#pragma pop_macro("Bucket")
#endif
#ifndef Bool
#pragma pop_macro("Bool")
#endif
#ifndef Board
#pragma pop_macro("Board")
#endif
#ifndef Block
#pragma pop_macro("Block")
#endif
#ifndef BlankUntil
#pragma pop_macro("BlankUntil")
#endif
#ifndef Blank
#pragma pop_macro("Blank")
#endif
#ifndef Bits
#pragma pop_macro("Bits")
#endif
#ifndef Bit
#pragma pop_macro("Bit")
#endif
#ifndef BinaryPred
#pragma pop_macro("BinaryPred")
#endif
#ifndef BidirIter
#pragma pop_macro("BidirIter")
#endif
#ifndef Bias
#pragma pop_macro("Bias")
#endif
#ifndef Base
#pragma pop_macro("Base")
#endif
#ifndef Backpack
#pragma pop_macro("Backpack")
#endif
#ifndef B
#pragma pop_macro("B")
#endif
#ifndef Axis
#pragma pop_macro("Axis")
#endif
#ifndef Attributes
#pragma pop_macro("Attributes")
#endif
#ifndef AtOnce
#pragma pop_macro("AtOnce")
#endif
#ifndef At
#pragma pop_macro("At")
#endif
#ifndef Arguments
#pragma pop_macro("Arguments")
#endif
#ifndef Argument
#pragma pop_macro("Argument")
#endif
#ifndef Args
#pragma pop_macro("Args")
#endif
#ifndef Applicative
#pragma pop_macro("Applicative")
#endif
#ifndef Append
#pragma pop_macro("Append")
#endif
#ifndef Ap
#pragma pop_macro("Ap")
#endif
#ifndef AnyOf
#pragma pop_macro("AnyOf")
#endif
#ifndef And
#pragma pop_macro("And")
#endif
#ifndef Alphabet
#pragma pop_macro("Alphabet")
#endif
#ifndef AllOf
#pragma pop_macro("AllOf")
#endif
#ifndef All
#pragma pop_macro("All")
#endif
#ifndef AlignmentInBox
#pragma pop_macro("AlignmentInBox")
#endif
#ifndef Alignment
#pragma pop_macro("Alignment")
#endif
#ifndef Algorithm
#pragma pop_macro("Algorithm")
#endif
#ifndef Alarm
#pragma pop_macro("Alarm")
#endif
#ifndef Advance
#pragma pop_macro("Advance")
#endif
#ifndef Adjustment
#pragma pop_macro("Adjustment")
#endif
#ifndef AdjustIf
#pragma pop_macro("AdjustIf")
#endif
#ifndef Addresses
#pragma pop_macro("Addresses")
#endif
#ifndef Address
#pragma pop_macro("Address")
#endif
#ifndef Actions
#pragma pop_macro("Actions")
#endif
#ifndef Action
#pragma pop_macro("Action")
#endif
#ifndef Across
#pragma pop_macro("Across")
#endif
#ifndef Accessors
#pragma pop_macro("Accessors")
#endif
#ifndef Accesses
#pragma pop_macro("Accesses")
#endif
#ifndef A
#pragma pop_macro("A")
#endif
#undef CTLCD_MACROS_HIDDEN
