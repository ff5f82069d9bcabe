// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Creates members' accounts
/// @notice An account's address follows from its first passkey alone, so it can own cards before it exists.
interface IMemberAccountFactory {
    /// @notice Creates the account of the P-256 key (`x`, `y`), unless it exists. Anyone may: the caller gains nothing.
    function createAccount(bytes32 x, bytes32 y) external returns (address account);

    /// @notice Where the account of the key (`x`, `y`) is, or will be.
    function accountOf(bytes32 x, bytes32 y) external view returns (address);

    /// @notice Checks passkeys' signatures for every account, as ERC-7913 describes.
    function verifier() external view returns (address);

    /// @notice The code that every account is a clone of.
    function implementation() external view returns (address);
}
