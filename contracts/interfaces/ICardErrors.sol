// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Errors that several parts of a collection share
interface ICardErrors {
    /// @notice The zero address makes no sense here.
    error ZeroAddress();

    /// @notice `account` was given as a contract, but has no code.
    error NotAContract(address account);

    /// @notice A name has `length` bytes, and at most 128 are allowed.
    error NameTooLong(uint256 length);

    /// @notice A symbol, description, trait or URL has `length` bytes, and at most `limit` are allowed.
    error TextTooLong(uint256 length, uint256 limit);

    /// @notice An image's URL must begin with `https://`, `ipfs://` or `ar://`.
    error UnsupportedImageUrl(string url);

    /// @notice A level must be from 1 to 65,535.
    error LevelOutOfRange(uint256 level);

    /// @notice A card sent to the collection itself could never leave.
    error TransferToCollection();

    /// @notice The call carried ether, which the collection could never give back.
    error EtherNotAccepted();
}
