// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {MembersDoor} from "../../../contracts/examples/MembersDoor.sol";
import {ALICE, BOB, MARKET} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {RewardsFixture} from "./support/RewardsFixture.sol";

contract MembersDoorTest is RewardsFixture {
    MembersDoor private _door;

    function setUp() public override {
        super.setUp();
        _door = MembersDoor(_deploy("MembersDoor.sol:MembersDoor", abi.encode(collection, 30)));
        collection.mintCard("King", ALICE);
        vm.warp(START + 30 days);
    }

    function test_OpensToTheHolderFromTheThirtiethDay() public {
        _expectAdmitted(ALICE);
        _expectRefused(BOB);
        vm.warp(START + 30 days - 1);
        _expectRefused(ALICE);
    }

    function test_OpensToTheHolderOfAStakedCard() public {
        _send(ALICE, MARKET, 0);
        _expectAdmitted(ALICE);
        _expectRefused(MARKET);
    }

    function test_OpensToNeitherSideOfASaleThroughAWhitelistedMarket() public {
        _sellThroughMarket(0);
        _expectRefused(ALICE);
        _expectRefused(BOB);
    }

    function _expectAdmitted(address account) private {
        vm.expectEmit(address(_door));
        emit MembersDoor.Entered(account);
        vm.prank(account);
        _door.enter(0);
    }

    function _expectRefused(address account) private {
        _expectError(MembersDoor.NotAMember.selector, abi.encode(account, 0));
        vm.prank(account);
        _door.enter(0);
    }
}
