// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice An ERC-721C validator at its strictest level: cards move only by their owners' hands.
contract OwnersOnlyValidator {
    function validateTransfer(address caller, address from, address, uint256) external pure {
        // solhint-disable-next-line gas-custom-errors
        require(caller == from, "only owners may transfer");
    }
}
