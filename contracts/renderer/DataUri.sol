// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibString} from "solady/src/utils/LibString.sol";
import {SSTORE2} from "solady/src/utils/SSTORE2.sol";
import {Json} from "./Json.sol";
import {WordBase64} from "./WordBase64.sol";

/// @title Wraps pictures and metadata in base64 data URIs
/// @dev A byte of SVG is encoded twice, which is dear. Base64 works on groups of three bytes, so
/// an opening that ends on a whole group can be encoded once, at deployment, and joined to any
/// ending later. That is why `image` is the first member of the JSON.
library DataUri {
    string private constant JSON_SCHEME = "data:application/json;base64,";
    string private constant SVG_SCHEME = "data:image/svg+xml;base64,";

    /// @dev With `SVG_SCHEME`, 36 bytes: twelve whole groups.
    string private constant BEFORE_IMAGE = '{"image":"';

    /// @dev Nine bytes encode to twelve, so they are whole groups in both rounds.
    uint256 private constant ALIGNMENT = 9;

    /// @param plate The markup with which every picture begins.
    function storeOpenings(string memory plate) internal returns (address svgOpening, address jsonOpening) {
        string memory padding = LibString.repeat(" ", ALIGNMENT - (bytes(plate).length % ALIGNMENT));
        string memory once = string.concat(SVG_SCHEME, _encode(string.concat(plate, padding)));
        string memory twice = string.concat(JSON_SCHEME, _encode(string.concat(BEFORE_IMAGE, once)));
        return (SSTORE2.write(bytes(once)), SSTORE2.write(bytes(twice)));
    }

    /// @param art The markup that follows the plate.
    function svg(address svgOpening, string memory art) internal view returns (string memory) {
        return _join(svgOpening, art);
    }

    /// @param members The members of the JSON object, other than `image`.
    function jsonWithSvg(
        address jsonOpening,
        string memory art,
        string memory members
    ) internal view returns (string memory) {
        return _join(jsonOpening, string.concat(_encode(art), '",', members, "}"));
    }

    function jsonWithUrl(string memory url, string memory members) internal pure returns (string memory) {
        string memory json = string.concat('{"image":', Json.quote(url), ",", members, "}");
        return string.concat(JSON_SCHEME, _encode(json));
    }

    function _join(address opening, string memory ending) private view returns (string memory) {
        return string.concat(string(SSTORE2.read(opening)), _encode(ending));
    }

    function _encode(string memory text) private pure returns (string memory) {
        return WordBase64.encode(bytes(text));
    }
}
