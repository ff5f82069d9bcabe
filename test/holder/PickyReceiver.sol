// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice A recipient that refuses card 1, and spends 3,000,000 gas on each card from 100 on.
contract PickyReceiver {
    function onERC721Received(address, address, uint256 id, bytes calldata) external view returns (bytes4) {
        // solhint-disable-next-line gas-custom-errors
        require(id != 1, "not that one");
        if (id >= 100) {
            uint256 target = gasleft() - 3_000_000;
            while (gasleft() > target) continue;
        }
        return this.onERC721Received.selector;
    }
}
