// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ECDSA} from "solady/src/utils/ECDSA.sol";
import {EIP712} from "solady/src/utils/EIP712.sol";
import {ICardMinting} from "./interfaces/ICardMinting.sol";
import {MailingRegistry} from "./invitations/MailingRegistry.sol";
import {Rewards} from "./rewards/Rewards.sol";

/// @title The member's side of invitations
/// @dev No guard against reentry: a mint runs no code of the recipient's, and an address that only poses
/// as a collection reaches no state but its own.
contract CardInvitations is MailingRegistry, EIP712 {
    using Rewards for address;

    bytes32 private constant VOUCHER_TYPEHASH = keccak256(
        "Voucher(address collection,uint64 id,string name,uint16 level,uint16 quantity,address key)"
    );
    bytes32 private constant CLAIM_TYPEHASH = keccak256(
        "Claim(address collection,uint64 id,address recipient)"
    );

    function claimInvitation(
        address collection,
        Invitation calldata invitation,
        bytes calldata voucher,
        address recipient,
        bytes calldata signature
    ) external {
        address key = _recover(abi.encode(CLAIM_TYPEHASH, collection, invitation.id, recipient), signature);
        address signer = _recover(_encodeVoucher(collection, invitation, key), voucher);

        Mailing storage mailing = _mailingOf(collection, signer);
        Record storage record = _recordOf(collection, invitation.id);
        require(record.state != State.Claimed, InvitationAlreadyClaimed(invitation.id, record.account));
        require(record.state != State.Withdrawn, InvitationIsWithdrawn(invitation.id));
        require(
            record.state != State.Replaced || record.account == signer,
            InvitationIsReplaced(invitation.id)
        );
        require(!mailing.isWithdrawn, MailingIsWithdrawn(signer));
        require(block.timestamp < mailing.expiresAt, MailingExpired(mailing.expiresAt));
        collection.requireMandateFrom(mailing.issuer);

        uint256 left = mailing.total - mailing.claimed;
        require(invitation.quantity > 0, EmptyInvitation());
        require(invitation.quantity <= left, MailingTotalExceeded(left));

        mailing.claimed += invitation.quantity;
        (record.state, record.account) = (State.Claimed, recipient);
        emit InvitationClaimed(collection, invitation.id, recipient, signer, invitation.quantity);

        // A collection counts its ids in 56 bits.
        record.firstTokenId = uint64(_mint(ICardMinting(collection), invitation, recipient));
        for (uint256 i = 1; i < invitation.quantity; ++i)
            _mint(ICardMinting(collection), invitation, recipient);
    }

    function _domainNameAndVersion() internal pure override returns (string memory, string memory) {
        return ("Keepsake Invitations", "1");
    }

    /// @dev Not `mintBatch`: every later sheet would have to read past each claim in the history of batches.
    function _mint(
        ICardMinting collection,
        Invitation calldata invitation,
        address recipient
    ) private returns (uint256 tokenId) {
        tokenId = collection.mintCard(invitation.name, recipient);
        if (invitation.level != 1) collection.setLevel(tokenId, invitation.level);
    }

    function _recover(bytes memory encoded, bytes calldata signature) private view returns (address) {
        return ECDSA.recoverCalldata(_hashTypedData(keccak256(encoded)), signature);
    }

    function _encodeVoucher(
        address collection,
        Invitation calldata invitation,
        address key
    ) private pure returns (bytes memory) {
        return
            abi.encode(
                VOUCHER_TYPEHASH,
                collection,
                invitation.id,
                keccak256(bytes(invitation.name)),
                invitation.level,
                invitation.quantity,
                key
            );
    }
}
