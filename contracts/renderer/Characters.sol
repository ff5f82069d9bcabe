// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DynamicArrayLib} from "solady/src/utils/DynamicArrayLib.sol";
import {LibBytes} from "solady/src/utils/LibBytes.sol";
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
    using DynamicArrayLib for uint256[];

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
                uint256 point = uint256(LibBytes.load(text, offset)) >> 248;
                (uint256 width, uint256 size, bool isJoined) = (0, 1, false);

                if (point < 0x80) {
                    if (point < 0x20) text[offset] = " "; // XML forbids most control codes.
                    width = Unicode.asciiWidth(point);
                    isJoined = previous == Bond.Both && point > 0x20;
                    previous = Bond.Free;
                } else {
                    (point, size) = Utf8.decode(text, offset);
                    if (point | 1 == 0xffff) text[offset + 2] = 0xbd; // It forbids U+FFFE and U+FFFF too.
                    (previous, width, isJoined) = _follow(previous, point);
                    if (offset == 0) isJoined = false;
                }

                if (!isJoined) {
                    if (count == limit) break;
                    offsets.set(count, offset);
                    positions.set(count, position);
                    ++count;
                }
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

    /// @notice The character that holds the byte at `offset`, which must be within the text.
    function indexAt(Characters memory self, uint256 offset) internal pure returns (uint256 index) {
        while (self.offsets[index + 1] <= offset) ++index;
    }

    function firstByteOf(Characters memory self, uint256 index) internal pure returns (bytes1) {
        return self.text[self.offsets[index]];
    }

    /// @notice The characters from `from` up to `to`.
    function slice(Characters memory self, uint256 from, uint256 to) internal pure returns (string memory) {
        return string(LibBytes.slice(self.text, self.offsets[from], self.offsets[to]));
    }

    /// @dev Places a code point above ASCII after one whose bond is `previous`.
    function _follow(
        Bond previous,
        uint256 point
    ) private pure returns (Bond bond, uint256 width, bool isJoined) {
        (bond, width) = Unicode.describe(point);
        if (previous == Bond.Both) {
            // A joiner reaches across marks.
            if (bond == Bond.Before) return (Bond.Both, width, true);
            // Joined emoji make one picture. A little room is left for fonts that lack it.
            return (bond, width == Unicode.EMOJI_WIDTH ? width / 8 : width, true);
        }
        if (bond != Bond.Paired) return (bond, width, bond != Bond.Free);
        // A flag ends with its second half.
        return previous == Bond.Paired ? (Bond.Free, width, true) : (bond, width, false);
    }
}
