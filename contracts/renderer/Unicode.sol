// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice How a code point binds to its neighbours.
enum Bond {
    // Starts a character.
    Free,
    // Belongs to the code point before it: an accent, a vowel sign, a skin tone.
    Before,
    // Belongs to both neighbours: a zero-width joiner, a virama.
    Both,
    // Half of a flag.
    Paired
}

/// @title What typesetting needs to know about a code point
/// @dev A cautious outline of Unicode's grapheme rules (UAX #29), whose full tables would not fit in
/// a contract. A block that is not listed binds both ways, so its words are shrunk and never cut.
/// Widths are in hundredths of an em, and generous, because the viewer chooses the font.
library Unicode {
    uint256 private constant UNKNOWN_WIDTH = 125;
    uint256 internal constant EMOJI_WIDTH = 128;

    /// @dev A bit for each ASCII code: the space, and `!'(),-./:;I[\]fijlrt|`.
    uint256 private constant NARROW = 0x10141640380002000c00f38300000000;
    /// @dev `%&@MWmw`.
    uint256 private constant WIDE = 0x00802000008020010000006000000000;

    function asciiWidth(uint256 point) internal pure returns (uint256) {
        if ((NARROW >> point) & 1 == 1) return 38;
        if ((WIDE >> point) & 1 == 1) return 98;
        return point < 0x60 ? 72 : 57;
    }

    /// @notice Whether it is an accent, a keycap or a variation selector: a mark that belongs to no one script.
    function isCommonMark(uint256 point) internal pure returns (bool) {
        return
            _within(point, 0x0300, 0x036f) ||
            _within(point, 0x20d0, 0x20ff) ||
            _within(point, 0xfe00, 0xfe0f);
    }

    /// @param point Any code point above ASCII.
    function describe(uint256 point) internal pure returns (Bond, uint256 width) {
        if (point < 0x0900) return _alphabet(point);
        if (point < 0x0e00) return _indic(point);
        if (point < 0x2000) return _southeastAsian(point);
        if (point < 0x10000) return _symbolOrEastAsian(point);
        return _supplementary(point);
    }

    function _alphabet(uint256 point) private pure returns (Bond, uint256) {
        if (point < 0x00c0) return (Bond.Free, 100); // signs, two of which can be emoji
        if (point < 0x0300) return (Bond.Free, 84); // Latin
        if (point < 0x0370) return (Bond.Before, 0); // accents
        if (point < 0x0430) return (Bond.Free, 102); // Greek, Cyrillic capitals
        if (point < 0x0483) return (Bond.Free, 78); // Cyrillic
        if (point < 0x048a) return (Bond.Before, 0);
        if (point < 0x0591) return (Bond.Free, 85); // Cyrillic, Armenian
        if (point < 0x05d0) return (Bond.Before, 10); // Hebrew points
        if (point < 0x0600) return (Bond.Free, 66); // Hebrew
        if (point < 0x0620) return (Bond.Both, 60);
        if (_within(point, 0x064b, 0x065f) || point == 0x0670) return (Bond.Before, 0); // Arabic vowels
        if (point < 0x06d6) return (Bond.Free, 72); // Arabic
        return (Bond.Both, 80);
    }

    /// @dev From Devanagari to Malayalam, the blocks of 128 share one layout.
    function _indic(uint256 point) private pure returns (Bond, uint256) {
        if (point >= 0x0d80) return (Bond.Both, 100); // Sinhala
        uint256 place = point & 0x7f;
        uint256 width = point < 0x0b80 ? 80 : 120;
        if (_within(place, 0x05, 0x39)) return (Bond.Free, width);
        if (_within(place, 0x3e, 0x4c)) return (Bond.Before, width / 2); // vowel signs
        return (Bond.Both, width / 2);
    }

    function _southeastAsian(uint256 point) private pure returns (Bond, uint256) {
        if (point < 0x0f00) {
            // Thai and Lao, whose leading vowels stay with their consonant.
            uint256 place = point & 0x7f;
            if (place < 0x30) return (Bond.Free, 72);
            if (_within(place, 0x40, 0x44)) return (Bond.Both, 50);
            return (Bond.Before, place < 0x34 || place > 0x4e ? 60 : 0);
        }
        if (_within(point, 0x10a0, 0x10ff) || point >= 0x1e00) return (Bond.Free, 80); // Georgian, Latin, Greek
        return (Bond.Both, UNKNOWN_WIDTH);
    }

    function _symbolOrEastAsian(uint256 point) private pure returns (Bond, uint256) {
        if (point < 0x2100) {
            if (point == 0x200d) return (Bond.Both, 0); // zero-width joiner
            if (point == 0x200c) return (Bond.Before, 0); // non-joiner
            if (point >= 0x20d0) return (Bond.Before, 60); // keycaps and other enclosing marks
            return (Bond.Free, 100); // punctuation
        }
        if (point < 0x2c00) return (Bond.Free, EMOJI_WIDTH);
        if (point < 0x3000) return (Bond.Both, point == 0x2e3a || point == 0x2e3b ? 300 : UNKNOWN_WIDTH); // long dashes
        if (_within(point, 0x302a, 0x302f) || _within(point, 0x3099, 0x309a)) return (Bond.Before, 0);
        if (point < 0xa000 || _within(point, 0xac00, 0xd7a3)) return (Bond.Free, 102); // Han, kana, Hangul
        if (_within(point, 0xfe00, 0xfe0f)) return (Bond.Before, 20); // variation selectors
        if (_within(point, 0xff00, 0xff9d) || point >= 0xffe0) return (Bond.Free, 105); // full-width forms
        return (Bond.Both, point == 0xfdfd ? 1100 : UNKNOWN_WIDTH); // a whole phrase in one ligature
    }

    function _supplementary(uint256 point) private pure returns (Bond, uint256) {
        if (_within(point, 0x1f1e6, 0x1f1ff)) return (Bond.Paired, EMOJI_WIDTH / 2);
        if (_within(point, 0x1f3fb, 0x1f3ff) || point >= 0xe0000) return (Bond.Before, 0); // skin tones, tags
        if (_within(point, 0x1f000, 0x3ffff)) return (Bond.Free, EMOJI_WIDTH); // emoji, rare Han
        if (_within(point, 0x1d400, 0x1d7ff)) return (Bond.Free, 95); // mathematical letters
        return (Bond.Both, _within(point, 0x12000, 0x1254f) ? 470 : UNKNOWN_WIDTH); // cuneiform
    }

    function _within(uint256 point, uint256 first, uint256 last) private pure returns (bool) {
        return point >= first && point <= last;
    }
}
