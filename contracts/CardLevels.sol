// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardCollection} from "./interfaces/ICardCollection.sol";
import {ICardLevels, Step} from "./interfaces/ICardLevels.sol";
import {Rewards} from "./rewards/Rewards.sol";

/// @title Levels that grow with holding time
contract CardLevels is ICardLevels {
    using Rewards for address;

    struct Schedule {
        address issuer;
        Step[] steps;
    }

    uint256 private constant MAX_STEPS = 20;

    mapping(address collection => Schedule) private _schedules;

    function setSchedule(address collection, Step[] calldata steps) external {
        collection.requireSenderIsOwner();
        require(steps.length <= MAX_STEPS, TooManySteps(steps.length, MAX_STEPS));
        Step memory previous = Step({heldFor: 0, level: 1});
        for (uint256 i; i < steps.length; ++i) {
            require(
                steps[i].heldFor > previous.heldFor && steps[i].level > previous.level,
                StepDoesNotRise(i)
            );
            previous = steps[i];
        }

        _schedules[collection].issuer = msg.sender;
        _schedules[collection].steps = steps;
        emit ScheduleSet(collection, msg.sender, steps);
    }

    function applyLevels(address collection, uint256[] calldata tokenIds) external returns (uint256 raised) {
        Step[] memory steps = _stepsInForce(collection);
        for (uint256 i; i < tokenIds.length; ++i) {
            uint256 level = _dueLevel(ICardCollection(collection), steps, tokenIds[i]);
            if (level == 0) continue;

            ++raised;
            emit LevelApplied(collection, tokenIds[i], level);
            ICardCollection(collection).setLevel(tokenIds[i], level);
        }
        require(raised > 0, NoLevelEarned());
    }

    function scheduleOf(address collection) external view returns (address issuer, Step[] memory steps) {
        return (_schedules[collection].issuer, _schedules[collection].steps);
    }

    function dueLevels(
        address collection,
        uint256[] calldata tokenIds
    ) external view returns (uint256[] memory levels) {
        Step[] memory steps = _stepsInForce(collection);
        levels = new uint256[](tokenIds.length);
        for (uint256 i; i < levels.length; ++i) {
            levels[i] = _dueLevel(ICardCollection(collection), steps, tokenIds[i]);
        }
    }

    function _stepsInForce(address collection) private view returns (Step[] memory steps) {
        steps = _schedules[collection].steps;
        require(steps.length > 0, NoSchedule(collection));
        collection.requireMandateFrom(_schedules[collection].issuer);
    }

    function _dueLevel(
        ICardCollection collection,
        Step[] memory steps,
        uint256 tokenId
    ) private view returns (uint256) {
        uint256 heldFor = _countedTime(collection, tokenId);
        uint256 earned;
        for (uint256 i; i < steps.length && steps[i].heldFor <= heldFor; ++i) earned = steps[i].level;
        if (earned == 0) return 0;

        (, uint256 level) = collection.cards(tokenId);
        return earned > level ? earned : 0;
    }

    /// @dev Zero for a card that is gone, so that one burn can't sink a batch.
    function _countedTime(ICardCollection collection, uint256 tokenId) private view returns (uint256) {
        try collection.holdingOf(tokenId) returns (address, uint256 heldSince, bool counts) {
            return counts ? block.timestamp - heldSince : 0;
        } catch (bytes memory reason) {
            // No reason means no gas. Skipping the card then would fool gas estimates.
            assert(reason.length > 0);
            return 0;
        }
    }
}
