// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IRewardErrors} from "./IRewardErrors.sol";

/// @notice A card that has been held for `heldFor` seconds has earned `level`.
struct Step {
    uint32 heldFor;
    uint16 level;
}

/// @title Levels that grow with holding time
/// @notice One contract serves every collection that has made it a minter. You may assume that it
/// never lowers a level, never mints, and follows only a schedule that the collection's current owner set.
interface ICardLevels is IRewardErrors {
    /// @notice The schedule was replaced, or removed if `steps` is empty.
    event ScheduleSet(address indexed collection, address indexed issuer, Step[] steps);
    /// @notice A card was raised to a level that it had earned.
    event LevelApplied(address indexed collection, uint256 indexed tokenId, uint256 level);

    /// @notice The schedule is too long.
    error TooManySteps(uint256 count, uint256 most);
    /// @notice Each step needs more time and a higher level than the one before, or than a new card has.
    error StepDoesNotRise(uint256 index);
    /// @notice The collection has no schedule.
    error NoSchedule(address collection);
    /// @notice None of the cards has a level waiting.
    error NoLevelEarned();

    /// @notice Replaces the schedule, or removes it if `steps` is empty. Only for the collection's owner.
    function setSchedule(address collection, Step[] calldata steps) external;

    /// @notice Raises each card to the level that it has earned. Anyone may call it.
    /// @dev Skips cards that have nothing to gain or don't exist, and reverts only if that is all of them.
    function applyLevels(address collection, uint256[] calldata tokenIds) external returns (uint256 raised);

    /// @notice A collection's schedule, whether or not it is in force.
    /// @return issuer Who set the schedule. It rests while somebody else owns the collection.
    function scheduleOf(address collection) external view returns (address issuer, Step[] memory steps);

    /// @notice The level to which `applyLevels` would raise each card, or 0 where it would skip one.
    function dueLevels(
        address collection,
        uint256[] calldata tokenIds
    ) external view returns (uint256[] memory);
}
