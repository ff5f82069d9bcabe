// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IRewardErrors} from "./IRewardErrors.sol";

/// @title Gives a collection its packs
/// @notice It has no owner, takes no fee, and keeps no power over what it creates.
interface ICardPacksFactory is IRewardErrors {
    /// @notice A collection got its contract for packs. Comes before any event of that contract.
    event PacksCreated(address indexed collection, address packs);

    /// @notice The collection has its contract for packs already.
    error PacksAlreadyCreated(address packs);

    /// @notice Creates a collection's `CardPacks`, once. Only for its owner, who should then make it a minter.
    function createPacks(address collection) external returns (address packs);

    /// @notice Where a collection's `CardPacks` is, or will be.
    /// @return packs Its address.
    /// @return exists Whether it has been created.
    function packsOf(address collection) external view returns (address packs, bool exists);

    /// @notice The code of which each is an ERC-1167 clone, with its collection's address appended.
    function implementation() external view returns (address);
}
