// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ERC721A} from "erc721a/contracts/ERC721A.sol";

/// @notice `BareOpenZeppelin`, on ERC721A.
contract BareERC721A is ERC721A, Ownable {
    constructor(string memory name_, string memory symbol_) ERC721A(name_, symbol_) Ownable(msg.sender) {}

    function mint(address to) external onlyOwner {
        _mint(to, 1);
    }

    function airdrop(address[] calldata recipients) external onlyOwner {
        for (uint256 i; i < recipients.length; ++i) _mint(recipients[i], 1);
    }

    function mintMany(address to, uint256 quantity) external onlyOwner {
        _mint(to, quantity);
    }
}
