// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What a collection asks of an ERC-721C validator
interface ITransferValidator {
    /// @notice Reverts to refuse a transfer. The collection is the sender of this call.
    function validateTransfer(address caller, address from, address to, uint256 tokenId) external view;
}
