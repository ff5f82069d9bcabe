// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibString} from "solady/src/utils/LibString.sol";
import {Bond, Unicode} from "./Unicode.sol";
import {Utf8} from "./Utf8.sol";

/// @notice Text, divided where a reader sees one character end and the next begin.
/// @param text UTF-8 that XML allows.
/// @param offsets The byte at which each character starts, and then the end of the last.
/// @param positions The width of the text before each of those places, in hundredths of an em.
struct Characters {
    bytes text;
    uint256 count;
    uint256[] offsets;
    uint256[] positions;
}

using LibCharacters for Characters global;

library LibCharacters {
    /// @dev The narrowest that a character is taken to be: a mark on its own is drawn on a circle.
    uint256 private constant LEAST_WIDTH = 38;

    /// @param validText Valid UTF-8.
    /// @param limit Reading stops after this many characters.
    function read(string memory validText, uint256 limit) internal pure returns (Characters memory) {
        bytes memory text = bytes.concat(bytes(validText));
        uint256[] memory offsets = new uint256[](text.length + 1);
        uint256[] memory positions = new uint256[](text.length + 1);
        uint256 count;
        uint256 offset;
        uint256 position;
        Bond previous;

        unchecked {
            while (offset < text.length) {
                (Bond bond, uint256 width, uint256 size) = _take(text, offset);
                bool isJoined = _isJoined(previous, bond) && text[offset] != " ";
                if (offset == 0 || !isJoined) {
                    if (count == limit) break;
                    offsets[count] = offset;
                    positions[count++] = position;
                    if (width < LEAST_WIDTH) width = LEAST_WIDTH;
                }
                // A flag ends with its second half.
                previous = previous == Bond.Paired && bond == Bond.Paired ? Bond.Free : bond;
                position += width;
                offset += size;
            }
        }
        offsets[count] = offset;
        positions[count] = position;
        return Characters(text, count, offsets, positions);
    }

    function widthOf(Characters memory self, uint256 from, uint256 to) internal pure returns (uint256) {
        return self.positions[to] - self.positions[from];
    }

    function firstByteOf(Characters memory self, uint256 index) internal pure returns (bytes1) {
        return self.text[self.offsets[index]];
    }

    /// @notice The characters from `from` up to `to`, as XML text.
    function markup(Characters memory self, uint256 from, uint256 to) internal pure returns (string memory) {
        return LibString.escapeHTML(LibString.slice(string(self.text), self.offsets[from], self.offsets[to]));
    }

    /// @dev Describes the code point at `offset`, and overwrites it if XML forbids it.
    function _take(
        bytes memory text,
        uint256 offset
    ) private pure returns (Bond bond, uint256 width, uint256 size) {
        uint256 point = uint8(text[offset]);
        if (point < 0x20) text[offset] = " ";
        if (point < 0x80) return (Bond.Free, Unicode.asciiWidth(point), 1);

        (point, size) = Utf8.decode(text, offset);
        if (point == 0xfffe || point == 0xffff) text[offset + 2] = 0xbd; // U+FFFD
        (bond, width) = Unicode.describe(point);
    }

    function _isJoined(Bond previous, Bond next) private pure returns (bool) {
        if (previous == Bond.Both) return true;
        return next != Bond.Free && (next != Bond.Paired || previous == Bond.Paired);
    }
}
