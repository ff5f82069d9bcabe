// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "solady/src/auth/Ownable.sol";
import {ERC721} from "solady/src/tokens/ERC721.sol";

/// @notice `BareOpenZeppelin`, on Solady.
contract BareSolady is ERC721, Ownable {
    string private _name;
    string private _symbol;
    uint256 private _nextId;

    constructor(string memory name_, string memory symbol_) {
        _name = name_;
        _symbol = symbol_;
        _initializeOwner(msg.sender);
    }

    function mint(address to) external onlyOwner {
        _mint(to, _nextId++);
    }

    function airdrop(address[] calldata recipients) external onlyOwner {
        uint256 id = _nextId;
        for (uint256 i; i < recipients.length; ++i) _mint(recipients[i], id++);
        _nextId = id;
    }

    function mintMany(address to, uint256 quantity) external onlyOwner {
        uint256 id = _nextId;
        for (uint256 i; i < quantity; ++i) _mint(to, id++);
        _nextId = id;
    }

    function name() public view override returns (string memory) {
        return _name;
    }

    function symbol() public view override returns (string memory) {
        return _symbol;
    }

    function tokenURI(uint256) public pure override returns (string memory) {
        return "";
    }
}
