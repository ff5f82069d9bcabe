// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What schedules and drops refuse alike
interface IRewardErrors {
    /// @notice Only the collection's current owner may do this.
    error NotCollectionOwner(address collection, address account);
    /// @notice `issuer` set this up, and has since handed the collection over or given it up.
    error IssuerNoLongerOwner(address issuer);
    /// @notice The collection has not given this contract the minter role, or has withdrawn it.
    error MinterRoleMissing(address collection);
}
