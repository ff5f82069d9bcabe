// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibString} from "solady/src/utils/LibString.sol";
import {ICardFactory} from "../../../../contracts/interfaces/ICardFactory.sol";
import {Actions} from "./Actions.sol";

/// @notice Compares the collection with the model.
contract Handler is Actions {
    constructor(ICardFactory factory) Actions(factory) {}

    function assertMatchesModel() external view {
        uint256 balances;
        for (uint256 i; i < actors.length; ++i) balances += _assertAccount(actors[i]);
        for (uint256 i; i < ids.length; ++i) _assertCard(ids[i]);

        require(collection.totalSupply() == balances, "balances add up to the supply");
        require(collection.totalMinted() == ids.length, "cards ever minted");
        require(collection.maxSupply() == cap, "cap");
        require(collection.jobPosition(0) == jobPosition, "job position");
        require(collection.isMetadataFrozen() == isFrozen, "frozen stays frozen");
        require(LibString.eq(collection.baseURI(), baseURI), "base URI");
    }

    function _assertAccount(address actor) private view returns (uint256 balance) {
        Account storage account = accounts[actor];
        balance = collection.balanceOf(actor);
        require(balance == account.balance, "balance");
        require(collection.isMinter(actor) == account.isMinter, "minter flag");
        require(collection.isOperatorBlocked(actor) == account.isBlocked, "blocked flag");
        require(collection.isHoldingTimeWhitelisted(actor) == account.isWhitelisted, "whitelist flag");
    }

    function _assertCard(uint256 id) private view {
        Card storage card = cards[id];
        if (card.owner == address(0)) {
            (bool exists, ) = address(collection).staticcall(abi.encodeCall(collection.ownerOf, (id)));
            require(!exists, "no id returns");
            return;
        }

        require(collection.ownerOf(id) == card.owner, "owner");
        require(collection.getApproved(id) == card.approved, "approval");

        (string memory name, uint256 level) = collection.cards(id);
        require(LibString.eq(name, card.name) && level == card.level, "name and level");

        (address holder, uint256 heldSince, bool counts) = collection.holdingOf(id);
        require(holder == card.holder && heldSince == card.heldSince, "holder and clock");
        require(counts == _counts(card), "counts");
    }
}
