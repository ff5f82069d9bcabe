// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DynamicArrayLib} from "solady/src/utils/DynamicArrayLib.sol";
import {FixedPointMathLib as Math} from "solady/src/utils/FixedPointMathLib.sol";
import {LibBytes} from "solady/src/utils/LibBytes.sol";
import {LibString} from "solady/src/utils/LibString.sol";
import {Characters, LibCharacters} from "./Characters.sol";
import {Punctuation} from "./Punctuation.sol";

/// @title Sets text so that it fits its place on the card
/// @dev Widths are in hundredths of an em; sizes and places are in the card's units.
library Lettering {
    using DynamicArrayLib for uint256[];
    using LibString for string;
    using LibString for uint256;

    uint256 private constant LINE_LENGTH = 410;
    uint256 private constant MONOGRAM_LENGTH = 350;
    uint256 private constant MONOGRAM_SIZE = 280;
    uint256 private constant HEADING_WIDTH = 1750;
    uint256 private constant HEADING_CHARACTERS = 32;
    /// @dev Marks take no room, but they cost gas.
    uint256 private constant HEADING_BYTES = 84;

    /// @dev How far from its ideal end a line may end, in order to end at a space.
    uint256 private constant SPACE_REACH = 600;
    /// @dev A word up to this wide is shrunk rather than cut.
    uint256 private constant LONGEST_WHOLE_WORD = 1700;

    /// @notice One to four lines of about equal length, centred on the origin.
    function title(Characters memory name) internal pure returns (string memory) {
        (uint256[5] memory ends, uint256 lineCount) = _breakLines(name);

        uint256 size = [56, 42, 30, 23][lineCount - 1];
        for (uint256 i; i < lineCount; ++i) {
            size = _shrink(size, name.widthOf(ends[i], ends[i + 1]), LINE_LENGTH);
        }

        string memory lines;
        for (uint256 i; i < lineCount; ++i) {
            // Lines are 1.16 em apart, and a baseline is 0.32 em below the middle of its line.
            int256 baseline = (int256(size) * (116 * int256(i) - 58 * int256(lineCount) + 90)) / 100;
            string memory line = name.slice(ends[i], ends[i + 1]).escapeHTML();
            lines = string.concat(lines, '<text y="', LibString.toString(baseline), '">', line, "</text>");
        }
        return string.concat('<g font-size="', size.toString(), '">', lines, "</g>");
    }

    /// @notice The name's first character that is not punctuation, or else its first, centred on the origin.
    function monogram(Characters memory name) internal pure returns (string memory) {
        if (name.count == 0) return "";
        (bool hasWord, uint256 start) = Punctuation.findWord(name.text);
        if (!hasWord) start = 0;
        uint256 index = name.indexAt(start);
        uint256 end = name.offsets[index + 1];
        // A word that is never cut makes one character with the quote marks around it.
        if (hasWord) end = Punctuation.trimWord(name.text, end);

        uint256 size = _shrink(MONOGRAM_SIZE, name.widthOf(index, index + 1), MONOGRAM_LENGTH);
        return
            string.concat(
                '<text y=".34em" font-size="',
                size.toString(),
                '">',
                string(LibBytes.slice(name.text, start, end)).escapeHTML(),
                "</text>"
            );
    }

    /// @notice As much of `text` as fits on the small line at the top. It is not yet escaped.
    function shorten(string memory text) internal pure returns (string memory) {
        Characters memory characters = LibCharacters.read(text, HEADING_CHARACTERS);
        uint256 end = characters.count;
        while (characters.positions[end] > HEADING_WIDTH || characters.offsets[end] > HEADING_BYTES) --end;

        bool isCut = characters.offsets[end] < characters.text.length;
        return string.concat(characters.slice(0, end), isCut ? unicode"…" : "");
    }

    /// @return ends Line `i` runs from character `ends[i]` up to `ends[i + 1]`.
    function _breakLines(
        Characters memory name
    ) private pure returns (uint256[5] memory ends, uint256 lineCount) {
        uint256 width = name.widthOf(0, name.count);
        uint256 linesLeft =
            width <= 1100
                ? 1
                : width <= 2800
                    ? 2
                    : width <= 5400
                        ? 3
                        : 4;
        do {
            uint256 start = ends[lineCount];
            ends[++lineCount] = linesLeft == 1 ? name.count : _endOfLine(name, start, linesLeft);
            --linesLeft;
        } while (ends[lineCount] < name.count);
    }

    /// @dev The space nearest to an even share of what is left, or else the nearest character.
    function _endOfLine(
        Characters memory name,
        uint256 start,
        uint256 linesLeft
    ) private pure returns (uint256 end) {
        uint256[] memory positions = name.positions;
        uint256 widthLeft = name.widthOf(start, name.count);
        uint256 ideal = positions[start] + widthLeft / linesLeft;
        uint256 leastPenalty = type(uint256).max;
        end = name.count;

        unchecked {
            uint256 i = start + 1;
            while (positions.get(i) + SPACE_REACH < ideal && i + 1 < name.count) ++i;

            for (; i < name.count; ++i) {
                uint256 penalty = Math.dist(positions.get(i), ideal);
                if (penalty >= leastPenalty) break;
                if (name.firstByteOf(i) != " ") {
                    if (widthLeft <= LONGEST_WHOLE_WORD) continue;
                    penalty += SPACE_REACH;
                }
                if (penalty < leastPenalty) (end, leastPenalty) = (i, penalty);
            }
        }
    }

    /// @dev The largest size, up to `size`, at which text of `width` is at most `length` long.
    function _shrink(uint256 size, uint256 width, uint256 length) private pure returns (uint256) {
        return width * size > length * 100 ? Math.max((length * 100) / width, 1) : size;
    }
}
