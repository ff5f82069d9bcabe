// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The few SVG elements from which patterns are built
library Svg {
    /// @notice A copy of the shape `id`.
    function use(string memory id, string memory transform) internal pure returns (string memory) {
        return string.concat('<use href="#', id, '" transform="', transform, '"/>');
    }

    /// @notice Defines `id` as the shape `source` and a transformed copy of it.
    function double(
        string memory id,
        string memory source,
        string memory transform
    ) internal pure returns (string memory) {
        return string.concat('<g id="', id, '"><use href="#', source, '"/>', use(source, transform), "</g>");
    }

    /// @notice Gives `content` the colour of its lines.
    function stroked(string memory colour, string memory content) internal pure returns (string memory) {
        return string.concat('<g stroke="', colour, '">', content, "</g>");
    }
}
