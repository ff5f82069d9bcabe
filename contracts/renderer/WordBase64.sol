// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibBytes} from "solady/src/utils/LibBytes.sol";

/// @title Base64 (RFC 4648), a word at a time
/// @dev Solady's and OpenZeppelin's encoders look up one digit at a time. A card's text is encoded
/// twice and its picture three times, so with them the longest names miss `tokenURI`'s gas target.
library WordBase64 {
    /// @dev A one in each byte: arithmetic with it works on 32 digits at once.
    uint256 private constant ONES = 0x0101010101010101010101010101010101010101010101010101010101010101;

    function encode(bytes memory data) internal pure returns (string memory) {
        unchecked {
            uint256 length = data.length;
            // The last word is written whole, and cut afterwards.
            bytes memory text = new bytes((length / 24 + 1) * 32);
            for (uint256 offset; offset < length; offset += 24) {
                uint256 bits = uint256(LibBytes.load(data, offset));
                // Clears what lies past the end of the data.
                bits &= ~(type(uint256).max >> ((length - offset) * 8));
                _store(text, (offset / 3) * 4, _toLetters(_toDigits(bits >> 64)));
            }

            LibBytes.truncate(text, ((length + 2) / 3) * 4);
            if (length % 3 != 0) text[text.length - 1] = "=";
            if (length % 3 == 1) text[text.length - 2] = "=";
            return string(text);
        }
    }

    /// @dev The counterpart of `LibBytes.load`, which Solady lacks.
    function _store(bytes memory text, uint256 offset, uint256 word) private pure {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            mstore(add(add(text, 32), offset), word)
        }
    }

    /// @dev Spreads 192 bits out, by halves, until each byte holds six.
    function _toDigits(uint256 bits) private pure returns (uint256) {
        bits = _spread(bits, type(uint96).max, 32);
        bits = _spread(bits, 0x00000000000000000000ffffffffffff00000000000000000000ffffffffffff, 16);
        bits = _spread(bits, 0x0000000000ffffff0000000000ffffff0000000000ffffff0000000000ffffff, 8);
        bits = _spread(bits, 0x00000fff00000fff00000fff00000fff00000fff00000fff00000fff00000fff, 4);
        return _spread(bits, 0x003f003f003f003f003f003f003f003f003f003f003f003f003f003f003f003f, 2);
    }

    function _spread(uint256 bits, uint256 lowHalves, uint256 gap) private pure returns (uint256) {
        uint256 low = bits & lowHalves;
        return ((bits ^ low) << gap) | low;
    }

    /// @dev Digit 0 is "A"; the alphabet jumps at 26 ("a"), 52 ("0"), 62 ("+") and 63 ("/").
    function _toLetters(uint256 digits) private pure returns (uint256) {
        unchecked {
            return
                digits +
                65 * ONES +
                6 * _atLeast(digits, 26) -
                75 * _atLeast(digits, 52) -
                15 * _atLeast(digits, 62) +
                3 * _atLeast(digits, 63);
        }
    }

    /// @dev A one in each byte whose digit is `least` or more.
    function _atLeast(uint256 digits, uint256 least) private pure returns (uint256) {
        unchecked {
            return ((digits + (64 - least) * ONES) >> 6) & ONES;
        }
    }
}
