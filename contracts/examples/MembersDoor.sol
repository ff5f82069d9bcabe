// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardHolding} from "../interfaces/ICardHolding.sol";

/// @title An example of a gate: only those who have kept a card long enough get in
contract MembersDoor {
    ICardHolding public immutable COLLECTION;
    uint256 public immutable LEAST_DAYS;

    event Entered(address indexed member);

    error NotAMember(address account, uint256 tokenId);

    constructor(ICardHolding collection, uint256 leastDays) {
        COLLECTION = collection;
        LEAST_DAYS = leastDays;
    }

    function enter(uint256 tokenId) external {
        (address holder, uint256 heldSince, bool counts) = COLLECTION.holdingOf(tokenId);
        // Without `counts`, somebody who sold the card through a whitelisted market would still get in.
        bool isMember = counts && holder == msg.sender && block.timestamp - heldSince >= LEAST_DAYS * 1 days;
        require(isMember, NotAMember(msg.sender, tokenId));
        emit Entered(msg.sender);
    }
}
