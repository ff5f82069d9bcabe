// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Who may mint cards and set their levels
/// @notice The role is apart from ownership: a handover neither grants it nor takes it away.
interface ICardMinters {
    /// @notice `account` gained or lost the minter role. Also emitted for the creator.
    event MinterSet(address indexed account, bool isMinter);

    /// @notice `account` lacks the minter role.
    error NotMinter(address account);

    /// @notice Grants or takes away the minter role. Owner only.
    function setMinter(address account, bool allowed) external;

    /// @notice Gives up the caller's own minter role. Minters only.
    function renounceMinter() external;

    /// @notice Whether `account` may mint and set levels.
    function isMinter(address account) external view returns (bool);

    /// @notice How many accounts have the minter role.
    function minterCount() external view returns (uint256);
}
