// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DropKind, DropTerms, Payment} from "../../../../contracts/drops/DropTypes.sol";
import {ICardDrops} from "../../../../contracts/interfaces/ICardDrops.sol";
import {vm} from "../../support/Vm.sol";
import {Lists, Scope} from "./Lists.sol";
import {RewardsFixture} from "./RewardsFixture.sol";

address constant PAYOUT = address(0xCA54);

/// @notice A collection that has made CardDrops a minter.
abstract contract DropsFixture is RewardsFixture {
    using Lists for Scope;

    ICardDrops internal drops;

    function setUp() public virtual override {
        super.setUp();
        drops = ICardDrops(_deploy("CardDrops.sol:CardDrops", ""));
        collection.setMinter(address(drops), true);
    }

    /// @dev Five cards, two per wallet, free, and open from now for a year.
    function _terms(DropKind kind) internal pure returns (DropTerms memory terms) {
        terms.kind = kind;
        terms.name = "Founder";
        terms.opensAt = uint40(START);
        terms.closesAt = uint40(START + 365 days);
        terms.total = 5;
        terms.perWallet = 2;
        terms.payout = PAYOUT;
        if (kind == DropKind.Holders) terms.heldFor = 30 days;
    }

    function _create(DropTerms memory terms) internal returns (uint256 dropId) {
        dropId = drops.dropCount(address(collection));
        drops.createDrop(address(collection), dropId, terms, "");
    }

    function _create(DropTerms memory terms, address[] memory entries) internal returns (uint256 dropId) {
        dropId = drops.dropCount(address(collection));
        terms.listRoot = _scope(dropId).root(entries);
        terms.listSize = uint32(entries.length);
        drops.createDrop(address(collection), dropId, terms, Lists.pack(entries));
    }

    function _scope(uint256 dropId) internal view returns (Scope memory) {
        return Scope(block.chainid, address(drops), address(collection), dropId);
    }

    function _free() internal pure returns (Payment memory) {
        return Payment(address(0), 0);
    }

    /// @dev From the first drop, which must be open to anyone and free.
    function _claim(address account, uint256 quantity) internal {
        vm.prank(account);
        drops.claim(address(collection), 0, quantity, _free());
    }
}
