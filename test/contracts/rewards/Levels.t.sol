// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardLevels, Step} from "../../../contracts/interfaces/ICardLevels.sol";
import {ALICE, BOB, CAROL, MARKET} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {RewardsFixture} from "./support/RewardsFixture.sol";

contract LevelsTest is RewardsFixture {
    ICardLevels private _levels;

    function setUp() public override {
        super.setUp();
        _levels = ICardLevels(_deploy("CardLevels.sol:CardLevels", ""));
        collection.setMinter(address(_levels), true);
        collection.mintCard("King", ALICE);
        _levels.setSchedule(address(collection), _steps(Step(30 days, 2), Step(180 days, 5)));
    }

    function test_AnyoneAppliesALevelFromTheSecondThatItIsEarned() public {
        vm.warp(START + 30 days - 1);
        _expectNothingToApply();

        vm.warp(START + 30 days);
        vm.expectEmit(address(_levels));
        emit ICardLevels.LevelApplied(address(collection), 0, 2);
        vm.assertEq(_apply(_ids(0)), 1);
        _assertCard(0, ALICE, "King", 2);
        _expectNothingToApply();
    }

    function testFuzz_ACardGetsTheHighestStepReachedAndNeverFalls(uint24 heldFor, uint8 given) public {
        uint256 level = 1 + (given % 7);
        collection.setLevel(0, level);
        vm.warp(START + heldFor);
        uint256 earned =
            heldFor >= 180 days
                ? 5
                : heldFor >= 30 days
                    ? 2
                    : 1;

        vm.assertEq(_levels.dueLevels(address(collection), _ids(0))[0], earned > level ? earned : 0);
        if (earned > level) _apply(_ids(0));
        else _expectNothingToApply();
        _assertCard(0, ALICE, "King", earned > level ? earned : level);
    }

    function test_ABatchSkipsCardsThatAreBurnedUnknownOrRepeated() public {
        collection.mintCard("Queen", BOB);
        collection.mintCard("Jack", BOB);
        vm.prank(BOB);
        collection.burn(1);
        vm.warp(START + 180 days);

        uint256[] memory ids = new uint256[](5);
        (ids[0], ids[1], ids[2], ids[3], ids[4]) = (0, 1, 99, 0, 2);
        vm.assertEq(_apply(ids), 2);
        _assertCard(0, ALICE, "King", 5);
        _assertCard(2, BOB, "Jack", 5);
    }

    function test_ANewHolderKeepsTheLevelAndEarnsOnTheirOwnClock() public {
        vm.warp(START + 170 days);
        _apply(_ids(0));
        _send(ALICE, BOB, 0);

        vm.warp(START + 350 days - 1);
        _expectNothingToApply();
        _assertCard(0, BOB, "King", 2);
        vm.warp(START + 350 days);
        vm.assertEq(_apply(_ids(0)), 1);
    }

    function test_ACardEarnsWhileAWhitelistedAddressKeepsIt() public {
        _send(ALICE, MARKET, 0);
        vm.warp(START + 30 days);
        _apply(_ids(0));
        _assertCard(0, MARKET, "King", 2);
    }

    function test_ACardThatCountsForNobodyEarnsNothing() public {
        _sellThroughMarket(0);
        vm.warp(START + 180 days);
        _expectNothingToApply();
    }

    function test_TheScheduleRestsWithoutTheMinterRole() public {
        vm.warp(START + 30 days);
        collection.setMinter(address(_levels), false);
        _expectNoMinterRole();
        _apply(_ids(0));

        collection.setMinter(address(_levels), true);
        vm.assertEq(_apply(_ids(0)), 1);
    }

    function test_TheScheduleRestsAfterAHandoverUntilTheNewOwnerSetsIt() public {
        vm.warp(START + 30 days);
        _handOverTo(BOB);
        _expectFormerOwner();
        _apply(_ids(0));

        (, Step[] memory steps) = _levels.scheduleOf(address(collection));
        _expectNotOwner(address(this));
        _levels.setSchedule(address(collection), steps);
        vm.prank(BOB);
        _levels.setSchedule(address(collection), steps);
        vm.assertEq(_apply(_ids(0)), 1);
    }

    function test_AMinterCannotSetTheSchedule() public {
        collection.setMinter(ALICE, true);
        _expectNotOwner(ALICE);
        _levels.setSchedule(address(collection), new Step[](0));
    }

    function test_AScheduleReplacesTheOneBeforeAndAnEmptyOneRemovesIt() public {
        Step[] memory steps = new Step[](1);
        steps[0] = Step(1, 65_535);
        vm.expectEmit(address(_levels));
        emit ICardLevels.ScheduleSet(address(collection), address(this), steps);
        _levels.setSchedule(address(collection), steps);
        (address issuer, Step[] memory stored) = _levels.scheduleOf(address(collection));
        vm.assertEq(abi.encode(issuer, stored), abi.encode(this, steps));

        _levels.setSchedule(address(collection), new Step[](0));
        _expectError(ICardLevels.NoSchedule.selector, abi.encode(collection));
        _apply(_ids(0));
    }

    function test_StepsMustRiseInTimeAndInLevel() public {
        _expectFlatStep(0, Step(0, 2), Step(2, 3));
        _expectFlatStep(0, Step(1, 1), Step(2, 3));
        _expectFlatStep(1, Step(1, 2), Step(1, 3));
        _expectFlatStep(1, Step(1, 2), Step(2, 2));
    }

    function test_AScheduleHasAtMostTwentySteps() public {
        _expectError(ICardLevels.TooManySteps.selector, abi.encode(21, 20));
        _levels.setSchedule(address(collection), new Step[](21));
    }

    function _apply(uint256[] memory ids) private returns (uint256) {
        vm.prank(CAROL);
        return _levels.applyLevels(address(collection), ids);
    }

    function _expectNothingToApply() private {
        vm.expectRevert(ICardLevels.NoLevelEarned.selector);
        _apply(_ids(0));
    }

    function _expectFlatStep(uint256 index, Step memory first, Step memory second) private {
        _expectError(ICardLevels.StepDoesNotRise.selector, abi.encode(index));
        _levels.setSchedule(address(collection), _steps(first, second));
    }

    function _steps(Step memory first, Step memory second) private pure returns (Step[] memory steps) {
        steps = new Step[](2);
        (steps[0], steps[1]) = (first, second);
    }
}
