// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Drop, DropKind, DropTerms} from "../../../../contracts/drops/DropTypes.sol";
import {vm} from "../../support/Vm.sol";
import {DropsFixture, PAYOUT} from "../support/DropsFixture.sol";
import {Crowd, LINKS, WALLETS} from "./Crowd.sol";

contract DropLimitsTest is DropsFixture {
    Crowd private _crowd;

    function setUp() public override {
        super.setUp();
        address[] memory allowlist = new address[](WALLETS - 1);
        address[] memory linkKeys = new address[](LINKS);
        for (uint256 i; i < allowlist.length; ++i) allowlist[i] = address(uint160(0x1001 + i));
        for (uint256 i; i < LINKS; ++i) linkKeys[i] = vm.addr(i + 1);

        _create(_pricedTerms(DropKind.Open));
        _create(_pricedTerms(DropKind.Allowlist), allowlist);
        _create(_pricedTerms(DropKind.Links), linkKeys);
        _create(_pricedTerms(DropKind.Holders));
        _crowd = new Crowd(collection, drops, allowlist, linkKeys);
        for (uint256 i; i < WALLETS; ++i) collection.mintCard("King", _crowd.wallet(i));
    }

    /// @dev The runner asks this which contracts to call.
    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(_crowd);
    }

    /// forge-config: default.invariant.runs = 100
    function invariant_NoDropExceedsItsLimitsAndEveryCardIsPaidFor() public view {
        uint256 minted = WALLETS;
        uint256 takings;
        for (uint256 dropId; dropId < 4; ++dropId) {
            Drop memory drop = drops.getDrop(address(collection), dropId);
            uint256 claimed;
            for (uint256 i; i < WALLETS; ++i) {
                uint256 received = _crowd.received(dropId, _crowd.wallet(i));
                vm.assertTrue(received <= drop.terms.perWallet);
                claimed += received;
            }
            vm.assertTrue(claimed <= drop.terms.total);
            vm.assertEq(drop.claimed, claimed);
            minted += claimed;
            takings += claimed * drop.terms.price;
        }
        vm.assertEq(collection.totalMinted(), minted);
        vm.assertEq(PAYOUT.balance, takings);
        vm.assertEq(address(drops).balance, 0);
    }

    /// @dev Were every claim of the crowd's refused, the invariant would hold and mean nothing.
    function test_TheCrowdGetsCardsFromEveryDrop() public {
        vm.warp(START + 10 days);
        _crowd.claimOpenly(0, 1);
        _crowd.claimListed(0, 1);
        _crowd.claimByLink(0, 0);
        _crowd.claimAsHolder(0);
        for (uint256 dropId; dropId < 4; ++dropId) vm.assertEq(_crowd.received(dropId, _crowd.wallet(0)), 1);
    }

    /// @dev A run lasts about 100 days, and so meets both edges of the window.
    function _pricedTerms(DropKind kind) private pure returns (DropTerms memory terms) {
        terms = _terms(kind);
        (terms.opensAt, terms.closesAt) = (uint40(START + 3 days), uint40(START + 70 days));
        terms.price = uint128(1000 ** uint256(kind));
        if (kind == DropKind.Holders) terms.heldFor = 10 days;
    }
}
