// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";

/// @notice The yardstick: an owner, a counter, and no name, level, clock or receiver hook.
contract BareOpenZeppelin is ERC721, Ownable {
    /// @dev Shares a slot with the owner, to make the yardstick as cheap as it can be.
    uint96 private _nextId;

    constructor(string memory name_, string memory symbol_) ERC721(name_, symbol_) Ownable(msg.sender) {}

    function mint(address to) external onlyOwner {
        _mint(to, _nextId++);
    }

    function airdrop(address[] calldata recipients) external onlyOwner {
        uint256 id = _nextId;
        for (uint256 i; i < recipients.length; ++i) _mint(recipients[i], id++);
        _nextId = uint96(id);
    }

    function mintMany(address to, uint256 quantity) external onlyOwner {
        uint256 id = _nextId;
        for (uint256 i; i < quantity; ++i) _mint(to, id++);
        _nextId = uint96(id);
    }
}
