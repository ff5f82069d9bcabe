// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DropKind, DropTerms} from "../../../contracts/drops/DropTypes.sol";
import {ICardDrops} from "../../../contracts/interfaces/ICardDrops.sol";
import {ALICE, BOB, MARKET} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {DropsFixture} from "./support/DropsFixture.sol";

/// @notice Given a drop for holders of 30 days, and that Alice has held cards 0 and 1 for just that long.
contract HolderClaimsTest is DropsFixture {
    function setUp() public override {
        super.setUp();
        collection.mintCard("King", ALICE);
        collection.mintCard("Queen", ALICE);
        _create(_terms(DropKind.Holders));
        vm.warp(START + 30 days);
    }

    function test_EachCardEarnsOne() public {
        _claimFor(ALICE, _ids(1));
        _assertCard(2, ALICE, "Founder", 1);
        bool[] memory used = drops.areCardsUsed(address(collection), 0, _ids(0, 1));
        vm.assertFalse(used[0]);
        vm.assertTrue(used[1]);
    }

    function test_OneSecondShortIsTooBrief() public {
        vm.warp(START + 30 days - 1);
        _expectError(ICardDrops.CardHeldTooBriefly.selector, abi.encode(0, START + 30 days));
        _claimFor(ALICE, _ids(0));
    }

    function test_ACardCannotBeNamedTwice() public {
        _expectError(ICardDrops.CardAlreadyUsed.selector, abi.encode(0));
        _claimFor(ALICE, _ids(0, 0));
    }

    function test_PassingACardAroundEarnsNothingMore() public {
        _claimFor(ALICE, _ids(0));
        _send(ALICE, BOB, 0);
        vm.warp(START + 60 days);
        _expectError(ICardDrops.CardAlreadyUsed.selector, abi.encode(0));
        _claimFor(BOB, _ids(0));
    }

    function test_ARewardEarnsNoFurtherReward() public {
        _claimFor(ALICE, _ids(0));
        vm.warp(START + 60 days);
        _expectError(ICardDrops.CardAlreadyUsed.selector, abi.encode(2));
        _claimFor(ALICE, _ids(2));
    }

    function test_ACardEarnsAgainInAnotherDrop() public {
        _claimFor(ALICE, _ids(0, 1));
        uint256 dropId = _create(_terms(DropKind.Holders));
        vm.prank(ALICE);
        drops.claimWithCards(address(collection), dropId, _ids(0, 1), _free());
        vm.assertEq(collection.balanceOf(ALICE), 6);
    }

    function test_AStakedCardEarnsForItsHolderAndNotItsCustodian() public {
        _send(ALICE, MARKET, 0);
        _expectNotCounting(MARKET);
        _claimFor(ALICE, _ids(0));
        _assertCard(2, ALICE, "Founder", 1);
    }

    function test_ACardSoldThroughAWhitelistedMarketEarnsForNeitherSide() public {
        _sellThroughMarket(0);
        _expectNotCounting(ALICE);
        _expectNotCounting(BOB);
    }

    function test_TheWalletLimitHoldsHoweverManyCardsItHas() public {
        DropTerms memory terms = _terms(DropKind.Holders);
        terms.perWallet = 1;
        uint256 dropId = _create(terms);
        _expectError(ICardDrops.WalletLimitExceeded.selector, abi.encode(ALICE, 1));
        vm.prank(ALICE);
        drops.claimWithCards(address(collection), dropId, _ids(0, 1), _free());
    }

    function _claimFor(address account, uint256[] memory tokenIds) private {
        vm.prank(account);
        drops.claimWithCards(address(collection), 0, tokenIds, _free());
    }

    function _expectNotCounting(address account) private {
        _expectError(ICardDrops.CardDoesNotCount.selector, abi.encode(0, account));
        _claimFor(account, _ids(0));
    }
}
