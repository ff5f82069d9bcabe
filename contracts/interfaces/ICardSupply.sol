// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title How many cards there are, and may ever be
interface ICardSupply {
    /// @notice The cap on cards ever minted was set or lowered.
    event MaxSupplySet(uint256 maxSupply);

    /// @notice The mint would pass the cap.
    error MaxSupplyExceeded(uint256 maxSupply);

    /// @notice The cap must be from `lowest` (the cards ever minted, and at least 1) to `highest`.
    error MaxSupplyOutOfRange(uint256 maxSupply, uint256 lowest, uint256 highest);

    /// @notice Caps the cards ever minted, so a burn makes no room. It can only fall. Owner only.
    function setMaxSupply(uint256 cap) external;

    /// @notice Destroys a card for good. Nothing stops its owner; an operator must not be filtered.
    function burn(uint256 tokenId) external;

    /// @notice The cap on cards ever minted, or zero while there is none.
    function maxSupply() external view returns (uint256);

    /// @notice The cards that exist now.
    function totalSupply() external view returns (uint256);

    /// @notice The cards ever minted, burned ones included.
    function totalMinted() external view returns (uint256);
}
