// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";

/// @title Answers a question about many recipients in one call
/// @notice Never deployed: its code is sent along with an `eth_call`.
contract CodeProbe {
    /// @dev The code of an account that delegates under EIP-7702, and still has its key.
    uint256 private constant _DELEGATION_BYTES = 23;

    /// @notice One byte for each account: 1 for a contract, else 0.
    function areContracts(address[] calldata accounts) external view returns (bytes memory answers) {
        answers = new bytes(accounts.length);
        for (uint256 i; i < accounts.length; ++i) {
            uint256 size = accounts[i].code.length;
            if (size != 0 && size != _DELEGATION_BYTES) answers[i] = 0x01;
        }
    }

    /// @notice One byte for each account: 1 if it has a card of `collection`, else 0.
    function holdCards(
        IERC721 collection,
        address[] calldata accounts
    ) external view returns (bytes memory answers) {
        answers = new bytes(accounts.length);
        for (uint256 i; i < accounts.length; ++i) {
            if (collection.balanceOf(accounts[i]) != 0) answers[i] = 0x01;
        }
    }
}
