// The formats of recordings, and the names of their channels.
#include "recording/recording.hpp"

#include "decode/channel_names.hpp"
#include "decode/overview.hpp"
#include "support/error.hpp"
#include "support/scratch_folder.hpp"

using namespace ctlcd::tool;
using namespace std::string_literals;
using support::scratch_folder;

namespace {

// As "RS E | 0:1 2000:3 | 5000": the channels, each change in nanoseconds, and the end.
std::string played(const std::string& path, double hertz = 0) {
    try {
        const std::unique_ptr<recording> file = open_recording(path, hertz);
        std::string text;
        for (const std::string& name : file->channels()) {
            text += name.empty() ? "" : name + " ";
        }
        text += "| ";
        const duration end = file->play([&](const ctlcd::tool::sample& each) {
            text += std::to_string(each.time.count()) + ":" + std::to_string(each.high) + " ";
            return true;
        });
        return text + "| " + std::to_string(end.count());
    } catch (const input_error& error) {
        return error.what();
    }
}

const std::string usual = "RS E | 0:1 2000:3 3000:0 | 4000";

const std::string metadata = "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\n"
                             "samplerate=1 MHz\nprobe1=RS\nprobe2=E\nunitsize=";

const std::string declarations = "$timescale 1 us $end\n$var wire 1 ! RS $end\n"
                                 "$var wire 1 \" E $end\n$enddefinitions $end\n";

} // namespace

TEST_CASE_FIXTURE(scratch_folder, "a sigrok session is read in one piece or in several") {
    CHECK(played(zipped({{"metadata", metadata + "1"}, {"logic-1", "\1\x81\3\0"s}})) == usual);
    CHECK(played(zipped({{"logic-1-2", "\0\0\3\0\0\0\0\0"s},
                         {"metadata", metadata + "3"},
                         {"logic-1-1", "\1\0\7\1"s}})) == usual);
    const std::string pulse = std::string(70'000, '\0') + '\2' + std::string(130, '\0');
    CHECK(played(zipped({{"metadata", metadata + "1"}, {"logic-1-1", pulse}}), 1e9) ==
          "RS E | 0:0 70000:2 70001:0 | 70131");
}

TEST_CASE_FIXTURE(scratch_folder, "a session that is damaged or too large is refused") {
    const auto refusal = [&](const std::vector<std::pair<std::string, std::string>>& members) {
        return played(zipped(members));
    };
    CHECK(refusal({{"meta.json", "{}"}}).starts_with("it is a ZIP file, but no sigrok session"));
    CHECK(refusal({{"metadata", metadata + "1"}}) == "it has no samples");
    CHECK(refusal({{"metadata", metadata + "9"}}).starts_with("it has more than 64 channels"));
    CHECK(refusal({{"metadata", metadata + "1"}, {"logic-1-1", "a"}, {"logic-1-3", "b"}})
              .ends_with("a part of the samples is missing"));

    std::vector<std::pair<std::string, std::string>> members{{"metadata", metadata + "1"}};
    for (const char number : "12345"s) {
        members.emplace_back("logic-1-"s + number, std::string(1000, number));
    }
    const std::vector<std::uint8_t> bytes = read_file(zipped(members), 1 << 16);
    const std::string whole(bytes.begin(), bytes.end());
    const std::string damage = "it is a ZIP file that is damaged or cut short";
    CHECK(played(saved(whole.substr(0, whole.size() - 30))).starts_with(damage));
    std::string changed = whole;
    changed.at(changed.find("logic-1-2") + 14) ^= 0x10;
    CHECK(played(saved(changed)).starts_with(damage));
    // In the directory, the unpacked size ends 18 bytes before the name.
    changed = whole;
    for (const char number : "12345"s) {
        changed.at(changed.rfind("logic-1-"s + number) - 19) = '\xF0';
    }
    CHECK(played(saved(changed)).starts_with("it unpacks to more than 16 GiB"));
    std::filesystem::resize_file(saved(declarations), (std::uintmax_t{16} << 30) + 1);
    CHECK(played(path + "/file").starts_with("it is larger than 16 GiB"));
}

TEST_CASE_FIXTURE(scratch_folder, "a VCD is read as analysers and simulators write it") {
    CHECK(played(saved(declarations + "#0 1! 0\"\n#2 1\"\n#3 0! 0\"\n#4\n")) == usual);
    CHECK(played(saved(
              "META samplerate: 1000000\r\n" + declarations +
              "$dumpvars\r1!\r0\"\r$end\r#7\r#9\rx!\r1\"\r$comment #1 $end #10 0! #10 0\" #11")) ==
          usual);
    CHECK(
        played(saved("$timescale 100ps $end $var reg 4 ab db [7:4] $end $var real 64 r volts $end\n"
                     "$enddefinitions $end #0 b10 ab r3.3 r #20 b1001 ab")) ==
        "db4 db5 db6 db7 | 0:2 2:9 | 2");
    CHECK(open_recording(
              saved("$comment\n Acquisition with 2/8 channels at 24 MHz\n$end\n" + declarations))
              ->hertz() == 24e6);

    CHECK(played(saved(declarations.substr(0, 50))) == "it is a VCD file that is cut short");
    CHECK(played(saved(declarations + "#5 1!\n#4 0!")) == "line 6: the time goes backwards");
    CHECK(played(saved(declarations + "#5 1?")) == "line 5: '1?' is no value of a declared wire");
    CHECK(played(saved(declarations + "#5 7!")) == "line 5: '7' is not a level");
    CHECK(played(saved(declarations + "#5x")) == "line 5: '#5x' is not a time");
    CHECK(played(saved(declarations + "#0 #86400000001")) ==
          "the recording is longer than 24 hours");
}

TEST_CASE_FIXTURE(scratch_folder, "CSV is read as Saleae, sigrok and spreadsheets write it") {
    const std::string sigrok = "; CSV generated by libsigrok 0.5.2\n; Channels (2/8): RS, E\n"
                               "; Samplerate: 1 MHz\n";
    const std::string saleae = "Time [s],RS,E\n0.000000000,1,0\n0.000002000,1,1\n0.000003000,0,0\n"
                               "0.000004000,0,0\n";
    std::string wide = "\xFF\xFE";
    for (const char each : saleae) {
        wide += {each, '\0'};
    }
    for (
        const std::string& text : {
            saleae,
            wide,
            "\xEF\xBB\xBFTime[s], RS, E\r\n-0.000001, 1, 0\r\n0.000001, 1, 1\r\n2e-6, 0, 0\r\n3E-06, 0, 0"s,
            "My board\n\n\"Time (ms)\";\"RS\";\"E\";\n0;1;0;\n0,002;1;1;\n;;;\n0,003;0;0;\n0,004;0;0;\n"s,
            "Time(s), RS, E, Note\nseconds,level,level\n0,1,0,start\n2e-6,1,1,\n3e-6,0,0\n4e-6,0,0"s,
            "\"; CSV generated by libsigrok\"\n\"; Samplerate: 1 MHz\"\nTime;RS;E\n0;1;0\n2;1;1\n3;0;0\n4;0;0"s,
            "META samplerate: 1000000\nRS,E\n1,0\n1,0\n1,1\n0,0\n0,0\nFRAME-END\n"s,
            sigrok + "logic,logic\n1,0\n1,0\n1,1\n0,0\n0,0\n",
            sigrok + "Time,RS,E\n0,1,0\n2,1,1\n3,0,0\n4,0,0\n",
            sigrok + "microseconds,logic,logic\n0,1,0\n2,1,1\n3,0,0\n4,0,0\n",
            "Time [s],RS,Supply,E\n0,1,3.291,0\n2e-6,1,3.3,1\n3e-6,0,3.3,0\n4e-6,0,3.3,0"s,
        }) {
        CAPTURE(text);
        CHECK(played(saved(text)) == usual);
    }
    const std::string numbered = "Sample, RS, E\n10, 1, 0\n12, 1, 1\n13, 0, 0\n14, 0, 0";
    CHECK(played(saved(numbered), 1e6) == usual);
    CHECK(played(saved(numbered)).ends_with("give --rate"));
    CHECK(played(saved(saleae + "0.1,1")) == "line 6: the first row has 3 values, and this has 2");
    CHECK(played(saved(saleae + "0.1,1,2")) == "line 6: '2' is neither 0 nor 1");
    CHECK(played(saved("Time [s],A,B,C\n0,#N/A,1,1")) == "line 2: '#N/A' is neither 0 nor 1");
    CHECK(played(saved(saleae + "0,1,1")) == "line 6: the time goes backwards");
    CHECK(played(saved("Time [s],RS\n2026-01-01T10:00:00,1\n")).starts_with("line 2: "));
    CHECK(played(saved(std::string(200'000, 'a'))).starts_with("line 1: it is too long"));
    CHECK(played(saved("\x7F"
                       "ELF\0\0"s))
              .starts_with("it is not a sigrok session"));
    CHECK(played(saved("")) == "it is empty");
}

TEST_CASE_FIXTURE(scratch_folder, "a rate that the file does not give is that of its changes") {
    const auto rate_of = [&](const std::string& rows) {
        return overview_of(*open_recording(saved("Time [ns],A,B\n0,0,0\n" + rows))).hertz;
    };
    CHECK(rate_of("1000,1,0\n1500,0,0\n2250,0,1\n") == 4e6);
    CHECK(rate_of("1000,1,0\n1042,0,0\n1125,0,1\n1208,1,1\n") == 24e6);
    CHECK(rate_of("1000,1,0\n1007,0,0\n1020,0,1\n") == 1e9);
}

TEST_CASE("channels are known by the names that people give them, or by number") {
    const channel_list names{"LCD_EN", "R/W", "", "nWR", "DB4", "Data 5", "0", "led", "a,b"};
    using enum terminal;
    CHECK(terminals_named_in(names) ==
          std::map<terminal, std::size_t>{{e, 0}, {rw, 1}, {wr, 3}, {d4, 4}, {d5, 5}});
    CHECK(flag_for({{e, 0}, {rs, 8}, {d4, 4}, {d5, 5}}, names) == "rs=8,e=LCD_EN,data=DB4:5");
    CHECK(with_numbers("e=" + label_of({"a b", "0"}, 0), {"a b", "0"}) == "e=0");
    CHECK(with_numbers("rs=!led,e=0,data=db4-Data 5:8", names) == "rs=!7,e=6,data=4-5:8");
    CHECK(with_numbers("i2c,rs=P1,address=0x3F,sda=led", names) == "i2c,rs=P1,address=0x3F,sda=7");
    for (const char* flag :
         {"rs=2,e=1,data=4-7", "rs=9,e=1,data=4-7", "rs=1,e=1,data=4-7", "4bit", ","}) {
        CHECK_THROWS_AS(wiring_from(flag, names), input_error);
    }
}
