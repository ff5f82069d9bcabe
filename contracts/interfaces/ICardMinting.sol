// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Minting single cards, and their names and levels
/// @notice No mint calls a receiver hook. Every mint starts the recipient's clock.
interface ICardMinting {
    /// @notice A card was minted at level 1. Follows its `Transfer`. Batches emit `BatchMinted` instead.
    event CardMinted(uint256 indexed tokenId, address to, string name);

    /// @notice A minter set a card's level.
    event LevelSet(uint256 indexed tokenId, uint256 level);

    /// @notice The id belongs to a card, or to one that was burned.
    error TokenIdTaken(uint256 tokenId);

    /// @notice Mints a card under the next free id, counting from 0. Minters only.
    /// @param cardName Any bytes, at most 128.
    function mintCard(string calldata cardName, address account) external returns (uint256 tokenId);

    /// @notice Mints a card with an empty name under the next free id. Minters only.
    function mint(address to) external returns (uint256 tokenId);

    /// @notice Mints a card with an empty name under an id that was never used. Minters only.
    function mintWithId(address to, uint256 tokenId) external;

    /// @notice Sets a card's level, from 1 to 65,535. Minters only.
    function setLevel(uint256 tokenId, uint256 level) external;

    /// @notice A card's name and level. Reverts for an unknown or burned id.
    function cards(uint256 tokenId) external view returns (string memory cardName, uint256 level);
}
