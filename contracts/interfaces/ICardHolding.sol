// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title How long a card has been kept (ERC-6806)
/// @notice A transfer to or from a whitelisted address changes neither holder nor clock. Any other makes the
/// recipient the holder and restarts the clock, unless the recipient is the holder already.
interface ICardHolding {
    /// @notice `account` joined or left the whitelist.
    event HoldingTimeWhitelistSet(address indexed account, bool ignoreReset);

    /// @notice Lets cards pass to and from `account` with their clocks running. Owner only.
    function setHoldingTimeWhitelistedAddress(address account, bool ignoreReset) external;

    /// @notice A card's holder, and the seconds since their clock started. Reverts for an unknown or burned id.
    function getHoldingInfo(uint256 tokenId) external view returns (address holder, uint256 holdingTime);

    /// @notice What a reward or a gate needs to know. Reverts for an unknown or burned id.
    /// @return holder Whose clock is running.
    /// @return heldSince When it started, in Unix seconds.
    /// @return counts Whether the card's owner is the holder, or a whitelisted address that keeps it for them. Once
    /// a stranger (neither of those) hands it to a whitelisted address, it is false until the holder owns the card.
    function holdingOf(
        uint256 tokenId
    ) external view returns (address holder, uint256 heldSince, bool counts);

    /// @notice Whether `account` is on the whitelist.
    function isHoldingTimeWhitelisted(address account) external view returns (bool);
}
