// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC1155} from "@openzeppelin/contracts/token/ERC1155/ERC1155.sol";

/// @notice The yardstick for packs: balances and approvals, and nothing else.
contract BareERC1155 is ERC1155 {
    constructor(address holder) ERC1155("") {
        _mint(holder, 0, 10, "");
    }
}
