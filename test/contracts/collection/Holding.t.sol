// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardHolding} from "../../../contracts/interfaces/ICardHolding.sol";
import {ICardMetadata} from "../../../contracts/interfaces/ICardMetadata.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, CAROL, Fixture, MARKET, VAULT} from "./support/Fixture.sol";

contract HoldingTest is Fixture {
    uint256 private constant LATER = START + 30 days;

    function setUp() public override {
        super.setUp();
        collection.setHoldingTimeWhitelistedAddress(VAULT, true);
        collection.setHoldingTimeWhitelistedAddress(MARKET, true);
        collection.mintCard("King", ALICE);
        vm.warp(LATER);
    }

    function test_WhitelistChangesAreAnnounced() public {
        _expectEmit();
        emit ICardHolding.HoldingTimeWhitelistSet(VAULT, false);
        collection.setHoldingTimeWhitelistedAddress(VAULT, false);
        vm.assertFalse(collection.isHoldingTimeWhitelisted(VAULT));
    }

    function test_MintStartsTheClockWhitelistedOrNot() public {
        _assertHolding(0, ALICE, START, true);
        _assertHolding(collection.mint(VAULT), VAULT, LATER, true);
    }

    function test_TransferRestartsTheClockAndAnnouncesIt() public {
        _expectEmit();
        emit ICardMetadata.MetadataUpdate(0);
        _send(ALICE, BOB, 0);
        _assertHolding(0, BOB, LATER, true);
    }

    function test_HolderSendingToThemselvesKeepsTheClock() public {
        _send(ALICE, ALICE, 0);
        _assertHolding(0, ALICE, START, true);
    }

    function test_RoundTripThroughTheWhitelistKeepsTheClock() public {
        _send(ALICE, VAULT, 0);
        _assertHolding(0, ALICE, START, true);
        _send(VAULT, ALICE, 0);
        _assertHolding(0, ALICE, START, true);
    }

    function test_CardPassedOnThroughTheWhitelistCountsForNobody() public {
        _passToBobThroughVault();
        _assertHolding(0, ALICE, START, false);
    }

    function test_NewOwnerStartsAClockBySendingToThemselves() public {
        _passToBobThroughVault();
        _send(BOB, BOB, 0);
        _assertHolding(0, BOB, LATER, true);
    }

    function test_CardReturnedToItsHolderKeepsTheClock() public {
        _passToBobThroughVault();
        _send(BOB, ALICE, 0);
        _assertHolding(0, ALICE, START, true);
    }

    function test_AnEarlierHolderIsForgotten() public {
        _passToBobThroughVault();
        _send(BOB, CAROL, 0);
        _send(CAROL, VAULT, 0);
        _assertHolding(0, CAROL, LATER, true);
    }

    function test_CardStopsCountingWhenItsOwnerLeavesTheWhitelist() public {
        _send(ALICE, VAULT, 0);
        collection.setHoldingTimeWhitelistedAddress(VAULT, false);
        _assertHolding(0, ALICE, START, false);
    }

    function test_CardCountsAgainWhenItsOwnerRejoinsTheWhitelist() public {
        _send(ALICE, VAULT, 0);
        collection.setHoldingTimeWhitelistedAddress(VAULT, false);
        collection.setHoldingTimeWhitelistedAddress(VAULT, true);
        _assertHolding(0, ALICE, START, true);
    }

    function test_CardCountsBetweenCustodians() public {
        _send(ALICE, VAULT, 0);
        _send(VAULT, MARKET, 0);
        _assertHolding(0, ALICE, START, true);
    }

    function test_CardThatAStrangerHandsInCountsForNobody() public {
        _passToBobThroughVault();
        _send(BOB, MARKET, 0);
        _assertHolding(0, ALICE, START, false);
        _send(MARKET, VAULT, 0);
        _assertHolding(0, ALICE, START, false);
    }

    function test_FormerCustodianIsAStranger() public {
        _send(ALICE, VAULT, 0);
        collection.setHoldingTimeWhitelistedAddress(VAULT, false);
        _send(VAULT, MARKET, 0);
        _assertHolding(0, ALICE, START, false);
    }

    function test_LoanKeepsTheClockAndLeavesNoTrace() public {
        _passToBobThroughVault();
        _send(BOB, VAULT, 0);
        _send(VAULT, ALICE, 0);
        _assertHolding(0, ALICE, START, true);
        _send(ALICE, MARKET, 0);
        _assertHolding(0, ALICE, START, true);
    }

    function test_BuyerWhoStartsAClockCanDepositTheCard() public {
        _passToBobThroughVault();
        _send(BOB, MARKET, 0);
        _send(MARKET, BOB, 0);
        _send(BOB, BOB, 0);
        _send(BOB, MARKET, 0);
        _assertHolding(0, BOB, LATER, true);
    }

    function _passToBobThroughVault() private {
        _send(ALICE, VAULT, 0);
        _send(VAULT, BOB, 0);
    }

    function _assertHolding(uint256 tokenId, address holder, uint256 heldSince, bool counts) private view {
        (address actualHolder, uint256 actualSince, bool actualCounts) = collection.holdingOf(tokenId);
        vm.assertEq(actualHolder, holder);
        vm.assertEq(actualSince, heldSince);
        vm.assertEq(actualCounts, counts);

        (address standardHolder, uint256 holdingTime) = collection.getHoldingInfo(tokenId);
        vm.assertEq(standardHolder, holder);
        vm.assertEq(holdingTime, LATER - heldSince);
    }
}
