// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibBytes} from "solady/src/utils/LibBytes.sol";
import {LibString} from "solady/src/utils/LibString.sol";

/// @title Reads UTF-8, as RFC 3629 defines it
library Utf8 {
    /// @notice Puts "?" in place of each byte that is no part of a valid sequence.
    /// @dev Changes `text` itself, and returns it.
    function repair(string memory text) internal pure returns (string memory) {
        if (LibString.is7BitASCII(text)) return text;

        bytes memory data = bytes(text);
        unchecked {
            for (uint256 i; i < data.length;) {
                (, uint256 size) = decode(data, i);
                if (size == 0) (data[i], size) = ("?", 1);
                i += size;
            }
        }
        return text;
    }

    /// @return point The code point that starts at `offset`.
    /// @return size Its length in bytes; zero if it is cut short, overlong, a surrogate or too large.
    function decode(bytes memory data, uint256 offset) internal pure returns (uint256 point, uint256 size) {
        uint256 word = uint256(LibBytes.load(data, offset)) >> 224;
        if (word < 0x80000000) return (word >> 24, 1);

        // The payload of the three bytes that may follow the first.
        uint256 tail = ((word >> 4) & 0x3f000) | ((word >> 2) & 0xfc0) | (word & 0x3f);
        if (word & 0xe0c00000 == 0xc0800000) {
            point = ((word >> 18) & 0x7c0) | (tail >> 12);
            if (point >= 0x80) size = 2;
        } else if (word & 0xf0c0c000 == 0xe0808000) {
            point = ((word >> 12) & 0xf000) | (tail >> 6);
            if (point >= 0x800 && point & 0xf800 != 0xd800) size = 3;
        } else if (word & 0xf8c0c0c0 == 0xf0808080) {
            point = ((word >> 6) & 0x1c0000) | tail;
            if (point >= 0x10000 && point <= 0x10ffff) size = 4;
        }
        unchecked {
            if (offset + size > data.length) size = 0;
        }
    }
}
