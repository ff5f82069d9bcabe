// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {DynamicArrayLib} from "solady/src/utils/DynamicArrayLib.sol";
import {LibBitmap} from "solady/src/utils/LibBitmap.sol";
import {ICardSupply} from "../interfaces/ICardSupply.sol";
import {CardBase} from "./CardBase.sol";

/// @notice Counts cards and hands out ids. The counters share a slot, so a mint writes one.
abstract contract CardSupply is ICardSupply, CardBase {
    using DynamicArrayLib for uint256[];
    using LibBitmap for LibBitmap.Bitmap;

    /// @dev 56 bits can't overflow: every card counted here has been paid for with a storage slot.
    struct Counters {
        uint56 nextId;
        uint56 minted;
        uint56 burned;
        uint64 cap;
        bool hasChosenIds;
    }

    Counters private _counters;

    /// @dev Lets counting skip 256 chosen ids with one read. Looking at each card in turn, a run of 8,000
    /// would use up a transaction's gas and stop every later mint.
    LibBitmap.Bitmap private _chosenIds;

    /// @inheritdoc ICardSupply
    function setMaxSupply(uint256 cap) external onlyOwner {
        uint256 lowest = _counters.minted == 0 ? 1 : _counters.minted;
        uint256 highest = _counters.cap == 0 ? type(uint64).max : _counters.cap;
        if (cap < lowest || cap > highest) revert MaxSupplyOutOfRange(cap, lowest, highest);

        _counters.cap = uint64(cap);
        emit MaxSupplySet(cap);
    }

    /// @inheritdoc ICardSupply
    function maxSupply() external view returns (uint256) {
        return _counters.cap;
    }

    /// @inheritdoc ICardSupply
    function totalSupply() external view returns (uint256) {
        return _counters.minted - _counters.burned;
    }

    /// @inheritdoc ICardSupply
    function totalMinted() external view returns (uint256) {
        return _counters.minted;
    }

    /// @dev Counts a card as minted, and gives it the next free id.
    function _takeNextId() internal returns (uint256 id) {
        uint56 minted = _mintedAfter(1);
        id = _counters.nextId;
        if (_counters.hasChosenIds) id = _firstFreeId(id);
        unchecked {
            (_counters.minted, _counters.nextId) = (minted, uint56(id + 1));
        }
    }

    /// @dev As `_takeNextId`, for `count` cards.
    function _takeNextIds(uint256 count) internal returns (uint256[] memory ids) {
        uint56 minted = _mintedAfter(count);

        ids = new uint256[](count);
        uint256 id = _counters.nextId;
        bool hasChosenIds = _counters.hasChosenIds;
        unchecked {
            for (uint256 i; i < count; ++i) {
                if (hasChosenIds) id = _firstFreeId(id);
                ids.set(i, id++);
            }
        }
        (_counters.minted, _counters.nextId) = (minted, uint56(id));
    }

    /// @dev Counts a card as minted, and has counting skip its id.
    function _takeChosenId(uint256 tokenId) internal {
        _counters.minted = _mintedAfter(1);
        _counters.hasChosenIds = true;
        _chosenIds.set(tokenId);
    }

    function _countBurned() internal {
        ++_counters.burned;
    }

    function _mintedAfter(uint256 count) private view returns (uint56) {
        uint256 minted = _counters.minted + count;
        uint256 cap = _counters.cap;
        if (cap != 0 && minted > cap) revert MaxSupplyExceeded(cap);
        return uint56(minted);
    }

    function _firstFreeId(uint256 from) private view returns (uint256) {
        return _chosenIds.findFirstUnset(from, type(uint256).max);
    }
}
