// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Creates collections
/// @notice It has no owner, takes no fee, and keeps no power over what it creates.
interface ICardFactory {
    /// @notice A collection was created. Comes before any event of the collection itself.
    event CollectionCreated(address indexed collection, address indexed creator, string name, string symbol);

    /// @notice Creates a collection, with the caller as its owner and first minter.
    /// @param name From 1 to 128 bytes.
    /// @param symbol At most 32 bytes.
    function createCollection(
        string calldata name,
        string calldata symbol
    ) external returns (address collection);

    /// @notice Who created `collection`, or zero if this factory did not.
    function creatorOf(address collection) external view returns (address creator);

    /// @notice The code of which every collection is an ERC-1167 clone.
    function implementation() external view returns (address);

    /// @notice The renderer with which a new collection starts.
    function renderer() external view returns (address);
}
