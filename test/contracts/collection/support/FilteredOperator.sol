// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {vm} from "../../support/Vm.sol";
import {ALICE, BOB, Fixture, MARKET} from "./Fixture.sol";

/// @notice What holds for an operator however it came to be filtered. It was approved before that.
abstract contract FilteredOperator is Fixture {
    bytes private _refusal;

    function setUp() public override {
        super.setUp();
        collection.mintCard("King", ALICE);
        collection.mintCard("Queen", MARKET);
        _approveForAll(ALICE, MARKET);
        vm.prank(ALICE);
        collection.approve(MARKET, 0);
        _refusal = _filter(MARKET);
    }

    function test_CheckGivesTheReason() public view {
        (bool allowed, bytes memory reason) = collection.checkOperator(MARKET);
        vm.assertFalse(allowed);
        vm.assertEq(reason, _refusal);
    }

    function test_CannotBeApproved() public {
        vm.startPrank(ALICE);
        vm.expectRevert(_refusal);
        collection.approve(MARKET, 0);
        vm.expectRevert(_refusal);
        collection.setApprovalForAll(MARKET, true);
    }

    function test_CannotUseAnEarlierApproval() public {
        vm.startPrank(MARKET);
        vm.expectRevert(_refusal);
        collection.transferFrom(ALICE, BOB, 0);
        vm.expectRevert(_refusal);
        collection.safeTransferFrom(ALICE, BOB, 0);
        vm.expectRevert(_refusal);
        collection.safeTransferFrom(ALICE, BOB, 0, "data");
        vm.expectRevert(_refusal);
        collection.burn(0);
        vm.expectRevert(_refusal);
        collection.approve(BOB, 0);
    }

    function test_CanBeRevoked() public {
        vm.startPrank(ALICE);
        collection.approve(address(0), 0);
        collection.setApprovalForAll(MARKET, false);
        vm.assertEq(collection.getApproved(0), address(0));
        vm.assertFalse(collection.isApprovedForAll(ALICE, MARKET));
    }

    function test_CanRevoke() public {
        vm.prank(MARKET);
        collection.approve(address(0), 0);
        vm.assertEq(collection.getApproved(0), address(0));
    }

    function test_ReceivesSendsAndBurnsCardsOfItsOwn() public {
        _send(ALICE, MARKET, 0);
        _send(MARKET, BOB, 0);
        vm.prank(MARKET);
        collection.burn(1);
        vm.assertEq(collection.ownerOf(0), BOB);
        vm.assertEq(collection.totalSupply(), 1);
    }

    function test_ApprovalWorksAgainOnceLifted() public {
        _lift(MARKET);
        (bool allowed, bytes memory reason) = collection.checkOperator(MARKET);
        vm.assertTrue(allowed);
        vm.assertEq(reason.length, 0);

        vm.prank(MARKET);
        collection.transferFrom(ALICE, BOB, 0);
        vm.assertEq(collection.ownerOf(0), BOB);
    }

    /// @return refusal The error with which the operator is refused from now on.
    function _filter(address operator) internal virtual returns (bytes memory refusal);

    function _lift(address operator) internal virtual;
}
