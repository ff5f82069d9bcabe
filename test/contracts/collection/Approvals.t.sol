// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721} from "solady/src/tokens/ERC721.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, CAROL, Fixture, MARKET} from "./support/Fixture.sol";

/// @notice What ERC-721 requires of approvals.
contract ApprovalsTest is Fixture {
    function setUp() public override {
        super.setUp();
        collection.mintCard("King", ALICE);
        collection.mintCard("Queen", ALICE);
    }

    function test_ApprovalIsSetReaffirmedAndClearedWithAnEvent() public {
        address[3] memory steps = [MARKET, MARKET, address(0)];
        for (uint256 i; i < steps.length; ++i) {
            _expectEmit();
            emit ERC721.Approval(ALICE, steps[i], 0);
            vm.prank(ALICE);
            collection.approve(steps[i], 0);
            vm.assertEq(collection.getApproved(0), steps[i]);
        }
    }

    function test_ApprovalMovesOneCardOnce() public {
        vm.prank(ALICE);
        collection.approve(MARKET, 0);

        vm.startPrank(MARKET);
        vm.expectRevert(ERC721.NotOwnerNorApproved.selector);
        collection.transferFrom(ALICE, BOB, 1);
        collection.transferFrom(ALICE, BOB, 0);

        vm.assertEq(collection.getApproved(0), address(0));
        vm.expectRevert(ERC721.NotOwnerNorApproved.selector);
        collection.transferFrom(BOB, ALICE, 0);
    }

    function test_NeitherStrangerNorApprovedAccountCanApprove() public {
        vm.prank(ALICE);
        collection.approve(MARKET, 0);

        address[2] memory callers = [BOB, MARKET];
        for (uint256 i; i < callers.length; ++i) {
            vm.expectRevert(ERC721.NotOwnerNorApproved.selector);
            vm.prank(callers[i]);
            collection.approve(CAROL, 0);
        }
    }

    function test_UnknownCardHasNoApproval() public {
        vm.expectRevert(ERC721.TokenDoesNotExist.selector);
        collection.getApproved(2);
        vm.expectRevert(ERC721.TokenDoesNotExist.selector);
        collection.approve(MARKET, 2);
    }

    function test_AnOwnerMayHaveSeveralOperators() public {
        _expectEmit();
        emit ERC721.ApprovalForAll(ALICE, MARKET, true);
        _approveForAll(ALICE, MARKET);
        _approveForAll(ALICE, CAROL);

        vm.assertTrue(collection.isApprovedForAll(ALICE, MARKET));
        vm.assertTrue(collection.isApprovedForAll(ALICE, CAROL));
        vm.assertFalse(collection.isApprovedForAll(MARKET, ALICE));
    }

    function test_OperatorTransfersAndApproves() public {
        _approveForAll(ALICE, MARKET);
        vm.startPrank(MARKET);
        collection.transferFrom(ALICE, BOB, 0);
        _expectEmit();
        emit ERC721.Approval(ALICE, CAROL, 1);
        collection.approve(CAROL, 1);

        vm.assertEq(collection.ownerOf(0), BOB);
        vm.assertEq(collection.getApproved(1), CAROL);
    }

    function test_RevokedOperatorCannotTransfer() public {
        _approveForAll(ALICE, MARKET);
        _expectEmit();
        emit ERC721.ApprovalForAll(ALICE, MARKET, false);
        vm.prank(ALICE);
        collection.setApprovalForAll(MARKET, false);

        vm.expectRevert(ERC721.NotOwnerNorApproved.selector);
        vm.prank(MARKET);
        collection.transferFrom(ALICE, BOB, 0);
    }
}
