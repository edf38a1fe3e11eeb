// The character ROMs. The tables are model-labelled and cross-checked between published tables.
// Substitutes that look like their originals are written as escapes.
#pragma once

#include <ctlcd/text/rom/table.hpp>

// The substitutes that go with the half-width katakana.
#define CTLCD_WIDE_KANA                                                                                                         \
    U"。=｡ 「=｢ 」=｣ 、=､ ・=･ ヲ=ｦ ァ=ｧ ィ=ｨ ゥ=ｩ ェ=ｪ ォ=ｫ ャ=ｬ ュ=ｭ ョ=ｮ ッ=ｯ " \
    U"ー=ｰ ア=ｱ イ=ｲ ウ=ｳ エ=ｴ オ=ｵ カ=ｶ キ=ｷ ク=ｸ ケ=ｹ コ=ｺ サ=ｻ シ=ｼ ス=ｽ セ=ｾ " \
    U"ソ=ｿ タ=ﾀ チ=ﾁ ツ=ﾂ テ=ﾃ ト=ﾄ ナ=ﾅ ニ=ﾆ ヌ=ﾇ ネ=ﾈ ノ=ﾉ ハ=ﾊ ヒ=ﾋ フ=ﾌ ヘ=ﾍ " \
    U"ホ=ﾎ マ=ﾏ ミ=ﾐ ム=ﾑ メ=ﾒ モ=ﾓ ヤ=ﾔ ユ=ﾕ ヨ=ﾖ ラ=ﾗ リ=ﾘ ル=ﾙ レ=ﾚ ロ=ﾛ ワ=ﾜ " \
    U"ン=ﾝ ゛=ﾞ ゜=ﾟ"

namespace ctlcd {
namespace rom {

// Hitachi A00, the Japanese ROM of most modules. It has no backslash or tilde. Its second g, j, p,
// q and y are for 5x10 cells.
struct a00 : table<a00> {
    static constexpr sheet cells() {
        // clang-format off
        return {0x20,
            /* 20 */ U" !\"#$%&'()*+,-./"
            /* 30 */ U"0123456789:;<=>?"
            /* 40 */ U"@ABCDEFGHIJKLMNO"
            /* 50 */ U"PQRSTUVWXYZ[¥]^_"
            /* 60 */ U"`abcdefghijklmno"
            /* 70 */ U"pqrstuvwxyz{|}→←"
            /* 80 */ U"⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚"
            /* 90 */ U"⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚"
            /* A0 */ U"⬚｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
            /* B0 */ U"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
            /* C0 */ U"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
            /* D0 */ U"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
            /* E0 */ U"αäβεμσρg√⬚jˣ¢Ⱡñö"
            /* F0 */ U"pqθ∞ΩüΣπ⬚y千万円÷⬚█"};
        // clang-format on
    }

    static constexpr pairs substitutes() {
        return {U"\u00A0=  £=Ⱡ °=ﾟ \u00B5=μ ·=･ ß=β Θ=θ \u03F4=θ \u2126=Ω \u2211=Σ ■=█ "
                U"\uFFE5=¥ " CTLCD_WIDE_KANA};
    }
};

// Hitachi A02: most of Latin-1, and Cyrillic capitals.
struct a02 : table<a02> {
    static constexpr sheet cells() {
        // clang-format off
        return {0x10,
            /* 10 */ U"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"
            /* 20 */ U" !\"#$%&'()*+,-./"
            /* 30 */ U"0123456789:;<=>?"
            /* 40 */ U"@ABCDEFGHIJKLMNO"
            /* 50 */ U"PQRSTUVWXYZ[\\]^_"
            /* 60 */ U"`abcdefghijklmno"
            /* 70 */ U"pqrstuvwxyz{|}~⌂"
            /* 80 */ U"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
            /* 90 */ U"α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"
            /* A0 */ U"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
            /* B0 */ U"°±²³₧µ¶·ω¹º»¼½¾¿"
            /* C0 */ U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
            /* D0 */ U"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
            /* E0 */ U"àáâãäåæçèéêëìíîï"
            /* F0 */ U"ðñòóôõö÷øùúûüýþÿ"};
        // clang-format on
    }

    static constexpr pairs substitutes() {
        return {U"\u00A0=  \u0110=Ð \u03A0=П \u03A6=Ø β=ß θ=Θ \u03BC=µ φ=ø \u0401=Ë \u0410=A "
                U"\u0412=B \u0413=Γ \u0415=E \u041A=K \u041C=M \u041D=H \u041E=O \u0420=P "
                U"\u0421=C \u0422=T \u0424=Ø \u0425=X \u042C=b \u0430=a \u0435=e \u043E=o "
                U"\u0440=p \u0441=c \u0443=y \u0445=x \u0451=ë ‖=⏸ \u2019=' \u2126=Ω ↵=↲ "
                U"\u2211=Σ ►=▶ ◄=◀ ❤=♥"};
    }
};

// ST7066U-0B, SPLC780-003, AIP31066-003: accented letters and Greek. It is not Hitachi A02.
struct european : table<european> {
    static constexpr sheet cells() {
        // clang-format off
        return {0x10,
            /* 10 */ U"±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³"
            /* 20 */ U" !\"#$%&'()*+,-./"
            /* 30 */ U"0123456789:;<=>?"
            /* 40 */ U"@ABCDEFGHIJKLMNO"
            /* 50 */ U"PQRSTUVWXYZ[\\]^_"
            /* 60 */ U"`abcdefghijklmno"
            /* 70 */ U"pqrstuvwxyz{|}~Δ"
            /* 80 */ U"ÇüéâäàåçêëèïîìÄÅ"
            /* 90 */ U"ÉæÆôöòûùÿÖÜñÑªº¿"
            /* A0 */ U"áíóú¢£¥₧ƒ¡ÃãÕõØø"
            /* B0 */ U"˙¨°ˋ´½¼×÷≤≥«»≠√‾"
            /* C0 */ U"⌠⌡∞◸↵↑↓→←┌┐└┘•®©"
            /* D0 */ U"™†§¶Γ◿ΘΛΞΠΣΥΦΨΩα"
            /* E0 */ U"βγδεζηθικλμνξπρσ"
            /* F0 */ U"τυχψω▼▶◀𝐑↤𝐅⇥▯▬🆂🅿"};
        // clang-format on
    }

    static constexpr pairs substitutes() {
        return {U"\u00A0=  ¯=‾ \u00B5=μ ·=• ß=β \u0391=A \u0392=B \u0395=E \u0396=Z \u0397=H "
                U"\u0399=I \u039A=K \u039C=M \u039D=N \u039F=O \u03A1=P \u03A4=T \u03A7=X "
                U"\u03BF=o φ=Φ \u2018=` ℞=₧ \u2126=Ω ↲=↵ \u2206=Δ \u2211=Σ ⌂=Δ ⎧=⎛ ⎩=⎝ ⎫=⎞ ⎭=⎠ "
                U"━=▬ ►=▶ ◄=◀ ●=• ☐=▯"};
    }
};

// ST7066U-0T, SPLC780-002, AiP31068-002. It has no backslash, braces, bar or tilde.
struct cyrillic : table<cyrillic> {
    static constexpr sheet cells() {
        // clang-format off
        return {0x20,
            /* 20 */ U" !\"#$%&'()*+,-./"
            /* 30 */ U"0123456789:;<=>?"
            /* 40 */ U"@ABCDEFGHIJKLMNO"
            /* 50 */ U"PQRSTUVWXYZ[¢]^_"
            /* 60 */ U"`abcdefghijklmno"
            /* 70 */ U"pqrstuvwxyz⬚⬚⬚↵⬚"
            /* 80 */ U"⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚"
            /* 90 */ U"⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚⬚"
            /* A0 */ U"БГЁЖЗИЙЛПУФЧШЪЫЭ"
            /* B0 */ U"ЮЯбвгёжзийклмнпт"
            /* C0 */ U"чшъыьэюя«»„”№¿ƒ£"
            /* D0 */ U"⬚⬚⬚⬚⬚×⬚ⅠⅡ↑↓⇤⇥⬚⬚·"
            /* E0 */ U"ДЦЩдфцщ´¨˜éçĳ🔔◌○"
            /* F0 */ U"¼⅓½¾⬚⬚⬚⬚⬚⬚⬚⬚⬚§¶█"};
        // clang-format on
    }

    static constexpr pairs substitutes() {
        return {U"\u00A0=  \u0406=I \u0410=A \u0412=B \u0415=E \u041A=K \u041C=M \u041D=H "
                U"\u041E=O \u0420=P \u0421=C \u0422=T \u0425=X \u042C=b \u0430=a \u0435=e "
                U"\u043E=o \u0440=p \u0441=c \u0443=y \u0445=x \u0456=i “=„ •=· ↲=↵ ■=█"};
    }
};

// ST7032-0D and ST7036-0A: katakana, accented letters and Greek capitals. It has no backslash or
// tilde.
struct st7032 : table<st7032> {
    static constexpr sheet cells() {
        // clang-format off
        return {0x10,
            /* 10 */ U"™†§¶Γ◿ΘΛΞΠΣΥΦΨΩα"
            /* 20 */ U" !\"#$%&'()*+,-./"
            /* 30 */ U"0123456789:;<=>?"
            /* 40 */ U"@ABCDEFGHIJKLMNO"
            /* 50 */ U"PQRSTUVWXYZ[¥]^_"
            /* 60 */ U"`abcdefghijklmno"
            /* 70 */ U"pqrstuvwxyz{|}→←"
            /* 80 */ U"ÇüéâäàåçêëèïîìÄÅ"
            /* 90 */ U"ÉæÆôöòûùÿÖÜñÑªº¿"
            /* A0 */ U"⬚｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
            /* B0 */ U"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
            /* C0 */ U"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
            /* D0 */ U"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
            /* E0 */ U"áíóú¢£¥₧ƒ¡ÃãÕõØø"
            /* F0 */ U"˙¨°ˋ´½¼×÷≤≥«»≠√‾"};
        // clang-format on
    }

    static constexpr pairs substitutes() {
        return {U"\u00A0=  ¯=‾ ·=･ \u2126=Ω \u2211=Σ \uFFE5=¥ " CTLCD_WIDE_KANA};
    }
};

// The KS0073 of the DIP204-4: Western, Czech and Turkish letters. It has no backtick, and several
// signs of ASCII are not in their places.
struct ks0073 : table<ks0073> {
    static constexpr sheet cells() {
        // clang-format off
        return {0x10,
            /* 10 */ U"▶◀⏫⏬«»⬚⬚⬚⬚▲▼↵^⬚█"
            /* 20 */ U" !\"#¤%&'()*+,-./"
            /* 30 */ U"0123456789:;<=>?"
            /* 40 */ U"¡ABCDEFGHIJKLMNO"
            /* 50 */ U"PQRSTUVWXYZÄÖÑÜ§"
            /* 60 */ U"¿abcdefghijklmno"
            /* 70 */ U"pqrstuvwxyzäöñüà"
            /* 80 */ U"°¹²³⬚⬚⬚⬚⬚⬚½¼±≥≤μ"
            /* 90 */ U"♪♬🔔♥⬚⬚⬚⬚“”⬚⬚αεδ∞"
            /* A0 */ U"@£$¥èéùìòÇ⬚Øø⬚Åå"
            /* B0 */ U"Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ"
            /* C0 */ U"ΓΛΠΥ_ÈÊêçğŞşİı~⬚"
            /* D0 */ U"⬚⬚⬚⬚⬚ƒ⬚⬚⬚⬚⬚₧⬚·↑→"
            /* E0 */ U"↓←ÁÍÓÚÝáíóúýÔôŮů"
            /* F0 */ U"ČĚŘŠŽčěřšž[\\]{|}"};
        // clang-format on
    }

    static constexpr pairs substitutes() {
        return {U"\u00A0=  ¦=| \u00B5=μ β=ß \u2126=Ω ↲=↵ \u2206=Δ \u2211=Σ ■=█ ►=▶ ◄=◀ ❤=♥"};
    }
};

// The T6963C's ROM 0101: ASCII less 0x20, then accented letters.
struct t6963c_0101 : table<t6963c_0101> {
    static constexpr sheet cells() {
        // clang-format off
        return {0x00,
            /* 00 */ U" !\"#$%&'()*+,-./"
            /* 10 */ U"0123456789:;<=>?"
            /* 20 */ U"@ABCDEFGHIJKLMNO"
            /* 30 */ U"PQRSTUVWXYZ[\\]^_"
            /* 40 */ U"`abcdefghijklmno"
            /* 50 */ U"pqrstuvwxyz{|}~⬚"
            /* 60 */ U"ÇüéâäàåçêëèïîìÄÅ"
            /* 70 */ U"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ"};
        // clang-format on
    }

    static constexpr pairs substitutes() { return {U"\u00A0=  ¦=|"}; }
};

} // namespace rom
} // namespace ctlcd

#undef CTLCD_WIDE_KANA
