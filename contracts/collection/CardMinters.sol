// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardMinters} from "../interfaces/ICardMinters.sol";
import {MINTER} from "../storage/AccountFlag.sol";
import {CardBase} from "./CardBase.sol";

abstract contract CardMinters is ICardMinters, CardBase {
    /// @inheritdoc ICardMinters
    uint256 public minterCount;

    modifier onlyMinter() {
        _checkMinter();
        _;
    }

    /// @inheritdoc ICardMinters
    function setMinter(address account, bool allowed) external onlyOwner {
        _setMinter(account, allowed);
    }

    /// @inheritdoc ICardMinters
    function renounceMinter() external onlyMinter {
        _setMinter(msg.sender, false);
    }

    /// @inheritdoc ICardMinters
    function isMinter(address account) public view returns (bool) {
        return _hasFlag(account, MINTER);
    }

    function _setMinter(address account, bool allowed) internal {
        if (allowed != isMinter(account)) minterCount = allowed ? minterCount + 1 : minterCount - 1;
        _setFlag(account, MINTER, allowed);
        emit MinterSet(account, allowed);
    }

    function _checkMinter() private view {
        if (!isMinter(msg.sender)) revert NotMinter(msg.sender);
    }
}
