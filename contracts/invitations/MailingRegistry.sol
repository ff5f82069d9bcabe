// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FixedPointMathLib as Math} from "solady/src/utils/FixedPointMathLib.sol";
import {ICardInvitations} from "../interfaces/ICardInvitations.sol";
import {Rewards} from "../rewards/Rewards.sol";

/// @title The issuer's side of invitations: opening mailings, replacing links, withdrawing either
abstract contract MailingRegistry is ICardInvitations {
    using Rewards for address;

    /// @dev Listed, so that an owner who has lost the file of links can still withdraw them.
    mapping(address collection => address[]) private _signers;
    mapping(address collection => mapping(address signer => Mailing)) private _mailings;
    /// @dev Apart from the mailings, so that an old link and its replacement share one record.
    mapping(address collection => mapping(uint64 id => Record)) private _records;

    function openMailing(
        address collection,
        address signer,
        uint32 total,
        uint40 expiresAt,
        uint64[] calldata replacedIds
    ) external {
        collection.requireSenderIsOwner();
        require(signer != address(0) && total > 0, EmptyInvitation());
        require(_mailings[collection][signer].issuer == address(0), MailingAlreadyOpened(signer));
        require(block.timestamp < expiresAt, MailingExpired(expiresAt));

        _signers[collection].push(signer);
        _mailings[collection][signer] = Mailing(msg.sender, expiresAt, false, total, 0);
        emit MailingOpened(collection, signer, msg.sender, total, expiresAt);

        for (uint256 i; i < replacedIds.length; ++i) {
            if (_amend(collection, replacedIds[i], State.Replaced, signer)) {
                emit InvitationReplaced(collection, replacedIds[i], signer);
            }
        }
    }

    function withdraw(address collection, address[] calldata signers, uint64[] calldata ids) external {
        collection.requireSenderIsOwner();

        for (uint256 i; i < signers.length; ++i) {
            _mailingOf(collection, signers[i]).isWithdrawn = true;
            emit MailingWithdrawn(collection, signers[i]);
        }
        for (uint256 i; i < ids.length; ++i) {
            if (_amend(collection, ids[i], State.Withdrawn, address(0))) {
                emit InvitationWithdrawn(collection, ids[i]);
            }
        }
    }

    function getMailing(address collection, address signer) external view returns (Mailing memory) {
        return _mailings[collection][signer];
    }

    function mailingCount(address collection) external view returns (uint256) {
        return _signers[collection].length;
    }

    function getMailings(
        address collection,
        uint256 first,
        uint256 count
    ) external view returns (address[] memory signers, Mailing[] memory mailings) {
        address[] storage all = _signers[collection];
        signers = new address[](Math.min(count, Math.zeroFloorSub(all.length, first)));
        mailings = new Mailing[](signers.length);
        for (uint256 i; i < signers.length; ++i) {
            signers[i] = all[first + i];
            mailings[i] = _mailings[collection][signers[i]];
        }
    }

    function getRecords(
        address collection,
        uint64[] calldata ids
    ) external view returns (Record[] memory records) {
        records = new Record[](ids.length);
        for (uint256 i; i < ids.length; ++i) records[i] = _records[collection][ids[i]];
    }

    function _mailingOf(address collection, address signer) internal view returns (Mailing storage mailing) {
        mailing = _mailings[collection][signer];
        require(mailing.issuer != address(0), UnknownMailing(signer));
    }

    function _recordOf(address collection, uint64 id) internal view returns (Record storage) {
        return _records[collection][id];
    }

    /// @dev Passes over a claimed invitation. Were it to revert, whoever had leaked links could foil
    /// every attempt to stop them, with one claim each.
    function _amend(
        address collection,
        uint64 id,
        State state,
        address account
    ) private returns (bool isAmended) {
        Record storage record = _recordOf(collection, id);
        isAmended = record.state != State.Claimed;
        if (isAmended) (record.state, record.account) = (state, account);
    }
}
