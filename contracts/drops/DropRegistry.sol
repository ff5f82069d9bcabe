// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FixedPointMathLib as Math} from "solady/src/utils/FixedPointMathLib.sol";
import {SSTORE2} from "solady/src/utils/SSTORE2.sol";
import {ICardDrops} from "../interfaces/ICardDrops.sol";
import {Rewards} from "../rewards/Rewards.sol";
import {Drop, DropKind, DropTerms} from "./DropTypes.sol";

/// @title The issuer's side of drops: creating them, publishing their lists, closing them
abstract contract DropRegistry is ICardDrops {
    using Rewards for address;

    uint256 private constant MAX_NAME_BYTES = 128;
    uint256 private constant ENTRY_BYTES = 20;
    /// @dev As many whole entries as fit in one contract's code (EIP-170).
    uint256 private constant PAGE_BYTES = 1228 * ENTRY_BYTES;

    mapping(address collection => Drop[]) private _drops;
    mapping(address collection => mapping(uint256 dropId => address[])) private _listPages;

    function createDrop(
        address collection,
        uint256 dropId,
        DropTerms calldata terms,
        bytes calldata listStart
    ) external {
        collection.requireSenderIsOwner();
        uint256 next = _drops[collection].length;
        require(dropId == next, UnexpectedDropId(dropId, next));
        _checkTerms(collection, terms);

        Drop storage drop = _drops[collection].push();
        drop.issuer = msg.sender;
        drop.terms = terms;
        emit DropCreated(collection, dropId, msg.sender, terms);

        if (listStart.length > 0) _publish(collection, dropId, drop, listStart);
    }

    function publishList(
        address collection,
        uint256 dropId,
        uint256 offset,
        bytes calldata entries
    ) external {
        Drop storage drop = _dropAt(collection, dropId);
        collection.requireSenderIsOwner();
        require(drop.issuer == msg.sender, IssuerNoLongerOwner(drop.issuer));
        require(!drop.isClosed, DropIsClosed());
        require(offset == drop.published, ListOutOfOrder(offset, drop.published));

        _publish(collection, dropId, drop, entries);
    }

    function closeDrop(address collection, uint256 dropId) external {
        Drop storage drop = _dropAt(collection, dropId);
        collection.requireSenderIsOwner();
        require(!drop.isClosed, DropIsClosed());

        drop.isClosed = true;
        emit DropClosed(collection, dropId);
    }

    function dropCount(address collection) external view returns (uint256) {
        return _drops[collection].length;
    }

    function getDrop(address collection, uint256 dropId) external view returns (Drop memory) {
        return _dropAt(collection, dropId);
    }

    function getDrops(
        address collection,
        uint256 firstId,
        uint256 count
    ) external view returns (Drop[] memory drops) {
        Drop[] storage all = _drops[collection];
        drops = new Drop[](Math.min(count, Math.zeroFloorSub(all.length, firstId)));
        for (uint256 i; i < drops.length; ++i) drops[i] = all[firstId + i];
    }

    function listPage(
        address collection,
        uint256 dropId,
        uint256 page
    ) external view returns (bytes memory entries) {
        address[] storage pages = _listPages[collection][dropId];
        if (page < pages.length) entries = SSTORE2.read(pages[page]);
    }

    function _dropAt(address collection, uint256 dropId) internal view returns (Drop storage) {
        require(dropId < _drops[collection].length, UnknownDrop(collection, dropId));
        return _drops[collection][dropId];
    }

    function _publish(address collection, uint256 dropId, Drop storage drop, bytes calldata entries) private {
        uint256 count = entries.length / ENTRY_BYTES;
        uint256 left = drop.terms.listSize - drop.published;
        require(
            count > 0 && count <= left && entries.length % ENTRY_BYTES == 0,
            InvalidListPart(entries.length, left)
        );

        drop.published += uint32(count);
        for (uint256 start; start < entries.length; start += PAGE_BYTES) {
            uint256 end = Math.min(start + PAGE_BYTES, entries.length);
            _listPages[collection][dropId].push(SSTORE2.write(entries[start:end]));
        }
        emit ListPublished(collection, dropId, drop.published);
    }

    function _checkTerms(address collection, DropTerms calldata terms) private view {
        require(bytes(terms.name).length <= MAX_NAME_BYTES, DropNameTooLong(bytes(terms.name).length));
        require(
            terms.closesAt > Math.max(terms.opensAt, block.timestamp),
            InvalidWindow(terms.opensAt, terms.closesAt)
        );
        require(terms.total > 0 && terms.perWallet > 0, ZeroLimit());

        bool hasList = terms.kind == DropKind.Allowlist || terms.kind == DropKind.Links;
        require(
            (terms.listSize > 0) == hasList &&
                (terms.listRoot != 0) == hasList &&
                (terms.heldFor > 0) == (terms.kind == DropKind.Holders),
            TermsDoNotFitKind(terms.kind)
        );

        if (terms.price == 0) return;
        // Tokens sent to any of these could never be taken out again.
        require(
            terms.payout != address(0) && terms.payout != address(this) && terms.payout != collection,
            InvalidPayout(terms.payout)
        );
        require(
            terms.currency == address(0) || terms.currency.code.length > 0,
            InvalidCurrency(terms.currency)
        );
    }
}
