// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {ICardRoyalties} from "../../../contracts/interfaces/ICardRoyalties.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, Fixture} from "./support/Fixture.sol";

contract RoyaltiesTest is Fixture {
    function test_NothingIsOwedAtFirst() public view {
        (address receiver, uint256 amount) = collection.royaltyInfo(0, 1 ether);
        vm.assertEq(receiver, address(0));
        vm.assertEq(amount, 0);
    }

    function testFuzz_AnyPriceGivesItsShareRoundedDown(uint256 price, uint16 seed) public {
        uint16 rate = seed % 10_001;
        collection.setRoyalty(ALICE, rate, 10_000 - rate, true);

        (address receiver, uint256 amount) = collection.royaltyInfo(0, price);
        vm.assertEq(receiver, ALICE);
        vm.assertEq(amount, Math.mulDiv(price, rate, 10_000));

        (receiver, amount) = collection.derivativeRoyaltyInfo(0, price);
        vm.assertEq(receiver, ALICE);
        vm.assertEq(amount, Math.mulDiv(price, 10_000 - rate, 10_000));
    }

    function test_BadTermsRevert() public {
        vm.expectRevert(ICardErrors.ZeroAddress.selector);
        collection.setRoyalty(address(0), 500, 0, false);
        _expectError(ICardRoyalties.RoyaltyRateTooHigh.selector, abi.encode(10_001));
        collection.setRoyalty(ALICE, 10_001, 0, false);
        _expectError(ICardRoyalties.RoyaltyRateTooHigh.selector, abi.encode(10_002));
        collection.setRoyalty(ALICE, 0, 10_002, false);
    }

    function test_DerivativesRevertUntilAllowed() public {
        collection.setRoyalty(ALICE, 500, 100, false);
        vm.expectRevert(ICardRoyalties.DerivativesNotAllowed.selector);
        collection.derivativeRoyaltyInfo(0, 1 ether);
    }

    function test_DerivativesStayAllowedWhileTheRestChanges() public {
        collection.setRoyalty(ALICE, 500, 100, true);
        _expectEmit();
        emit ICardRoyalties.RoyaltySet(BOB, 250, 50, true);
        collection.setRoyalty(BOB, 250, 50, false);

        (address receiver, uint16 rate, uint16 derivativeRate, bool isAllowed) = collection.royalty();
        vm.assertEq(abi.encode(receiver, rate, derivativeRate, isAllowed), abi.encode(BOB, 250, 50, true));
    }
}
