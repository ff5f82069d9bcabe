// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Turns a kind of pack into metadata
/// @notice Whatever bytes go in, valid JSON and well-formed SVG come out, and text stays text.
interface IPackRenderer {
    /// @notice A pack's metadata with its wrapper, as `data:application/json;base64,`. The pack need not exist.
    function packURI(
        string calldata collectionName,
        string calldata packName,
        uint256 cardsPerPack
    ) external view returns (string memory);

    /// @notice The wrapper alone, as `data:image/svg+xml;base64,`.
    function preview(
        string calldata collectionName,
        string calldata packName,
        uint256 cardsPerPack
    ) external view returns (string memory);
}
