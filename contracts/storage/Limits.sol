// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardErrors} from "../interfaces/ICardErrors.sol";

/// @notice Bounds on what a collection stores, so that reading it back always fits in a call's gas.
library Limits {
    uint256 internal constant NAME_BYTES = 128;
    uint256 internal constant SYMBOL_BYTES = 32;
    uint256 internal constant DESCRIPTION_BYTES = 2_000;
    uint256 internal constant IMAGE_URL_BYTES = 512;
    uint256 internal constant TRAITS = 20;
    uint256 internal constant TRAIT_NAME_BYTES = 64;
    uint256 internal constant TRAIT_VALUE_BYTES = 128;
    uint256 internal constant PICTURE_BYTES = 48_000;

    function toLevel(uint256 level) internal pure returns (uint16) {
        if (level == 0 || level > type(uint16).max) revert ICardErrors.LevelOutOfRange(level);
        return uint16(level);
    }

    function checkName(string calldata name) internal pure {
        if (bytes(name).length > NAME_BYTES) revert ICardErrors.NameTooLong(bytes(name).length);
    }

    function checkText(string calldata text, uint256 limit) internal pure {
        if (bytes(text).length > limit) revert ICardErrors.TextTooLong(bytes(text).length, limit);
    }

    function checkImageUrl(string calldata url) internal pure {
        if (bytes(url).length == 0) return;
        checkText(url, IMAGE_URL_BYTES);

        bytes calldata text = bytes(url);
        bool isSupported = bytes8(text) == "https://" || bytes7(text) == "ipfs://" || bytes5(text) == "ar://";
        if (!isSupported) revert ICardErrors.UnsupportedImageUrl(url);
    }
}
