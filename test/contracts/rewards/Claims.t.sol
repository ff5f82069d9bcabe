// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DropKind} from "../../../contracts/drops/DropTypes.sol";
import {ICardDrops} from "../../../contracts/interfaces/ICardDrops.sol";
import {ICardSupply} from "../../../contracts/interfaces/ICardSupply.sol";
import {ALICE, BOB, CAROL} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {DropsFixture} from "./support/DropsFixture.sol";

/// @notice What every kind of claim shares, given a drop that is open to anyone.
contract ClaimsTest is DropsFixture {
    function setUp() public override {
        super.setUp();
        _create(_terms(DropKind.Open));
    }

    function test_MintsToTheClaimerAndCounts() public {
        vm.expectEmit(address(drops));
        emit ICardDrops.Claimed(address(collection), 0, ALICE, 1);
        _claim(ALICE, 2);

        _assertCard(0, ALICE, "Founder", 1);
        _assertCard(1, ALICE, "Founder", 1);
        vm.assertEq(drops.claimedBy(address(collection), 0, ALICE), 2);
        vm.assertEq(drops.getDrop(address(collection), 0).claimed, 2);
    }

    function test_TheWindowIncludesItsStart() public {
        vm.warp(START - 1);
        _expectError(ICardDrops.DropNotOpenYet.selector, abi.encode(START));
        _claim(ALICE, 1);

        vm.warp(START);
        _claim(ALICE, 1);
        vm.assertEq(collection.balanceOf(ALICE), 1);
    }

    function test_TheWindowExcludesItsEnd() public {
        vm.warp(START + 365 days - 1);
        _claim(ALICE, 1);

        vm.warp(START + 365 days);
        _expectError(ICardDrops.DropHasEnded.selector, abi.encode(START + 365 days));
        _claim(ALICE, 1);
    }

    function test_SendingCardsAwayDoesNotRenewAWalletsLimit() public {
        _claim(ALICE, 1);
        _send(ALICE, BOB, 0);
        _expectError(ICardDrops.WalletLimitExceeded.selector, abi.encode(ALICE, 1));
        _claim(ALICE, 2);
    }

    function test_TheTotalIsReachedAndNotPassed() public {
        _claim(ALICE, 2);
        _claim(BOB, 2);
        _expectError(ICardDrops.DropTotalExceeded.selector, abi.encode(1));
        _claim(CAROL, 2);

        _claim(CAROL, 1);
        _expectError(ICardDrops.DropTotalExceeded.selector, abi.encode(0));
        _claim(CAROL, 1);
    }

    function test_RefusesAQuantityOfZeroOrOneThatWouldWrapAround() public {
        vm.expectRevert(ICardDrops.NothingToClaim.selector);
        _claim(ALICE, 0);
        _expectError(ICardDrops.DropTotalExceeded.selector, abi.encode(5));
        _claim(ALICE, 2 ** 32 + 1);
    }

    function test_TheSupplyCapUndoesTheWholeClaim() public {
        collection.setMaxSupply(1);
        _expectError(ICardSupply.MaxSupplyExceeded.selector, abi.encode(1));
        _claim(ALICE, 2);

        _claim(ALICE, 1);
        vm.assertEq(drops.getDrop(address(collection), 0).claimed, 1);
    }

    function test_ADropRestsWithoutTheMinterRole() public {
        collection.setMinter(address(drops), false);
        _expectNoMinterRole();
        _claim(ALICE, 1);

        collection.setMinter(address(drops), true);
        _claim(ALICE, 1);
        vm.assertEq(collection.balanceOf(ALICE), 1);
    }

    function test_AHandoverStopsTheOldOwnersDrops() public {
        collection.transferOwnership(BOB);
        _claim(ALICE, 1);

        _handOverTo(BOB);
        _expectFormerOwner();
        _claim(ALICE, 1);
        _expectNotOwner(address(this));
        drops.createDrop(address(collection), 1, _terms(DropKind.Open), "");
    }

    function test_TheNewOwnersDropsWakeNoneOfTheOldOnes() public {
        _handOverTo(BOB);
        vm.prank(BOB);
        drops.createDrop(address(collection), 1, _terms(DropKind.Open), "");
        vm.prank(ALICE);
        drops.claim(address(collection), 1, 1, _free());

        _expectFormerOwner();
        _claim(ALICE, 1);
    }

    function test_OnlyTheNewOwnerClosesTheOldOwnersDrops() public {
        _handOverTo(BOB);
        _expectNotOwner(address(this));
        drops.closeDrop(address(collection), 0);

        vm.prank(BOB);
        drops.closeDrop(address(collection), 0);
        vm.assertTrue(drops.getDrop(address(collection), 0).isClosed);
    }

    function test_GivingUpTheCollectionStopsItsDrops() public {
        collection.renounceOwnership();
        _expectFormerOwner();
        _claim(ALICE, 1);
    }

    function test_AClosedDropStaysClosed() public {
        vm.expectEmit(address(drops));
        emit ICardDrops.DropClosed(address(collection), 0);
        drops.closeDrop(address(collection), 0);

        vm.expectRevert(ICardDrops.DropIsClosed.selector);
        _claim(ALICE, 1);
        vm.expectRevert(ICardDrops.DropIsClosed.selector);
        drops.closeDrop(address(collection), 0);
    }

    function test_NoOtherKindCanBeClaimedAsIfItWereOpen() public {
        address[] memory entries = new address[](1);
        _create(_terms(DropKind.Allowlist), entries);
        _create(_terms(DropKind.Links), entries);
        _create(_terms(DropKind.Holders));

        for (uint256 dropId = 1; dropId <= 3; ++dropId) {
            _expectError(ICardDrops.WrongDropKind.selector, abi.encode(DropKind(dropId)));
            drops.claim(address(collection), dropId, 1, _free());
        }
    }
}
