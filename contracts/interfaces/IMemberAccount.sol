// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The account of a member who has a passkey
/// @notice An ERC-4337 account for EntryPoint 0.8, with batches (ERC-7821) and signed messages (ERC-1271, nested
/// as ERC-7739 says). Any one of its signers has full control. It has no owner besides, and no upgrade path.
/// @dev A signer is written as in ERC-7913: a wallet's 20 bytes, or the verifier's 20 and a passkey's 64.
/// A wallet that is a signer needs no EntryPoint: it may call `execute` and `sendCard` itself.
interface IMemberAccount {
    /// @notice These bytes are neither a wallet's address nor a passkey, so they could never sign.
    error UnusableSigner(bytes signer);

    /// @notice Gives a new account its first passkey. Only the factory can call it, and does so once.
    function initialize(bytes32 x, bytes32 y) external;

    /// @notice Adds a passkey or a wallet. The account calls this on itself, through `execute`.
    function addSigner(bytes calldata signer) external;

    /// @notice Removes any signer but the last. The account calls this on itself, through `execute`.
    function removeSigner(bytes calldata signer) external;

    /// @notice Sends a card, with arguments that a person can type into a block explorer when no site is left.
    function sendCard(address collection, uint256 tokenId, address to) external;
}
